package model

import "slices"

// NoGroup is what [Problem.GroupOf] gives for a pair that no group holds.
const NoGroup = -1

// EveryUnit is the Unit of a group that holds in all units.
const EveryUnit = -1

// Group is a set of tasks of which at most one may sit in its unit.
type Group struct {
	ID     string
	Unit   int // or EveryUnit
	Tasks  []int
	Locked bool // never propose to release a member
}

func (g Group) holdsOn(unit int) bool { return g.Unit == unit || g.Unit == EveryUnit }

// GroupOf gives the group that holds a task on a unit, or [NoGroup]. Under
// [RuleOverlaps] it is only the first of [Problem.GroupsOf].
func (p *Problem) GroupOf(task, unit int) int {
	everywhere, here := p.groupsOn(task, unit)
	switch {
	case len(everywhere) > 0:
		return everywhere[0]
	case len(here) > 0:
		return here[0]
	}
	return NoGroup
}

// GroupsOf lists the groups that hold a task on a unit.
func (p *Problem) GroupsOf(task, unit int) []int { return slices.Concat(p.groupsOn(task, unit)) }

// groupsOn gives a pair's groups in two parts, which spares the solver an allocation.
func (p *Problem) groupsOn(task, unit int) (everywhere, here []int) {
	if groups, ok := p.steering[task].regrouped[unit]; ok {
		return nil, groups
	}
	groups := p.groupsOf[task]
	if len(groups) == 0 {
		return nil, nil
	}
	firstFrom := func(unit int) int {
		i, _ := slices.BinarySearchFunc(groups, unit, func(g, unit int) int { return p.Groups[g].Unit - unit })
		return i
	}
	return groups[:firstFrom(0)], groups[firstFrom(unit):firstFrom(unit+1)]
}

func (p *Problem) sortByUnit(groups []int) {
	slices.SortStableFunc(groups, func(a, b int) int { return p.Groups[a].Unit - p.Groups[b].Unit })
}

func (p *Problem) groupsOverlap() bool {
	for t, groups := range p.groupsOf {
		for i := 1; i < len(groups); i++ {
			if p.Groups[groups[i-1]].holdsOn(p.Groups[groups[i]].Unit) {
				return true
			}
		}
		for _, joined := range p.steering[t].regrouped {
			if len(joined) > 1 {
				return true
			}
		}
	}
	return false
}

// groupsSplitAPerson reports whether a group holds one of two tasks of a person, on
// a unit that both wish for. Those exclude each other there, like one more group.
func (p *Problem) groupsSplitAPerson() bool {
	if len(p.Groups) == 0 {
		return false
	}
	groupOn := map[int]int{}
	for t, siblings := range p.siblings {
		if siblings == nil || siblings[0] != t {
			continue
		}
		clear(groupOn)
		for _, sibling := range siblings {
			for _, w := range p.Possible(sibling) {
				group := p.GroupOf(sibling, w.Unit)
				if other, wished := groupOn[w.Unit]; wished && other != group {
					return true
				}
				groupOn[w.Unit] = group
			}
		}
	}
	return false
}
