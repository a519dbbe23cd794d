package frontier

import (
	"context"
	"errors"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// flowing is the engine for a problem that is a network.
type flowing struct{ network *network.Network }

func (f flowing) search(ctx context.Context, o Options) (*Set, error) {
	n := f.network
	if n.Problem.MoveRule() == model.FewestMoves {
		return searchFewest(ctx, n, o)
	}
	options := tradeoff.Options{Score: network.PlainScore, Sketched: o.Sketched, Spot: o.Spot.afresh(n)}
	if o.Focus != nil {
		options.Focus = func() int64 { return int64(o.Focus()) }
	}
	s, _, err := searchFlow(ctx, n, options, o.Progress)
	if err != nil || !s.Complete {
		return s, err
	}
	return settleMoves(ctx, n, s, s.Points, o)
}

// searchNear gives points that are exact for the merit of one, and for the next
// better merit, as far as they cost no more. It fails if ctx ends first.
func searchNear(ctx context.Context, n *network.Network, p Point, nextBetter bool) (*Set, error) {
	score := network.PlainScore
	if n.Problem.MoveRule() == model.FewestMoves {
		var err error
		if score, err = n.Scale().MovesFirst(); err != nil {
			return nil, err
		}
	}
	goal := &tradeoff.Goal{Least: score.Of(p.G2, p.Moves), Most: score.Of(p.G2, p.Moves), G3: p.G3}
	if nextBetter {
		goal.Least--
	}
	s, _, err := searchFlow(ctx, n, tradeoff.Options{Score: score, Goal: goal}, nil)
	if err == nil && !s.Complete {
		err = ctx.Err()
	}
	return s, err
}

func (f flowing) reach(ctx context.Context, point Point) (model.Assignment, error) {
	n := f.network
	s, err := searchNear(ctx, n, point, false)
	if err != nil || s.find(point) < 0 {
		return nil, err
	}
	if n.Problem.MoveRule() != model.FewestMoves {
		if s, err = settleMoves(ctx, n, s, []Point{point}, Options{}); err != nil {
			return nil, err
		}
	}
	return s.Assignment(s.find(point)), ctx.Err()
}

func (f flowing) best(ctx context.Context, point Point) (model.Assignment, error) {
	s, err := searchNear(ctx, f.network, point, true)
	if err != nil || s.cheapestWithin(point) < 0 {
		return nil, err
	}
	return s.Assignment(s.cheapestWithin(point)), nil
}

func (f flowing) ends(ctx context.Context) (first, last model.Assignment, err error) {
	happiest, err := f.network.Best(ctx, (*network.Seating).Happiest)
	if err != nil || happiest.Blocked() {
		return nil, nil, err
	}
	cheapest, err := f.network.Best(ctx, (*network.Seating).Cheapest)
	if err != nil {
		return nil, nil, err
	}
	return happiest.Assignment, cheapest.Assignment, nil
}

func (f flowing) fits(ctx context.Context) (bool, error) {
	return f.network.Fits(ctx, f.network.Threshold)
}

// searchFlow runs the flow engine once. It also gives the costs for which the result is not proven.
func searchFlow(ctx context.Context, n *network.Network, o tradeoff.Options, progress func(*Set)) (*Set, []tradeoff.CostRange, error) {
	if progress != nil {
		o.Progress = func(r *tradeoff.Result) { progress(setOf(n, r)) }
	}
	r, err := tradeoff.Search(ctx, n, o)
	switch {
	case errors.Is(err, flow.ErrInfeasible):
		return blocked(n.Problem, n.Threshold), nil, nil
	case err != nil:
		return nil, nil, err
	}
	return setOf(n, r), r.Unproven, nil
}

func setOf(n *network.Network, r *tradeoff.Result) *Set {
	s := &Set{
		Problem: n.Problem, Threshold: n.Threshold, Points: make([]Point, len(r.Points)),
		Complete: r.Complete, Gap: r.Gap, Done: r.Done, AtSpot: r.AtSpot, Assignment: r.Assignment,
	}
	if n.Problem.PublishedPairs() == 0 {
		s.lowest = r.Lowest
	}
	for i, p := range r.Points {
		s.Points[i] = Point{p.Criteria, p.Supported, p.Proven, p.Moves}
	}
	if s.Complete {
		s.Done = 1
	}
	if n.Problem.MoveRule() == model.FewestMoves {
		s.markSupported()
	}
	return s
}
