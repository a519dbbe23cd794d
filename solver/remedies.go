package solver

import (
	"fmt"
	"iter"
	"slices"

	"allot/model"
)

// Remedies yields the ways to ease the shortages: lower a minimum, close a unit,
// or let one more task in. Each leaves fewer places unfilled. Closing a unit may
// leave more unassigned.
func (d *Diagnosis) Remedies(keep Filter) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		if d.lacking == nil {
			return
		}
		units := d.lackingUnits()
		for _, remedy := range []func(int) Action{d.lowerMinimum, d.closeUnit} {
			for _, u := range units {
				if keep.admits(-1, u) && !yield(remedy(u)) {
					return
				}
			}
		}
		for e := range d.lacking.edits(units, keep) {
			if d.lacking.taking[e.entry] && !yield(d.action(0, e)) {
				return
			}
		}
	}
}

// lackingUnits lists the units of all shortages, the furthest below its minimum first.
func (d *Diagnosis) lackingUnits() []int {
	var units []int
	for _, s := range d.Shortages {
		units = append(units, s.Units...)
	}
	slices.SortStableFunc(units, func(a, b int) int { return d.unfilledIn(b) - d.unfilledIn(a) })
	return units
}

func (d *Diagnosis) unfilledIn(unit int) int {
	return d.seated.Problem.Units[unit].Minimum - d.seated.Loads[unit]
}

func (d *Diagnosis) lowerMinimum(u int) Action {
	unit := d.seated.Problem.Units[u]
	change := model.Change{Do: model.SetMinimum, Unit: unit.ID, Value: unit.Minimum - max(1, d.unfilledIn(u))}
	return Action{Text: fmt.Sprintf("Lower the minimum of %s from %d", unit.Label(), unit.Minimum), Changes: []model.Change{change}}
}

func (d *Diagnosis) closeUnit(u int) Action {
	change := model.Change{Do: model.Close, Unit: d.seated.Problem.Units[u].ID}
	return Action{Text: d.seated.Problem.Describe(change), Changes: []model.Change{change}}
}
