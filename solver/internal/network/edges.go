package network

import (
	"iter"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// Kind says what it means to send a place along an edge.
type Kind uint8

// The kinds of edge. All but the first four lead to the sink.
const (
	PairEdge      Kind = iota // a task takes a unit
	GateEdge                  // the place counts towards a limit
	HubEdge                   // a guest enters an outlet
	Slack                     // it stays unassigned within an allowance, or stands in under a minimum
	RequiredPlace             // it is one of those under a minimum
	RegularPlace              // it is free, and above the minimum
	ExtraPlace                // it has a price
	NewPlace                  // it lies beyond the maximum
	LeftOut                   // it stays unassigned
	Spared                    // it stays unassigned, and every guarantee holds even so
)

// Role is the meaning of one edge.
type Role struct {
	Kind  Kind
	Index int32        // of the pair, gate, outlet or left-out demand
	Price model.Number // of an ExtraPlace or a NewPlace
}

// Role gives the meaning of one of the network's own edges.
func (n *Network) Role(edge int) Role {
	if edge < len(n.Pairs) {
		return Role{Kind: PairEdge, Index: int32(edge)}
	}
	if gate := edge - len(n.Pairs); gate < len(n.Gates) {
		return Role{Kind: GateEdge, Index: int32(gate)}
	}
	if door := edge - n.hub.firstEdge; 0 <= door && door < len(n.hub.outlets) {
		return Role{Kind: HubEdge, Index: n.hub.outlets[door]}
	}
	return Role{Kind: Slack}
}

// GateEdge is the index of a gate's edge.
func (n *Network) GateEdge(gate int) int { return len(n.Pairs) + gate }

// Outlet is a node from which places go to the sink.
type Outlet struct {
	Node              int32
	Unit              int // or model.NoUnit, if it is a quota's
	Minimum, Capacity int
	Extra             []model.Tier
}

// Cost is the price of the extra places that a load takes.
func (o *Outlet) Cost(load int) model.Number {
	return model.Unit{Capacity: o.Capacity, Extra: o.Extra}.Cost(load)
}

// Exit is an edge to the sink.
type Exit struct {
	Role
	From   int32
	Places int32
	Before int32 // the outlet's places that fill before these
}

// Exits yields the places of every outlet, in runs of one kind and price, in the
// order in which they fill. Every edge from an outlet to a sink is made from these.
func (n *Network) Exits() iter.Seq[Exit] {
	return func(yield func(Exit) bool) {
		var exits []Exit
		for o := range n.Outlets {
			exits = n.appendExits(exits[:0], o)
			for _, exit := range exits {
				if !yield(exit) {
					return
				}
			}
		}
	}
}

func (n *Network) appendExits(exits []Exit, o int) []Exit {
	outlet, before := &n.Outlets[o], 0
	add := func(kind Kind, places int, price model.Number) {
		if places > 0 {
			exits = append(exits, Exit{Role{kind, int32(o), price}, outlet.Node, int32(places), int32(before)})
			before += places
		}
	}
	add(RequiredPlace, outlet.Minimum, 0)
	add(RegularPlace, outlet.Capacity-outlet.Minimum, 0)
	for _, tier := range outlet.Extra {
		add(ExtraPlace, tier.Places, tier.Cost)
	}
	return exits
}

// Supplies gives what each node must send on in a complete assignment, beyond
// what it receives. A minimum is a negative supply, so the flow must bring that much.
func (n *Network) Supplies() []int32 {
	supplies := make([]int32, n.Nodes, n.Nodes+1) // with room for a sink
	for d, demand := range n.Demands {
		supplies[d] = demand.Count
	}
	if n.standIns > 0 {
		supplies[n.standInNode] = n.standIns
	}
	for _, outlet := range n.Outlets {
		supplies[outlet.Node] -= int32(outlet.Minimum)
	}
	return supplies
}

// Usage is an assignment as a flow on the network's own edges.
type Usage struct {
	Flows []int32 // by edge
	Loads []int32 // by node: the places that pass it, or start at it
}

// UsageOf gives the flow of the pairs that are used.
func (n *Network) UsageOf(used func(pair int) bool) Usage {
	u := Usage{Flows: make([]int32, len(n.Edges)), Loads: make([]int32, n.Nodes)}
	for i := range n.Pairs {
		if !used(i) {
			continue
		}
		u.Flows[i] = 1
		for _, end := range [...]int32{n.Edges[i].From, n.Edges[i].To} {
			u.Loads[end]++
			for g := range n.GatesBeyond(end) {
				u.Flows[n.GateEdge(g)]++
				u.Loads[n.Gates[g].Outer]++
			}
		}
	}
	return u
}

// Residual is the residual graph of a usage. It has no sink, so its paths are chains of moves.
func (n *Network) Residual(u Usage) *flow.Graph {
	return flow.NewGraph(n.Nodes, len(n.Edges), func(e int) flow.Link { return n.Link(u, e) })
}

// Link is an edge in the residual graph of a usage. A saved assignment may
// overfill a gate, which then has no room.
func (n *Network) Link(u Usage, e int) flow.Link {
	edge := n.Edges[e]
	return flow.Link{From: edge.From, To: edge.To, Room: max(0, edge.Capacity-u.Flows[e]), Back: u.Flows[e]}
}

// Assignment reads an assignment off the pairs that are used, and the seats of their guests.
func (n *Network) Assignment(used func(pair int) bool, seats Seats) model.Assignment {
	tasks := n.Problem.Tasks
	a := make(model.Assignment, len(tasks))
	block := make([]int, n.Problem.Places())
	for t := range tasks {
		a[t] = block[:0:tasks[t].Count]
		block = block[tasks[t].Count:]
	}
	for i, pair := range n.Pairs {
		if used(i) && pair.Unit != Anywhere {
			t := n.Task(pair)
			a[t] = append(a[t], int(pair.Unit))
		}
	}
	for seat := range seats {
		demand, outlet := n.Seat(seat)
		t := n.Demands[demand].Task
		a[t] = append(a[t], n.Outlets[outlet].Unit)
	}
	for _, units := range a {
		slices.Sort(units)
	}
	return a
}
