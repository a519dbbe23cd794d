package timetables

import (
	"cmp"
	"slices"
)

// A cut is a row that every choice keeps, but the master's solution does not.
// Cuts are derived in integers and hold at every node.

const leastViolation = 0.02

// addCuts reports whether it found any.
func (r *relaxation) addCuts() bool {
	before := len(r.rows)
	values := r.solution.taken
	for a := range r.amounts {
		if r.amounts[a].isSwitch {
			r.cutSwitch(a, values)
		}
	}
	for _, i := range r.knapsacks {
		r.cutKnapsack(&r.Limits[i], values)
	}
	return len(r.rows) > before
}

func (r *relaxation) addCut(options, amounts []cell, upper int64) {
	cut := r.newRow(options, amounts, -unlimited, upper)
	r.addRow(cut)
	r.domain.bounds = append(r.domain.bounds, interval{cut.lower, cut.upper})
}

// cutSwitch says that a switch is on at least as far as each of its options is taken.
func (r *relaxation) cutSwitch(a int, values []float64) {
	on := r.lp.Value(r.variable[a])
	for _, term := range r.Limits[r.amounts[a].limit].Terms {
		if values[term.Option] > on+leastViolation {
			r.addCut([]cell{{int32(term.Option), 1}}, []cell{{int32(a), -1}}, 0)
		}
	}
}

// isKnapsack reports whether a limit is small enough for cutKnapsack, and has a team in it.
func (l *Limit) isKnapsack() bool {
	const largest = 64
	return l.Maximum() <= largest && slices.ContainsFunc(l.Terms, func(t Term) bool { return t.Times > 1 })
}

// cutKnapsack keeps a part of a team from filling the last places of a limit.
func (r *relaxation) cutKnapsack(limit *Limit, values []float64) {
	load, splitTeam := 0.0, false
	for _, term := range limit.Terms {
		value := values[term.Option]
		load += value * float64(term.Times)
		splitTeam = splitTeam || term.Times > 1 && distanceToWhole(value) > leastViolation
	}
	maximum := limit.Maximum()
	if !splitTeam || load < float64(maximum-1) {
		return
	}
	terms := slices.Clone(limit.Terms)
	slices.SortStableFunc(terms, func(a, b Term) int {
		return cmp.Or(cmp.Compare(values[b.Option], values[a.Option]), b.Times-a.Times)
	})
	var best []cell
	var bestUpper int64
	most := leastViolation
	for seeds, weight := 1, 0; seeds <= len(terms) && values[terms[seeds-1].Option] > 0; seeds++ {
		weight += terms[seeds-1].Times
		if weight > maximum {
			break
		}
		cells, upper := lift(terms, seeds, maximum)
		violation := -float64(upper)
		for _, c := range cells {
			violation += float64(c.times) * values[c.index]
		}
		if violation > most {
			best, bestUpper, most = cells, upper, violation
		}
	}
	if best != nil {
		r.addCut(best, nil, bestUpper)
	}
}

// lift starts from "at most all of the first terms", which must fit together, and
// gives each later term in turn the largest coefficient that keeps the row true.
func lift(terms []Term, seeds, maximum int) (cells []cell, upper int64) {
	upper = int64(seeds)
	most := make([]int64, maximum+1) // by load: the most that the row can reach within it
	for i, term := range terms {
		times := int64(1)
		if term.Times > maximum {
			continue
		} else if i >= seeds {
			times = upper - most[maximum-term.Times]
		}
		if times == 0 {
			continue
		}
		cells = append(cells, cell{int32(term.Option), times})
		for load := maximum; load >= term.Times; load-- {
			most[load] = max(most[load], most[load-term.Times]+times)
		}
	}
	return cells, upper
}
