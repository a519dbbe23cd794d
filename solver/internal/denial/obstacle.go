package denial

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Kind is what keeps a task from simply walking into a unit.
type Kind uint8

// The kinds of obstacle.
const (
	Open         Kind = iota // nothing does
	Closed                   // the unit is closed
	KeptOut                  // a change forbids the pair
	AboveLimit               // the threshold hides it
	Pinned                   // the task is pinned to Units, which are all that it could give up
	TakenAlready             // Rival, another task of the same person, is there
	KeptApart                // Rival, of the same group, is there
	Full                     // the unit has no room among the places bought
	Lottery                  // it is full, and somebody with an equal claim drew the place
	Minimum                  // without the task, Units would fall below their minimums
	Published                // it would change what was published
	WorseOff                 // every chain of moves leaves somebody worse off than published
)

// None stands for no task.
const None = -1

// Obstacle is a kind, with what it concerns.
type Obstacle struct {
	Kind  Kind
	Rival int   // a task, or None
	Units []int // the task's own
}

func plain(kind Kind) Obstacle { return Obstacle{Kind: kind, Rival: None} }

// obstacle gives the first thing in the way of a wish. It needs no search.
func (c *Case) obstacle(task int, w model.Wish) Obstacle {
	p := c.Problem
	switch {
	case p.Closed(w.Unit):
		return plain(Closed)
	case p.Forbidden(task, w.Unit):
		return plain(KeptOut)
	case w.Dissatisfaction > c.Threshold:
		return plain(AboveLimit)
	}
	if !c.hasOpenPlaceFor(task, w.Unit) && len(c.mayLeave(task, w)) == 0 {
		return Obstacle{Pinned, None, c.pinsInTheWay(task, w)}
	}
	if rival := c.rival(task, w.Unit); rival != None {
		if p.Tasks[rival].Person == p.Tasks[task].Person {
			return Obstacle{Kind: TakenAlready, Rival: rival}
		}
		return Obstacle{Kind: KeptApart, Rival: rival}
	}
	if c.Loads[w.Unit] >= p.Units[w.Unit].Capacity {
		return plain(Full)
	}
	return c.obstacleToLeaving(task, w)
}

// obstacleToLeaving gives what holds a task where it is, were there room in the wish.
func (c *Case) obstacleToLeaving(task int, w model.Wish) Obstacle {
	if c.hasOpenPlaceFor(task, w.Unit) {
		if c.breaksGuarantee(task, w) {
			return plain(Published)
		}
		return plain(Open)
	}
	p, worse := c.Problem, c.mayLeave(task, w)
	spare := slices.DeleteFunc(slices.Clone(worse), func(u int) bool { return c.Loads[u] <= p.Units[u].Minimum })
	if len(spare) == 0 {
		return Obstacle{Minimum, None, worse}
	}
	told := p.PublishedUnits(task)
	leavesUntold := slices.ContainsFunc(spare, func(u int) bool { return !slices.Contains(told, u) })
	if p.MoveRule() == model.FewestMoves && !leavesUntold && !slices.Contains(told, w.Unit) {
		return plain(Published)
	}
	return plain(Open)
}

// breaksGuarantee reports whether a wish would fill a place that is owed something better.
func (c *Case) breaksGuarantee(task int, w model.Wish) bool {
	for k, degree := range c.Problem.Guarantees(task) {
		worse := len(c.worseThan(task, degree))
		if w.Dissatisfaction > degree && worse+1 > c.Problem.Tasks[task].Count-(k+1) {
			return true
		}
	}
	return false
}

// hasOpenPlaceFor reports whether a task has an unassigned place that no pin keeps for another unit.
func (c *Case) hasOpenPlaceFor(task, unit int) bool {
	open := c.Missing(task)
	if c.Problem.Pinned(task, unit) {
		return open > 0
	}
	return open > len(c.unmetPins(task))
}

func (c *Case) unmetPins(task int) []int {
	held := func(u int) bool { return slices.Contains(c.Assignment[task], u) }
	return slices.DeleteFunc(slices.Clone(c.Problem.Pins(task)), held)
}

func (c *Case) pinsInTheWay(task int, w model.Wish) []int {
	return append(c.worseThan(task, w.Dissatisfaction), c.unmetPins(task)...)
}

func (c *Case) worseThan(task int, degree model.Number) []int {
	return slices.DeleteFunc(slices.Clone(c.Assignment[task]), func(u int) bool { return c.degree(task, u) <= degree })
}

// mayLeave lists the units that a task could give up for a wish.
func (c *Case) mayLeave(task int, w model.Wish) []int {
	return slices.DeleteFunc(c.worseThan(task, w.Dissatisfaction), func(u int) bool { return c.Problem.Pinned(task, u) })
}

// rival finds the task in a unit that another may not meet there.
func (c *Case) rival(task, unit int) int {
	if rule, excludes := network.ExclusionOf(c.Problem, task, unit); excludes {
		if occupant, taken := c.occupants[rule]; taken {
			return occupant
		}
	}
	return None
}
