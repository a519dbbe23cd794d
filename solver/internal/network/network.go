// Package network turns a problem into the paper's network N, up to the units:
// demands, then gates for the exclusions, then units. Each question adds its
// own edges from the units to a sink.
package network

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// Demand is the unpinned places of a task, or one pinned place.
type Demand struct {
	Task, Count int32
	Pinned      bool
}

// Pair is a way for a demand to take a unit.
type Pair struct {
	Demand, Unit    int32
	Dissatisfaction model.Number
}

// Network numbers its nodes: demands, units, gates. Edges[i] belongs to Pairs[i];
// the edges after those lead from a gate to its unit. All have capacity 1.
type Network struct {
	Problem *model.Problem
	Demands []Demand // in lottery order; those of one task are adjacent
	Pairs   []Pair   // by demand, best first
	Edges   []flow.Edge
	Units   []int32 // in lottery order
	Nodes   int

	unitNode []int32
}

// New builds the network of the pairs within a threshold.
func New(p *model.Problem, threshold model.Number) *Network {
	n := &Network{Problem: p, Demands: make([]Demand, 0, len(p.Tasks)), unitNode: make([]int32, len(p.Units))}
	taskTickets, tasks := draw(p.Seed, len(p.Tasks), func(t int) string { return p.Tasks[t].ID })
	unitTickets, units := draw(^p.Seed, len(p.Units), func(u int) string { return p.Units[u].ID })
	wishes := 0
	for t := range p.Tasks {
		wishes += len(p.Tasks[t].Wishes)
	}
	n.Pairs = make([]Pair, 0, wishes)
	for _, t := range tasks {
		// Each task has its own order among tied wishes, which spreads the loads.
		n.addTask(int(t), threshold, func(unit int32) uint64 { return mix(taskTickets[t] ^ unitTickets[unit]) })
	}
	n.Units, n.Nodes = units, len(n.Demands)+len(units)
	for position, u := range units {
		n.unitNode[u] = int32(len(n.Demands) + position)
	}
	n.addEdges()
	return n
}

// UnitNode is the node of a unit. The node of a demand is its index.
func (n *Network) UnitNode(unit int) int32 { return n.unitNode[unit] }

// Task is the task of a pair.
func (n *Network) Task(pair Pair) int { return int(n.Demands[pair.Demand].Task) }

func (n *Network) addTask(t int, threshold model.Number, ticket func(unit int32) uint64) {
	p := n.Problem
	pins := p.Pins(t)
	usable := func(w model.Wish) bool {
		return w.Dissatisfaction <= threshold && !p.Closed(w.Unit) && !p.Forbidden(t, w.Unit)
	}
	addPair := func(w model.Wish) {
		n.Pairs = append(n.Pairs, Pair{int32(len(n.Demands) - 1), int32(w.Unit), w.Dissatisfaction})
	}
	for _, u := range pins {
		n.Demands = append(n.Demands, Demand{Task: int32(t), Count: 1, Pinned: true})
		if w, _ := p.Wish(t, u); usable(w) {
			addPair(w)
		}
	}
	if p.Tasks[t].Count == len(pins) {
		return
	}
	n.Demands = append(n.Demands, Demand{Task: int32(t), Count: int32(p.Tasks[t].Count - len(pins))})
	first := len(n.Pairs)
	for _, w := range p.Tasks[t].Wishes {
		if usable(w) && !slices.Contains(pins, w.Unit) {
			addPair(w)
		}
	}
	slices.SortFunc(n.Pairs[first:], func(a, b Pair) int {
		if a.Dissatisfaction != b.Dissatisfaction {
			return cmp.Compare(a.Dissatisfaction, b.Dissatisfaction)
		}
		return cmp.Compare(ticket(a.Unit), ticket(b.Unit))
	})
}

// Exclusion names a set of pairs of which at most one may be used: a group's on
// a unit, or a person's.
type Exclusion struct {
	holder int32 // a group, or the complement of a person's first task
	unit   int32
}

// GroupExclusion is the exclusion of a written group on a unit.
func GroupExclusion(group, unit int) Exclusion { return Exclusion{int32(group), int32(unit)} }

// ExclusionOf gives the exclusion that a pair falls under, whether it is possible or not.
func ExclusionOf(p *model.Problem, task, unit int) (Exclusion, bool) {
	if g := p.GroupOf(task, unit); g != model.NoGroup {
		return GroupExclusion(g, unit), true
	}
	if siblings := p.Siblings(task); siblings != nil {
		return Exclusion{^int32(siblings[0]), int32(unit)}, true
	}
	return Exclusion{}, false
}

// addEdges makes a gate only for an exclusion that has two pairs to keep apart.
func (n *Network) addEdges() {
	n.Edges = make([]flow.Edge, len(n.Pairs))
	firstPair := map[Exclusion]int32{}
	for i, pair := range n.Pairs {
		unit := n.unitNode[pair.Unit]
		n.Edges[i] = flow.Edge{From: pair.Demand, To: unit, Capacity: 1}
		exclusion, ok := ExclusionOf(n.Problem, n.Task(pair), int(pair.Unit))
		if !ok {
			continue
		}
		first, seen := firstPair[exclusion]
		if !seen {
			firstPair[exclusion] = int32(i)
			continue
		}
		if n.Edges[first].To == unit {
			gate := int32(n.Nodes)
			n.Nodes++
			n.Edges[first].To = gate
			n.Edges = append(n.Edges, flow.Edge{From: gate, To: unit, Capacity: 1})
		}
		n.Edges[i].To = n.Edges[first].To
	}
}

// Assignment reads an assignment off the pairs that are used.
func (n *Network) Assignment(used func(pair int) bool) model.Assignment {
	tasks := n.Problem.Tasks
	a, block := make(model.Assignment, len(tasks)), make([]int, n.Problem.Places())
	for t := range tasks {
		a[t], block = block[:0:tasks[t].Count], block[tasks[t].Count:]
	}
	for i, pair := range n.Pairs {
		if used(i) {
			t := n.Task(pair)
			a[t] = append(a[t], int(pair.Unit))
		}
	}
	for _, units := range a {
		slices.Sort(units)
	}
	return a
}
