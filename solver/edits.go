package solver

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
	entry      int32 // where the arc leads: the unit, or the demand that would have to make way
}

// Filter selects actions by the indices that they concern. For an action on a
// unit alone, task is -1. A nil Filter selects all.
type Filter func(task, unit int) bool

func (keep Filter) admits(task, unit int) bool { return keep == nil || keep(task, unit) }

// edits yields every edit to one of the units, in the order to propose them:
// wishes that were stated before new pairs, and those who are left out first.
func (c *cut) edits(units []int, keep Filter) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		kept := func(e edit) bool { return !keep.admits(e.task, e.unit) || yield(e) }
		_ = c.releases(units, kept) && c.allows(units, nil, kept) && c.allows(units, c.groupsByUnit(units), kept)
	}
}

func (c *cut) releases(units []int, yield func(edit) bool) bool {
	p := c.Problem
	wanted := make([]bool, len(p.Units))
	for _, u := range units {
		wanted[u] = true
	}
	var found []edit
	for i, pair := range c.Pairs {
		task, unit := c.Task(pair), int(pair.Unit)
		if !c.offering[pair.Demand] || !wanted[unit] {
			continue
		}
		// Releasing the occupant helps only if another member is waiting at the gate.
		if c.Used(i) && !c.offering[c.Edges[i].To] {
			continue
		}
		if g := p.GroupOf(task, unit); g != model.NoGroup && !p.Groups[g].Locked && c.siblingOn(task, unit) < 0 {
			found = append(found, edit{model.Release, task, unit, model.NoGroup, c.UnitNode(unit)})
		}
	}
	slices.SortFunc(found, func(a, b edit) int { return cmp.Or(a.task-b.task, a.unit-b.unit) })
	return !slices.ContainsFunc(found, func(e edit) bool { return !yield(e) })
}

// allows yields new pairs as they stand, or, given groups by unit, joining one of those.
func (c *cut) allows(units []int, groups map[int][]int, yield func(edit) bool) bool {
	if groups != nil && len(groups) == 0 {
		return true
	}
	p := c.Problem
	wished := make([]bool, len(p.Units))
	for _, task := range c.freeTasks() {
		clear(wished)
		for _, w := range p.Tasks[task].Wishes {
			wished[w.Unit] = true
		}
		for _, unit := range units {
			if !wished[unit] && !p.Forbidden(task, unit) && !c.allowPair(task, unit, groups, yield) {
				return false
			}
		}
	}
	return true
}

func (c *cut) allowPair(task, unit int, groups map[int][]int, yield func(edit) bool) bool {
	p := c.Problem
	listed, sibling := p.GroupOf(task, unit), c.siblingOn(task, unit)
	// A person's tasks must all be in one group on a unit, or all in none.
	fits := func(group int) bool { return sibling < 0 || p.GroupOf(sibling, unit) == group }
	if groups == nil {
		exclusion, _ := network.ExclusionOf(p, task, unit)
		entry := c.UnitNode(unit)
		if listed != model.NoGroup || sibling >= 0 {
			entry = c.entry(exclusion, unit)
		}
		return !fits(listed) || yield(edit{model.Allow, task, unit, model.NoGroup, entry})
	}
	for _, g := range groups[unit] {
		if listed == model.NoGroup && fits(g) && !yield(edit{model.Allow, task, unit, g, c.entry(network.GroupExclusion(g, unit), unit)}) {
			return false
		}
	}
	return true
}

func (c *cut) entry(exclusion network.Exclusion, unit int) int32 {
	if occupant, taken := c.occupants[exclusion]; taken {
		return occupant
	}
	return c.UnitNode(unit)
}

// freeTasks lists the tasks on the offering side that have an unpinned place.
func (c *cut) freeTasks() []int {
	var leftOut, others []int
	for d, demand := range c.Demands {
		switch {
		case !c.offering[d] || demand.Pinned:
		case c.LeftOut[d] > 0:
			leftOut = append(leftOut, int(demand.Task))
		default:
			others = append(others, int(demand.Task))
		}
	}
	return append(sortedSet(leftOut), sortedSet(others)...)
}

// siblingOn finds another task of the same person for which the unit is possible, or gives -1.
func (c *cut) siblingOn(task, unit int) int {
	for _, sibling := range c.Problem.Siblings(task) {
		if _, possible := c.Problem.Wish(sibling, unit); possible && sibling != task {
			return sibling
		}
	}
	return -1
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
