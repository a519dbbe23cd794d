package lp

import (
	"fmt"
	"slices"

	"allot/model"
)

// builder writes the rows of a problem, and collects the variables that they bring.
type builder struct {
	*model.Problem
	out *file

	usable   [][]model.Wish // by task
	takers   [][]int        // by unit: the tasks that can take it
	cost     sum
	binaries []string
	bought   []purchase
}

// purchase is a variable that counts the places bought at one price.
type purchase struct {
	variable string
	most     int
}

func newBuilder(out *file, p *model.Problem, threshold model.Number) *builder {
	b := &builder{Problem: p, out: out, usable: make([][]model.Wish, len(p.Tasks)), takers: make([][]int, len(p.Units))}
	for t := range p.Tasks {
		for _, w := range p.Possible(t) {
			if w.Dissatisfaction <= threshold && !p.Closed(w.Unit) && !p.Forbidden(t, w.Unit) {
				b.usable[t] = append(b.usable[t], w)
				b.takers[w.Unit] = append(b.takers[w.Unit], t)
				b.binaries = append(b.binaries, pair(t, w.Unit))
			}
		}
	}
	return b
}

func pair(task, unit int) string { return name("x", task, unit) }

func runs(unit int) string { return name("runs", unit) }

func whole(n int) model.Number { return model.Number(n) * model.One }

// pairs adds up the usable pairs of some tasks whose wishes pass a test.
func (b *builder) pairs(tasks []int, counts func(model.Wish) bool) sum {
	var terms sum
	for _, t := range tasks {
		for _, w := range b.usable[t] {
			if counts(w) {
				terms = append(terms, term{model.One, pair(t, w.Unit)})
			}
		}
	}
	return terms
}

func in(units ...int) func(model.Wish) bool {
	return func(w model.Wish) bool { return slices.Contains(units, w.Unit) }
}

func anywhere(model.Wish) bool { return true }

func (s sum) times(factor int) sum {
	scaled := make(sum, len(s))
	for i, t := range s {
		scaled[i] = term{model.Number(factor) * t.factor, t.variable}
	}
	return scaled
}

// writeTotals ties G2, G3 and the moves to the other variables. The rules come
// first, since they bring the costs.
func (b *builder) writeTotals() {
	var dissatisfaction, kept sum
	for t, wishes := range b.usable {
		for _, w := range wishes {
			if w.Dissatisfaction > 0 {
				dissatisfaction = append(dissatisfaction, term{model.Number(b.Tasks[t].Weight) * w.Dissatisfaction, pair(t, w.Unit)})
			}
		}
		kept = append(kept, b.pairs([]int{t}, in(b.PublishedUnits(t)...))...)
	}
	b.out.row("total_g2", append(dissatisfaction, term{-model.One, totalG2}), exactly, 0)
	b.out.row("total_g3", append(b.cost, term{-model.One, totalG3}), exactly, 0)
	if b.Published != nil {
		b.out.row("total_moves", append(kept, term{model.One, totalMoves}), exactly, whole(b.PublishedPairs()))
	}
}

func (b *builder) declareVariables() {
	integers := make([]string, len(b.bought))
	if len(b.bought) > 0 {
		b.out.line("Bounds")
	}
	for i, p := range b.bought {
		b.out.line(fmt.Sprintf(" 0 <= %s <= %d", p.variable, p.most))
		integers[i] = p.variable
	}
	b.out.section("General", integers)
	b.out.section("Binary", b.binaries)
}
