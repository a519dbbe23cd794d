package frontier

import (
	"context"

	"allot/model"
	"allot/solver/internal/impasse"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// Options tune a search. The zero value asks for the whole frontier, silently.
type Options struct {
	Progress func(*Set)
	Focus    func() model.Number // the G2 near which gaps are closed first
	Spot     *Spot               // the only point that is wanted; an engine may ignore it
	Sketched bool                // the whole range is shown already, so an engine need not hurry to its far end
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

// Question is a problem, with what its assignments may lack. That is nothing
// unless a blockage is accepted.
type Question struct {
	Problem              *model.Problem
	Unassigned, Unfilled int

	// One of these says which partial assignments count.
	allowance *network.Allowance
	standard  *impasse.Standard
}

// Whole asks for complete assignments.
func Whole(p *model.Problem) *Question { return &Question{Problem: p} }

// Accepting asks for the best partial assignments at a threshold. At a lower one it asks for as good ones.
func Accepting(ctx context.Context, p *model.Problem, threshold model.Number) (*Question, error) {
	if network.HasPapersRules(p) {
		allowance, err := network.New(p, threshold).Allow(ctx)
		switch {
		case err != nil:
			return nil, err
		case allowance != nil && allowance.Unassigned+allowance.Unfilled == 0:
			return Whole(p), nil
		case allowance != nil:
			return &Question{Problem: p, Unassigned: allowance.Unassigned, Unfilled: allowance.Unfilled, allowance: allowance}, nil
		}
	}
	standard, err := impasse.StandardOf(ctx, p, threshold)
	switch {
	case err != nil:
		return nil, err
	case standard.Unassigned+standard.Unfilled == 0:
		return Whole(p), nil
	}
	return &Question{Problem: p, Unassigned: standard.Unassigned, Unfilled: standard.Unfilled, standard: standard}, nil
}

func (q *Question) partial() bool { return q.Unassigned+q.Unfilled > 0 }

// engineAt gives the flow engine whatever is a network.
func (q *Question) engineAt(threshold model.Number) engine {
	p := q.Problem
	if q.allowance != nil {
		return flowing{network.Lacking(p, threshold, q.allowance)}
	}
	if q.standard != nil {
		stated := timetables.Translate(p, threshold)
		return ruled{p, threshold, stated, q.standard.Apply(stated), !q.standard.Proven}
	}
	if n, ok := network.Whole(p, threshold); ok {
		return flowing{n}
	}
	stated := timetables.Translate(p, threshold)
	return ruled{p, threshold, stated, stated.Problem, false}
}

// Search gives the frontier at a threshold, or what is known of it when ctx ends.
func Search(ctx context.Context, q *Question, threshold model.Number, o Options) (*Set, error) {
	return q.engineAt(threshold).search(ctx, o)
}

// Ends gives the first and the last point of a frontier, with less work than the
// whole; ok is false if the problem is blocked.
func Ends(ctx context.Context, p *model.Problem, threshold model.Number) (first, last Point, ok bool, err error) {
	happiest, cheapest, err := Whole(p).engineAt(threshold).ends(ctx)
	if err != nil || happiest == nil {
		return Point{}, Point{}, false, err
	}
	return Measure(p, happiest), Measure(p, cheapest), true, nil
}
