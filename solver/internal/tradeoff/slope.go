package tradeoff

import (
	"cmp"
	"math"
	"math/bits"
)

// totals are G2 and G3, or a change in them.
type totals struct{ g2, g3 int64 }

func (t totals) plus(u totals) totals  { return totals{t.g2 + u.g2, t.g3 + u.g3} }
func (t totals) minus(u totals) totals { return totals{t.g2 - u.g2, t.g3 - u.g3} }

// positioned is totals, or a type that embeds them.
type positioned interface{ position() totals }

func (t totals) position() totals { return t }

func byTotals(a, b totals) int { return cmp.Or(cmp.Compare(a.g2, b.g2), cmp.Compare(a.g3, b.g3)) }

// slope is a rate of exchange: g2 more dissatisfaction is worth g3 less cost.
// Neither is negative. Along the hull, by rising G2, the rate only rises.
type slope struct{ g2, g3 int64 }

// anyRate accepts any dissatisfaction for a saving.
var anyRate = slope{g2: 1, g3: 0}

func slopeOf(change totals) slope { return slope{abs(change.g2), abs(change.g3)} }

// sign tells whether a change is a gain (-1), neutral (0) or a loss (1) at this rate.
func (s slope) sign(change totals) int {
	high, low := s.weigh(change)
	switch {
	case high < 0:
		return -1
	case high == 0 && low == 0:
		return 0
	}
	return 1
}

// loss is the weighted size of a change: exact in sign, rounded only in size.
func (s slope) loss(change totals) float64 {
	high, low := s.weigh(change)
	if high == int64(low)>>63 {
		return float64(int64(low))
	}
	return math.Ldexp(float64(high), 64) + float64(low)
}

// weigh computes s.g3·change.g2 + s.g2·change.g3 in 128 bits.
func (s slope) weigh(change totals) (high int64, low uint64) {
	high2, low2 := multiply(s.g3, change.g2)
	high3, low3 := multiply(s.g2, change.g3)
	low, carry := bits.Add64(low2, low3, 0)
	return high2 + high3 + int64(carry), low
}

func multiply(weight, signed int64) (high int64, low uint64) {
	unsigned, low := bits.Mul64(uint64(weight), uint64(signed))
	return int64(unsigned) - weight&(signed>>63), low
}

// compare orders two rates.
func (s slope) compare(other slope) int { return other.sign(totals{s.g2, -s.g3}) }

// heading is a direction along a hull.
type heading int

const (
	saving   heading = 1  // G2 rises and G3 falls
	spending heading = -1 // G2 falls and G3 rises
)

// before reports whether a walk with this heading meets rate a before rate b.
func (h heading) before(a, b slope) bool { return a.compare(b) == -int(h) }

// past gives a rate slightly further along, so that a search for swaps strictly
// better than it also finds those that just equal s.
func (h heading) past(s slope) slope { return slope{32*s.g2 + int64(h), 32 * s.g3} }

func abs(x int64) int64 { return max(x, -x) }

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
