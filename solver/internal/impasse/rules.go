package impasse

import (
	"cmp"
	"maps"
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// rule is something that a conflict can name, and a test can drop.
type rule struct {
	kind  ruleKind
	index int
}

// ruleKind is in the order in which a conflict prefers to name the rules.
type ruleKind int

const (
	unitMinimum ruleKind = iota
	countMinimum
	unitMaximum
	countMaximum
	group
	ownQuota // all those counts of a quota that each concern one party
	sameUnit
	sections
	times
	pins
	guarantees
	team
)

func (r rule) isShared() bool { return r.kind <= group }

func (r rule) compare(other rule) int { return cmp.Or(int(r.kind-other.kind), r.index-other.index) }

type ruleSet map[rule]bool

func setOf(lists ...[]rule) ruleSet {
	set := ruleSet{}
	for _, r := range slices.Concat(lists...) {
		set[r] = true
	}
	return set
}

func (s ruleSet) sorted() []rule {
	return slices.SortedFunc(maps.Keys(s), rule.compare)
}

// maximumRule is the rule behind the maximum of a limit.
func (e *examiner) maximumRule(origin timetables.Origin) rule {
	switch origin.Kind {
	case timetables.UnitSize:
		return rule{unitMaximum, origin.Unit}
	case timetables.QuotaCount:
		if count := &e.problem.Counts()[origin.Index]; e.parties.together(count.Tasks) {
			return rule{ownQuota, count.Quota}
		}
		return rule{countMaximum, origin.Index}
	case timetables.Group:
		return rule{group, origin.Index}
	case timetables.Exclusion:
		if e.problem.Exclusions(origin.Task)[origin.Index].Kind == model.SameCourse {
			return rule{kind: sections}
		}
		return rule{kind: times}
	case timetables.Pins:
		return rule{kind: pins}
	case timetables.Guarantee:
		return rule{kind: guarantees}
	case timetables.SameUnit:
	}
	return rule{kind: sameUnit}
}

// minimumRule is the rule behind the minimum of a limit that has one.
func minimumRule(origin timetables.Origin) rule {
	if origin.Kind == timetables.UnitSize {
		return rule{unitMinimum, origin.Unit}
	}
	return rule{countMinimum, origin.Index}
}

// rulesOn gives the maximums and the teams that bind some tasks.
func (e *examiner) rulesOn(tasks []int) ruleSet {
	rules := ruleSet{}
	for _, i := range e.stated.touched(tasks) {
		rules[e.maximumRule(e.stated.Origins[i])] = true
	}
	for _, t := range tasks {
		if i := e.problem.TeamOf(t); i != model.NoTeam && len(e.problem.Teams[i].Tasks) > 1 {
			rules[rule{team, i}] = true
		}
	}
	return rules
}

// statedWith states the problem with those teams split that are among the candidates, but not kept.
func (e *examiner) statedWith(candidates []rule, kept ruleSet) *statement {
	var splits []model.Change
	for _, r := range candidates {
		if r.kind == team && !kept[r] {
			splits = append(splits, e.splitting(r.index)...)
		}
	}
	if len(splits) == 0 {
		return e.stated
	}
	split, err := e.problem.With(splits...)
	if err != nil {
		return e.stated // the teams then count as needed
	}
	e.budget -= len(e.stated.Options) / 4
	return state(split, e.threshold)
}

func (e *examiner) splitting(team int) []model.Change {
	var changes []model.Change
	for _, t := range e.problem.Teams[team].Tasks[1:] {
		changes = append(changes, model.Change{Do: model.Split, Task: e.problem.Tasks[t].ID})
	}
	return changes
}

// conflictOf names rules and tasks. The caller gives it its share.
func (e *examiner) conflictOf(rules ruleSet, tasks []int, minimal bool) Conflict {
	c := Conflict{Tasks: tasks, Minimal: minimal}
	for _, t := range tasks {
		c.Needed += e.problem.Tasks[t].Count
	}
	lists := map[ruleKind]*[]int{
		unitMinimum: &c.UnitMinimums, countMinimum: &c.CountMinimums, unitMaximum: &c.Units, countMaximum: &c.Counts, group: &c.Groups, team: &c.Teams,
	}
	flags := map[ruleKind]*bool{sameUnit: &c.SameUnit, sections: &c.Sections, times: &c.Times, pins: &c.Pins, guarantees: &c.Guarantees}
	for _, r := range rules.sorted() {
		if list := lists[r.kind]; list != nil {
			*list = append(*list, r.index)
		} else if flag := flags[r.kind]; flag != nil {
			*flag = true
		}
	}
	for _, i := range e.stated.touched(tasks) {
		if r := e.maximumRule(e.stated.Origins[i]); r.kind == ownQuota && rules[r] {
			c.Counts = append(c.Counts, e.stated.Origins[i].Index)
		}
	}
	slices.Sort(c.Counts)
	return c
}
