package timetables

// Problem is the engine's input. It is not modified, and no number in it is negative.
type Problem struct {
	Needs   []Need
	Options []Option
	Limits  []Limit
	// Told counts the published pairs. A move is one of them that is not kept.
	Told int
	// MovesFirst makes the first criterion the moves and then G2, rather than G2 alone.
	MovesFirst bool
}

// Need is a task, or a team, which takes Count of its options.
type Need struct {
	Owner int // needs with one owner form a block
	Count int
	Size  int // the tasks in it, and so the places that one option takes
}

// Option is a unit that a need can take.
type Option struct {
	Need            int
	Dissatisfaction int64 // what it adds to G2
	Worst           int64 // its G1
	Kept            int   // the published pairs that it keeps
	Pinned          bool
}

// Limit bounds a load, which is the sum of its terms whose options are taken.
type Limit struct {
	Terms       []Term // each option at most once
	Minimum     int
	Capacity    int    // the load that costs nothing
	Extra       []Tier // further load, by non-falling cost
	RunningCost int64  // paid if the load is not zero
	// LapsesWith names a limit, perhaps this one, whose being empty waives the minimum; or it is Never.
	LapsesWith int
}

// Never is the LapsesWith of a minimum that always holds.
const Never = -1

// Term is what one option adds to a load.
type Term struct{ Option, Times int }

// Tier is a run of extra places at one price.
type Tier struct {
	Places int
	Cost   int64
}

// Choice lists the options that are taken, by rising index.
type Choice []int

// Totals are the criteria of a choice.
type Totals struct {
	Moves      int
	G1, G2, G3 int64
}

// Maximum counts the free and the priced places.
func (l *Limit) Maximum() int {
	places := l.Capacity
	for _, tier := range l.Extra {
		places += tier.Places
	}
	return places
}

// Cost is the price of a load, up to the maximum.
func (l *Limit) Cost(load int) int64 {
	if load == 0 {
		return 0
	}
	total := l.RunningCost
	load -= l.Capacity
	for _, tier := range l.Extra {
		total += int64(max(0, min(load, tier.Places))) * tier.Cost
		load -= tier.Places
	}
	return total
}

// potential is the load if every option were taken.
func (l *Limit) potential() int {
	load := 0
	for _, term := range l.Terms {
		load += term.Times
	}
	return load
}

// Waived is the limit without bounds or prices. Others can still lapse with it.
func (l Limit) Waived() Limit {
	return Limit{Terms: l.Terms, Capacity: l.potential(), LapsesWith: Never}
}

// Unpriced is the limit with all its places free.
func (l Limit) Unpriced() Limit {
	return Limit{Terms: l.Terms, Minimum: l.Minimum, Capacity: l.Maximum(), LapsesWith: l.LapsesWith}
}
