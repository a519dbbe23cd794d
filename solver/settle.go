package solver

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/tradeoff"
)

// Settle gives an assignment with the G2 and G3 of point i, at the least G1 that
// reaches them. For a proven point that is non-dominated on all three criteria.
// It searches lower thresholds, and returns ctx's error if ctx ends first.
func (f *Frontier) Settle(ctx context.Context, i int) (model.Assignment, error) {
	goal := &tradeoff.Goal{G2: f.Points[i].G2, G3: f.Points[i].G3}
	degrees := f.problem.Degrees()
	level := func(degree model.Number) int {
		index, _ := slices.BinarySearch(degrees, degree)
		return index
	}
	// The point is reached at level high, and at none below low. Most points
	// cannot go lower at all, so the first probe is just below.
	best, low, high := f, 0, level(f.Points[i].G1)
	for probe := high - 1; low < high; probe = (low + high) / 2 {
		lower, err := solveFast(ctx, f.problem, degrees[probe], Options{}, goal)
		if err != nil {
			return nil, err
		} else if lower.Status == Partial && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if j := lower.WithinG2(goal.G2); j >= 0 && lower.Points[j].G2 == goal.G2 && lower.Points[j].G3 == goal.G3 {
			best, i, high = lower, j, level(lower.Points[j].G1)
		} else {
			low = probe + 1
		}
	}
	return best.Assignment(i), nil
}
