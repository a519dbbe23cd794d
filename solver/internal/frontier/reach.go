package frontier

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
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
	best, point := s.Assignment(i), s.Points[i]
	low, high := 0, levelOf(point.G1)
	for probe := high - 1; low < high; probe = (low + high) / 2 {
		lower, err := reach(ctx, s.Problem, degrees[probe], point)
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

// searchNear gives points that are exact for the merit of one, and for the next
// better merit, as far as they cost no more. It fails if ctx ends first.
func searchNear(ctx context.Context, n *network.Network, p Point, nextBetter bool) (*Set, error) {
	score := network.PlainScore
	if n.Problem.MoveRule() == model.FewestMoves {
		var err error
		if score, err = network.ScaleOf(n.Problem).MovesFirst(); err != nil {
			return nil, err
		}
	}
	goal := &tradeoff.Goal{Least: score.Of(p.G2, p.Moves), Most: score.Of(p.G2, p.Moves), G3: p.G3}
	if nextBetter {
		goal.Least--
	}
	s, _, err := searchFlow(ctx, n, tradeoff.Options{Score: score, Goal: goal}, nil)
	if err == nil && !s.Complete {
		err = ctx.Err()
	}
	return s, err
}

// reach gives an assignment with the merit and the cost of a point, or nil.
func reach(ctx context.Context, p *model.Problem, threshold model.Number, point Point) (model.Assignment, error) {
	n := network.New(p, threshold)
	s, err := searchNear(ctx, n, point, false)
	if err != nil || s.find(point) < 0 {
		return nil, err
	}
	if p.MoveRule() != model.FewestMoves {
		if s, err = settleMoves(ctx, n, s, []Point{point}, Options{}); err != nil {
			return nil, err
		}
	}
	return s.Assignment(s.find(point)), ctx.Err()
}

// Improve gives an assignment that is as good as a complete one in merit and in
// cost, and better in one of them. It gives nil if there is none.
func Improve(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) (model.Assignment, error) {
	point := Measure(p, a)
	s, err := searchNear(ctx, network.New(p, threshold), point, true)
	if err != nil {
		return nil, err
	}
	i := s.cheapestWithin(point)
	if i < 0 || s.Points[i].G3 > point.G3 || i == s.find(point) {
		return nil, nil
	}
	return s.Assignment(i), nil
}
