package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/blockage"
	"allot/solver/internal/frontier"
)

// LeastThreshold gives G1*, the least threshold at which everyone fits; ok is
// false if there is none.
func LeastThreshold(ctx context.Context, p *model.Problem) (least model.Number, ok bool, err error) {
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
	first, last, fits, err := frontier.Ends(ctx, p, threshold)
	switch {
	case err != nil:
		return Outline{}, err
	case fits:
		return Outline{LeastG2: first.Criteria, LeastG3: last.Criteria, LeastG2Moves: first.Moves, LeastG3Moves: last.Moves}, nil
	}
	short, err := blockage.Measure(ctx, p, threshold)
	return Outline{Unassigned: short.Unassigned, Unfilled: short.Unfilled}, err
}
