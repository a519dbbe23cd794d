package paper

import (
	"iter"
	"slices"
)

// limits bound the load of each unit in a subproblem.
type limits struct{ least, most []int }

// others divides what remains of a subproblem, once its optimum x is known, into
// disjoint subproblems. It drops all assignments that pay for the same places as
// x: they have its G3 and, x being optimal, no better G2.
//
// The subproblems of unit j agree with x in the units before j, and pay for fewer
// or for more places in j. Each is valid only until the next is yielded.
func (l limits) others(x *solution, costs [][]int64) iter.Seq[limits] {
	return func(yield func(limits) bool) {
		sub := limits{slices.Clone(l.least), slices.Clone(l.most)}
		for j, load := range x.loads {
			free, _ := slices.BinarySearch(costs[j], 1) // the copies that cost nothing
			level := max(load, free)                    // any load up to this pays for no more than x
			least, most := l.least[j], l.most[j]
			if level > max(free, least) {
				sub.least[j], sub.most[j] = least, level-1
				if !yield(sub) {
					return
				}
			}
			if level < most {
				sub.least[j], sub.most[j] = level+1, most
				if !yield(sub) {
					return
				}
			}
			// From here on, unit j pays for just what it does in x.
			sub.least[j], sub.most[j] = least, level
			if level > free {
				sub.least[j] = level
			}
		}
	}
}
