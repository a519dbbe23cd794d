package paper

import "math/bits"

// wide is a signed integer of 128 bits. A weight and a total each stay below
// 2^42, so their product does not fit in 64.
type wide struct {
	high int64
	low  uint64
}

// huge exceeds any Gλ, and thousands of it still add up without overflow.
var huge = wide{high: 1 << 36}

// product multiplies two numbers that are not negative.
func product(a, b int64) wide {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return wide{int64(high), low}
}

func (a wide) plus(b wide) wide {
	low, carry := bits.Add64(a.low, b.low, 0)
	return wide{a.high + b.high + int64(carry), low}
}

func (a wide) minus(b wide) wide {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	return wide{a.high - b.high - int64(borrow), low}
}

func (a wide) less(b wide) bool { return a.high < b.high || a.high == b.high && a.low < b.low }
