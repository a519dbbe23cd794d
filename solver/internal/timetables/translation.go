package timetables

import (
	"slices"

	"allot/model"
)

// Translation is a model's problem at one threshold, as the engine takes it.
// It is laid out in the order of the lottery, so the order of the file has no influence.
type Translation struct {
	*Problem
	Origins []Origin // by limit
	TasksOf [][]int  // by need: its task, or the tasks of its team
	UnitOf  []int    // by option

	optionsOf []span // by task
}

// Origin is the rule that a limit stands for.
type Origin struct {
	Kind       OriginKind
	Task, Unit int // -1 where the kind has none
	Index      int
}

// OriginKind is a kind of rule.
type OriginKind int

// The kinds of rule.
const (
	UnitSize   OriginKind = iota // the places and the minimum of Unit
	QuotaCount                   // entry Index of the problem's Counts
	Group                        // group Index, on Unit
	SameUnit                     // the person of Task takes Unit once at most
	Exclusion                    // entry Index of the Exclusions of Task, for its whole person
	Pins                         // Task has only so many places for units that it is not pinned to
	Guarantee                    // entry Index of the Guarantees of Task: only so many of its units may be worse
)

// Assignment gives each task its units. The choice may be partial, or one of [Problem.Partial] or [Problem.Underfilled].
func (t *Translation) Assignment(choice Choice) model.Assignment {
	a := make(model.Assignment, len(t.optionsOf))
	for _, o := range t.ownOptions(choice) {
		for _, task := range t.TasksOf[t.Options[o].Need] {
			a[task] = append(a[task], t.UnitOf[o])
		}
	}
	for _, units := range a {
		slices.Sort(units)
	}
	return a
}

// Option finds the option of a pair. There is none if the task, or one of its team, cannot take the unit.
func (t *Translation) Option(task, unit int) (option int, found bool) {
	for o := t.optionsOf[task].from; o < t.optionsOf[task].to; o++ {
		if t.UnitOf[o] == unit {
			return o, true
		}
	}
	return 0, false
}

// span is a run of options.
type span struct{ from, to int }
