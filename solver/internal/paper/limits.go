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
			free, _ := slices.BinarySearch(costs[j], 1)
			level := max(load, free)
			if sub.most[j] = level - 1; level > max(free, l.least[j]) && !yield(sub) {
				return
			}
			if sub.least[j], sub.most[j] = level+1, l.most[j]; level < l.most[j] && !yield(sub) {
				return
			}
			if sub.least[j], sub.most[j] = l.least[j], level; level > free {
				sub.least[j] = level
			}
		}
	}
}
