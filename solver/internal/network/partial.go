package network

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// claim is how strongly a place should be assigned. The fields count in this order.
type claim struct {
	pinned     bool
	guaranteed bool // leaving it out makes somebody worse off than published
	wished     bool // its task gave wishes
	weight     int
	nth        int // it is its person's first place, or her second, and so on; a lower one is stronger
}

// Allowance is what the best partial assignments lack: so many places of each
// claim, and so many under minimums. The sets of places that can be assigned form
// a matroid, so all the best ones lack the same numbers, and any that does is one of them.
type Allowance struct {
	Unassigned, Unfilled int

	claims  []claim // those that some place is left out of, in a fixed order
	lacking map[claim]int
	gaps    []gap
}

// gap is a way for a demand's places to stay unassigned. Its claim has no nth.
type gap struct {
	claim
	demand int32
	places int32
}

// gaps lists every way, by demand.
func (n *Network) gaps() []gap {
	var gaps []gap
	for d, demand := range n.Demands {
		task := &n.Problem.Tasks[demand.Task]
		named := func(w model.Wish) bool { return w.Rank > 0 }
		c := claim{pinned: demand.Pinned, wished: slices.ContainsFunc(task.Wishes, named), weight: task.Weight}
		guarantees := len(n.Problem.Guarantees(int(demand.Task)))
		if spare := int32(task.Count - guarantees); spare > 0 {
			gaps = append(gaps, gap{c, int32(d), min(spare, demand.Count)})
		}
		if guarantees > 0 {
			c.guaranteed = true
			gaps = append(gaps, gap{c, int32(d), demand.Count})
		}
	}
	return gaps
}

// starts gives the node from which each gap leaves. One that breaks no guarantee passes their gates.
func (n *Network) starts(gaps []gap) []int32 {
	origins, starts := n.Origins(model.NoLimit), make([]int32, len(gaps))
	for i, g := range gaps {
		starts[i] = origins[g.demand]
		if g.guaranteed {
			starts[i] = g.demand
		}
	}
	return starts
}

// personOf gives the first task of a gap's person, and how many places she has in all.
func (n *Network) personOf(g gap) (person, places int) {
	p, task := n.Problem, int(n.Demands[g.demand].Task)
	siblings := p.Siblings(task)
	if siblings == nil {
		return task, p.Tasks[task].Count
	}
	for _, sibling := range siblings {
		places += p.Tasks[sibling].Count
	}
	return siblings[0], places
}

// rationing is the network closed by a sink, with a node for each person through which her unassigned places pass.
type rationing struct {
	*Network
	closed flow.Network
	gaps   []gap
	costs  []rationCost // by edge after the network's own; the first are the gaps
}

// rationCost has a value for each objective of a rationing, in order.
type rationCost [5]int64

func (n *Network) rationing() *rationing {
	r := &rationing{Network: n, gaps: n.gaps()}
	r.closed = flow.Network{Supply: make([]int32, n.Nodes), Edges: slices.Clone(n.Edges)}
	for d, demand := range n.Demands {
		r.closed.Supply[d] = demand.Count
	}
	sink := r.closed.AddSink()
	nodeOf := map[int]int32{}
	var persons []gap // one of each
	for i, start := range n.starts(r.gaps) {
		g := r.gaps[i]
		person, _ := n.personOf(g)
		if _, seen := nodeOf[person]; !seen {
			nodeOf[person] = r.closed.AddNode(0)
			persons = append(persons, g)
		}
		r.add(start, nodeOf[person], g.places, rationCost{2 + oneIf(g.pinned), oneIf(g.guaranteed), oneIf(g.wished), int64(g.weight)})
	}
	for _, g := range persons {
		// Her last place is the cheapest to lose, which makes the numbers of places even.
		person, places := n.personOf(g)
		for nth := 1; nth <= places; nth++ {
			r.add(nodeOf[person], sink, 1, rationCost{4: int64(n.Problem.Places() - nth)})
		}
	}
	for exit := range n.Exits() {
		r.add(exit.From, sink, exit.Places, rationCost{oneIf(exit.Kind != RequiredPlace)})
	}
	return r
}

func (r *rationing) add(from, to, places int32, cost rationCost) {
	r.closed.AddEdge(from, to, places)
	r.costs = append(r.costs, cost)
}

func (r *rationing) solve(ctx context.Context) ([]int32, error) {
	var objectives []flow.Objective
	for stage := range len(rationCost{}) {
		objectives = append(objectives, func(edge int) int64 {
			if edge < len(r.Edges) {
				return 0
			}
			return r.costs[edge-len(r.Edges)][stage]
		})
	}
	return r.closed.Cheapest(ctx, objectives...)
}

// Allow finds the allowance of a network under the paper's rules. It gives nil if a
// person could lack places of two different claims, which no network can count.
func (n *Network) Allow(ctx context.Context) (*Allowance, error) {
	var r *rationing
	var flows []int32
	best, err := n.realised(ctx, func(n *Network) (_ routing, err error) {
		r = n.rationing()
		flows, err = r.solve(ctx)
		return routing{flows: flows}, err
	})
	if err != nil {
		return nil, err
	}
	found := n.found(best)
	a := &Allowance{Unassigned: found.Unassigned, Unfilled: found.Unfilled, lacking: map[claim]int{}}
	inUse, lost := map[claim]bool{}, map[int]int{}
	for i, g := range r.gaps {
		person, places := n.personOf(g)
		for range flows[len(r.Edges)+i] {
			inUse[g.claim] = true
			c := g.claim
			c.nth = places - lost[person]
			lost[person]++
			a.note(c)
		}
	}
	claimOf := map[int]claim{}
	for _, g := range r.gaps {
		if !inUse[g.claim] {
			continue
		}
		person, _ := n.personOf(g)
		if known, seen := claimOf[person]; seen && known != g.claim {
			return nil, nil
		}
		claimOf[person] = g.claim
		a.gaps = append(a.gaps, g)
	}
	return a, nil
}

func (a *Allowance) note(c claim) {
	if a.lacking[c] == 0 {
		a.claims = append(a.claims, c)
	}
	a.lacking[c]++
}

// Lacking builds the network whose complete flows are the partial assignments
// within an allowance, which may stem from a higher threshold.
//
// Each claim gets an outlet that takes exactly its unassigned places, one from a
// person at most. A further source makes up what the minimums lack.
func Lacking(p *model.Problem, threshold model.Number, a *Allowance) *Network {
	return lacking(p, threshold, a, spelling{})
}

func lacking(p *model.Problem, threshold model.Number, a *Allowance, s spelling) *Network {
	n := build(p, threshold, s)
	n.remake = func(s spelling) *Network { return lacking(p, threshold, a, s) }
	n.Unassigned = a.Unassigned
	outletOf := map[claim]int32{}
	n.addStandIns(a.Unfilled)
	for _, c := range a.claims {
		outletOf[c] = n.addNode()
		n.Outlets = append(n.Outlets, Outlet{Node: outletOf[c], Unit: model.NoUnit, Minimum: a.lacking[c], Capacity: a.lacking[c]})
	}
	nodeOf := map[int]int32{}
	for i, start := range n.starts(a.gaps) {
		g := a.gaps[i]
		person, places := n.personOf(g)
		if _, seen := nodeOf[person]; !seen {
			nodeOf[person] = n.addNode()
			for _, c := range a.claims {
				if c.nth <= places && c.withoutNth() == g.claim {
					n.Edges = append(n.Edges, flow.Edge{From: nodeOf[person], To: outletOf[c], Capacity: 1})
				}
			}
		}
		n.Edges = append(n.Edges, flow.Edge{From: start, To: nodeOf[person], Capacity: g.places})
		n.Demands[g.demand].MayLack = true
	}
	return n
}

func (c claim) withoutNth() claim {
	c.nth = 0
	return c
}

// addStandIns adds a source of so many places, which can go wherever there is a minimum.
func (n *Network) addStandIns(places int) {
	if places == 0 {
		return
	}
	n.standIns, n.standInNode = int32(places), n.addNode()
	for _, outlet := range n.Outlets {
		if outlet.Minimum > 0 {
			n.Edges = append(n.Edges, flow.Edge{From: n.standInNode, To: outlet.Node, Capacity: int32(outlet.Minimum)})
		}
	}
}
