package frontier

import (
	"context"
	"errors"
	"fmt"

	"allot/model"
	"allot/solver/internal/paper"
	"allot/solver/internal/tradeoff"
)

// ByPaper is like [Search], by the paper's method. It refuses what the paper does not have.
func ByPaper(ctx context.Context, q *Question, threshold model.Number, _ Options) (*Set, error) {
	p := q.Problem
	if q.partial() {
		return nil, errors.New("the paper's method needs everyone to fit; use the fast method")
	}
	if rules := p.Rules(); len(rules) > 0 {
		return nil, fmt.Errorf("the paper's method knows nothing of %s; use the fast method", rules[0])
	}
	if rule := p.MoveRule(); rule != model.AnyMoves {
		return nil, fmt.Errorf("the paper's method knows nothing of a published result, so it cannot keep to %q moves; "+
			"use the fast method, or allow %q moves", rule, model.AnyMoves)
	}
	r, err := paper.Solve(ctx, p, threshold)
	if err != nil {
		return nil, err
	}
	s := &Set{
		Problem: p, Threshold: threshold, Complete: r.Complete, Gap: model.NoLimit,
		Assignment: func(i int) model.Assignment { return r.Assignments[i] },
	}
	var criteria []model.Criteria
	for _, a := range r.Assignments {
		point := Measure(p, a)
		s.Points = append(s.Points, point)
		criteria = append(criteria, point.Criteria)
	}
	for i, onHull := range tradeoff.OnHull(criteria) {
		s.Points[i].Supported = onHull && r.HullComplete
		s.Points[i].Proven = s.Points[i].Supported || r.Complete
	}
	switch {
	case r.Complete:
		s.Gap, s.Done = 0, 1
	case r.HullComplete:
		// Both ends are known, so a missing point is dearer than its right-hand neighbour.
		s.Gap = tradeoff.LargestDrop(criteria)
	}
	return s, nil
}
