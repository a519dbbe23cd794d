package frontier

import (
	"context"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// Spot is the only point that is wanted.
type Spot struct {
	tradeoff.Spot
	FewestMoves bool // it is instead the cheapest of those with the fewest moves
}

// afresh gives the spot for a search of G2 alone, or nil. Where moves break ties,
// a point's assignment depends on the search for all the others.
func (s *Spot) afresh(n *network.Network) *tradeoff.Spot {
	if s == nil || s.FewestMoves || n.Problem.PublishedPairs() > 0 {
		return nil
	}
	return &s.Spot
}

// asBudget gives the spot as a limit on the cost under [model.FewestMoves], or nil if it is none.
func (s *Spot) asBudget(ctx context.Context, n *network.Network) (*tradeoff.Spot, error) {
	switch {
	case s == nil || s.Balanced || s.G3 < 0:
		return nil, nil
	case !s.FewestMoves:
		return &s.Spot, nil
	}
	found, err := n.Best(ctx, func(s *network.Seating) []flow.Objective { return []flow.Objective{s.Moves, s.Price} })
	switch {
	case ctx.Err() != nil:
		return nil, nil // the search reports what little it knows
	case err != nil || found.Blocked():
		return nil, err
	}
	return &tradeoff.Spot{G3: n.Problem.Criteria(found.Assignment).G3}, nil
}

// provenWithin reports whether a set has the best point within a budget, given the costs that it left open.
func (s *Set) provenWithin(budget model.Number, open []tradeoff.CostRange) bool {
	p, _ := s.bestWithin(budget)
	return s.Complete || p.Proven && (p.G3 == budget || !within(open, budget))
}
