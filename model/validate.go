package model

import (
	"errors"
	"fmt"
	"slices"
)

// validate checks the scenario and fills in the index as it goes.
func (p *Problem) validate() error {
	var found faults
	p.validateUnits(&found)
	p.validateTasks(&found)
	p.validateGroups(&found)
	if len(found) == 0 {
		p.indexPersons()
		p.validateTeams(&found)
		p.validateQuotas(&found)
	}
	return errors.Join(found...)
}

func (p *Problem) validateUnits(found *faults) {
	switch {
	case len(p.Units) == 0:
		found.add("", 0, "", "there is no unit; add a [[unit]] table with an id and a capacity")
	case len(p.Units) > MaxUnits:
		found.add("unit", MaxUnits, "", "there are more than %d units; split the scenario", MaxUnits)
	}
	p.unitByID = make(map[string]int, len(p.Units))
	for u, unit := range p.Units {
		claimID(p.unitByID, "unit", unit.ID, u, found)
		found.take("unit", u, unitMistake(unit))
		if mistake := tierMistake(unit.Extra); mistake != "" {
			found.add("unit", u, "extra", "the extra places of unit %q %s", unit.ID, mistake)
		}
	}
}

func unitMistake(unit Unit) *Fault {
	switch {
	case unit.Capacity < 0 || unit.Capacity > MaxPlaces:
		return refuse("capacity", "the capacity of unit %q must lie between 0 and %d", unit.ID, MaxPlaces)
	case unit.Minimum < 0 || unit.Minimum > unit.Capacity:
		return refuse("minimum", "the minimum of unit %q must lie between 0 and its capacity, %d", unit.ID, unit.Capacity)
	case !unit.RunningCost.inRange():
		return refuse("running_cost", "the running cost of unit %q must lie between 0 and %s", unit.ID, MaxNumber)
	case slices.ContainsFunc(unit.Meets, Time.isMalformed):
		return refuse("meets", "unit %q meets at a time that does not exist; make times with ParseTime", unit.ID)
	}
	return nil
}

func weightMistake(task Task) *Fault {
	if task.Weight < 1 || task.Weight > MaxWeight {
		return refuse("weight", "the weight of task %q must be a whole number from 1 to %d", task.ID, MaxWeight)
	}
	return nil
}

func tierMistake(tiers []Tier) string {
	places := 0
	for i, tier := range tiers {
		switch {
		case tier.Places < 1 || tier.Places > MaxPlaces-places:
			return fmt.Sprintf("must number between 1 and %d", MaxPlaces)
		case !tier.Cost.inRange():
			return fmt.Sprintf("must cost between 0 and %s", MaxNumber)
		case i > 0 && tier.Cost < tiers[i-1].Cost:
			return fmt.Sprintf("fall in cost from %s to %s; list the cheapest first", tiers[i-1].Cost, tier.Cost)
		}
		places += tier.Places
	}
	return ""
}

func claimID(byID map[string]int, table, id string, index int, found *faults) {
	if _, taken := byID[id]; taken {
		found.add(table, index, "id", "two %ss have the id %q; give each its own", table, id)
	} else if id == "" {
		found.add(table, index, "id", "this %s has no id; give it one", table)
	} else {
		byID[id] = index
	}
}

func (p *Problem) validateTasks(found *faults) {
	if len(p.Tasks) == 0 {
		found.add("", 0, "", "there is no task; add a [[task]] table with an id and a ranking")
	}
	p.taskByID = make(map[string]int, len(p.Tasks))
	lastWisher := slices.Repeat([]int{-1}, len(p.Units))
	for t, task := range p.Tasks {
		claimID(p.taskByID, "task", task.ID, t, found)
		found.take("task", t, weightMistake(task))
		if task.Count < 1 || task.Count > MaxPlaces-p.places {
			found.add("task", t, "count", "the count of task %q must be at least 1, and all counts together at most %d", task.ID, MaxPlaces)
			continue
		}
		p.places += task.Count
		p.pairs += p.CountPossible(t)
		if p.pairs > MaxPairs {
			found.add("task", t, "", "there are more than %d possible pairs; shorten the wishes or split the scenario", MaxPairs)
			return
		}
		for _, w := range task.Wishes {
			switch {
			case w.Unit < 0 || w.Unit >= len(p.Units):
				found.add("task", t, "wishes", "task %q wishes for unit number %d, which does not exist", task.ID, w.Unit)
				continue
			case lastWisher[w.Unit] == t:
				found.add("task", t, "wishes", "task %q names unit %q twice; keep one", task.ID, p.Units[w.Unit].ID)
			case !w.Dissatisfaction.inRange():
				found.add("task", t, "wishes", "the wishes of task %q must lie between 0 and %s", task.ID, MaxNumber)
			}
			lastWisher[w.Unit] = t
		}
	}
}

func (p *Problem) validateGroups(found *faults) {
	p.groupsOf = make([][]int, len(p.Tasks))
	idsOn := map[int]map[string]int{}
	for g, group := range p.Groups {
		// One name may serve on several units, as a teacher's does in every slot.
		if idsOn[group.Unit] == nil {
			idsOn[group.Unit] = map[string]int{}
		}
		claimID(idsOn[group.Unit], "group", group.ID, g, found)
		if group.Unit < EveryUnit || group.Unit >= len(p.Units) {
			found.add("group", g, "unit", "group %q is on unit number %d, which does not exist", group.ID, group.Unit)
			continue
		}
		for _, t := range group.Tasks {
			if t < 0 || t >= len(p.Tasks) {
				found.add("group", g, "tasks", "group %q lists task number %d, which does not exist", group.ID, t)
			} else if listed := p.groupsOf[t]; len(listed) == 0 || listed[len(listed)-1] != g {
				p.groupsOf[t] = append(listed, g)
			}
		}
	}
	for _, groups := range p.groupsOf {
		p.sortByUnit(groups)
	}
}

func (p *Problem) validateTeams(found *faults) {
	taken := map[int]bool{}
	for i, team := range p.Teams {
		if slices.ContainsFunc(team.Tasks, func(t int) bool { return t < 0 || t >= len(p.Tasks) }) {
			found.add("team", i, "tasks", "this team lists a task number that does not exist")
			continue
		}
		found.take("team", i, p.teamMistake(team.Tasks, func(t int) bool { return taken[t] }))
		for _, t := range team.Tasks {
			taken[t] = true
		}
	}
}

var tooManyCounts = fmt.Sprintf("the quotas count more than %d things apart; count per fewer", MaxCounts)

func (p *Problem) validateQuotas(found *faults) {
	ids := map[string]int{}
	for q, quota := range p.Quotas {
		claimID(ids, "quota", quota.ID, q, found)
		found.take("quota", q, quotaMistake(quota))
	}
	if q := p.firstExcessiveQuota(p.Quotas); q >= 0 {
		found.add("quota", q, "per", "%s", tooManyCounts)
	}
}

// firstExcessiveQuota gives the one with which the counts pass their limit, or -1.
func (p *Problem) firstExcessiveQuota(quotas []Quota) int {
	if len(quotas) == 0 {
		return -1
	}
	counts, tasks, units := 0, p.taskSide(), p.unitSide()
	for q, quota := range quotas {
		counts += len(tasks.parts(quota.Tasks, quota.Per)) * len(units.parts(quota.Units, quota.Per))
		if counts > MaxCounts {
			return q
		}
	}
	return -1
}
