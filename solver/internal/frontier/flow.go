package frontier

import (
	"context"
	"errors"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// Options tune a search. The zero value asks for the whole frontier, silently.
type Options struct {
	Progress func(*Set)
	Focus    func() model.Number // the G2 near which gaps are closed first
}

func (o Options) report(s *Set) {
	if o.Progress != nil {
		o.Progress(s)
	}
}

// Search gives the frontier at a threshold, or what is known of it when ctx ends.
func Search(ctx context.Context, p *model.Problem, threshold model.Number, o Options) (*Set, error) {
	n := network.New(p, threshold)
	if p.MoveRule() == model.FewestMoves {
		return searchFewest(ctx, n, o)
	}
	options := tradeoff.Options{Score: network.PlainScore}
	if o.Focus != nil {
		options.Focus = func() int64 { return int64(o.Focus()) }
	}
	s, _, err := searchFlow(ctx, n, options, o.Progress)
	if err != nil || !s.Complete {
		return s, err
	}
	return settleMoves(ctx, n, s, s.Points, o)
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
		Complete: r.Complete, Gap: r.Gap, Done: r.Done, Assignment: r.Assignment,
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
