package frontier

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/fair"
)

// Settle gives an assignment with the merit and the cost of point i of one of the
// question's frontiers, at the least
// G1 that reaches them, and with the remaining ties settled evenly.
func (q *Question) Settle(ctx context.Context, s *Set, i int) (model.Assignment, error) {
	a, err := q.lowest(ctx, s, i)
	if err != nil {
		return nil, err
	}
	return fair.Even(ctx, q.Problem, a)
}

func (q *Question) lowest(ctx context.Context, s *Set, i int) (model.Assignment, error) {
	if s.lowest != nil {
		if a, err := s.lowest(ctx, i); a != nil || err != nil {
			return a, err
		}
	}
	degrees := s.Problem.Degrees()
	levelOf := func(degree model.Number) int {
		level, _ := slices.BinarySearch(degrees, degree)
		return level
	}
	// The point is reached at level high, and at none below low. Most points
	// cannot go lower at all, so the first probe is just below.
	best, point := s.Assignment(i), s.Points[i]
	low, high := 0, levelOf(point.G1)
	for probe := high - 1; low < high; probe = (low + high) / 2 {
		lower, err := q.engineAt(degrees[probe]).reach(ctx, point)
		switch {
		case err != nil:
			return nil, err
		case lower == nil:
			low = probe + 1
		default:
			best = lower
			high = levelOf(s.Problem.Criteria(lower).G1)
		}
	}
	return best, nil
}

// Improve gives an assignment that is as good as a complete one in merit and in
// cost, and better in one of them. It gives nil if there is none.
func Improve(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) (model.Assignment, error) {
	point := Measure(p, a)
	other, err := Whole(p).engineAt(threshold).best(ctx, point)
	if other == nil {
		return nil, err
	}
	found := Measure(p, other)
	if ByMerit(p.MoveRule(), found, point) > 0 || found.G3 > point.G3 || sameTotals(p, found, point) {
		return nil, nil
	}
	return other, nil
}
