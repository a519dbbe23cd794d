package impasse

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// helpfulRaises lists the units and quota counts, as limits, in which one more place leaves fewer out.
func (e *examiner) helpfulRaises() []int {
	s := e.stated
	helpful := e.plainRaises()
	var doubtful []int
	for i, origin := range s.Origins {
		raisable := origin.Kind == timetables.UnitSize || origin.Kind == timetables.QuotaCount && e.maximumRule(origin).isShared()
		if raisable && len(s.Limits[i].Terms) > 0 && !slices.Contains(helpful, i) {
			doubtful = append(doubtful, i)
		}
	}
	// If a place in each of some limits does not help, neither does one in any of them.
	easing := timetables.NewEasing(e.ctx, s.Problem, doubtful, 1)
	var test func(limits []int)
	test = func(limits []int) {
		eased := func(i int) bool {
			_, found := slices.BinarySearch(limits, i)
			return found
		}
		switch _, verdict := easing.LeavesOutFewer(eased, e.Unassigned, timetables.Quick); {
		case verdict == timetables.No || e.ctx.Err() != nil:
		case len(limits) > 4:
			test(limits[:len(limits)/2])
			test(limits[len(limits)/2:])
		case len(limits) > 1:
			for k := range limits {
				test(limits[k : k+1])
			}
		case verdict == timetables.Yes:
			helpful = append(helpful, limits...)
		}
	}
	test(doubtful)
	return helpful
}

// plainRaises finds the limits that alone, and by one place, keep a task that is left out from an option.
func (e *examiner) plainRaises() []int {
	s := e.stated
	const several = -2
	obstacle := slices.Repeat([]int{none}, len(s.Options))
	for i, load := range s.loads(e.reference) {
		room := s.maximum(i) - load
		for _, term := range s.Limits[i].Terms {
			if term.Times == room+1 && obstacle[term.Option] == none {
				obstacle[term.Option] = i
			} else if term.Times > room {
				obstacle[term.Option] = several
			}
		}
	}
	var limits []int
	for o, i := range obstacle {
		if i >= 0 && !s.takes(e.reference, o) && e.leftOut(s.TasksOf[s.Options[o].Need]) > 0 {
			limits = append(limits, i)
		}
	}
	return distinct(limits)
}

// raiseWays gives the raises that may be proposed: those of units first, and the cheaper first.
func (e *examiner) raiseWays(helpful []int) []Way {
	p := e.problem
	var units, counts []Way
	for _, i := range helpful {
		switch origin := e.stated.Origins[i]; {
		case origin.Kind == timetables.UnitSize && !p.Units[origin.Unit].Locked:
			raise := model.Change{Do: model.Raise, Unit: p.Units[origin.Unit].ID, Cost: p.DefaultCost(origin.Unit)}
			units = append(units, Way{none, origin.Unit, []model.Change{raise}})
		case origin.Kind == timetables.QuotaCount && !p.Quotas[p.Counts()[origin.Index].Quota].Locked:
			count := p.Counts()[origin.Index]
			raise := e.countChange(model.RaiseQuota, count)
			last, priced := count.LastCost()
			if raise.Cost = last; !priced {
				raise.Cost = p.DefaultCost(count.Units[0])
			}
			counts = append(counts, countWay(count, raise))
		}
	}
	cheaper := func(a, b Way) int {
		x, y := a.Changes[0], b.Changes[0]
		return cmp.Or(cmp.Compare(x.Cost, y.Cost), cmp.Compare(x.Quota, y.Quota), a.Unit-b.Unit, cmp.Compare(x.At, y.At))
	}
	slices.SortFunc(units, cheaper)
	slices.SortFunc(counts, cheaper)
	return append(units, counts...)
}

func (e *examiner) countChange(verb model.Verb, count model.Count) model.Change {
	change := model.Change{Do: verb, Quota: e.problem.Quotas[count.Quota].ID}
	if len(count.At) > 0 {
		change.At = model.Freeze(count.At)
	}
	return change
}

// countWay names the task and the unit of a count, where it has only one.
func countWay(count model.Count, change model.Change) Way {
	only := func(list []int) int {
		if len(list) == 1 {
			return list[0]
		}
		return none
	}
	return Way{only(count.Tasks), only(count.Units), []model.Change{change}}
}
