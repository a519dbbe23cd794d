package tradeoff

import (
	"iter"
	"slices"
)

// point is an assignment with its totals.
type point struct {
	totals
	trail  *trail
	proven bool
}

// archive holds the best points so far, by rising G2 and so by falling G3.
type archive []point

// within gives the index of the cheapest point whose G2 is within a budget, or -1.
func (a archive) within(budget int64) int {
	low, high := 0, len(a)
	for low < high {
		middle := (low + high) / 2
		if a[middle].g2 <= budget {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low - 1
}

// wants reports whether totals would be a new point between the archive's ends.
func (a archive) wants(t totals) bool {
	i := a.within(t.g2)
	return i >= 0 && t.g3 < a[i].g3 && i < len(a)-1
}

// holds reports whether totals are those of a point between the archive's ends.
func (a archive) holds(t totals) bool {
	i := a.within(t.g2)
	return i > 0 && i < len(a)-1 && a[i].totals == t
}

// add inserts a wanted point and drops those that it dominates.
func (a *archive) add(p point) {
	first := a.within(p.g2-1) + 1
	last := first
	for last < len(*a) && (*a)[last].g3 >= p.g3 {
		last++
	}
	*a = slices.Replace(*a, first, last, p)
}

// budgets is a range of limits on G2, both ends included.
type budgets struct{ low, high int64 }

var noBudgets = budgets{1, 0}

func (b budgets) empty() bool { return b.low > b.high }

// between keeps those strictly between two values of G2.
func (b budgets) between(left, right int64) budgets {
	return budgets{max(b.low, left+1), min(b.high, right-1)}
}

// beyond keeps those that a walk has still ahead of it at some G2.
func (b budgets) beyond(h heading, g2 int64) budgets {
	if h == saving {
		return budgets{max(b.low, g2+1), b.high}
	}
	return budgets{b.low, min(b.high, g2-1)}
}

// corners yields, for each run of budgets that share a best point, where the run
// starts and its corner: the worst totals that would still improve on that point.
func (a archive) corners(b budgets, wanted costLimits) iter.Seq2[int64, totals] {
	return func(yield func(int64, totals) bool) {
		if b.empty() {
			return
		}
		for i := a.within(b.low); a[i].g2 <= b.high; i++ {
			corner := totals{g2: min(b.high, a[i+1].g2-1), g3: wanted.atMost(a[i].g3 - 1)}
			if !yield(max(b.low, a[i].g2), corner) {
				return
			}
		}
	}
}

// nondominated sorts points and keeps the best; of equals, the earliest.
func nondominated[P positioned](points []P) []P {
	slices.SortStableFunc(points, func(a, b P) int { return byTotals(a.position(), b.position()) })
	kept := points[:0]
	for _, p := range points {
		if len(kept) == 0 || p.position().g3 < kept[len(kept)-1].position().g3 {
			kept = append(kept, p)
		}
	}
	return kept
}

// largestDrop bounds the saving of any point that is missing between non-dominated ones.
func largestDrop[P positioned](points []P) int64 {
	var drop int64
	for i := 1; i < len(points); i++ {
		drop = max(drop, points[i-1].position().g3-points[i].position().g3)
	}
	return drop
}

// onHull marks the non-dominated points that lie on their convex hull, edges included.
func onHull[P positioned](points []P) []bool {
	at := func(i int) totals { return points[i].position() }
	var hull []int
	for i := range points {
		for len(hull) > 1 {
			left, middle := at(hull[len(hull)-2]), at(hull[len(hull)-1])
			chord := rateOf(at(i).minus(left))
			if chord.sign(middle.minus(left)) <= 0 { // the middle point is on or below it
				break
			}
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, i)
	}
	marked := make([]bool, len(points))
	for _, i := range hull {
		marked[i] = true
	}
	return marked
}
