package solver

import (
	"cmp"
	"math"
	"math/bits"

	"allot/model"
)

// Balanced gives the index of the point that minimises the larger of its two
// distances to the best values, each scaled to its range; of two such points,
// the one with the smaller other distance, and then the lower G2. It is -1 if
// there are no points.
func (f *Frontier) Balanced() int {
	low, high := f.extent()
	distances := func(p Point) (larger, smaller product) {
		a, b := times(p.G2-low.G2, high.G3-low.G3), times(p.G3-low.G3, high.G2-low.G2)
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

// WithinG2 gives the index of the cheapest point whose G2 is within a limit, or -1.
func (f *Frontier) WithinG2(limit model.Number) int {
	return f.least(func(p Point) bool { return p.G2 <= limit }, func(a, b Point) int { return cmp.Compare(a.G3, b.G3) })
}

// WithinG3 gives the index of the point of least G2 whose cost is within a limit, or -1.
func (f *Frontier) WithinG3(limit model.Number) int {
	return f.least(func(p Point) bool { return p.G3 <= limit }, func(a, b Point) int { return cmp.Compare(a.G2, b.G2) })
}

// Nearest gives the index of the point nearest to some totals, with each axis
// scaled to its range, or -1 if there are no points.
func (f *Frontier) Nearest(g2, g3 model.Number) int {
	low, high := f.extent()
	distance := func(p Point) float64 {
		return math.Hypot(float64(p.G2-g2)/float64(max(high.G2-low.G2, 1)), float64(p.G3-g3)/float64(max(high.G3-low.G3, 1)))
	}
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

func (f *Frontier) extent() (low, high model.Criteria) {
	low.G2, low.G3 = model.NoLimit, model.NoLimit
	for _, p := range f.Points {
		low.G2, low.G3 = min(low.G2, p.G2), min(low.G3, p.G3)
		high.G2, high.G3 = max(high.G2, p.G2), max(high.G3, p.G3)
	}
	return low, high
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
