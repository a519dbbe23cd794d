// Package lp writes a problem as a mixed-integer programme in the CPLEX LP format,
// so that any MILP solver can check allot's answers. It reads the problem only,
// and shares no code with the solver.
package lp

import (
	"fmt"
	"io"
	"strconv"

	"allot/model"
)

// Question is what the programme asks of a problem.
type Question struct {
	Threshold    model.Number // model.NoLimit for none, like the two below
	MaxG2, MaxG3 model.Number
	// Cheapest minimises G3. Otherwise G2 is minimised, after the moves if the
	// problem's rule is the fewest.
	Cheapest bool
	Remark   string // one more line for the opening comment
}

// The variables that hold the totals.
const (
	totalG2    = "G2"
	totalG3    = "G3"
	totalMoves = "moves"
)

// Write writes the programme. Names in it are numbers, since ids may hold any
// character; comments at its end say what they stand for.
func Write(w io.Writer, p *model.Problem, q Question) error {
	out := newFile(w)
	b := newBuilder(out, p, q.Threshold)
	writeOpening(out, p, q)
	out.line("Minimize")
	out.objective(objective(p, q))
	out.line("Subject To")
	if q.MaxG2 != model.NoLimit {
		out.row("max_g2", sum{{model.One, totalG2}}, atMost, q.MaxG2)
	}
	if q.MaxG3 != model.NoLimit {
		out.row("max_g3", sum{{model.One, totalG3}}, atMost, q.MaxG3)
	}
	b.writeRules()
	b.writeTotals()
	b.declareVariables()
	writeLegend(out, p)
	out.line("End")
	return out.flush()
}

func objective(p *model.Problem, q Question) sum {
	switch {
	case q.Cheapest:
		return sum{{model.One, totalG3}}
	case p.MoveRule() == model.FewestMoves:
		return sum{{moveWeight(p), totalMoves}, {model.One, totalG2}}
	}
	return sum{{model.One, totalG2}}
}

// moveWeight exceeds every G2, so that one move outweighs all dissatisfaction.
func moveWeight(p *model.Problem) model.Number {
	weight := model.One
	for t, task := range p.Tasks {
		weight += model.Number(task.Count*task.Weight) * p.Worst(t)
	}
	return weight
}

func writeOpening(out *file, p *model.Problem, q Question) {
	out.comment("Written by allot, in the CPLEX LP format.")
	if p.Title != "" {
		out.comment("Title: " + strconv.QuoteToASCII(p.Title))
	}
	out.comment("x_T_U is 1 if task T takes unit U; their ids are at the end of this file.")
	out.comment("G2 is the total dissatisfaction, and G3 the cost. Threshold: " + q.Threshold.String() + ".")
	if p.Published != nil {
		out.comment(fmt.Sprintf("moves counts the published pairs that are not kept. Rule for moves: %s.", p.MoveRule()))
	}
	if q.Remark != "" {
		out.comment(q.Remark)
	}
}

func writeLegend(out *file, p *model.Problem) {
	for t, task := range p.Tasks {
		out.comment(name("task", t) + ": " + strconv.QuoteToASCII(task.ID))
	}
	for u, unit := range p.Units {
		out.comment(name("unit", u) + ": " + strconv.QuoteToASCII(unit.ID))
	}
	for i, count := range p.Counts() {
		out.comment(name("quota", i) + ": " + strconv.QuoteToASCII(count.Label))
	}
}

// name numbers things from 1, in the scenario's order.
func name(kind string, indices ...int) string {
	for _, i := range indices {
		kind += "_" + strconv.Itoa(i+1)
	}
	return kind
}
