package model

import "cmp"

// Limits on a scenario. Within them no total overflows a [Number].
const (
	MaxPlaces = 1_000_000  // places to assign, and places in one unit
	MaxUnits  = 10_000     // units
	MaxPairs  = 10_000_000 // possible pairs of a task and a unit
)

// Scenario is a problem as it is written, before its changes are applied.
type Scenario struct {
	Title   string
	Words   Words
	Seed    int64 // settles ties among equally good assignments
	Units   []Unit
	Tasks   []Task
	Groups  []Group
	Changes []Change
}

// Unit is something that tasks are assigned to: a course, a slot, a machine.
type Unit struct {
	ID       string
	Name     string
	Capacity int    // places that cost nothing
	Extra    []Tier // further places, by non-falling cost
	Minimum  int    // least load, at most Capacity
	Locked   bool   // never propose to raise the maximum
}

// Tier is a run of extra places at one price.
type Tier struct {
	Places int
	Cost   Number // of each place
}

// Label is the name, or else the id.
func (u Unit) Label() string { return cmp.Or(u.Name, u.ID) }

// Maximum counts the regular and the extra places.
func (u Unit) Maximum() int {
	places := u.Capacity
	for _, tier := range u.Extra {
		places += tier.Places
	}
	return places
}

// Cost is the price of the extra places that a load takes, up to the maximum.
func (u Unit) Cost(load int) Number {
	var total Number
	load -= u.Capacity
	for _, tier := range u.Extra {
		if load <= 0 {
			break
		}
		total += Number(min(load, tier.Places)) * tier.Cost
		load -= tier.Places
	}
	return total
}

// LastCost is the price of the dearest extra place, if there is one.
func (u Unit) LastCost() (Number, bool) {
	if len(u.Extra) == 0 {
		return 0, false
	}
	return u.Extra[len(u.Extra)-1].Cost, true
}

// Task is something to assign: a student, an exam, a job.
type Task struct {
	ID     string
	Name   string
	Person string // tasks of one person never share a unit; empty means ID
	Count  int    // different units to take; 0 means 1
	Wishes []Wish // every possible unit; in a Problem, best first
	Info   map[string]string
}

// Label is the name, or else the id.
func (t Task) Label() string { return cmp.Or(t.Name, t.ID) }

// Wish is a possible pair, seen from its task.
type Wish struct {
	Unit            int
	Dissatisfaction Number
	Rank            int // 1 for a first choice; 0 for a unit that the task did not name
}

// EveryUnit is the Unit of a group that holds in all units.
const EveryUnit = -1

// Group is a set of tasks of which at most one may sit in its unit.
type Group struct {
	ID     string
	Unit   int // or EveryUnit
	Tasks  []int
	Locked bool // never propose to release a member
}
