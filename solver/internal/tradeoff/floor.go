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

// raise takes the best swaps at start, in a corridor of some width.
func (f *floor) raise(start totals, span int64, r rate, swaps []totals, width float64) {
	var reach int64
	for _, s := range swaps {
		reach = max(reach, abs(s.g2))
	}
	if reach > maxFloorReach {
		return
	}
	// Swaps can be ordered so that their running total never strays further than one of them.
	cheapest := cheapestMixes(swaps, reach, span+2*reach)[reach:]
	if f.least == nil {
		f.first, f.least = start.g2, make([]int64, span+1)
	}
	var least int64
	leastLossOutside := int64(min(width, 1<<40)) + 1
	for x := range span + 1 {
		// Division rounds a negative quotient up.
		least = min(least, cheapest[x], (leastLossOutside-r.g3*x)/r.g2)
		f.least[x] = max(f.least[x], start.g3+least)
	}
}

// cheapestMixes gives the least change in G3 for each position of G2 from 0 to last.
func cheapestMixes(swaps []totals, origin, last int64) []int64 {
	const unreached = math.MaxInt64
	slices.SortFunc(swaps, byTotals)
	swaps = slices.CompactFunc(swaps, func(a, b totals) bool { return a.g2 == b.g2 })
	cheapest := slices.Repeat([]int64{unreached}, int(last+1))
	cheapest[origin] = 0
	improve := func(x int64) (improved bool) {
		for _, s := range swaps {
			if y := x + s.g2; cheapest[x] != unreached && 0 <= y && y <= last && cheapest[x]+s.g3 < cheapest[y] {
				cheapest[y], improved = cheapest[x]+s.g3, true
			}
		}
		return improved
	}
	for improved := true; improved; {
		improved = false
		for x := range 2*last + 1 { // up, then down
			improved = improve(last-abs(last-x)) || improved
		}
	}
	return cheapest
}
