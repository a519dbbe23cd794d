package network

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// Seating is the network closed by a sink, in which any place may also stay
// unassigned. So it always has a flow, and answers questions about blockages.
type Seating struct {
	*Network
	Flow  flow.Network
	Sink  int32
	exits []exit // one for each edge after the network's own
}

// exit says what it means to reach the sink by an edge.
type exit struct {
	kind  exitKind
	owner int32 // a unit, or the demand that is left out
	price model.Number
}

type exitKind uint8

const (
	noExit exitKind = iota
	underMinimum
	existingPlace
	newPlace
	leftOut
)

// Seating closes the network.
func (n *Network) Seating() *Seating {
	s := &Seating{Network: n, Sink: int32(n.Nodes)}
	s.Flow.Supply = make([]int32, n.Nodes+1)
	s.Flow.Edges = slices.Grow(slices.Clip(n.Edges), len(n.Demands)+3*len(n.Units))
	for d, demand := range n.Demands {
		s.Flow.Supply[d] = demand.Count
		s.Flow.Supply[s.Sink] -= demand.Count
		s.addExit(int32(d), int(demand.Count), exit{kind: leftOut, owner: int32(d)})
	}
	for _, u := range n.Units {
		unit, node := n.Problem.Units[u], n.unitNode[u]
		s.addExit(node, unit.Minimum, exit{kind: underMinimum, owner: u})
		s.addExit(node, unit.Capacity-unit.Minimum, exit{kind: existingPlace, owner: u})
		for _, tier := range unit.Extra {
			s.addExit(node, tier.Places, exit{existingPlace, u, tier.Cost})
		}
	}
	return s
}

func (s *Seating) addExit(from int32, places int, e exit) {
	if places > 0 {
		s.Flow.Edges = append(s.Flow.Edges, flow.Edge{From: from, To: s.Sink, Capacity: int32(places)})
		s.exits = append(s.exits, e)
	}
}

// OfferPlaces lets a unit grow without end, at a price for each new place.
func (s *Seating) OfferPlaces(unit int, price model.Number) {
	s.addExit(s.unitNode[unit], model.MaxPlaces, exit{newPlace, int32(unit), price})
}

func (s *Seating) exit(edge int) exit {
	if edge < len(s.Edges) {
		return exit{}
	}
	return s.exits[edge-len(s.Edges)]
}

// Shortfall is the objective that assigns most places, pinned ones first, and
// fills most places under minimums. The three never compete: the sets of places
// that can be assigned form a matroid, and so do the sets that can be filled.
func (s *Seating) Shortfall(edge int) int64 {
	switch e := s.exit(edge); {
	case e.kind == leftOut && s.Demands[e.owner].Pinned:
		return 3
	case e.kind == leftOut:
		return 2
	case e.kind == existingPlace || e.kind == newPlace:
		return 1
	}
	return 0
}

// Dissatisfaction is the objective G2.
func (s *Seating) Dissatisfaction(edge int) int64 {
	if edge < len(s.Pairs) {
		return int64(s.Pairs[edge].Dissatisfaction)
	}
	return 0
}

// Price is the objective G3.
func (s *Seating) Price(edge int) int64 { return int64(s.exit(edge).price) }

// NewPlaces is the objective that counts the offered places that are taken.
func (s *Seating) NewPlaces(edge int) int64 {
	if s.exit(edge).kind == newPlace {
		return 1
	}
	return 0
}

// NewPrice is the objective that sums their prices.
func (s *Seating) NewPrice(edge int) int64 { return s.NewPlaces(edge) * s.Price(edge) }

// Seated is a flow of a Seating.
type Seated struct {
	*Seating
	flows      []int32
	LeftOut    []int // by demand
	Loads      []int // by unit
	Unassigned int
	Unfilled   int
}

// Solve minimises the shortfall, and then the further objectives in turn.
func (s *Seating) Solve(ctx context.Context, then ...flow.Objective) (*Seated, error) {
	flows, err := s.Flow.Cheapest(ctx, append([]flow.Objective{s.Shortfall}, then...)...)
	if err != nil {
		return nil, err
	}
	seated := &Seated{Seating: s, flows: flows, LeftOut: make([]int, len(s.Demands)), Loads: make([]int, len(s.Units))}
	for i, e := range s.exits {
		amount := int(flows[len(s.Edges)+i])
		if e.kind == leftOut {
			seated.LeftOut[e.owner] = amount
			seated.Unassigned += amount
		} else {
			seated.Loads[e.owner] += amount
		}
	}
	for u, load := range seated.Loads {
		seated.Unfilled += max(0, s.Problem.Units[u].Minimum-load)
	}
	return seated, nil
}

// Used reports whether a pair is in the assignment.
func (s *Seated) Used(pair int) bool { return s.flows[pair] > 0 }

// Moves is the residual graph without the sink: its paths are chains of moves.
func (s *Seated) Moves() *flow.Graph {
	return flow.Network{Supply: s.Flow.Supply[:s.Nodes], Edges: s.Edges}.Residual(s.flows, flow.Free)
}
