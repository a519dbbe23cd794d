// Package chain finds the least disruptive chain of moves that gives a task one
// particular unit, starting from a given assignment.
package chain

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Nowhere stands for no unit.
const Nowhere = -1

// Move takes a task from one unit to another.
type Move struct{ Task, From, To int }

// Chain is a way to grant a wish.
type Chain struct {
	Moves   []Move // the task's own first
	PlaceIn int    // the unit that needs one more place, or Nowhere
}

// burden is what a chain asks for, compared in this order.
type burden [5]int64

const (
	beyondMaximum = iota // a place that the scenario does not have
	price                // of a further place
	dissatisfaction
	aboveWorst // pairs worse than anyone has now
	moves
)

func (b burden) below(other burden) bool { return slices.Compare(b[:], other[:]) < 0 }

func (b burden) plus(other burden) burden {
	for i := range b {
		b[i] += other[i]
	}
	return b
}

// Board is the residual graph of an assignment, in which each unit has the
// places bought so far and could have one more.
type Board struct {
	*network.Network
	graph   *flow.Graph
	worst   model.Number
	further []furtherPlace
}

// furtherPlace is a link to the sink without room, which only a purchase opens.
type furtherPlace struct {
	unit int
	link int32
	burden
}

// NewBoard takes a valid assignment, complete or partial.
func NewBoard(n *network.Network, a model.Assignment) *Board {
	p := n.Problem
	b := &Board{Network: n, worst: p.Criteria(a).G1}
	links := make([]flow.Link, len(n.Edges), len(n.Edges)+len(n.Demands)+2*len(n.Units))
	inflow, seated := make([]int32, n.Nodes), make([]int32, len(n.Demands))
	for e, edge := range n.Edges {
		used, cost := inflow[edge.From], int64(0)
		if e < len(n.Pairs) {
			pair := n.Pairs[e]
			if cost = int64(pair.Dissatisfaction); slices.Contains(a[n.Task(pair)], int(pair.Unit)) {
				used = 1
				seated[pair.Demand]++
			}
		}
		inflow[edge.To] += used
		links[e] = flow.Link{From: edge.From, To: edge.To, Room: 1 - used, Back: used, Cost: cost}
	}
	sink, unplaced := int32(n.Nodes), int32(n.Nodes+1)
	for d, demand := range n.Demands {
		if !demand.Pinned {
			links = append(links, flow.Link{From: int32(d), To: unplaced, Room: seated[d], Back: demand.Count - seated[d]})
		}
	}
	for _, u := range n.Units {
		unit, node := p.Units[u], n.UnitNode(int(u))
		load := int(inflow[node])
		links = append(links, flow.Link{From: node, To: sink, Room: int32(max(0, unit.Capacity-load)), Back: int32(max(0, load-unit.Minimum))})
		if cost, beyond, ok := NextPlace(p, int(u), load); ok {
			place := furtherPlace{int(u), int32(len(links)), burden{price: int64(cost)}}
			if beyond {
				place.burden[beyondMaximum] = 1
			}
			b.further = append(b.further, place)
			links = append(links, flow.Link{From: node, To: sink})
		}
	}
	b.graph = flow.NewGraph(n.Nodes+2, len(links), func(i int) flow.Link { return links[i] })
	return b
}

// NextPlace prices one more place in a unit that has used all it has bought, and
// says whether that lies beyond its maximum. If ok is false, none is needed or allowed.
func NextPlace(p *model.Problem, u, load int) (cost model.Number, beyond, ok bool) {
	switch unit := p.Units[u]; {
	case load < unit.Capacity || p.Closed(u):
		return 0, false, false
	case load < unit.Maximum():
		return unit.Cost(load+1) - unit.Cost(load), false, true
	default:
		return p.DefaultCost(u), true, !unit.Locked
	}
}

// Grant finds the best chain that gives a task a unit, in exchange for a worse
// one or for an unassigned place.
func (b *Board) Grant(ctx context.Context, task, unit int) (Chain, bool, error) {
	wanted := slices.IndexFunc(b.Pairs, func(pair network.Pair) bool { return b.Task(pair) == task && int(pair.Unit) == unit })
	if wanted < 0 {
		return Chain{}, false, nil
	}
	cycle, err := b.cheapestCycle(ctx, b.graph.Forward[wanted], false)
	if cycle == nil {
		return Chain{}, false, err
	}
	return b.read(cycle), true, nil
}

// read turns a cycle, which starts by leaving the task's demand, into moves.
func (b *Board) read(cycle []int32) Chain {
	unitOf := func(arc int32) int {
		if link := int(b.graph.LinkOf[arc]); link < len(b.Pairs) {
			return int(b.Pairs[link].Unit)
		}
		return Nowhere
	}
	c := Chain{PlaceIn: Nowhere}
	entering := cycle[len(cycle)-1]
	for _, arc := range cycle {
		if node := int(b.graph.From(arc)); node < len(b.Demands) {
			c.Moves = append(c.Moves, Move{int(b.Demands[node].Task), unitOf(entering), unitOf(arc)})
		}
		if b.graph.Arcs[arc].Room == 0 {
			i := slices.IndexFunc(b.further, func(place furtherPlace) bool { return place.link == b.graph.LinkOf[arc] })
			c.PlaceIn = b.further[i].unit
		}
		entering = arc
	}
	return c
}
