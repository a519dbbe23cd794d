package frontier

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Settle gives an assignment with the merit and the cost of point i, at the least
// G1 that reaches them.
func (s *Set) Settle(ctx context.Context, i int) (model.Assignment, error) {
	degrees := s.Problem.Degrees()
	levelOf := func(degree model.Number) int {
		level, _ := slices.BinarySearch(degrees, degree)
		return level
	}
	// The point is reached at level high, and at none below low. Most points
	// cannot go lower at all, so the first probe is just below.
	best, point := s, s.Points[i]
	low, high := 0, levelOf(point.G1)
	for probe := high - 1; low < high; probe = (low + high) / 2 {
		lower, err := searchNear(ctx, s.Problem, degrees[probe], target{Point: point})
		if err != nil {
			return nil, err
		}
		if j := lower.find(point); j >= 0 {
			best, i = lower, j
			high = levelOf(lower.Points[j].G1)
		} else {
			low = probe + 1
		}
	}
	return best.Assignment(i), nil
}

// searchNear gives points among which the target is, if it can be reached. It fails if ctx ends first.
func searchNear(ctx context.Context, p *model.Problem, threshold model.Number, t target) (*Set, error) {
	n := network.New(p, threshold)
	s, err := searchFlow(ctx, n, Options{}, &t)
	if err == nil && !t.orBetter && s.find(t.Point) >= 0 {
		s, err = settleMoves(ctx, n, s, Options{}, &t)
	}
	if err == nil && !s.Complete {
		err = ctx.Err()
	}
	return s, err
}

// Improve gives an assignment that is as good as a complete one in merit and in
// cost, and better in one of them. It gives nil if there is none.
func Improve(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) (model.Assignment, error) {
	point := Measure(p, a)
	s, err := searchNear(ctx, p, threshold, target{Point: point, orBetter: true})
	if err != nil {
		return nil, err
	}
	i := s.cheapestWithin(point)
	if i < 0 || s.Points[i].G3 > point.G3 || i == s.find(point) {
		return nil, nil
	}
	return s.Assignment(i), nil
}
