package blockage

import (
	"cmp"
	"iter"
	"slices"

	"allot/model"
)

// Actions yields every action that places exactly one more, the simplest first.
func (b *Blockage) Actions(among Selection) iter.Seq[Action] {
	if b.crowded == nil {
		return among.of(b.Problem, b.actions)
	}
	return inTurn(b.raises(among), b.crowded.editsAlone(among), b.crowded.editsWithRaise(among))
}

func inTurn(lists ...iter.Seq[Action]) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		for _, list := range lists {
			for a := range list {
				if !yield(a) {
					return
				}
			}
		}
	}
}

// raises yields a new place in each unit of the bottlenecks, the cheapest first.
func (b *Blockage) raises(among Selection) iter.Seq[Action] {
	p := b.Problem
	var raises []Action
	cost := map[int]model.Number{}
	for _, u := range b.Units {
		if !p.Units[u].Locked && among.admits(p, None, u) {
			raises = append(raises, actionOnUnit(RaiseCrowded, model.Raise, u))
			cost[u] = p.DefaultCost(u)
		}
	}
	slices.SortStableFunc(raises, func(a, b Action) int { return cmp.Compare(cost[a.Unit], cost[b.Unit]) })
	return slices.Values(raises)
}

// editsAlone yields the edits into the units that can take one more as they are, the emptiest first.
func (c *cut) editsAlone(among Selection) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		units := c.unitsWhere(func(u int) bool { return c.taking[c.UnitNode(u)] })
		spare := func(u int) int { return c.Problem.Units[u].Capacity - c.Load(u) }
		slices.SortStableFunc(units, func(a, b int) int { return spare(b) - spare(a) })
		for e := range c.edits(units, among) {
			if c.taking[e.entry] && !yield(c.actionOf(c.typeAlone(e), e)) {
				return
			}
		}
	}
}

func (c *cut) typeAlone(e edit) Type {
	switch {
	case !hasRoom(c.Seated, e.unit):
		return EditByShifting
	case e.verb == model.Release:
		return ReleaseIntoRoom
	case e.entry == c.UnitNode(e.unit):
		return AllowIntoRoom
	}
	return AllowByVacating
}

// editsWithRaise yields the edits into the full units outside the bottlenecks, each with a new place.
func (c *cut) editsWithRaise(among Selection) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		p := c.Problem
		units := c.unitsWhere(func(u int) bool {
			return !c.offering[c.UnitNode(u)] && !hasRoom(c.Seated, u) && !p.Units[u].Locked && !p.Closed(u)
		})
		if len(units) == 0 {
			return
		}
		for e := range c.edits(units, among) {
			if c.usesNewPlace(e) && !yield(c.actionOf(RaiseAndEdit, e)) {
				return
			}
		}
	}
}

// usesNewPlace reports whether an edit leads to its unit. If an occupant is in
// the way, the chain by which that one makes way must end in the unit again.
func (c *cut) usesNewPlace(e edit) bool {
	unit := c.UnitNode(e.unit)
	if e.entry == unit {
		return true
	}
	component := c.components()
	return !c.taking[e.entry] && component[e.entry] == component[unit]
}

func (c *cut) unitsWhere(holds func(unit int) bool) []int {
	var units []int
	for u := range c.Problem.Units {
		if holds(u) {
			units = append(units, u)
		}
	}
	return units
}
