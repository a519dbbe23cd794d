package blockage

import (
	"iter"
	"slices"

	"allot/model"
)

// Remedies yields the ways to ease the shortages: lower a minimum, close a unit,
// or let one more task in. Each leaves fewer places unfilled.
func (b *Blockage) Remedies(among Selection) iter.Seq[Action] {
	if b.lacking == nil {
		return among.of(b.Problem, b.remedies)
	}
	c, units := b.lacking, b.lackingUnits()
	var lowerings, closures []Action
	for _, u := range units {
		if among.admits(b.Problem, None, u) {
			lowering := actionOnUnit(Untyped, model.SetMinimum, u)
			lowering.Minimum = b.Problem.Units[u].Minimum - max(1, c.unfilledIn(u))
			lowerings = append(lowerings, lowering)
			closures = append(closures, actionOnUnit(Untyped, model.Close, u))
		}
	}
	return inTurn(slices.Values(lowerings), slices.Values(closures), c.editsThatFill(units, among))
}

func (c *cut) editsThatFill(units []int, among Selection) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		for e := range c.edits(units, among) {
			if c.taking[e.entry] && !yield(c.actionOf(Untyped, e)) {
				return
			}
		}
	}
}

// lackingUnits lists the units of all shortages, the furthest below its minimum first.
func (b *Blockage) lackingUnits() []int {
	var units []int
	for _, s := range b.Shortages {
		units = append(units, s.Units...)
	}
	slices.SortStableFunc(units, func(u, v int) int { return b.lacking.unfilledIn(v) - b.lacking.unfilledIn(u) })
	return units
}

func (c *cut) unfilledIn(unit int) int { return c.Problem.Units[unit].Minimum - c.Load(unit) }
