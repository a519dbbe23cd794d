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

// precedes reports whether t comes strictly before u, by G2 and then by G3.
func (t totals) precedes(u totals) bool { return t.g2 < u.g2 || t.g2 == u.g2 && t.g3 < u.g3 }

func byTotals(a, b totals) int { return cmp.Or(cmp.Compare(a.g2, b.g2), cmp.Compare(a.g3, b.g3)) }

// positioned is totals, or a type that embeds them.
type positioned interface{ position() totals }

func (t totals) position() totals { return t }

// rate says that g2 more dissatisfaction is worth g3 less cost. Neither is
// negative. Along the hull, by rising G2, the rate only rises.
type rate struct{ g2, g3 int64 }

var (
	anyRate = rate{g2: 1, g3: 0} // accepts any dissatisfaction for a saving
	onlyG2  = rate{g2: 0, g3: 1} // ignores the cost
)

// rateOf gives the rate at which a change is neither a gain nor a loss.
func rateOf(change totals) rate { return rate{abs(change.g2), abs(change.g3)} }

// sign tells whether a change is a gain (-1), neutral (0) or a loss (1) at this rate.
func (r rate) sign(change totals) int {
	high, low := r.weigh(change)
	switch {
	case high < 0:
		return -1
	case high == 0 && low == 0:
		return 0
	}
	return 1
}

// loss is the weighted size of a change: exact in sign, rounded only in size.
func (r rate) loss(change totals) float64 {
	high, low := r.weigh(change)
	if fitsInLow := high == int64(low)>>63; fitsInLow {
		return float64(int64(low))
	}
	return math.Ldexp(float64(high), 64) + float64(low)
}

// weigh computes r.g3·change.g2 + r.g2·change.g3 in 128 bits.
func (r rate) weigh(change totals) (high int64, low uint64) {
	high2, low2 := multiply(r.g3, change.g2)
	high3, low3 := multiply(r.g2, change.g3)
	low, carry := bits.Add64(low2, low3, 0)
	return high2 + high3 + int64(carry), low
}

// multiply gives the 128-bit product of a weight, which is not negative, and any number.
func multiply(weight, signed int64) (high int64, low uint64) {
	unsignedHigh, low := bits.Mul64(uint64(weight), uint64(signed))
	high = int64(unsignedHigh)
	if signed < 0 {
		high -= weight // as unsigned, it was read as 2^64 too large
	}
	return high, low
}

func (r rate) float() float64 { return float64(r.g2) / float64(r.g3) }

// compare orders two rates.
func (r rate) compare(other rate) int { return other.sign(totals{r.g2, -r.g3}) }

// heading is a direction along a hull.
type heading int

const (
	saving   heading = 1  // G2 rises and G3 falls, at rising rates
	spending heading = -1 // G2 falls and G3 rises, at falling rates
)

// headingOf gives the direction in which a change goes. It must alter G3.
func headingOf(change totals) heading {
	if change.g3 > 0 {
		return spending
	}
	return saving
}

func (h heading) opposite() heading { return -h }

// follows reports whether a change goes in this direction.
func (h heading) follows(change totals) bool { return change.g3*int64(h) < 0 }

// before reports whether a walk with this heading meets rate a before rate b.
func (h heading) before(a, b rate) bool { return a.compare(b) == -int(h) }

// past gives a rate slightly further along, so that a search for swaps strictly
// better than it also finds those that just equal r.
func (h heading) past(r rate) rate {
	const finer = 32
	return rate{finer*r.g2 + int64(h), finer * r.g3}
}

func abs(x int64) int64 { return max(x, -x) }
