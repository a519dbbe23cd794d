package frontier

import (
	"cmp"
	"context"
	"errors"
	"math"

	"allot/model"
	"allot/solver/internal/timetables"
)

// ruled is the engine for a problem that is not a network, at one threshold.
type ruled struct {
	problem   *model.Problem
	threshold model.Number
	stated    *timetables.Translation
	asked     *timetables.Problem // the stated one, or its partial assignments of some standard
	doubtful  bool                // it is not proven that no partial assignment meets a higher standard
}

func (r ruled) search(ctx context.Context, o Options) (*Set, error) {
	var settings timetables.Settings
	if o.Progress != nil {
		settings.Progress = func(result *timetables.Result) { o.Progress(r.setOf(result)) }
	}
	return r.setOf(timetables.Frontier(ctx, r.asked, settings)), nil
}

func (r ruled) setOf(result *timetables.Result) *Set {
	s := &Set{
		Problem: r.problem, Threshold: r.threshold, Complete: result.Complete, Gap: model.NoLimit, Done: result.Done,
		Assignment: func(i int) model.Assignment { return r.stated.Assignment(result.Choice(i)) },
	}
	if r.doubtful && len(result.Points) > 0 {
		s.Complete = false
	} else if result.Gap != timetables.UnknownGap {
		s.Gap = model.Number(result.Gap)
	}
	for _, p := range result.Points {
		criteria := model.Criteria{G1: model.Number(p.G1), G2: model.Number(p.G2), G3: model.Number(p.G3)}
		s.Points = append(s.Points, Point{Criteria: criteria, Proven: p.Proven && !r.doubtful, Moves: p.Moves})
	}
	s.markSupported()
	return s
}

// assignment reads the answer of an exhaustive search: nil for a proven no. Only ctx leaves it unknown.
func (r ruled) assignment(ctx context.Context, choice timetables.Choice, verdict timetables.Verdict) (model.Assignment, error) {
	switch verdict {
	case timetables.Yes:
		return r.stated.Assignment(choice), nil
	case timetables.No:
		return nil, nil
	default:
		return nil, cmp.Or(ctx.Err(), errUndecided)
	}
}

var errUndecided = errors.New("internal error in the solver: an exhaustive search ended without an answer")

func (r ruled) reach(ctx context.Context, p Point) (model.Assignment, error) {
	totals := timetables.Totals{Moves: p.Moves, G2: int64(p.G2), G3: int64(p.G3)}
	choice, verdict := timetables.Reach(ctx, r.asked, totals, timetables.Exhaustive)
	a, err := r.assignment(ctx, choice, verdict)
	if a == nil || !sameTotals(r.problem, Measure(r.problem, a), p) {
		return nil, err
	}
	return a, nil
}

func (r ruled) best(ctx context.Context, p Point) (model.Assignment, error) {
	return r.bestWithin(ctx, int64(p.G3))
}

func (r ruled) bestWithin(ctx context.Context, cost int64) (model.Assignment, error) {
	choice, verdict := timetables.Best(ctx, r.asked, cost, timetables.Exhaustive)
	return r.assignment(ctx, choice, verdict)
}

func (r ruled) fits(ctx context.Context) (bool, error) {
	choice, verdict := timetables.Feasible(ctx, r.asked, timetables.Exhaustive)
	a, err := r.assignment(ctx, choice, verdict)
	return a != nil, err
}

func (r ruled) ends(ctx context.Context) (first, last model.Assignment, err error) {
	if first, err = r.bestWithin(ctx, math.MaxInt64); first == nil {
		return nil, nil, err
	}
	choice, verdict := timetables.Cheapest(ctx, r.asked, math.MaxInt64, timetables.Exhaustive)
	cheapest, err := r.assignment(ctx, choice, verdict)
	if err != nil {
		return nil, nil, err
	}
	last, err = r.best(ctx, Measure(r.problem, cheapest))
	return first, last, err
}
