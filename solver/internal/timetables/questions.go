package timetables

import (
	"context"
	"math"
	"slices"
)

// Effort bounds a search by the number of its nodes, so that its answer does not
// depend on timing. The first dive is always finished.
type Effort int

// Useful efforts.
const (
	Quick      Effort = 200 // for trying many variants of a problem
	Thorough   Effort = 20_000
	Exhaustive Effort = math.MaxInt // until there is a proof, or the context ends
)

// Verdict is the answer to a question.
type Verdict int

// The verdicts. Yes and No are proven.
const (
	Unknown Verdict = iota // the effort or the context ran out
	Yes
	No
)

// existence is the verdict on whether some choice is within the caps.
func (o outcome) existence() Verdict {
	switch {
	case o.choice != nil:
		return Yes
	case o.done:
		return No
	}
	return Unknown
}

// optimality is the verdict on whether the choice is the best within the caps. It is No if there is none.
func (o outcome) optimality() Verdict {
	if !o.done {
		return Unknown
	}
	return o.existence()
}

// Feasible asks whether any choice keeps all the rules.
func Feasible(ctx context.Context, p *Problem, effort Effort) (Choice, Verdict) {
	o := newTree(ctx, compile(p)).minimise(query{goal: dissatisfaction, caps: anyLevels, effort: effort, wanted: anyOne})
	return o.choice, o.existence()
}

// Reach asks for a choice with at most this G2 and G3 and, if moves come first,
// these moves. Otherwise it spends a little more effort on having few of them.
// It does not look at G1: leave the options above a threshold out of the problem.
func Reach(ctx context.Context, p *Problem, totals Totals, effort Effort) (Choice, Verdict) {
	t := newTree(ctx, compile(p))
	caps := t.levelsOf(totals)
	if !p.MovesFirst {
		caps[moves] = unlimited
	}
	o := t.minimise(query{goal: cost, caps: caps, effort: effort, wanted: anyOne})
	if o.choice != nil && !p.MovesFirst {
		o = t.improve(o, moves, min(effort, Quick))
	}
	return o.choice, o.existence()
}

// Best finds the least first criterion among the choices that cost at most g3,
// and the least G3 for that. With Unknown it gives the best that it found, if any.
func Best(ctx context.Context, p *Problem, g3 int64, effort Effort) (Choice, Verdict) {
	t := newTree(ctx, compile(p))
	goals := []measure{dissatisfaction, cost}
	if p.MovesFirst {
		goals = []measure{moves, dissatisfaction, cost}
	}
	caps := levels{unlimited, unlimited, t.gauges[cost].level(g3)}
	var best outcome
	verdict := Yes
	for _, goal := range goals {
		if best.choice != nil {
			caps[goal] = best.reached[goal] - 1
		}
		o := t.minimise(query{goal: goal, caps: caps, effort: effort})
		if o.choice != nil {
			best = o
		} else if best.choice == nil {
			return nil, o.existence()
		}
		if !o.done {
			verdict = Unknown
		}
		caps[goal] = best.reached[goal]
	}
	return best.choice, verdict
}

// Cheapest finds the least G3, if that is at most g3. With Unknown it gives the best that it found, if any.
func Cheapest(ctx context.Context, p *Problem, g3 int64, effort Effort) (Choice, Verdict) {
	t := newTree(ctx, compile(p))
	o := t.minimise(query{goal: cost, caps: levels{unlimited, unlimited, t.gauges[cost].level(g3)}, effort: effort})
	return o.choice, o.optimality()
}

// Lightest finds the least load of some terms. With Unknown it gives the best that it found, if any.
func Lightest(ctx context.Context, p *Problem, terms []Term, effort Effort) (choice Choice, load int, verdict Verdict) {
	// The moves serve to count the load: each term keeps fewer than no pairs.
	counting := *p
	counting.Options, counting.Told, counting.MovesFirst = slices.Clone(p.Options), 0, true
	for o := range counting.Options {
		counting.Options[o].Kept = 0
	}
	for _, term := range terms {
		counting.Options[term.Option].Kept = -term.Times
	}
	t := newTree(ctx, compile(&counting))
	o := t.minimise(query{goal: moves, caps: anyLevels, effort: effort})
	return o.choice, int(t.gauges[moves].total(o.reached[moves])), o.optimality()
}

// improve looks for a choice that is better on one measure and no worse on the others.
func (t *tree) improve(known outcome, goal measure, effort Effort) outcome {
	caps := known.reached
	caps[goal]--
	if o := t.minimise(query{goal: goal, caps: caps, effort: effort}); o.choice != nil {
		return o
	}
	return known
}
