// Package network turns a problem into a flow network: the paper's network N,
// with gates of any capacity.
//
// One unit of flow is one place of a task. It starts at a demand, takes one pair,
// and leaves for the sink from an outlet:
//
//	demand → gates of the task → pair → gates of the unit → outlet → sink
//
// A gate is an edge whose capacity keeps a rule. Gates nest, so the limits on
// each side of the pairs must be nested or disjoint. A [Network] ends at the
// outlets, and [Network.Exits] lists the edges that go on to a sink.
package network

import (
	"cmp"
	"math"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/lottery"
)

// Demand is the unpinned places of a task, or one pinned place.
type Demand struct {
	Task, Count, Weight int32
	Pinned              bool
	MayLack             bool // an edge other than its pairs leaves it; see [Lacking]
}

// Pair is a way for a demand to take a unit.
type Pair struct {
	Demand, Unit    int32 // the unit may be Anywhere
	Dissatisfaction model.Number
}

// Network numbers its nodes in the order demands, outlets, gates, and its edges in
// the order pairs, gates. The node of a demand and the edge of a pair are their indices.
type Network struct {
	Problem   *model.Problem
	Threshold model.Number
	Demands   []Demand // in lottery order; those of one task are adjacent
	Pairs     []Pair   // by demand, best first
	Gates     []Gate
	Outlets   []Outlet // in lottery order
	Edges     []flow.Edge
	Nodes     int
	// Unassigned is how many places every flow leaves out. It is 0 but for [Lacking],
	// whose further nodes and edges come after the gates.
	Unassigned int

	firstPair []int32 // by demand, and one more for the end
	outletOf  []int32 // by unit
	published []bool  // by pair; nil if nothing is published

	hub      hub
	spelling spelling
	remake   func(spelling) *Network

	firstGate             int32 // its node
	hasShutGate           bool
	standIns, standInNode int32
}

// New builds the network of the pairs within a threshold, under the paper's rules,
// the weights and the move rule. It leaves any other rule out, and is then only a
// relaxation; see [HasPapersRules] and [Whole]. It may have a hub; see [Network.HasHub].
func New(p *model.Problem, threshold model.Number) *Network { return build(p, threshold, spelling{}) }

func build(p *model.Problem, threshold model.Number, s spelling) *Network {
	n, units := newPairs(p, threshold, s)
	n.remake = func(s spelling) *Network { return build(p, threshold, s) }
	n.addOutlets(units, nil)
	n.addPairEdges()
	n.addGates(slices.Concat(n.exclusions(oneExclusion), n.guarantees())) // these always nest
	n.addHubEdges()
	return n
}

// newPairs lays out the demands and their pairs, and gives the order of the units.
func newPairs(p *model.Problem, threshold model.Number, s spelling) (n *Network, units []int32) {
	n = &Network{Problem: p, Threshold: threshold, spelling: s}
	taskDraw := lottery.Draw(p.Seed, len(p.Tasks), func(t int) string { return p.Tasks[t].ID })
	unitDraw := lottery.Draw(^p.Seed, len(p.Units), func(u int) string { return p.Units[u].ID })
	n.addTasks(taskDraw, unitDraw)
	n.markPublished()
	return n, unitDraw.Order
}

// UnitNode is the node of a unit's outlet.
func (n *Network) UnitNode(unit int) int32 { return n.Outlets[n.outletOf[unit]].Node }

// Pooled reports whether some units share an outlet, which is then a quota's.
func (n *Network) Pooled() bool {
	return slices.ContainsFunc(n.Outlets, func(o Outlet) bool { return o.Unit == model.NoUnit })
}

// OutletOf is the outlet that the places of a unit leave by.
func (n *Network) OutletOf(unit int) int { return int(n.outletOf[unit]) }

// Task is the task of a pair.
func (n *Network) Task(pair Pair) int { return int(n.Demands[pair.Demand].Task) }

// PairsOf gives the pairs of a demand, which are those from first to end-1.
func (n *Network) PairsOf(demand int32) (first, end int32) {
	return n.firstPair[demand], n.firstPair[demand+1]
}

// Published reports whether people have been told of a pair.
func (n *Network) Published(pair int) bool { return n.published != nil && n.published[pair] }

// Burden is what a pair adds to G2.
func (n *Network) Burden(pair int) model.Number {
	return n.Pairs[pair].Dissatisfaction * model.Number(n.Demands[n.Pairs[pair].Demand].Weight)
}

func (n *Network) addTasks(tasks, units lottery.Result) {
	wishes := 0
	for t := range n.Problem.Tasks {
		task := &n.Problem.Tasks[t]
		wishes += len(task.Wishes)
		if task.Otherwise != nil {
			wishes += task.Count
		}
	}
	n.Demands = make([]Demand, 0, len(tasks.Order))
	n.firstPair = make([]int32, 0, len(tasks.Order)+1)
	n.Pairs = make([]Pair, 0, wishes)
	for _, t := range tasks.Order {
		n.addPinnedPlaces(int(t))
		// Each task has its own order among tied wishes, which spreads the loads.
		n.addFreePlaces(int(t), func(unit int32) uint64 {
			if unit == Anywhere {
				return math.MaxUint64
			}
			return lottery.Mix(tasks.Tickets[t] ^ units.Tickets[unit])
		})
	}
	n.firstPair = append(n.firstPair, int32(len(n.Pairs)))
	n.Nodes = len(n.Demands)
}

func (n *Network) addPinnedPlaces(t int) {
	for _, u := range n.Problem.Pins(t) {
		n.addDemand(Demand{Task: int32(t), Count: 1, Pinned: true})
		if w, possible := n.Problem.Wish(t, u); possible && n.usable(t, w) {
			n.addPair(w)
		}
	}
}

func (n *Network) addFreePlaces(t int, ticket func(unit int32) uint64) {
	task, pins := &n.Problem.Tasks[t], n.Problem.Pins(t)
	if task.Count == len(pins) {
		return
	}
	n.addDemand(Demand{Task: int32(t), Count: int32(task.Count - len(pins))})
	first := len(n.Pairs)
	wishes, viaHub := n.wishesOf(t)
	for _, w := range wishes {
		if n.usable(t, w) && !slices.Contains(pins, w.Unit) {
			n.addPair(w)
		}
	}
	if viaHub {
		n.hub.demands = append(n.hub.demands, int32(len(n.Demands)-1))
		for range task.Count - len(pins) {
			n.addPair(model.Wish{Unit: Anywhere, Dissatisfaction: *task.Otherwise})
		}
	}
	slices.SortFunc(n.Pairs[first:], func(a, b Pair) int {
		if a.Dissatisfaction != b.Dissatisfaction {
			return cmp.Compare(a.Dissatisfaction, b.Dissatisfaction)
		}
		return cmp.Compare(ticket(a.Unit), ticket(b.Unit))
	})
}

func (n *Network) usable(t int, w model.Wish) bool {
	return w.Dissatisfaction <= n.Threshold && !n.Problem.Closed(w.Unit) && !n.Problem.Forbidden(t, w.Unit)
}

func (n *Network) addDemand(d Demand) {
	d.Weight = int32(n.Problem.Tasks[d.Task].Weight)
	n.Demands = append(n.Demands, d)
	n.firstPair = append(n.firstPair, int32(len(n.Pairs)))
}

// addPair adds a pair to the latest demand.
func (n *Network) addPair(w model.Wish) {
	n.Pairs = append(n.Pairs, Pair{int32(len(n.Demands) - 1), int32(w.Unit), w.Dissatisfaction})
}

// addOutlets gives each unit its own, unless it is in a pool.
func (n *Network) addOutlets(units []int32, pools map[int]*quota) {
	n.outletOf = make([]int32, len(units))
	ofPool := map[*quota]int32{}
	for _, u := range units {
		unit, pool := &n.Problem.Units[u], pools[int(u)]
		if shared, known := ofPool[pool]; known {
			n.outletOf[u] = shared
			continue
		}
		n.outletOf[u] = int32(len(n.Outlets))
		outlet := Outlet{Node: n.addNode(), Unit: int(u), Minimum: unit.Minimum, Capacity: unit.Capacity, Extra: unit.Extra}
		switch {
		case pool != nil:
			ofPool[pool] = n.outletOf[u]
			outlet = Outlet{Node: outlet.Node, Unit: model.NoUnit, Minimum: pool.Minimum, Capacity: pool.Capacity, Extra: pool.Extra}
		case unit.Optional:
			outlet.Minimum = 0 // it need not run
		}
		n.Outlets = append(n.Outlets, outlet)
	}
}

func (n *Network) addNode() int32 {
	n.Nodes++
	return int32(n.Nodes - 1)
}

func (n *Network) markPublished() {
	if n.Problem.PublishedPairs() == 0 {
		return
	}
	n.published = make([]bool, len(n.Pairs))
	for i, pair := range n.Pairs {
		n.published[i] = slices.Contains(n.Problem.PublishedUnits(n.Task(pair)), int(pair.Unit))
	}
}

// addPairEdges leads each pair straight from its demand to its unit. The gates reroute some.
func (n *Network) addPairEdges() {
	if n.HasHub() {
		n.hub.node = n.addNode()
	}
	n.Edges = make([]flow.Edge, len(n.Pairs), len(n.Pairs)+len(n.Outlets))
	for i, pair := range n.Pairs {
		n.Edges[i] = flow.Edge{From: pair.Demand, To: n.hub.node, Capacity: 1}
		if pair.Unit != Anywhere {
			n.Edges[i].To = n.UnitNode(int(pair.Unit))
		}
	}
}
