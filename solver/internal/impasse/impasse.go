// Package impasse finds out why a problem with rules beyond a network has no
// complete assignment, and what would help. It gives data, and no sentences.
//
// The reference is the best partial assignment: it leaves out the fewest places,
// and then lets the minimums lack the fewest. A conflict is a set of rules that
// forces a share of that shortfall. It is found by dropping rules for as long as
// it is proven that the shortfall stays. A way is a change that lessens the
// shortfall, for which an assignment has been found.
//
// A party is the tasks that are tied together as one person or one team.
//
// Only the verdict that a problem is infeasible may take unbounded time. All else
// has a bounded effort, counted in work, so it does not depend on the clock.
package impasse

import (
	"context"
	"math"
	"slices"
	"sync"

	"allot/model"
	"allot/solver/internal/timetables"
)

// Shortfall is what a partial assignment lacks. It is zero only for a feasible problem.
type Shortfall struct {
	Unassigned int // places left out
	Unfilled   int // places lacking under the minimums of units and quotas
	AtLeast    int // proven: no assignment leaves out fewer, even with all minimums waived
}

// Impasse describes a blockage. For a feasible problem it has only a Reference.
type Impasse struct {
	Shortfall
	Reference model.Assignment
	Conflicts []Conflict
	Actions   []Way // each leaves fewer places out
	Remedies  []Way // each lets the minimums lack fewer, and leaves no more out
}

// Conflict is some rules that force a share of the shortfall. The shares add up to the whole.
// While Unassigned is above AtLeast, the rules of a shared conflict are only those that are full.
type Conflict struct {
	Unassigned, Unfilled int
	Tasks                []int // who may be left out, or could fill the minimums
	Needed               int   // their places
	// Minimal says that without any one of the rules the share is proven to be less.
	Minimal bool
	// Alone says that the tasks are one party, which lacks that share even with everyone else gone.
	Alone bool

	Units, Counts                              []int // whose maximums are among the rules
	UnitMinimums, CountMinimums, Groups, Teams []int

	Times, Sections, SameUnit, Pins, Guarantees bool
}

// Way is some changes that are proven to help.
type Way struct {
	Task, Unit int // whom and what they concern, or -1
	Changes    []model.Change
}

const (
	none = -1
	// countEffort serves the figures, which are asked for once; the many other questions get timetables.Quick.
	countEffort = 10 * timetables.Quick
)

// examiner holds what is known of one blockage.
type examiner struct {
	ctx       context.Context
	problem   *model.Problem
	threshold model.Number
	stated    *statement
	Shortfall
	reference  model.Assignment
	parties    parties
	countPrice func() model.Number
	budget     int // the options that further tests of rules may have, together
}

// Measure finds the shortfall. Its only error is that of the context.
func Measure(ctx context.Context, p *model.Problem, threshold model.Number) (Shortfall, error) {
	e := measured(ctx, p, threshold)
	return e.Shortfall, ctx.Err()
}

// Examine finds the shortfall, its causes and what would help. Its only error is that of the context.
func Examine(ctx context.Context, p *model.Problem, threshold model.Number) (*Impasse, error) {
	e := measured(ctx, p, threshold)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	const polish = timetables.Quick / 4
	if choice, _ := timetables.Best(ctx, e.stated.Underfilled(e.Unassigned, e.Unfilled), math.MaxInt64, polish); choice != nil {
		e.adopt(choice)
	}
	found := &Impasse{Shortfall: e.Shortfall, Reference: e.reference}
	if e.Unassigned > 0 {
		helpful := e.helpfulRaises()
		found.Conflicts = e.placeConflicts(helpful)
		raises, unbannings := e.raiseWays(helpful)
		bending, asking := e.editWays()
		found.Actions = slices.Concat(raises, bending, unbannings, asking)
	}
	if e.Unfilled > 0 {
		e.budget = testBudget
		conflicts := e.minimumConflicts()
		found.Conflicts = append(found.Conflicts, conflicts...)
		found.Remedies = e.remedies(conflicts)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return found, nil
}

func newExaminer(ctx context.Context, p *model.Problem, threshold model.Number) *examiner {
	return &examiner{
		ctx: ctx, problem: p, threshold: threshold, stated: state(p, threshold), parties: partiesOf(p), budget: testBudget,
		countPrice: sync.OnceValue(func() model.Number { return defaultCountPrice(p) }),
	}
}

func measured(ctx context.Context, p *model.Problem, threshold model.Number) *examiner {
	e := newExaminer(ctx, p, threshold)
	whole := e.stated.Problem
	choice, verdict := timetables.Feasible(ctx, whole, timetables.Exhaustive)
	if verdict != timetables.No {
		e.reference = e.stated.Assignment(choice)
		return e
	}
	short := timetables.LeaveOut(ctx, whole, countEffort)
	e.AtLeast = short.AtLeast
	e.adopt(short.Choice)
	if e.Unfilled > 0 {
		if choice, unfilled, _ := timetables.FillMost(ctx, whole, e.Unassigned, countEffort); choice != nil && unfilled < e.Unfilled {
			e.adopt(choice)
		}
	}
	return e
}

// adopt makes a choice the reference.
func (e *examiner) adopt(choice timetables.Choice) {
	e.reference = e.stated.Assignment(choice)
	e.Unassigned, e.Unfilled = e.problem.Places(), 0
	for _, units := range e.reference {
		e.Unassigned -= len(units)
	}
	for _, lack := range e.lacks() {
		e.Unfilled += lack.places
	}
}

// lack is a minimum that the reference does not meet.
type lack struct {
	rule         rule
	load, places int
}

func (e *examiner) lacks() []lack {
	p := e.problem
	var lacks []lack
	loads := p.Loads(e.reference)
	idle := func(u int) bool { return u != model.NoUnit && (p.Closed(u) || p.Units[u].Optional && loads[u] == 0) }
	for u, load := range loads {
		if least := p.Units[u].Minimum; load < least && !idle(u) {
			lacks = append(lacks, lack{rule{unitMinimum, u}, load, least - load})
		}
	}
	for i, load := range p.CountLoads(e.reference) {
		if count := p.Counts()[i]; load < count.Minimum && !idle(count.LapsesWith) {
			lacks = append(lacks, lack{rule{countMinimum, i}, load, count.Minimum - load})
		}
	}
	return lacks
}

// leftOut counts the places of some tasks that the reference leaves out.
func (e *examiner) leftOut(tasks []int) int {
	places := 0
	for _, t := range tasks {
		places += e.problem.Tasks[t].Count - len(e.reference[t])
	}
	return places
}
