package impasse

import (
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// remedies first lowers each minimum that the reference misses to what it has,
// which needs no search. Then it tries the other changes to the conflicts' minimums.
func (e *examiner) remedies(conflicts []Conflict) []Way {
	var ways []Way
	lacking := ruleSet{}
	for _, l := range e.lacks() {
		lacking[l.rule] = true
		ways = append(ways, e.lowering(l.rule, l.load)...)
	}
	involved := setOf(lacking.sorted())
	for _, c := range conflicts {
		for _, u := range c.UnitMinimums {
			involved[rule{unitMinimum, u}] = true
		}
		for _, i := range c.CountMinimums {
			involved[rule{countMinimum, i}] = true
		}
	}
	var trials []Way
	var units []int
	for _, r := range involved.sorted() {
		least, unit := e.minimumOf(r)
		if !lacking[r] {
			trials = append(trials, e.lowering(r, max(0, least-e.Unfilled))...)
		}
		if unit != model.NoUnit && !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	e.budget = testBudget / 2
	for _, u := range units {
		ways = append(ways, e.cancelling(u)...)
	}
	return append(ways, slices.DeleteFunc(trials, func(w Way) bool { return !e.fillsMoreWith(w.Changes) })...)
}

// minimumOf also gives the unit with which the minimum lapses, or model.NoUnit.
func (e *examiner) minimumOf(r rule) (least, unit int) {
	if r.kind == unitMinimum {
		return e.problem.Units[r.index].Minimum, r.index
	}
	count := &e.problem.Counts()[r.index]
	return count.Minimum, count.LapsesWith
}

// lowering gives the way that lowers a minimum, unless its quota is locked.
func (e *examiner) lowering(r rule, to int) []Way {
	p := e.problem
	if r.kind == unitMinimum {
		return []Way{{none, r.index, []model.Change{{Do: model.SetMinimum, Unit: p.Units[r.index].ID, Value: to}}}}
	}
	count := p.Counts()[r.index]
	if p.Quotas[count.Quota].Locked {
		return nil
	}
	change := e.countChange(model.SetQuotaMinimum, count)
	change.Value = to
	return []Way{countWay(count, change)}
}

// cancelling gives the ways that close a unit or make it optional, if closing helps.
// An optional unit may be empty already, so closing it cannot.
func (e *examiner) cancelling(u int) []Way {
	unit := &e.problem.Units[u]
	closing := []model.Change{{Do: model.Close, Unit: unit.ID}}
	optional := []model.Change{{Do: model.SetOptional, Unit: unit.ID, Optional: true}}
	if unit.Optional || !e.fillsMoreWith(closing) {
		return nil
	}
	// Closing also lifts the guarantees of those who were told this unit, so it does not prove the other.
	if e.problem.MoveRule() == model.UpwardMoves && !e.fillsMoreWith(optional) {
		return []Way{{none, u, closing}}
	}
	return []Way{{none, u, closing}, {none, u, optional}}
}

func (e *examiner) fillsMoreWith(changes []model.Change) bool {
	problem := e.changedProblem(changes)
	if problem == nil {
		return false
	}
	_, verdict := timetables.FillsMore(e.ctx, problem, e.Unassigned, e.Unfilled, timetables.Quick)
	return verdict == timetables.Yes
}
