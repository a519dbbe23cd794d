package model

import (
	"cmp"
	"slices"
)

// Limits on a scenario. Within them no total overflows a [Number].
const (
	MaxPlaces = 1_000_000  // places to assign, and places in one unit
	MaxUnits  = 10_000     // units
	MaxPairs  = 10_000_000 // possible pairs of a task and a unit
	MaxWeight = 1000       // of a task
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

	// Ranks and Otherwise are already worked into the tasks' wishes. They serve
	// the changes that state wishes anew.
	Ranks     []Number // the dissatisfaction with each place in a ranking; empty for 0, 1, 2, …
	Otherwise *Number  // with a unit that a task does not name; nil if that is impossible

	// Sparse says that a task with an Otherwise can also take every unit that its
	// Wishes and Refused leave out. Time and memory then follow the wishes that are
	// named. [Scenario.Possible] and [Problem.Wish] know all the pairs in either case.
	Sparse bool

	Teams  []Team
	Quotas []Quota

	Published *Published // nil until people have been told
}

// Unit is something that tasks are assigned to: a course, a slot, a machine.
type Unit struct {
	ID       string
	Name     string
	Capacity int    // places that cost nothing
	Extra    []Tier // further places, by non-falling cost
	Minimum  int    // least load, at most Capacity
	Locked   bool   // never propose to raise the maximum

	Course      string // it is a section of this course, of which a person takes only one; may be empty
	Meets       []Time // a person takes no two units whose times overlap
	Optional    bool   // it has at least its minimum, or nobody
	RunningCost Number // paid if anyone is in it
	Info        map[string]string
}

// Tier is a run of extra places at one price.
type Tier struct {
	Places int
	Cost   Number // of each place
}

// Tiers gives some extra places at these prices, of which there are at most as
// many. The last price repeats, or 1 if there is none.
func Tiers(prices []Number, places int) []Tier {
	var tiers []Tier
	last := One
	for _, price := range prices {
		tiers = withPlaces(tiers, 1, price)
		last = price
	}
	if further := places - len(prices); further > 0 {
		tiers = withPlaces(tiers, further, last)
	}
	return tiers
}

func withPlaces(tiers []Tier, places int, cost Number) []Tier {
	if last := len(tiers) - 1; last >= 0 && tiers[last].Cost == cost {
		tiers[last].Places += places
		return tiers
	}
	return append(tiers, Tier{Places: places, Cost: cost})
}

// Prices lists the price of each place for [Tiers], but that of a long last tier only once.
func Prices(tiers []Tier) []Number {
	const longestListed = 8
	var prices []Number
	for i, tier := range tiers {
		if i == len(tiers)-1 && tier.Places > longestListed {
			tier.Places = 1
		}
		prices = append(prices, slices.Repeat([]Number{tier.Cost}, tier.Places)...)
	}
	return prices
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

// Cost is the price of the extra places that a load takes, up to the maximum, and
// the running cost unless the load is 0.
func (u Unit) Cost(load int) Number {
	var total Number
	if load > 0 {
		total = u.RunningCost
	}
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
	Wishes []Wish // every possible unit, but see [Scenario.Sparse]; in a Problem, best first
	Info   map[string]string

	Scored    bool    // the wishes were given as numbers, so the scale does not apply to them
	Otherwise *Number // of the units that it does not name, any new one too; nil if they are impossible
	Refused   []int   // the units that it named as impossible

	Weight int    // multiplies its dissatisfaction in G2, but not in G1; 0 means 1
	Busy   []Time // the units that meet then are forbidden
}

// Label is the name, or else the id.
func (t Task) Label() string { return cmp.Or(t.Name, t.ID) }

// Wish is a possible pair, seen from its task.
type Wish struct {
	Unit            int
	Dissatisfaction Number
	Rank            int // 1 for a first choice; 0 for a unit that the task did not name
}

// RankScores sorts wishes best first, and ranks their distinct dissatisfactions from 1.
func RankScores(wishes []Wish) {
	slices.SortFunc(wishes, func(a, b Wish) int { return cmp.Or(bestFirst(a, b), cmp.Compare(a.Unit, b.Unit)) })
	rank := 0
	for i := range wishes {
		if i == 0 || wishes[i].Dissatisfaction != wishes[i-1].Dissatisfaction {
			rank++
		}
		wishes[i].Rank = rank
	}
}
