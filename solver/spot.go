package solver

import (
	"allot/model"
	"allot/solver/internal/frontier"
	"allot/solver/internal/tradeoff"
)

// Spot names the one point that a caller will pick; see [Options.Spot].
type Spot struct{ spot frontier.Spot }

func spotAt(s tradeoff.Spot) *Spot { return &Spot{frontier.Spot{Spot: s}} }

// BalancedSpot is the point that [Frontier.Balanced] picks.
func BalancedSpot() *Spot { return spotAt(tradeoff.Spot{Balanced: true}) }

// SpotWithinG2 is the point that [Frontier.WithinG2] picks, or else the first.
func SpotWithinG2(limit model.Number) *Spot {
	return spotAt(tradeoff.Spot{Score: int64(limit), G3: -1})
}

// SpotWithinG3 is the point that [Frontier.WithinG3] picks, or else the last.
func SpotWithinG3(limit model.Number) *Spot { return spotAt(tradeoff.Spot{G3: max(0, limit)}) }

// FewestMovesSpot is the point that [Frontier.FewestMoves] picks.
func FewestMovesSpot() *Spot { return &Spot{frontier.Spot{FewestMoves: true}} }
