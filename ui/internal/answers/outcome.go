package answers

import (
	"slices"
	"sync/atomic"

	"allot/model"
)

// Outcome is an assignment with the figures that are shown of it. It is immutable.
type Outcome struct {
	model.Criteria
	Assignment model.Assignment
	Loads      []int
	Choices    []int // places by the rank of their wish; 0 is for units that the task did not rank
	Unplaced   int
	Settled    bool // no other assignment will take its place

	serial int64
}

var outcomes atomic.Int64

// Measure counts an assignment's figures in one pass.
func Measure(p *model.Problem, a model.Assignment, settled bool) *Outcome {
	o := &Outcome{Assignment: a, Loads: make([]int, len(p.Units)), Choices: []int{0}, Settled: settled, serial: outcomes.Add(1)}
	for t, units := range a {
		o.Unplaced += p.Tasks[t].Count - len(units)
		for _, u := range units {
			w, _ := p.Wish(t, u)
			o.G1, o.G2 = max(o.G1, w.Dissatisfaction), o.G2+w.Dissatisfaction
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
	return o
}

// Count gives the number of places that are someone's choice of that rank.
func (o *Outcome) Count(rank int) int {
	if rank < len(o.Choices) {
		return o.Choices[rank]
	}
	return 0
}

// Movers lists the tasks that are elsewhere in one of some other assignments.
func Movers(a model.Assignment, others ...model.Assignment) []int {
	var movers []int
	for t, units := range a {
		if slices.ContainsFunc(others, func(other model.Assignment) bool { return !slices.Equal(units, other[t]) }) {
			movers = append(movers, t)
		}
	}
	return movers
}

func (o *Outcome) bytes() int {
	bytes := 24*len(o.Assignment) + 8*len(o.Loads)
	for _, load := range o.Loads {
		bytes += 8 * load
	}
	return bytes
}
