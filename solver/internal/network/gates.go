package network

import (
	"cmp"
	"iter"
	"slices"

	"allot/solver/internal/flow"
)

// Side says on which side of the pairs a gate stands.
type Side uint8

// The two sides.
const (
	TaskSide Side = iota // its pairs are all of one demand
	UnitSide             // its pairs all lead to one outlet
)

// Gate keeps a limit. Its pairs, and the gates nested in it, meet at its node,
// and one edge joins that node with the outer one.
type Gate struct {
	Rule
	Side     Side
	Capacity int32
	Node     int32
	Outer    int32 // the node of the gate around it, or else of its demand or outlet
}

// limit bounds how many of some pairs are used.
type limit struct {
	Rule
	side     Side
	capacity int
	pairs    []int32 // rising
	demand   int32   // on the task side: whose pairs they are
}

// bindsAt is the pair with which the limit's pairs come to exceed its capacity.
// It orders the gates by the lottery, and not by the file.
func (l *limit) bindsAt(n *Network) int32 {
	if l.side == TaskSide {
		first, _ := n.PairsOf(l.demand)
		return first
	}
	return l.pairs[min(l.capacity, len(l.pairs)-1)]
}

func outermostFirst(a, b *limit) int {
	if order := cmp.Or(len(b.pairs)-len(a.pairs), b.capacity-a.capacity); order != 0 {
		return order
	}
	return cmp.Or(slices.Compare(a.pairs, b.pairs), cmp.Compare(a.Kind, b.Kind))
}

// addGates makes a gate of each limit, and reroutes its pairs through it. It
// reports whether the limits nest; if not, the network is of no use.
func (n *Network) addGates(limits []*limit) (nested bool) {
	slices.SortStableFunc(limits, func(a, b *limit) int {
		if order := cmp.Compare(a.bindsAt(n), b.bindsAt(n)); order != 0 {
			return order
		}
		return outermostFirst(a, b)
	})
	n.firstGate = int32(n.Nodes)
	n.Gates = make([]Gate, len(limits))
	order := make([]int, len(limits))
	for g, l := range limits {
		n.Gates[g] = Gate{Rule: l.Rule, Side: l.side, Capacity: int32(l.capacity), Node: n.addNode()}
		n.hasShutGate = n.hasShutGate || l.capacity == 0
		order[g] = g
	}
	// Limits with the same pairs are in order already.
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(len(limits[b].pairs)-len(limits[a].pairs), a-b) })
	for _, g := range order {
		if !n.reroute(limits[g], &n.Gates[g]) {
			return false
		}
	}
	for _, gate := range n.Gates {
		edge := flow.Edge{From: gate.Node, To: gate.Outer, Capacity: gate.Capacity}
		if gate.Side == TaskSide {
			edge.From, edge.To = edge.To, edge.From
		}
		n.Edges = append(n.Edges, edge)
	}
	return true
}

// reroute moves the ends of a limit's pairs to its gate. The larger limits are in
// place already. So the limit nests if those ends are all at one node, which is
// then the gate's outer one.
func (n *Network) reroute(l *limit, gate *Gate) (nested bool) {
	gate.Outer = l.demand
	if len(l.pairs) > 0 {
		gate.Outer = *n.end(l.pairs[0], l.side)
	}
	for _, pair := range l.pairs {
		end := n.end(pair, l.side)
		if *end != gate.Outer {
			return false
		}
		*end = gate.Node
	}
	return true
}

func (n *Network) end(pair int32, side Side) *int32 {
	if side == TaskSide {
		return &n.Edges[pair].From
	}
	return &n.Edges[pair].To
}

// GateAt gives the gate whose node this is, if it is a gate's.
func (n *Network) GateAt(node int32) (gate int, ok bool) {
	gate = int(node - n.firstGate)
	return gate, 0 <= gate && gate < len(n.Gates)
}

// GatesBeyond yields the gates between an end of a pair and its demand or outlet, the innermost first.
func (n *Network) GatesBeyond(node int32) iter.Seq[int] {
	return func(yield func(int) bool) {
		for g, ok := n.GateAt(node); ok; g, ok = n.GateAt(n.Gates[g].Outer) {
			if !yield(g) {
				return
			}
		}
	}
}

// Barred reports whether an edge lies behind a gate that admits nobody.
func (n *Network) Barred(edge int) bool {
	if !n.hasShutGate {
		return false
	}
	for _, end := range [...]int32{n.Edges[edge].From, n.Edges[edge].To} {
		for g := range n.GatesBeyond(end) {
			if n.Gates[g].Capacity == 0 {
				return true
			}
		}
	}
	return false
}
