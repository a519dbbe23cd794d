package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/frontier"
)

// LeastThreshold gives G1*, the least threshold at which everyone fits; ok is
// false if there is none.
func LeastThreshold(ctx context.Context, p *model.Problem) (least model.Number, ok bool, err error) {
	if err := refuseRules(p); err != nil {
		return 0, false, err
	}
	return frontier.LeastThreshold(ctx, p)
}

// Outline is one threshold at a glance.
type Outline struct {
	Unassigned int // places that cannot be assigned
	Unfilled   int // places under minimums that cannot be filled
	// The first and the last point of the frontier, unless it is blocked. Under
	// [model.FewestMoves] the first has the least G2 among those with the fewest moves.
	LeastG2, LeastG3           model.Criteria
	LeastG2Moves, LeastG3Moves int // the moves of those two
}

// Blocked reports whether no complete assignment exists.
func (o Outline) Blocked() bool { return o.Unassigned+o.Unfilled > 0 }

// Survey outlines a threshold, with far less work than its frontier.
func Survey(ctx context.Context, p *model.Problem, threshold model.Number) (Outline, error) {
	if err := refuseRules(p); err != nil {
		return Outline{}, err
	}
	o, err := frontier.Survey(ctx, p, threshold)
	return Outline{
		Unassigned: o.Unassigned, Unfilled: o.Unfilled,
		LeastG2: o.First.Criteria, LeastG3: o.Last.Criteria, LeastG2Moves: o.First.Moves, LeastG3Moves: o.Last.Moves,
	}, err
}
