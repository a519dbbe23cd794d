package tradeoff

import (
	"math"
	"slices"
)

// floor is a lower bound on G3 for each budget of a stretch. It sees what the
// hull cannot: that swaps come whole. If all cheap swaps change G2 by 2, an odd
// budget needs a dear one, and branching would prove that only by trying every
// mix of the cheap ones.
//
// Any assignment is the stretch's first one plus some swaps, none better than the
// best swap between the same two classes there. Letting each of those be used at
// will relaxes the problem to an unbounded knapsack.
type floor struct {
	first int64 // the budget of least[0]
	least []int64
}

// Beyond this many budgets, or this change in G2 by one swap, the knapsack costs more than it saves.
const (
	maxFloorBudgets = 16384
	maxFloorReach   = 256
)

// excludes reports whether no assignment is as good as the corner.
func (f *floor) excludes(corner totals) bool {
	return f.least != nil && corner.g3 < f.least[corner.g2-f.first]
}

// raise takes the best swaps at start, in a corridor of some width, and bounds
// the budgets from there up to span more.
func (f *floor) raise(start totals, span int64, edge rate, swaps []totals, width float64) {
	var reach int64
	for _, s := range swaps {
		reach = max(reach, abs(s.g2))
	}
	if reach > maxFloorReach {
		return
	}
	// Any mix of swaps can be put in an order in which its running G2 strays no
	// further than one swap beyond the span, so the table needs only that margin.
	cheapest := cheapestMixes(swaps, reach, span+2*reach)[reach:]
	if f.least == nil {
		f.first, f.least = start.g2, make([]int64, span+1)
	}
	// An assignment that leaves the corridor loses more than its width.
	const widest = 1 << 40 // keeps the sum below within 64 bits
	leastLossOutside := int64(min(width, widest)) + 1
	var least int64 // the least change in G3 within the budget so far
	for x := range span + 1 {
		outside := (leastLossOutside - edge.g3*x) / edge.g2 // a negative quotient is rounded up, as it may be
		least = min(least, cheapest[x], outside)
		f.least[x] = max(f.least[x], start.g3+least)
	}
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
