package tradeoff

import (
	"math"
	"slices"
)

// floor is a lower bound on one total for each limit on the other, within a stretch.
// It sees what the hull cannot: that swaps come whole. If all cheap swaps change G2
// by 2, an odd budget needs a dear one, and branching would prove that only by trying
// every mix of the cheap ones.
//
// Any assignment is the stretch's first one plus some swaps, none better than the
// best swap between the same two classes there. Letting each of those be used at
// will relaxes the problem to an unbounded knapsack. Its table runs along the
// total that takes fewer values.
type floor struct {
	byCost bool  // the limits are on G3, and the bounds on G2
	first  int64 // the limit of least[0]
	least  []int64
}

// Beyond this many limits, or this change in their total by one swap, the knapsack costs more than it saves.
const (
	maxFloorBudgets = 16384
	maxFloorReach   = 256
)

// turned puts the limited total in the place of G2, and the bounded one in that of G3.
func (f *floor) turned(t totals) totals {
	if f.byCost {
		return totals{t.g3, t.g2}
	}
	return t
}

// excludes reports whether no assignment is as good as the corner.
func (f *floor) excludes(corner totals) bool {
	corner = f.turned(corner)
	at := corner.g2 - f.first
	return 0 <= at && at < int64(len(f.least)) && corner.g3 < f.least[at]
}

// raise takes the best swaps at start, in an arena of some width, and bounds the stretch that spans from there.
func (f *floor) raise(start, span totals, edge rate, swaps []totals, width float64) {
	f.byCost = -span.g3 < span.g2
	start, span, edge = f.turned(start), f.turned(span), rate(f.turned(totals(edge)))
	var reach, steepest int64
	for i, s := range swaps {
		swaps[i] = f.turned(s)
		reach, steepest = max(reach, abs(swaps[i].g2)), max(steepest, abs(swaps[i].g3))
	}
	const largest = 1 << 60 // keeps the sums below within 64 bits
	length, origin := abs(span.g2), max(0, -span.g2)
	if reach > maxFloorReach || float64(max(steepest, edge.g3))*float64(length+2*reach) > largest {
		return
	}
	// Any mix of swaps can be put in an order in which its running total strays no
	// further than one swap beyond the span, so the table needs only that margin.
	cheapest := cheapestMixes(swaps, reach+origin, length+2*reach)[reach:]
	if f.least == nil {
		f.first, f.least = start.g2-origin, make([]int64, length+1)
	}
	// An assignment that leaves the arena loses more than its width.
	leastLossOutside := int64(min(width, largest)) + 1
	least := max(0, span.g3) // the least change in the bounded total within the limit so far
	for x := range length + 1 {
		outside := ceilDiv(leastLossOutside-edge.g3*(x-origin), edge.g2)
		least = min(least, cheapest[x], outside)
		f.least[x] = max(f.least[x], start.g3+least)
	}
}

// ceilDiv rounds up. The divisor must be positive.
func ceilDiv(a, b int64) int64 {
	if a > 0 {
		return (a + b - 1) / b
	}
	return a / b
}

const unreached = math.MaxInt64

// cheapestMixes gives the least change in G3 that takes G2 from origin to each position from 0 to last.
func cheapestMixes(swaps []totals, origin, last int64) []int64 {
	slices.SortFunc(swaps, byTotals)
	swaps = slices.CompactFunc(swaps, func(a, b totals) bool { return a.g2 == b.g2 }) // keeps the cheapest of each
	cheapest := slices.Repeat([]int64{unreached}, int(last+1))
	cheapest[origin] = 0
	// Swaps go both ways, so the table is swept up and down until nothing changes.
	for changes := 1; changes > 0; {
		changes = 0
		for x := range last {
			changes += extendMix(cheapest, x, swaps)
		}
		for x := last; x >= 0; x-- {
			changes += extendMix(cheapest, x, swaps)
		}
	}
	return cheapest
}

// extendMix adds each swap to the cheapest mix at x, and counts the positions that this improves.
func extendMix(cheapest []int64, x int64, swaps []totals) (changes int) {
	if cheapest[x] == unreached {
		return 0
	}
	for _, s := range swaps {
		y, cost := x+s.g2, cheapest[x]+s.g3
		if 0 <= y && y < int64(len(cheapest)) && cost < cheapest[y] {
			cheapest[y] = cost
			changes++
		}
	}
	return changes
}
