package sheet

import (
	"maps"
	"slices"
	"strings"

	"allot/model"
)

// edits lists what is to be written into the file's tables, in an order that applies.
// A unit that a change added gets a table when a task's table is to name it.
func (c *comparison) edits() []model.Change {
	var edits []model.Change
	for _, change := range c.present.Changes {
		if c.movesToTable(change) {
			edits = append(edits, change)
		}
	}
	for _, unit := range c.newUnits() {
		edits = append(edits, unit.Addition())
	}
	if ranks := c.stated.Ranks; len(ranks) > 0 && c.longest > len(ranks) {
		edits = append(edits, model.Change{Do: model.SetScale, Ranks: model.Freeze(lengthened(ranks, c.longest))})
	}
	return append(edits, c.taskEdits...)
}

// newUnits are those that the scenario lacks and someone now wishes for.
func (c *comparison) newUnits() []model.Unit {
	var units []model.Unit
	for u := len(c.present.Units); u < len(c.units); u++ {
		if c.wished[u] {
			units = append(units, c.units[u])
		}
	}
	return units
}

func (c *comparison) movesToTable(change model.Change) bool {
	u, _ := c.present.UnitIndex(change.Unit)
	return change.Do == model.AddUnit && c.wished[u]
}

// remainingChanges gives the changes as they are to stand on the merged tables.
func (c *comparison) remainingChanges() []model.Change {
	var remaining []model.Change
	for _, change := range c.present.Changes {
		if change.Do == model.SetScale {
			change.Ranks = model.Freeze(lengthened(change.Ranks.Get(), c.longest))
		}
		if !c.movesToTable(change) && (change.Do != model.Withdraw || !c.returning[change.Task]) {
			remaining = append(remaining, change)
		}
	}
	for _, unit := range c.newUnits() {
		remaining = append(remaining, rulesOf(unit)...)
	}
	return append(remaining, c.ruleEdits...)
}

// rulesOf gives the changes that state a new unit's rules.
func rulesOf(unit model.Unit) []model.Change {
	all := []model.Change{
		{Do: model.SetCourse, Course: unit.Course}, {Do: model.SetMeets, Meets: model.Freeze(model.Texts(unit.Meets))},
		{Do: model.SetOptional, Optional: unit.Optional}, {Do: model.SetRunningCost, Cost: unit.RunningCost},
		{Do: model.SetInfo, Info: model.Freeze(unit.Info)},
	}
	stated := slices.DeleteFunc(all, func(c model.Change) bool { return c == model.Change{Do: c.Do} })
	for i := range stated {
		stated[i].Unit = unit.ID
	}
	return stated
}

// joinTeams forms anew each team of the sheet that has a newcomer. The others stay as she has them.
func (c *comparison) joinTeams() {
	isNew := map[string]bool{}
	for _, e := range c.merge.New {
		isNew[e.ID] = true
	}
	for _, team := range c.reading.Scenario.Teams {
		var members []string
		var splits []model.Change
		for _, fresh := range team.Tasks {
			id := c.ids[c.fresh[fresh].ID]
			t, isPresent := c.present.TaskIndex(id)
			if isPresent || isNew[id] {
				members = append(members, id)
			}
			if isPresent && c.present.TeamOf(t) != model.NoTeam {
				splits = append(splits, model.Change{Do: model.Split, Task: id})
			}
		}
		if len(members) > 1 && slices.ContainsFunc(members, func(id string) bool { return isNew[id] }) {
			c.ruleEdits = append(slices.Concat(c.ruleEdits, splits), model.Change{Do: model.FormTeam, Tasks: model.Freeze(members)})
		}
	}
}

// recognise gives someone who was added by hand what the sheet knows of her, such as her address.
func (c *comparison) recognise(old, fresh model.Task) {
	t, isPresent := c.present.TaskIndex(old.ID)
	if !isPresent {
		return
	}
	info, gained := map[string]string{}, []string{}
	maps.Copy(info, c.present.Tasks[t].Info)
	for _, key := range slices.Sorted(maps.Keys(fresh.Info)) {
		if info[key] == "" {
			info[key], gained = fresh.Info[key], append(gained, fresh.Info[key])
		}
	}
	if len(gained) > 0 {
		c.ruleEdits = append(c.ruleEdits, model.Change{Do: model.SetInfo, Task: old.ID, Info: model.Freeze(info)})
		c.merge.Recognised = append(c.merge.Recognised, Entrant{old.ID, c.present.TaskLabel(old.ID), "taken to be " + strings.Join(gained, ", ")})
	}
}

// stateTheRest says what becomes of the units that a short list leaves out.
func (c *comparison) stateTheRest(change *model.Change, wishes []model.Wish) {
	if c.reading.given.ShortLists != nextRank || len(wishes) == 0 {
		return
	}
	change.Otherwise = ""
	rest := wishes[len(wishes)-1]
	if rest.Rank > 0 {
		return
	}
	if len(wishes) < len(c.reading.Scenario.Units) {
		// Only a table has room for her refusals.
		scores := map[string]model.Number{}
		for _, unit := range c.present.Units {
			scores[unit.ID] = model.NoLimit
		}
		for _, w := range wishes {
			if delete(scores, c.units[w.Unit].ID); w.Rank > 0 {
				scores[c.units[w.Unit].ID] = w.Dissatisfaction
			}
		}
		change.Ranking, change.Wishes = "", model.Freeze(scores)
	}
	if ranks, next := c.stated.Ranks, len(change.Ranking.Get()); 0 < next && next < len(ranks) {
		rest.Dissatisfaction = ranks[next]
	}
	change.Otherwise = model.Freeze(rest.Dissatisfaction)
}
