package timetables

import "math"

// measure is a criterion that adds up. Its number is also that of its row in the programme.
type measure int

const (
	moves measure = iota
	dissatisfaction
	cost
	measures = 3
)

// guide is the measure that settles ties when this one is the goal.
func (m measure) guide() measure {
	if m == dissatisfaction {
		return cost
	}
	return dissatisfaction
}

// levels holds a number for each measure, in the steps of its gauge.
type levels [measures]int64

// unlimited is a level that no choice reaches.
const unlimited = math.MaxInt64

var anyLevels = levels{unlimited, unlimited, unlimited}

func (l levels) within(caps levels) bool {
	return l[moves] <= caps[moves] && l[dissatisfaction] <= caps[dissatisfaction] && l[cost] <= caps[cost]
}

// gauge counts a measure in whole steps from a base. A bound can be rounded up
// to a step, so the steps are as large as the data allow.
type gauge struct {
	base, step int64
	top        int64 // no choice has a higher level
}

// level is the highest level that does not exceed a total, which is -1 if all do.
func (g gauge) level(total int64) int64 {
	if total < g.base {
		return -1
	}
	return min(g.top, (total-g.base)/g.step)
}

func (g gauge) total(level int64) int64 { return g.base + level*g.step }

// plane is a proven inequality: every choice in some set has weights · levels ≥ bound.
// No weight is negative, and the product does not overflow up to the gauges' tops.
type plane struct {
	weights levels
	bound   int64
}

// floor is the least level of the goal that the plane leaves possible under the
// caps on the other measures, or unlimited if it leaves none.
func (p plane) floor(goal measure, caps levels) int64 {
	rest := p.bound
	for m, weight := range p.weights {
		if measure(m) != goal {
			rest -= weight * caps[m]
		}
	}
	switch {
	case rest <= 0:
		return 0
	case p.weights[goal] == 0:
		return unlimited
	}
	return (rest-1)/p.weights[goal] + 1
}
