package timetables

import (
	"cmp"
	"math"
	"slices"
)

// fork splits a node in two: a quantity is at most below, or it is more.
type fork struct {
	quantity quantity
	below    int64
	excess   float64 // of the master's solution over below
	kind     forkKind
	merit    float64 // among forks of its kind
}

// forkKind ranks the quantities by how much a fork on them tends to settle.
type forkKind int

const (
	onOption forkKind = iota
	onTier
	onTeam
	onPlacesBought
	onSwitch
	onSwitchesOn
)

func (f fork) sides() (down, up interval) {
	return interval{-unlimited, f.below}, interval{f.below + 1, unlimited}
}

// children gives the more promising child first. Forcing an option leads to a choice sooner than banning it.
func (f fork) children(n *node) (first, second *node) {
	down, up := f.sides()
	if f.excess < 0.5 && f.kind != onOption {
		return n.child(f.quantity, down), n.child(f.quantity, up)
	}
	return n.child(f.quantity, up), n.child(f.quantity, down)
}

// forks lists those that cut off the master's solution, the best ranked first.
func (r *relaxation) forks() []fork {
	var forks []fork
	consider := func(q quantity, value float64, kind forkKind, weight float64) {
		f := fork{q, int64(math.Floor(value)), value - math.Floor(value), kind, weight * distanceToWhole(value)}
		if kind == onOption {
			f.merit = value
		}
		if bounds := r.domain.bounds[q]; distanceToWhole(value) > whole && bounds.lower <= f.below && f.below < bounds.upper {
			forks = append(forks, f)
		}
	}
	for _, t := range r.tallies {
		consider(r.rowQuantity(t.row), r.lp.Activity(t.row), t.kind, t.weight)
	}
	for a, amount := range r.amounts {
		kind := onTier
		if amount.isSwitch {
			kind = onSwitch
		}
		consider(r.amountQuantity(a), r.lp.Value(r.variable[a]), kind, float64(1+amount.price))
	}
	for _, o := range r.solution.split {
		kind, size := onOption, r.Needs[r.Options[o].Need].Size
		if size > 1 {
			kind = onTeam
		}
		consider(quantity(o), r.solution.taken[o], kind, float64(size))
	}
	slices.SortStableFunc(forks, func(a, b fork) int { return cmp.Or(int(b.kind-a.kind), cmp.Compare(b.merit, a.merit)) })
	return forks
}

// blindFork needs no solution, so the search ends whatever floating point does.
// If every block is forced into one column, it gives that choice instead.
func (r *relaxation) blindFork() (fork, Choice) {
	only := Choice{}
	for b := range r.blocks {
		for _, o := range r.columns[r.allowedColumn(b)] {
			if r.domain.bounds[o].lower == 0 {
				return fork{quantity: quantity(o), excess: 1}, nil
			}
			only = append(only, int(o))
		}
	}
	slices.Sort(only)
	return fork{}, only
}

// lasts reports whether later queries are likely to need the fork too.
func (f fork) lasts() bool { return f.kind >= onSwitch }

// majorForks are those, of a ranked list, that tend to raise the floor.
func majorForks(forks []fork) []fork {
	if minor := slices.IndexFunc(forks, func(f fork) bool { return f.kind < onTeam }); minor >= 0 {
		return forks[:minor]
	}
	return forks
}

// likelyOptions picks, from ranked forks on options, several to force at once, which shortens a dive.
func likelyOptions(forks []fork) []fork {
	const share, likely = 8, 0.7
	n := 1
	for n < len(forks)/share && forks[n].excess > likely {
		n++
	}
	return forks[:n]
}
