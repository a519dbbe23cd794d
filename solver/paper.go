package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/paper"
	"allot/solver/internal/tradeoff"
)

func solveByPaper(ctx context.Context, p *model.Problem, threshold model.Number) (*Frontier, error) {
	r, err := paper.Solve(ctx, p, threshold)
	if err != nil {
		return nil, err
	}
	if r.Complete && len(r.Assignments) == 0 {
		return blockedFrontier(threshold), nil
	}
	f := &Frontier{
		Status: Partial, Threshold: threshold, Gap: model.NoLimit,
		problem: p, assignment: func(i int) model.Assignment { return r.Assignments[i] },
	}
	criteria := make([]model.Criteria, len(r.Assignments))
	for i, a := range r.Assignments {
		criteria[i] = p.Criteria(a)
	}
	for i, onHull := range tradeoff.OnHull(criteria) {
		supported := onHull && r.HullComplete
		f.Points = append(f.Points, Point{criteria[i], supported, supported || r.Complete})
	}
	switch {
	case r.Complete:
		f.Status, f.Gap, f.Done = Complete, 0, 1
	case r.HullComplete:
		// Both ends are known, so a missing point is dearer than its right-hand neighbour.
		f.Gap = tradeoff.LargestDrop(criteria)
	}
	return f, nil
}
