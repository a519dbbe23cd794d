package model

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The rules beyond the paper are checked here from the data as it is written. The
// solver works from Exclusions and Counts, which nothing here uses.

// verifyTimetables compares every two units of each person.
func (p *Problem) verifyTimetables(a Assignment) error {
	unbound := func(u int) bool { return p.Units[u].Course == "" && len(p.Units[u].Meets) == 0 }
	for t, units := range a {
		if siblings := p.Siblings(t); siblings != nil && siblings[0] == t {
			units = slices.Concat(mapped(siblings, func(sibling int) []int { return a[sibling] })...)
		}
		for i, u := range units {
			if unbound(u) {
				continue
			}
			for _, other := range units[:i] {
				if err := p.verifyTogether(t, other, u); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (p *Problem) verifyTogether(t, u, v int) error {
	first, second := &p.Units[u], &p.Units[v]
	switch waived := p.waivedPairs(t); {
	case slices.Contains(waived, [2]int{u, v}), slices.Contains(waived, [2]int{v, u}):
	case first.Course != "" && first.Course == second.Course:
		return fmt.Errorf("%s is in %s and %s, which are both sections of %s", p.Tasks[t].Label(), first.Label(), second.Label(), first.Course)
	case anyOverlap(first.Meets, second.Meets):
		return fmt.Errorf("%s is in %s and %s, which meet at the same time", p.Tasks[t].Label(), first.Label(), second.Label())
	}
	return nil
}

func (p *Problem) verifyTeams(a Assignment) error {
	for _, team := range p.Teams {
		for _, t := range team.Tasks {
			if first := team.Tasks[0]; !slices.Equal(distinct(a[t]), distinct(a[first])) {
				return fmt.Errorf("%s and %s are a team, but are not together", p.Tasks[first].Label(), p.Tasks[t].Label())
			}
		}
	}
	return nil
}

// quotaAudit checks the quotas against one assignment.
type quotaAudit struct {
	*Problem
	rosters  [][]int             // by unit
	columns  map[string][]string // by way to count apart: what each task, or each unit, has
	complete bool                // minimums must be met
}

func (p *Problem) verifyQuotas(a Assignment, complete bool) error {
	if len(p.Quotas) == 0 {
		return nil
	}
	audit := quotaAudit{p, make([][]int, len(p.Units)), map[string][]string{}, complete}
	for t, units := range a {
		for _, u := range units {
			audit.rosters[u] = append(audit.rosters[u], t)
		}
	}
	for q := range p.Quotas {
		if err := audit.verify(&p.Quotas[q]); err != nil {
			return err
		}
	}
	return nil
}

func (a quotaAudit) column(per string) []string {
	if a.columns[per] == nil && isOfUnits(per) {
		a.columns[per] = mapped(a.Units, func(u Unit) string { return comparedAs(per, u.valueFor(per)) })
	} else if a.columns[per] == nil {
		a.columns[per] = mapped(a.Tasks, func(t Task) string { return comparedAs(per, t.valueFor(per)) })
	}
	return a.columns[per]
}

// labeller gives a function that says under which label a member of one side is
// counted, if it is inside the quota. listed tells the members whose ids it gives.
func (a quotaAudit) labeller(q *Quota, prefix string, selection Selection, listed func(member int) bool) func(int) (string, bool) {
	tests := []func(int) bool{listed}
	for field, values := range selection.Info {
		column, wanted := a.column(prefix+field), mapped(values, func(value string) string { return comparedAs(prefix+field, value) })
		tests = append(tests, func(member int) bool { return column[member] != "" && slices.Contains(wanted, column[member]) })
	}
	ways := slices.DeleteFunc(slices.Clone(q.Per), func(per string) bool { return isOfUnits(per) != isOfUnits(prefix) })
	return func(member int) (string, bool) {
		if slices.ContainsFunc(tests, func(passes func(int) bool) bool { return !passes(member) }) {
			return "", false
		}
		values := mapped(ways, func(per string) string { return a.column(per)[member] })
		return strings.Join(values, "\x00"), !slices.Contains(values, "")
	}
}

func (a quotaAudit) labellers(q *Quota) (ofTask, ofUnit func(int) (string, bool)) {
	tasks, units := setOf(q.Tasks.IDs), setOf(q.Units.IDs)
	listsTask := func(t int) bool { return q.Tasks.IDs == nil || tasks[a.Tasks[t].ID] }
	listsUnit := func(u int) bool {
		if q.Units.IDs == nil || units[a.Units[u].ID] {
			return true
		}
		_, isUnit := a.UnitIndex(a.Units[u].Course)
		return units[a.Units[u].Course] && !isUnit
	}
	return a.labeller(q, "task.", q.Tasks, listsTask), a.labeller(q, "unit.", q.Units, listsUnit)
}

func setOf(ids []string) map[string]bool {
	set := make(map[string]bool, len(ids))
	for _, id := range ids {
		set[id] = id != ""
	}
	return set
}

func (a quotaAudit) verify(q *Quota) error {
	ofTask, ofUnit := a.labellers(q)
	someTask, someUnit := map[string]int{}, map[string]int{} // one member for each label
	loads := map[[2]string]int{}
	for u, roster := range a.rosters {
		unitLabel, inside := ofUnit(u)
		if !inside {
			continue
		}
		someUnit[unitLabel] = u
		for _, t := range roster {
			if taskLabel, inside := ofTask(t); inside {
				someTask[taskLabel] = t
				loads[[2]string{taskLabel, unitLabel}]++
			}
		}
	}
	// Only a minimum can be broken by a count that nobody is in.
	if a.complete && (q.Minimum > 0 || len(a.adjusted) > 0) {
		for t := range a.Tasks {
			if taskLabel, inside := ofTask(t); inside {
				someTask[taskLabel] = t
			}
		}
	}
	taskLabels := slices.Sorted(maps.Keys(someTask))
	for _, unitLabel := range slices.Sorted(maps.Keys(someUnit)) {
		for _, taskLabel := range taskLabels {
			if err := a.verifyCount(q, someTask[taskLabel], someUnit[unitLabel], loads[[2]string{taskLabel, unitLabel}]); err != nil {
				return err
			}
		}
	}
	return nil
}

// verifyCount checks the load of the count that a pair belongs to.
func (a quotaAudit) verifyCount(q *Quota, t, u, load int) error {
	at := mapped(q.Per, func(per string) string {
		if isOfUnits(per) {
			return a.Units[u].valueFor(per)
		}
		return a.Tasks[t].valueFor(per)
	})
	own := a.boundsOf(q, at)
	most := Unit{Capacity: q.Capacity, Extra: own.extra}.Maximum()
	idle := a.Closed(u) || a.Units[u].Optional && len(a.rosters[u]) == 0
	switch {
	case load > most:
		return fmt.Errorf("the quota %s counts %d, above its maximum of %d", a.countLabel(q, at), load, most)
	case load < own.minimum && a.complete && (!idle || !slices.Contains(q.Per, perUnit)):
		return fmt.Errorf("the quota %s counts %d, below its minimum of %d", a.countLabel(q, at), load, own.minimum)
	}
	return nil
}
