package tradeoff

import (
	"allot/model"
	"allot/solver/internal/network"
)

// trail is an assignment, stored as the pairs that differ from an earlier one.
// Points share their trails, so memory grows with the moves between them and
// not with points × tasks.
type trail struct {
	earlier *trail // nil stands for the empty assignment
	flipped []int32
	depth   int32
}

func (t *trail) then(flipped []int32) *trail { return &trail{t, flipped, t.length() + 1} }

func (t *trail) length() int32 {
	if t == nil {
		return 0
	}
	return t.depth
}

// flipBetween visits the pairs to flip on the way from one assignment to another.
func flipBetween(from, to *trail, flip func(pair int32)) {
	for from != to {
		if from.length() < to.length() {
			from, to = to, from
		}
		for _, pair := range from.flipped {
			flip(pair)
		}
		from = from.earlier
	}
}

// gauge follows the worst dissatisfaction from one assignment to the next.
type gauge struct {
	pairs  []network.Pair
	used   []bool
	counts map[model.Number]int32 // of the degrees in use
	worst  model.Number
	at     *trail
}

func newGauge(pairs []network.Pair) *gauge {
	return &gauge{pairs: pairs, used: make([]bool, len(pairs)), counts: map[model.Number]int32{}}
}

func (g *gauge) worstOf(t *trail) model.Number {
	flipBetween(g.at, t, g.flip)
	g.at = t
	if g.counts[g.worst] == 0 {
		g.worst = 0
		for degree := range g.counts {
			g.worst = max(g.worst, degree)
		}
	}
	return g.worst
}

func (g *gauge) flip(pair int32) {
	degree := g.pairs[pair].Dissatisfaction
	if g.used[pair] = !g.used[pair]; g.used[pair] {
		g.counts[degree]++
		g.worst = max(g.worst, degree)
	} else if g.counts[degree]--; g.counts[degree] == 0 {
		delete(g.counts, degree)
	}
}
