package cli

import (
	"context"
	"errors"
	"time"

	"allot/model"
	"allot/solver"
)

// search is a question for the solver that gives a frontier.
type search struct {
	subject
	solve   func(context.Context, solver.Options) (*solver.Frontier, error)
	options solver.Options
}

// until gives the frontier, or what is known of it at a deadline or when ctx ends.
func (s search) until(ctx context.Context, d deadline, shown *progress) (*solver.Frontier, error) {
	ctx, cancel := d.apply(ctx)
	defer cancel()
	shown.latest.Store(nil)
	if shown.shown || d.limit > 0 {
		s.options.Progress = shown.latest.Store
	}
	patience := grace
	if s.options.Progress == nil {
		patience = time.Hour // there is nothing to give in its place
	}
	f, err := punctually(ctx, patience, func() (*solver.Frontier, error) { return s.solve(ctx, s.options) })
	switch {
	case err == nil || !errors.Is(err, ctx.Err()):
		return f, err
	case shown.latest.Load() != nil:
		return shown.latest.Load(), nil
	}
	return &solver.Frontier{Status: solver.Partial, Threshold: s.threshold, MoveRule: s.problem.MoveRule(), Gap: model.NoLimit}, nil
}

// searchFor is the search for the subject's own.
func (s subject) searchFor(o solver.Options) search {
	return search{s, func(ctx context.Context, o solver.Options) (*solver.Frontier, error) {
		return solver.Solve(ctx, s.problem, s.threshold, o)
	}, o}
}
