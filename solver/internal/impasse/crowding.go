package impasse

import (
	"maps"
	"math"
	"slices"

	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// crowding explains the places that are left out: first what parties lack on their own, then what they compete for.
type crowding struct {
	*examiner
	alone []int           // by party: the places that it lacks on its own
	named map[int]ruleSet // by party: the rules of that conflict
}

// placeConflicts takes the limits in which one more place helps.
func (e *examiner) placeConflicts(helpful []int) []Conflict {
	c := crowding{e, make([]int, len(e.parties.tasks)), map[int]ruleSet{}}
	var conflicts []Conflict
	rest := e.Unassigned
	for party, tasks := range e.parties.tasks {
		const largestParty = 32
		if e.leftOut(tasks) == 0 || len(tasks) > largestParty {
			continue
		}
		if c.alone[party] = c.lackOf(tasks, nil); c.alone[party] > 0 {
			conflicts = append(conflicts, c.aloneConflict(party))
			rest -= c.alone[party]
		}
	}
	if rest == 0 {
		return conflicts
	}
	scarce, minimal := c.scarceRules(helpful)
	for _, tasks := range c.competitors(scarce) {
		if conflict, found := c.sharedConflict(tasks, scarce, minimal); found {
			conflicts = append(conflicts, conflict)
		}
	}
	return conflicts
}

// isEmptyUnit tells a unit without places, which is better named once, for all who want it.
func (s *statement) isEmptyUnit(limit int) bool {
	return s.Origins[limit].Kind == timetables.UnitSize && s.maximum(limit) == 0
}

// lackOf is what one party is proven to lack on its own. If some rules are scarce,
// it must do without their places, and the other shared rules are waived.
func (c crowding) lackOf(tasks []int, scarce ruleSet) int {
	s := c.stated
	part := s.among(tasks, func(i int) int {
		switch r := c.maximumRule(s.Origins[i]); {
		case scarce[r]:
			return 0
		case scarce != nil && r.isShared(), s.isEmptyUnit(i):
			return waived
		}
		return s.maximum(i)
	})
	return timetables.LeaveOut(c.ctx, part, timetables.Quick).AtLeast
}

func (c crowding) aloneConflict(party int) Conflict {
	tasks, places := c.parties.tasks[party], c.alone[party]
	rules, minimal := c.neededFor(tasks, places, c.rulesOn(tasks).sorted(), func(*statement, int) bool { return false })
	c.named[party] = setOf(rules)
	conflict := c.conflictOf(c.named[party], tasks, minimal)
	conflict.Unassigned, conflict.Alone = places, true
	return conflict
}

// neededFor finds the candidates without which some tasks would lack fewer places. The fixed limits hold throughout.
func (c crowding) neededFor(tasks []int, places int, candidates []rule, fixed func(s *statement, limit int) bool) ([]rule, bool) {
	return needed(candidates, func(kept ruleSet) timetables.Verdict {
		if !c.canTest() {
			return timetables.Unknown
		}
		s := c.statedWith(candidates, kept)
		part := s.among(tasks, func(i int) int {
			if fixed(s, i) || kept[c.maximumRule(s.Origins[i])] && !s.isEmptyUnit(i) {
				return s.maximum(i)
			}
			return waived
		})
		c.spendOn(part)
		_, verdict := timetables.LeavesOutFewer(c.ctx, part, places, timetables.Quick)
		return verdict
	})
}

// scarceRules finds the shared maximums without which fewer places would be left out.
func (c crowding) scarceRules(helpful []int) (scarce ruleSet, minimal bool) {
	s := c.stated
	ruleOf, all, full := make([]rule, len(s.Limits)), ruleSet{}, ruleSet{}
	var shared []int
	for i, load := range s.loads(c.reference) {
		if ruleOf[i] = c.maximumRule(s.Origins[i]); ruleOf[i].isShared() {
			shared = append(shared, i)
			all[ruleOf[i]] = true
			if s.isFull(i, load) {
				full[ruleOf[i]] = true
			}
		}
	}
	if c.AtLeast < c.Unassigned {
		return full, false
	}
	certain := ruleSet{} // if one more place helps, so does dropping the rule
	for _, i := range helpful {
		if ruleOf[i].isShared() {
			certain[ruleOf[i]], full[ruleOf[i]] = true, true
		}
	}
	easing := timetables.NewEasing(c.ctx, s.Problem, shared, math.MaxInt32/2)
	eases := func(kept ruleSet) timetables.Verdict {
		if !c.canTest() {
			return timetables.Unknown
		}
		c.budget -= len(s.Options) / 8 // as the master is warm
		_, verdict := easing.LeavesOutFewer(func(i int) bool { return !kept[ruleOf[i]] && !certain[ruleOf[i]] }, c.Unassigned, timetables.Quick)
		return verdict
	}
	// What is not full now is seldom needed, so it comes last, and mostly goes in one test.
	doubtful := slices.DeleteFunc(full.sorted(), func(r rule) bool { return certain[r] })
	if eases(full) != timetables.No {
		doubtful = append(doubtful, slices.DeleteFunc(all.sorted(), func(r rule) bool { return full[r] })...)
	}
	rules, minimal := needed(doubtful, eases)
	return setOf(rules, certain.sorted()), minimal
}

// competitors lists the tasks that cannot do without the scarce places, in groups that share none of them.
func (c crowding) competitors(scarce ruleSet) [][]int {
	s := c.stated
	rivals, firstIn := flow.NewSets(len(c.parties.tasks)), map[rule]int{}
	var confined []int
	for party, tasks := range c.parties.tasks {
		wanted := slices.DeleteFunc(s.touched(tasks), func(i int) bool { return !scarce[c.maximumRule(s.Origins[i])] })
		suffers := c.leftOut(tasks) > c.alone[party]
		if !suffers && (len(wanted) == 0 || c.lackOf(tasks, scarce) <= c.alone[party]) {
			continue
		}
		confined = append(confined, party)
		for _, i := range wanted {
			r := c.maximumRule(s.Origins[i])
			if _, seen := firstIn[r]; !seen {
				firstIn[r] = party
			}
			rivals.Join(int32(party), int32(firstIn[r]))
		}
	}
	tasksOf := map[int][]int{}
	for _, party := range confined {
		first := int(rivals.Find(int32(party)))
		tasksOf[first] = append(tasksOf[first], c.parties.tasks[party]...)
	}
	var groups [][]int
	for _, first := range slices.Sorted(maps.Keys(tasksOf)) {
		groups = append(groups, network.SortedSet(tasksOf[first]))
	}
	return groups
}

// sharedConflict reports false if the tasks lack only what they do alone.
func (c crowding) sharedConflict(tasks []int, scarce ruleSet, minimal bool) (Conflict, bool) {
	places := c.leftOut(tasks)
	share := places
	for _, t := range tasks {
		if party := c.parties.of[t]; t == c.parties.tasks[party][0] {
			share -= c.alone[party]
		}
	}
	if share == 0 {
		return Conflict{}, false
	}
	shared := slices.DeleteFunc(c.rulesOn(tasks).sorted(), func(r rule) bool { return !scarce[r] })
	// What a party's own conflict has named holds here too, and is not named again.
	own := slices.DeleteFunc(c.rulesOn(tasks).sorted(), func(r rule) bool {
		return r.isShared() || r.kind == team && c.named[c.parties.of[c.problem.Teams[r.index].Tasks[0]]][r]
	})
	if c.AtLeast == c.Unassigned {
		var ownMinimal bool
		own, ownMinimal = c.neededFor(tasks, places, own, func(s *statement, i int) bool {
			r := c.maximumRule(s.Origins[i])
			return scarce[r] || !r.isShared() && c.named[c.parties.of[s.anyTaskIn(i)]][r]
		})
		minimal = minimal && ownMinimal
	}
	conflict := c.conflictOf(setOf(shared, own), tasks, minimal)
	conflict.Unassigned = share
	return conflict, true
}

// anyTaskIn gives a task of a limit that has terms.
func (s *statement) anyTaskIn(limit int) int {
	return s.TasksOf[s.Options[s.Limits[limit].Terms[0].Option].Need][0]
}
