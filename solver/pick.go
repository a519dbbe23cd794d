package solver

import (
	"cmp"
	"math"
	"math/bits"

	"allot/model"
	"allot/solver/internal/frontier"
)

// Balanced gives the index of the point that minimises the larger of its two
// distances to the best values, each scaled to its range; of two such points,
// the one with the smaller other distance, and then the better merit. It is -1 if
// there are no points. Under [model.FewestMoves] it balances the cost against the
// moves, or against G2 if all points have as many moves.
func (f *Frontier) Balanced() int {
	merit := g2Of
	if f.MoveRule == model.FewestMoves && f.span(movesOf).width() > 0 {
		merit = movesOf
	}
	merits, costs := f.span(merit), f.span(g3Of)
	distances := func(p Point) (larger, smaller product) {
		a, b := times(merit(p)-merits.low, costs.width()), times(p.G3-costs.low, merits.width())
		if a.compare(b) < 0 {
			return b, a
		}
		return a, b
	}
	return f.least(nil, func(a, b Point) int {
		largerA, smallerA := distances(a)
		largerB, smallerB := distances(b)
		return cmp.Or(largerA.compare(largerB), smallerA.compare(smallerB))
	})
}

// FewestMoves gives the index of the cheapest of the points with the fewest moves, or -1.
func (f *Frontier) FewestMoves() int {
	return f.least(nil, func(a, b Point) int { return cmp.Or(cmp.Compare(a.Moves, b.Moves), cmp.Compare(a.G3, b.G3)) })
}

// WithinG2 gives the index of the cheapest point whose G2 is within a limit, or -1.
func (f *Frontier) WithinG2(limit model.Number) int {
	return f.least(func(p Point) bool { return p.G2 <= limit }, func(a, b Point) int { return cmp.Compare(a.G3, b.G3) })
}

// WithinG3 gives the index of the point of best merit whose cost is within a limit, or -1.
func (f *Frontier) WithinG3(limit model.Number) int {
	byMerit := func(a, b Point) int { return frontier.ByMerit(f.MoveRule, frontier.Point(a), frontier.Point(b)) }
	return f.least(func(p Point) bool { return p.G3 <= limit }, byMerit)
}

// Nearest gives the index of the point nearest to some totals, with each axis
// scaled to its range, or -1 if there are no points.
func (f *Frontier) Nearest(g2, g3 model.Number) int {
	across, up := float64(max(f.span(g2Of).width(), 1)), float64(max(f.span(g3Of).width(), 1))
	distance := func(p Point) float64 { return math.Hypot(float64(p.G2-g2)/across, float64(p.G3-g3)/up) }
	return f.least(nil, func(a, b Point) int { return cmp.Compare(distance(a), distance(b)) })
}

func (f *Frontier) least(admit func(Point) bool, compare func(a, b Point) int) int {
	best := -1
	for i, p := range f.Points {
		if (admit == nil || admit(p)) && (best < 0 || compare(p, f.Points[best]) < 0) {
			best = i
		}
	}
	return best
}

func g2Of(p Point) model.Number    { return p.G2 }
func g3Of(p Point) model.Number    { return p.G3 }
func movesOf(p Point) model.Number { return model.Number(p.Moves) }

// span is the range of the points along one axis.
type span struct{ low, high model.Number }

func (s span) width() model.Number { return s.high - s.low }

func (f *Frontier) span(axis func(Point) model.Number) span {
	s := span{low: model.NoLimit}
	for _, p := range f.Points {
		s = span{min(s.low, axis(p)), max(s.high, axis(p))}
	}
	return s
}

// product is that of two totals, which needs 128 bits.
type product struct{ high, low uint64 }

func times(a, b model.Number) product {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return product{high, low}
}

func (p product) compare(other product) int {
	return cmp.Or(cmp.Compare(p.high, other.high), cmp.Compare(p.low, other.low))
}
