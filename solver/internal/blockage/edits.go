package blockage

import (
	"cmp"
	"iter"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// edit is a change to one pair that adds an arc from the offering side of a cut.
type edit struct {
	verb       model.Verb // Allow or Release
	task, unit int
	join       int   // a group to join, or model.NoGroup
	entry      int32 // where the arc leads: the unit, or the task that would have to make way
}

// edits yields every edit to one of the units, in the order to propose them:
// stated wishes, then units that were not named, then those that were refused;
// and within each, those who are left out first.
func (c *cut) edits(units []int, among Selection) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		unnamed, refused := c.newPairs(units, among, false), c.newPairs(units, among, true)
		kinds := []iter.Seq[edit]{c.releases(units, among), c.allows(unnamed), c.joins(units, unnamed), c.allows(refused), c.joins(units, refused)}
		for _, kind := range kinds {
			for e := range kind {
				if !yield(e) {
					return
				}
			}
		}
	}
}

func (c *cut) releases(units []int, among Selection) iter.Seq[edit] {
	p := c.Problem
	wanted := make([]bool, len(p.Units))
	for _, u := range units {
		wanted[u] = true
	}
	var found []edit
	for i, pair := range c.Pairs {
		task, unit := c.Task(pair), int(pair.Unit)
		if unit == network.Anywhere || !c.offering[c.Edges[i].From] || !wanted[unit] {
			continue
		}
		// Releasing the occupant helps only if another member is waiting at the gate.
		if c.Used(i) && !c.offering[c.Edges[i].To] {
			continue
		}
		g := p.GroupOf(task, unit)
		if g != model.NoGroup && !p.Groups[g].Locked && c.siblingOn(task, unit) == None && among.admits(p, task, unit) {
			found = append(found, edit{model.Release, task, unit, model.NoGroup, c.UnitNode(unit)})
		}
	}
	slices.SortFunc(found, func(a, b edit) int { return cmp.Or(a.task-b.task, a.unit-b.unit) })
	return slices.Values(found)
}

// allows yields the new pairs, each in the group that lists it already, if any.
func (c *cut) allows(pairs iter.Seq2[int, int]) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for task, unit := range pairs {
			listed := c.Problem.GroupOf(task, unit)
			if !c.agreesWithSiblings(task, unit, listed) {
				continue
			}
			entry := c.UnitNode(unit)
			if rule, excludes := network.ExclusionOf(c.Problem, task, unit); excludes {
				entry = c.entry(rule)
			}
			if !yield(edit{model.Allow, task, unit, model.NoGroup, entry}) {
				return
			}
		}
	}
}

// joins yields the new pairs that no group lists, once for each group that they could join.
func (c *cut) joins(units []int, pairs iter.Seq2[int, int]) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		groups := c.groupsByUnit(units)
		if len(groups) == 0 {
			return
		}
		for task, unit := range pairs {
			if c.Problem.GroupOf(task, unit) != model.NoGroup {
				continue
			}
			for _, g := range groups[unit] {
				if !c.agreesWithSiblings(task, unit, g) {
					continue
				}
				if !yield(edit{model.Allow, task, unit, g, c.entry(network.GroupRule(g, unit))}) {
					return
				}
			}
		}
	}
}

// newPairs yields each task that could use a further wish, with each unit that may
// be put to it: either those that it refused outright, or the others.
func (c *cut) newPairs(units []int, among Selection, refused bool) iter.Seq2[int, int] {
	p := c.Problem
	return func(yield func(task, unit int) bool) {
		known := make([]bool, len(p.Units))
		for _, task := range c.freeTasks(among) {
			if refused && len(p.Tasks[task].Refused) == 0 {
				continue
			}
			clear(known)
			for _, w := range p.Possible(task) {
				known[w.Unit] = true
			}
			if p.MoveRule() == model.UpwardMoves {
				// A published pair that became possible again would bring its guarantee back.
				for _, u := range p.PublishedUnits(task) {
					known[u] = true
				}
			}
			for _, unit := range units {
				if known[unit] || p.Forbidden(task, unit) || p.Refused(task, unit) != refused || !among.admits(p, task, unit) {
					continue
				}
				if !yield(task, unit) {
					return
				}
			}
		}
	}
}

// freeTasks lists the tasks whose new pair would start on the offering side, those left out first.
func (c *cut) freeTasks(among Selection) []int {
	var leftOut, others []int
	for d, origin := range c.Origins(c.newDegree) {
		demand := c.Demands[d]
		switch task := int(demand.Task); {
		case !c.offering[origin] || demand.Pinned || !among.includes(subjectOf(c.Problem, task, None)):
		case c.LeftOut(int32(d)) > 0:
			leftOut = append(leftOut, task)
		default:
			others = append(others, task)
		}
	}
	return append(network.SortedSet(leftOut), network.SortedSet(others)...)
}

// entry is where a new pair under an exclusion leads.
func (c *cut) entry(exclusion network.Rule) int32 {
	if occupant, taken := c.occupants[exclusion]; taken {
		return occupant
	}
	return c.UnitNode(int(exclusion.At))
}

// agreesWithSiblings checks that a person's tasks are all in one group on a unit, or all in none.
func (c *cut) agreesWithSiblings(task, unit, group int) bool {
	sibling := c.siblingOn(task, unit)
	return sibling == None || c.Problem.GroupOf(sibling, unit) == group
}

// siblingOn finds another task of the same person for which the unit is possible.
func (c *cut) siblingOn(task, unit int) int {
	for _, sibling := range c.Problem.Siblings(task) {
		if _, possible := c.Problem.Wish(sibling, unit); possible && sibling != task {
			return sibling
		}
	}
	return None
}

func (c *cut) groupsByUnit(units []int) map[int][]int {
	written := map[int][]int{}
	for g, group := range c.Problem.Groups {
		written[group.Unit] = append(written[group.Unit], g)
	}
	groups := map[int][]int{}
	for _, u := range units {
		if len(written[u]) > 0 {
			groups[u] = slices.Concat(written[u], written[model.EveryUnit])
		} else if everywhere := written[model.EveryUnit]; len(everywhere) > 0 {
			groups[u] = everywhere
		}
	}
	return groups
}
