package frontier

import (
	"context"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// Options tune a search. The zero value asks for the whole frontier, silently.
type Options struct {
	Progress func(*Set)
	Focus    func() model.Number // the G2 near which gaps are closed first
}

// engine answers exactly for a problem at one threshold. A nil assignment is a
// proven no. All but search fail if ctx ends first.
type engine interface {
	search(ctx context.Context, o Options) (*Set, error)
	// reach gives an assignment with the merit and the cost of a point.
	reach(ctx context.Context, p Point) (model.Assignment, error)
	// best gives an assignment that beats a point, if any does. Else it may give any, or nil.
	best(ctx context.Context, p Point) (model.Assignment, error)
	// ends gives the assignments of the frontier's first and last point.
	ends(ctx context.Context) (first, last model.Assignment, err error)
	// fits reports whether a complete assignment exists.
	fits(ctx context.Context) (bool, error)
}

// engineFor gives the flow engine whatever is a network.
func engineFor(p *model.Problem, threshold model.Number) engine {
	if n, ok := network.Whole(p, threshold); ok {
		return flowing{n}
	}
	return ruled{p, threshold, timetables.Translate(p, threshold)}
}

// Search gives the frontier at a threshold, or what is known of it when ctx ends.
func Search(ctx context.Context, p *model.Problem, threshold model.Number, o Options) (*Set, error) {
	return engineFor(p, threshold).search(ctx, o)
}

// Ends gives the first and the last point of a frontier, with less work than the
// whole; ok is false if the problem is blocked.
func Ends(ctx context.Context, p *model.Problem, threshold model.Number) (first, last Point, ok bool, err error) {
	happiest, cheapest, err := engineFor(p, threshold).ends(ctx)
	if err != nil || happiest == nil {
		return Point{}, Point{}, false, err
	}
	return Measure(p, happiest), Measure(p, cheapest), true, nil
}
