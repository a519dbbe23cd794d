package tradeoff

import (
	"math"

	"allot/model"
)

// Spot is the one point of a frontier that is wanted. The search then ends the walk
// there, and closes only the stretch that holds it. That stretch gives the very
// assignments that it gives in a whole search.
type Spot struct {
	// Balanced asks for the point whose larger distance to the best values, each scaled to its range, is least.
	Balanced bool
	// Otherwise it is the first point within a cost or, if that is negative, the cheapest within a score.
	Score int64
	G3    model.Number
}

// spot is a Spot in a part's terms. A nil one stands for the whole frontier.
type spot struct {
	limit      totals
	first, far *totals // the ends, if it is balanced
}

// spotFrom waits for the far end, if that is needed.
func (s *search) spotFrom(p *part, first totals) (*spot, error) {
	switch wanted := s.options.Spot; {
	case wanted == nil:
		return nil, nil
	case wanted.Balanced:
		far, err := s.farEnd()
		return &spot{first: &first, far: &far.totals}, err
	case wanted.G3 < 0:
		return &spot{limit: totals{(wanted.Score - p.base) / p.scale2, -1}}, nil
	default:
		return &spot{limit: totals{math.MaxInt64, int64(wanted.G3) / p.scale3}}, nil
	}
}

// passedBy reports whether the wanted point lies no further along the hull than one of its points.
func (s *spot) passedBy(at totals) bool {
	switch {
	case s == nil:
		return false
	case s.far == nil:
		return at.g2 >= s.limit.g2 || at.g3 <= s.limit.g3
	}
	// The distance in G2 only rises along the frontier, and that in G3 only falls. The point lies where they cross.
	return rateOf(s.far.minus(*s.first)).sign(totals{at.g2 - s.first.g2, s.far.g3 - at.g3}) >= 0
}

func (s *spot) liesIn(piece *stretch) bool {
	return s == nil || !s.passedBy(piece.first()) && s.passedBy(piece.last())
}
