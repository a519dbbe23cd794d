package fair

import (
	"cmp"
	"math"

	"allot/model"
	"allot/solver/internal/timetables"
)

// ledger keeps an assignment, in the terms of a translation, with all that it counts towards.
type ledger struct {
	problem *model.Problem
	stated  *timetables.Translation

	terms      [][]term // by option
	dependents [][]int  // by limit: those whose minimum lapses with it
	personOf   []int    // by task: the first task of its person

	taken  []bool         // by option
	loads  []int          // by limit
	totals []model.Number // by person
}

type term struct{ limit, times int32 }

func newLedger(p *model.Problem, stated *timetables.Translation, a model.Assignment) *ledger {
	l := &ledger{
		problem: p, stated: stated, terms: termsByOption(stated.Problem), dependents: make([][]int, len(stated.Limits)),
		personOf: make([]int, len(p.Tasks)), taken: make([]bool, len(stated.Options)),
		loads: make([]int, len(stated.Limits)), totals: make([]model.Number, len(p.Tasks)),
	}
	for i, limit := range stated.Limits {
		if limit.LapsesWith != timetables.Never && limit.LapsesWith != i {
			l.dependents[limit.LapsesWith] = append(l.dependents[limit.LapsesWith], i)
		}
	}
	for t := range p.Tasks {
		l.personOf[t] = t
		if siblings := p.Siblings(t); siblings != nil {
			l.personOf[t] = siblings[0]
		}
	}
	for t, units := range a {
		for _, u := range units {
			if o, _ := stated.Option(t, u); !l.taken[o] { // a team has one option for all
				l.flip(o, &change{})
			}
		}
	}
	return l
}

func termsByOption(p *timetables.Problem) [][]term {
	counts, all := make([]int, len(p.Options)), 0
	for _, limit := range p.Limits {
		for _, t := range limit.Terms {
			counts[t.Option]++
			all++
		}
	}
	terms, block := make([][]term, len(p.Options)), make([]term, all)
	for o, count := range counts {
		terms[o] = block[:0:count]
		block = block[count:]
	}
	for i, limit := range p.Limits {
		for _, t := range limit.Terms {
			terms[t.Option] = append(terms[t.Option], term{int32(i), int32(t.Times)})
		}
	}
	return terms
}

// change is what some flips do. A negative figure is a fall.
type change struct {
	g2, g3     int64
	moves      int
	excess     int    // over the maximums
	unfilled   int    // under the minimums
	totals     spread // the sum of the squares of the persons' totals
	fullnesses spread // the sum of the squares of the units' loads, each over its capacity
}

// spread is a change in a sum of squares. Floating point holds those of any size.
type spread struct{ sum, size float64 }

func (s *spread) add(before, after, scale float64) {
	term := (after - before) * (after + before) / scale
	s.sum += term
	s.size += math.Abs(term)
}

// sign takes what is within rounding for no change.
func (s spread) sign() int {
	const rounding = 1e-13
	switch {
	case s.sum < -rounding*s.size:
		return -1
	case s.sum > rounding*s.size:
		return 1
	}
	return 0
}

// improves reports whether a change keeps the rules and the criteria, and settles a tie better.
func (c change) improves() bool {
	if c.g2 != 0 || c.g3 != 0 || c.excess > 0 || c.unfilled > 0 {
		return false
	}
	return cmp.Or(c.moves, c.totals.sign(), c.fullnesses.sign()) < 0
}

// try flips some options, and keeps that if it is an improvement.
func (l *ledger) try(options ...int) (kept bool, c change) {
	for _, o := range options {
		l.flip(o, &c)
	}
	if c.improves() {
		return true, c
	}
	for _, o := range options {
		l.flip(o, &change{})
	}
	return false, c
}

// flip takes an option or gives it up, and adds what that does to c.
func (l *ledger) flip(o int, c *change) {
	l.taken[o] = !l.taken[o]
	sign := -1
	if l.taken[o] {
		sign = 1
	}
	option := l.stated.Options[o]
	c.g2 += int64(sign) * option.Dissatisfaction
	c.moves -= sign * option.Kept
	for _, t := range l.terms[o] {
		l.load(int(t.limit), sign*int(t.times), c)
	}
	for _, task := range l.stated.TasksOf[option.Need] {
		w, _ := l.problem.Wish(task, l.stated.UnitOf[o])
		total := &l.totals[l.personOf[task]]
		before := *total
		*total += model.Number(sign) * w.Dissatisfaction
		c.totals.add(float64(before), float64(*total), 1)
	}
}

func (l *ledger) load(i, by int, c *change) {
	limit, before := &l.stated.Limits[i], l.loads[i]
	costBefore, excessBefore := price(limit, before)
	c.unfilled -= l.unfilled(i)
	l.loads[i] += by
	c.unfilled += l.unfilled(i)
	cost, excess := price(limit, l.loads[i])
	c.g3 += cost - costBefore
	c.excess += excess - excessBefore
	if l.stated.Origins[i].Kind == timetables.UnitSize {
		c.fullnesses.add(float64(before), float64(l.loads[i]), float64(max(limit.Capacity, 1)))
	}
}

// unfilled counts what a limit's minimum lacks, and those that lapse with it.
func (l *ledger) unfilled(i int) int {
	lack := func(i int) int {
		limit := &l.stated.Limits[i]
		if limit.LapsesWith != timetables.Never && l.loads[limit.LapsesWith] == 0 {
			return 0
		}
		return max(0, limit.Minimum-l.loads[i])
	}
	places := lack(i)
	for _, dependent := range l.dependents[i] {
		places += lack(dependent)
	}
	return places
}

// price gives the cost of a load, and by how much it exceeds the maximum.
func price(limit *timetables.Limit, load int) (cost int64, excess int) {
	return limit.Cost(load), max(0, load-limit.Maximum())
}
