package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/denial"
	"allot/solver/internal/wording"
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
	Tie   Reason = "tie"   // granting it alters no total: evenness settled it, or else the lottery
	Chain Reason = "chain" // it takes moves that alter a total, or what was published
	Place Reason = "place" // it takes one more place
	Rule  Reason = "rule"  // a rule or a change forbids it
	// Undecided is only given under rules that are not a network: no way was found, and none was ruled out.
	Undecided Reason = "undecided"
)

// Denial says what granting one wish would take, with the places that the
// assignment buys. The task would give up only something worse.
type Denial struct {
	Wish     model.Wish
	Reason   Reason
	Moves    []Move       // the task's own first; the fewest for the best merit
	G2Change model.Number // of all the moves
	Effect   Effect       // likewise, in full
	// PlaceIn is the unit in which one more place, at Price, would grant the wish,
	// or -1. For a Tie or a Chain it is an alternative in which nobody else moves.
	PlaceIn int
	Price   model.Number
	Text    string // sentences that could be sent to the student
}

// Move takes a task from one unit to another. In a partial assignment, -1 stands for no unit.
type Move struct{ Task, From, To int }

// Effect is what some moves change. A negative figure is a fall.
type Effect struct {
	G1, G2, G3 model.Number // G3 includes the price of a place that the moves need
	Moves      int          // from the published result
	Placed     int          // places assigned
}

// Explain says why a task did not get better in an assignment, complete or
// partial. It keeps to the problem's move rule.
func Explain(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment, task int) (*Explanation, error) {
	c, err := denial.NewCase(p, threshold, a)
	if err != nil {
		return nil, err
	}
	denials, err := c.Denials(ctx, task)
	if err != nil {
		return nil, err
	}
	book := wording.New(p)
	explanation := &Explanation{Text: book.Standing(c, task)}
	for i := range denials {
		d := &denials[i]
		explanation.Denials = append(explanation.Denials, denialOf(d, book.Denial(c, d)))
	}
	return explanation, nil
}

func denialOf(d *denial.Denial, text string) Denial {
	public := Denial{
		Wish: d.Wish, Reason: reasonOf(d), Moves: publicMoves(d.Moves),
		G2Change: d.Effect.G2, Effect: Effect(d.Effect), PlaceIn: chain.Nowhere, Text: text,
	}
	for _, place := range []chain.Place{d.Place, d.Alternative} {
		if place.Bought() {
			public.PlaceIn, public.Price = place.Unit, place.Price
		}
	}
	return public
}

func reasonOf(d *denial.Denial) Reason {
	switch {
	case d.Undecided:
		return Undecided
	case !d.Possible():
		return Rule
	case d.Place.Bought():
		return Place
	case d.Tie():
		return Tie
	}
	return Chain
}

func publicMoves(moves []chain.Move) []Move {
	var public []Move
	for _, m := range moves {
		public = append(public, Move(m))
	}
	return public
}
