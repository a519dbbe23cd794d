package choice

import (
	"slices"

	"allot/model"
	"allot/solver"
)

// None is the index of a point that is not there.
const None = -1

// Aim is the trade-off that the user is after. It outlasts any one frontier, so
// the cursor finds its place again when the threshold or the scenario changes.
// The zero value is the balanced point.
type Aim struct {
	Goal   Goal
	G2, G3 model.Number
}

// Goal is a way to pick a point.
type Goal int

// The goals, with the fields of [Aim] that each one reads. Recovery drafts hold
// their values, so a new goal goes last.
const (
	Balanced Goal = iota
	LeastG2
	LeastG3
	WithinG2    // the cheapest within G2, or else the least G2
	WithinG3    // the best within G3, or else the cheapest
	Near        // G2, G3
	SameCost    // the point that costs G3, or else like Near
	FewestMoves // of those with the fewest moves, the best within G3, or else the cheapest
)

// AimNear aims at a point.
func AimNear(c model.Criteria) Aim { return Aim{Goal: Near, G2: c.G2, G3: c.G3} }

// Pick gives the index of the point aimed at, in a frontier that has some.
func (a Aim) Pick(f *solver.Frontier) int {
	cheapest := len(f.Points) - 1
	switch a.Goal {
	case Balanced:
		return f.Balanced()
	case FewestMoves:
		if i := f.WithinG3(a.G3); i != None && f.Points[i].Moves == f.Points[f.FewestMoves()].Moves {
			return i
		}
		return f.FewestMoves()
	case LeastG2:
		return leastG2(f)
	case LeastG3:
		return cheapest
	case WithinG2:
		if i := f.WithinG2(a.G2); i != None {
			return i
		}
		return leastG2(f)
	case WithinG3:
		if i := f.WithinG3(a.G3); i != None {
			return i
		}
		return cheapest
	case SameCost:
		if i := slices.IndexFunc(f.Points, func(p solver.Point) bool { return p.G3 == a.G3 }); i != None {
			return i
		}
	}
	return f.Nearest(a.G2, a.G3)
}

// Spot tells the solver which point will be picked. It is nil if that takes the whole frontier.
func (a Aim) Spot() *solver.Spot {
	switch {
	case a.Goal == Balanced:
		return solver.BalancedSpot()
	case a.Goal == LeastG2:
		return solver.SpotWithinG2(0)
	case a.Goal == LeastG3:
		return solver.SpotWithinG3(0)
	case a.Goal == WithinG2:
		return solver.SpotWithinG2(a.G2)
	case a.Goal == WithinG3:
		return solver.SpotWithinG3(a.G3)
	case a == Aim{Goal: FewestMoves}:
		return solver.FewestMovesSpot()
	default:
		return nil
	}
}

// leastG2 is the first point, unless the points run by their moves.
func leastG2(f *solver.Frontier) int {
	least := 0
	for i, p := range f.Points {
		if p.G2 < f.Points[least].G2 {
			least = i
		}
	}
	return least
}

// Admits reports whether a point keeps to the aim's limit, if it has one. If the
// point that [Aim.Pick] gives does not, none does.
func (a Aim) Admits(p solver.Point) bool {
	switch a.Goal {
	case WithinG2:
		return p.G2 <= a.G2
	case WithinG3:
		return p.G3 <= a.G3
	default:
		return true
	}
}

// SameTotals reports whether two assignments are the same point of G2 × G3.
func SameTotals(a, b model.Criteria) bool { return a.G2 == b.G2 && a.G3 == b.G3 }

// Find gives the index of the point with these totals, or [None].
func Find(f *solver.Frontier, c model.Criteria) int {
	return slices.IndexFunc(f.Points, func(p solver.Point) bool { return SameTotals(p.Criteria, c) })
}

// Locate gives the index of the point that an outcome reaches, or [None]. Where
// the fewest moves are sought, the same totals with more moves do not reach it.
// Nor do they with another number of places left out.
func Locate(f *solver.Frontier, o *Outcome) int {
	if o.Unplaced != f.Unassigned {
		return None
	}
	i := Find(f, o.Criteria)
	if i != None && f.MoveRule == model.FewestMoves && f.Points[i].Moves != o.Moves {
		return None
	}
	return i
}
