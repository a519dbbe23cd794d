package denial

import (
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/network"
)

// Kind is what keeps a task from simply walking into a unit.
type Kind uint8

// The kinds of obstacle, in the order in which they are looked for.
const (
	Closed       Kind = iota // the unit is closed
	Busy                     // the person is busy when it meets
	KeptOut                  // a change forbids the pair
	AboveLimit               // the threshold hides it
	TeamCannot               // Rival, of the same team, cannot take it
	Pinned                   // the task is pinned to Units, which are all that it could give up
	TakenAlready             // Rival, another task of the same person, is there
	Section                  // the person has Units, another section of the course
	Clash                    // the person has Units, which meets at the same time
	KeptApart                // Rival, of the group Index, is there
	Cancelled                // the unit does not run
	Quota                    // the count Index has no room among the places bought
	Full                     // the unit has none
	Minimum                  // without the task, Units would fall below its minimum
	QuotaMinimum             // without it, the count Index would
	Team                     // its team would have to come along
	Published                // it would change what was published
	Open                     // nothing is in the way

	// These two take a search.
	Lottery  // it is full, and somebody with an equal claim drew the place
	WorseOff // every way to grant it leaves somebody worse off than published
)

// None stands for no task.
const None = -1

// Obstacle is a kind, with what it concerns.
type Obstacle struct {
	Kind  Kind
	Rival int   // a task, or None
	Units []int // the person's own
	Index int
}

func plain(kind Kind) Obstacle { return Obstacle{Kind: kind, Rival: None} }

func concerning(kind Kind, units ...int) Obstacle {
	return Obstacle{Kind: kind, Rival: None, Units: units}
}

// walk is a task's own move into a wish, with nobody else moving.
type walk struct {
	task  int
	wish  model.Wish
	from  int  // the unit that it gives up, or chain.Nowhere
	roomy bool // the wish is taken to have one more place
}

// obstacle gives what is in the way of a wish. It needs no search.
func (c *Case) obstacle(task int, w model.Wish) Obstacle {
	o, _ := c.easiestWalk(task, w, false)
	return o
}

// easiestWalk tries each unit that the task could give up, and gives the walk that gets furthest.
func (c *Case) easiestWalk(task int, w model.Wish, roomy bool) (Obstacle, walk) {
	if o := c.bar(task, w); o.Kind != Open {
		return o, walk{}
	}
	origins := c.mayLeave(task, w)
	if c.hasOpenPlaceFor(task, w.Unit) {
		origins = slices.Insert(origins, 0, chain.Nowhere)
	}
	best := concerning(Pinned, append(c.worseThan(task, w.Dissatisfaction), c.unmetPins(task)...)...)
	var easiest walk
	for _, from := range origins {
		step := walk{task, w, from, roomy}
		if o := c.obstacleTo(step); o.Kind > best.Kind {
			best, easiest = o, step
		}
	}
	return best, easiest
}

// bar gives what rules a pair out in every assignment.
func (c *Case) bar(task int, w model.Wish) Obstacle {
	p := c.Problem
	switch {
	case p.Closed(w.Unit):
		return plain(Closed)
	case p.Busy(task, w.Unit):
		return plain(Busy)
	case p.Forbidden(task, w.Unit):
		return plain(KeptOut)
	case w.Dissatisfaction > c.Threshold:
		return plain(AboveLimit)
	}
	for _, mate := range c.team(task) {
		own, wished := p.Wish(mate, w.Unit)
		if !wished || p.Forbidden(mate, w.Unit) || own.Dissatisfaction > c.Threshold {
			return Obstacle{Kind: TeamCannot, Rival: mate}
		}
	}
	return plain(Open)
}

func (c *Case) obstacleTo(w walk) Obstacle {
	checks := [...]func(walk) Obstacle{c.rival, c.clash, c.room, c.minimums, c.promises}
	first := plain(Open)
	for _, check := range checks {
		if o := check(w); o.Kind < first.Kind {
			first = o
		}
	}
	return first
}

// rival finds a task in the unit that the walking one may not meet there.
func (c *Case) rival(w walk) Obstacle {
	for _, rule := range slices.Backward(network.ExclusionsOf(c.Problem, w.task, w.wish.Unit)) { // the person's comes first
		occupant, taken := c.occupants[rule]
		switch {
		case !taken:
		case rule.Kind == network.SameUnit:
			return Obstacle{Kind: TakenAlready, Rival: occupant}
		default:
			return Obstacle{Kind: KeptApart, Rival: occupant, Index: int(rule.Of)}
		}
	}
	return plain(Open)
}

// clash finds a unit that the person keeps, and may not have together with the wish.
func (c *Case) clash(w walk) Obstacle {
	for _, exclusion := range c.Problem.Exclusions(w.task) {
		if !contains(exclusion.Units, w.wish.Unit) {
			continue
		}
		for _, held := range c.unitsOfPerson(w.task) {
			if held == w.from || held == w.wish.Unit || !contains(exclusion.Units, held) {
				continue
			}
			if exclusion.Kind == model.SameCourse {
				return concerning(Section, held)
			}
			return concerning(Clash, held)
		}
	}
	return plain(Open)
}

func (c *Case) room(w walk) Obstacle {
	unit, load := &c.Problem.Units[w.wish.Unit], c.Loads[w.wish.Unit]
	if load == 0 && (unit.Optional && unit.Minimum > 1 || unit.RunningCost > 0) {
		return plain(Cancelled)
	}
	for _, i := range c.counts.entered(w.task, w.from, w.wish.Unit) {
		if c.CountLoads[i] >= c.Problem.Counts()[i].Capacity {
			return Obstacle{Kind: Quota, Rival: None, Index: i}
		}
	}
	if load >= unit.Capacity && !w.roomy {
		return plain(Full)
	}
	return plain(Open)
}

func (c *Case) minimums(w walk) Obstacle {
	if w.from == chain.Nowhere {
		return plain(Open)
	}
	unit, load := &c.Problem.Units[w.from], c.Loads[w.from]
	stopsRunning := unit.Optional && load == 1
	if load <= unit.Minimum && !stopsRunning {
		return concerning(Minimum, w.from)
	}
	for _, i := range c.counts.entered(w.task, w.wish.Unit, w.from) {
		count := &c.Problem.Counts()[i]
		if lapses := stopsRunning && count.LapsesWith == w.from; c.CountLoads[i] <= count.Minimum && !lapses {
			return Obstacle{QuotaMinimum, None, []int{w.from}, i}
		}
	}
	return plain(Open)
}

// promises gives what the task's team, or the published result, holds against a walk.
func (c *Case) promises(w walk) Obstacle {
	p := c.Problem
	told := p.PublishedUnits(w.task)
	addsMove := slices.Contains(told, w.from) && !slices.Contains(told, w.wish.Unit)
	switch {
	case len(c.team(w.task)) > 1:
		return plain(Team)
	case addsMove && p.MoveRule() == model.FewestMoves, w.from == chain.Nowhere && c.breaksGuarantee(w.task, w.wish):
		return plain(Published)
	}
	return plain(Open)
}

// breaksGuarantee reports whether a wish would fill a place that is owed something better.
func (c *Case) breaksGuarantee(task int, w model.Wish) bool {
	for k, degree := range c.Problem.Guarantees(task) {
		mayBeWorse := c.Problem.Tasks[task].Count - (k + 1)
		if w.Dissatisfaction > degree && len(c.worseThan(task, degree)) >= mayBeWorse {
			return true
		}
	}
	return false
}
