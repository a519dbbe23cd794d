package model

import (
	"cmp"
	"fmt"
)

// Verb is the kind of a change, spelt as in the file's "do" key.
type Verb string

// The kinds of change, with the fields of [Change] that each one reads.
const (
	Raise      Verb = "raise"   // Unit, Cost: one more place
	Allow      Verb = "allow"   // Task, Unit, Dissatisfaction, and Group to join one
	Release    Verb = "release" // Task, Unit: the task leaves its group there
	Pin        Verb = "pin"     // Task, Unit: the pair must be used
	Forbid     Verb = "forbid"  // Task, Unit: the pair must not be used
	Close      Verb = "close"   // Unit: it takes nobody, and its minimum lapses
	SetMinimum Verb = "minimum" // Unit, Value
)

// Change is one edit on top of a scenario. Task, Unit and Group are ids.
type Change struct {
	Do              Verb
	Task            string
	Unit            string
	Group           string
	Cost            Number
	Dissatisfaction Number
	Value           int
	Note            string
}

// Describe puts a change into words, without its cost or dissatisfaction.
func (p *Problem) Describe(c Change) string {
	task, unit := c.Task, c.Unit
	if t, ok := p.TaskIndex(task); ok {
		task = p.Tasks[t].Label()
	}
	if u, ok := p.UnitIndex(unit); ok {
		unit = p.Units[u].Label()
	}
	switch c.Do {
	case Raise:
		return "Add a place to " + unit
	case Allow:
		if c.Group != "" {
			return fmt.Sprintf("Let %s take %s, in the group %s", task, unit, c.Group)
		}
		return fmt.Sprintf("Let %s take %s", task, unit)
	case Release:
		return fmt.Sprintf("Let %s share %s with the rest of the group", task, unit)
	case Pin:
		return fmt.Sprintf("Pin %s to %s", task, unit)
	case Forbid:
		return fmt.Sprintf("Keep %s out of %s", task, unit)
	case Close:
		return "Close " + unit
	case SetMinimum:
		return fmt.Sprintf("Set the minimum of %s to %d", unit, c.Value)
	}
	return string(c.Do)
}

// DefaultCost is the price to propose for a new place in a unit: its last one,
// else the highest in the problem, else 1.
func (p *Problem) DefaultCost(unit int) Number {
	if cost, ok := p.Units[unit].LastCost(); ok {
		return cost
	}
	var highest Number
	for u := range p.Units {
		cost, _ := p.Units[u].LastCost()
		highest = max(highest, cost)
	}
	return cmp.Or(highest, One)
}
