package impasse

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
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
	return network.SortedSet(limits)
}

// raiseWays gives the raises that may be proposed: those of units first, and the
// cheaper first. Those of quotas that admit nobody lift a ban, and are listed apart.
func (e *examiner) raiseWays(helpful []int) (raises, unbannings []Way) {
	var units, counts []Way
	for _, i := range helpful {
		raise, possible := e.raiseOf(i)
		switch origin := e.stated.Origins[i]; {
		case !possible:
		case origin.Kind == timetables.UnitSize:
			units = append(units, Way{none, origin.Unit, []model.Change{raise}})
		case e.stated.maximum(i) == 0:
			unbannings = append(unbannings, countWay(e.problem.Counts()[origin.Index], raise))
		default:
			counts = append(counts, countWay(e.problem.Counts()[origin.Index], raise))
		}
	}
	cheaper := func(a, b Way) int {
		x, y := a.Changes[0], b.Changes[0]
		return cmp.Or(cmp.Compare(x.Cost, y.Cost), cmp.Compare(x.Quota, y.Quota), a.Unit-b.Unit, cmp.Compare(x.At, y.At))
	}
	slices.SortFunc(units, cheaper)
	slices.SortFunc(counts, cheaper)
	slices.SortFunc(unbannings, cheaper)
	return append(units, counts...), unbannings
}

// raiseOf gives the change that adds a place to a limit, if it is a unit or a count that may grow.
func (e *examiner) raiseOf(limit int) (raise model.Change, possible bool) {
	p := e.problem
	origin := e.stated.Origins[limit]
	if origin.Kind == timetables.UnitSize {
		return e.unitRaise(origin.Unit), !p.Units[origin.Unit].Locked && !p.Closed(origin.Unit)
	} else if origin.Kind != timetables.QuotaCount {
		return raise, false
	}
	count := p.Counts()[origin.Index]
	raise = e.countChange(model.RaiseQuota, count)
	raise.Cost = e.countPrice()
	if last, priced := count.LastCost(); priced {
		raise.Cost = last
	}
	return raise, !p.Quotas[count.Quota].Locked && count.Capacity != model.Unbounded
}

func (e *examiner) unitRaise(u int) model.Change {
	return model.Change{Do: model.Raise, Unit: e.problem.Units[u].ID, Cost: e.problem.DefaultCost(u)}
}

// defaultCountPrice is the price to propose in a count that has none: the highest of any
// count, else of any unit, else the least running cost of a place, rounded up, else 1.
func defaultCountPrice(p *model.Problem) model.Number {
	var ofCounts, ofUnits, ofRunning model.Number
	for _, count := range p.Counts() {
		last, _ := count.LastCost()
		ofCounts = max(ofCounts, last)
	}
	for _, unit := range p.Units {
		last, _ := unit.LastCost()
		ofUnits = max(ofUnits, last)
		if places := model.Number(unit.Maximum()) * model.One; unit.RunningCost > 0 && places > 0 {
			each := (unit.RunningCost + places - 1) / places * model.One
			ofRunning = min(each, cmp.Or(ofRunning, each))
		}
	}
	return cmp.Or(ofCounts, ofUnits, ofRunning, model.One)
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
