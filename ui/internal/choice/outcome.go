package choice

import (
	"context"
	"slices"
	"sync/atomic"

	"allot/model"
	"allot/solver"
)

// Outcome is an assignment with the figures that are shown of it. It is immutable.
type Outcome struct {
	model.Criteria
	Assignment model.Assignment
	Loads      []int
	CountLoads []int // of the quotas' counts
	Choices    []int // places by the rank of their wish; 0 is for units that the task did not rank
	Unplaced   int   // places that are not assigned
	Moves      int   // published pairs that are not kept
	Settled    bool  // no other assignment will take its place
	Serial     int64 // differs for every outcome, so it can be part of a cache's key
}

var lastSerial atomic.Int64

// Measure counts an assignment's figures in one pass.
func Measure(p *model.Problem, a model.Assignment, settled bool) *Outcome {
	o := &Outcome{
		Assignment: a,
		Loads:      make([]int, len(p.Units)),
		CountLoads: p.CountLoads(a),
		Choices:    []int{0},
		Moves:      p.CountMoves(a),
		Settled:    settled,
		Serial:     lastSerial.Add(1),
	}
	for t, units := range a {
		o.Unplaced += p.Tasks[t].Count - len(units)
		for _, u := range units {
			w, _ := p.Wish(t, u)
			o.G1 = max(o.G1, w.Dissatisfaction)
			o.G2 += w.Dissatisfaction * model.Number(p.Tasks[t].Weight)
			for len(o.Choices) <= w.Rank {
				o.Choices = append(o.Choices, 0)
			}
			o.Choices[w.Rank]++
			o.Loads[u]++
		}
	}
	for u, load := range o.Loads {
		o.G3 += p.Units[u].Cost(load)
	}
	for i, load := range o.CountLoads {
		o.G3 += p.Counts()[i].Cost(load)
	}
	return o
}

// Rebuild measures the frontier's own assignment of a point, which takes no search.
func Rebuild(p *model.Problem, f *solver.Frontier, point int) *Outcome {
	return Measure(p, f.Assignment(point), false)
}

// Settle measures a point's assignment at the least G1 that reaches it. That
// takes a search, and the error is ctx's if ctx ends first.
func Settle(ctx context.Context, p *model.Problem, f *solver.Frontier, point int) (*Outcome, error) {
	a, err := f.Settle(ctx, point)
	if err != nil {
		return nil, err
	}
	return Measure(p, a, true), nil
}

// Count gives the number of places that are someone's choice of that rank.
func (o *Outcome) Count(rank int) int {
	if rank < len(o.Choices) {
		return o.Choices[rank]
	}
	return 0
}

// WorstRank is the lowest choice that anyone has, or 0 if nobody has a ranked unit.
func (o *Outcome) WorstRank() int { return len(o.Choices) - 1 }

// Placed counts the places that are assigned.
func (o *Outcome) Placed() int {
	placed := 0
	for _, places := range o.Choices {
		placed += places
	}
	return placed
}

// Bytes estimates the memory that the outcome holds.
func (o *Outcome) Bytes() int {
	const word, sliceHeader = 8, 24
	return sliceHeader*len(o.Assignment) + word*(len(o.Loads)+len(o.CountLoads)+o.Placed())
}

// Movers lists the tasks that are elsewhere in one of some other assignments of
// the same problem.
func Movers(a model.Assignment, others ...model.Assignment) []int {
	var movers []int
	for t, units := range a {
		if slices.ContainsFunc(others, func(other model.Assignment) bool { return !slices.Equal(units, other[t]) }) {
			movers = append(movers, t)
		}
	}
	return movers
}
