package solver

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/network"
)

// Explanation says why a task did not get its better wishes.
type Explanation struct {
	Text    string   // what the task has
	Denials []Denial // the best wish first
}

// Reason is why a wish was not granted.
type Reason string

// The reasons, from the weakest.
const (
	Tie   Reason = "tie"   // granting it alters no criterion: the lottery settled it
	Chain Reason = "chain" // it takes moves that alter a criterion
	Place Reason = "place" // it takes one more place
	Rule  Reason = "rule"  // a rule or a change forbids it
)

// Denial says what granting one wish would take, with the places that the
// assignment buys. The task would give up only something worse.
type Denial struct {
	Wish     model.Wish
	Reason   Reason
	Moves    []Move       // the task's own first; the fewest for the least G2
	G2Change model.Number // of all the moves
	// PlaceIn is the unit in which one more place, at Price, would grant the wish,
	// or -1. For a Tie or a Chain it is an alternative in which nobody else moves.
	PlaceIn int
	Price   model.Number
	Text    string // sentences that could be sent to the student
}

// Move takes a task from one unit to another. In a partial assignment, -1 stands for no unit.
type Move struct{ Task, From, To int }

// explainer answers for one task in one assignment.
type explainer struct {
	*model.Problem
	threshold  model.Number
	assignment model.Assignment
	criteria   model.Criteria
	loads      []int
	task       int
}

// Explain says why a task did not get better in an assignment, complete or partial.
func Explain(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment, task int) (*Explanation, error) {
	if err := p.VerifyPartial(a, threshold); err != nil {
		return nil, err
	}
	e := &explainer{p, threshold, a, p.Criteria(a), p.Loads(a), task}
	wishes := e.betterWishes()
	explanation := &Explanation{Text: e.opening(len(wishes) > 0)}
	if len(wishes) == 0 {
		return explanation, nil
	}
	board := chain.NewBoard(network.New(p, threshold), a)
	for _, w := range wishes {
		way, found, err := board.Grant(ctx, task, w.Unit)
		if err != nil {
			return nil, err
		}
		denial := Denial{Wish: w, Reason: Rule, PlaceIn: chain.Nowhere}
		if found {
			denial = e.denialBy(w, way)
		} else {
			denial.Text = e.heading(w) + e.rule(w)
		}
		explanation.Denials = append(explanation.Denials, denial)
	}
	return explanation, nil
}

func (e *explainer) short() bool { return len(e.assignment[e.task]) < e.Tasks[e.task].Count }

func (e *explainer) betterWishes() []model.Wish {
	held := e.assignment[e.task]
	var worst model.Number
	for _, u := range held {
		worst = max(worst, e.degree(e.task, u))
	}
	return slices.DeleteFunc(slices.Clone(e.Tasks[e.task].Wishes), func(w model.Wish) bool {
		return slices.Contains(held, w.Unit) || w.Dissatisfaction >= worst && !e.short()
	})
}

// degree is 0 for no unit.
func (e *explainer) degree(task, unit int) model.Number {
	w, _ := e.Wish(task, unit)
	return w.Dissatisfaction
}

func (e *explainer) denialBy(w model.Wish, way chain.Chain) Denial {
	d := Denial{Wish: w, Reason: Chain, PlaceIn: way.PlaceIn}
	for _, m := range way.Moves {
		d.Moves = append(d.Moves, Move(m))
	}
	after := e.Criteria(e.after(d.Moves))
	d.G2Change = after.G2 - e.criteria.G2
	switch {
	case way.PlaceIn != chain.Nowhere:
		d.Reason = Place
	case after == e.criteria:
		d.Reason = Tie
	}
	if d.Reason != Place && e.placeAloneGrants(d.Moves[0]) {
		d.PlaceIn = w.Unit
	}
	if d.PlaceIn != chain.Nowhere {
		d.Price, _, _ = chain.NextPlace(e.Problem, d.PlaceIn, e.loads[d.PlaceIn])
	}
	d.Text = e.heading(w) + e.consequences(d, after)
	return d
}

// after gives the assignment once some moves are made.
func (e *explainer) after(moves []Move) model.Assignment {
	a := slices.Clone(e.assignment)
	for _, m := range moves {
		a[m.Task] = slices.DeleteFunc(append(slices.Clone(a[m.Task]), m.To), func(u int) bool { return u == m.From || u == chain.Nowhere })
	}
	return a
}

// placeAloneGrants reports whether one more place would let a move be made with no other.
func (e *explainer) placeAloneGrants(m Move) bool {
	_, _, possible := chain.NextPlace(e.Problem, m.To, e.loads[m.To])
	return possible && e.rival(m.To) < 0 && (m.From == chain.Nowhere || e.loads[m.From] > e.Units[m.From].Minimum)
}

// rival finds the task in a unit that the explained one may not meet there, or gives -1.
func (e *explainer) rival(unit int) int {
	own, excluded := network.ExclusionOf(e.Problem, e.task, unit)
	for t, units := range e.assignment {
		if excluded && slices.Contains(units, unit) {
			if other, ok := network.ExclusionOf(e.Problem, t, unit); ok && other == own {
				return t
			}
		}
	}
	return -1
}
