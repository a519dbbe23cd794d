package impasse

import (
	"slices"

	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// minimumConflicts explains the places that the minimums lack. Throughout, as many places may stay empty as in the reference.
func (e *examiner) minimumConflicts() []Conflict {
	lacks := e.lacks()
	lacking := make([]rule, len(lacks))
	for i, l := range lacks {
		lacking[i] = l.rule
	}
	others := e.rulesOn(upTo(len(e.problem.Tasks)))
	if len(lacks) > 1 && e.areIndependent(lacks, others) {
		var conflicts []Conflict
		for _, l := range lacks {
			conflicts = append(conflicts, e.minimumConflict([]rule{l.rule}, others.sorted(), l.places))
		}
		return conflicts
	}
	for i, limit := range e.stated.Limits {
		if r := minimumRule(e.stated.Origins[i]); limit.Minimum > 0 && !slices.Contains(lacking, r) {
			others[r] = true
		}
	}
	return []Conflict{e.minimumConflict(lacking, others.sorted(), e.Unfilled)}
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

// areIndependent reports whether each minimum lacks as much when it is the only one.
func (e *examiner) areIndependent(lacks []lack, maximums ruleSet) bool {
	const most = 12 // beyond which one conflict reads better
	return len(lacks) <= most && !slices.ContainsFunc(lacks, func(l lack) bool {
		return e.fillsMore(e.stated, setOf(maximums.sorted(), []rule{l.rule}), l.places) != timetables.No
	})
}

func (e *examiner) minimumConflict(lacking, others []rule, places int) Conflict {
	eases := func(candidates []rule) func(ruleSet) timetables.Verdict {
		return func(kept ruleSet) timetables.Verdict {
			if !e.canTest() {
				return timetables.Unknown
			}
			return e.fillsMore(e.statedWith(candidates, kept), kept, places)
		}
	}
	candidates := slices.Concat(lacking, others)
	test := eases(candidates)
	// Mostly too few want a unit, whatever the other rules say.
	if test(setOf(lacking)) == timetables.No {
		candidates = lacking
	}
	rules, minimal := needed(candidates, test)
	set := setOf(rules)
	var tasks []int
	for i, limit := range e.stated.Limits {
		if limit.Minimum > 0 && set[minimumRule(e.stated.Origins[i])] {
			for _, term := range limit.Terms {
				tasks = append(tasks, e.stated.TasksOf[e.stated.Options[term.Option].Need]...)
			}
		}
	}
	conflict := e.conflictOf(set, network.SortedSet(tasks), minimal)
	conflict.Unfilled = places
	return conflict
}

// fillsMore asks whether the minimums that are kept could lack fewer places, if only the maximums that are kept held.
func (e *examiner) fillsMore(s *statement, kept ruleSet, than int) timetables.Verdict {
	relaxed := *s.Problem
	relaxed.Limits = make([]timetables.Limit, len(s.Limits))
	for i, limit := range s.Limits {
		relaxed.Limits[i] = limit.Waived()
		if kept[e.maximumRule(s.Origins[i])] {
			relaxed.Limits[i].Capacity = s.maximum(i)
		}
		if limit.Minimum > 0 && kept[minimumRule(s.Origins[i])] {
			relaxed.Limits[i].Minimum, relaxed.Limits[i].LapsesWith = limit.Minimum, limit.LapsesWith
		}
	}
	e.spendOn(&relaxed)
	_, verdict := timetables.FillsMore(e.ctx, &relaxed, e.Unassigned, than, timetables.Quick)
	return verdict
}
