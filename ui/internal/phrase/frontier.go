package phrase

import (
	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

// Gap says, as a sentence, how much better than its options a missing option of
// a partial frontier can be.
func (b *Book) Gap(f *solver.Frontier) string {
	if f.Gap == model.NoLimit {
		return "It is not known yet how much a missing option can save."
	}
	if f.MoveRule == model.FewestMoves {
		return "For the same moves and total " + b.Measure() + ", a missing option " + b.saves("at most ", f.Gap) + "."
	}
	return "For the same total " + b.Measure() + ", a missing option " + b.saves("at most ", f.Gap) + "."
}

// Replan gives the choice between moves and money, in a frontier that has points:
// "nobody moves for €300, or three move for nothing".
func (b *Book) Replan(f *solver.Frontier) string {
	calmest, cheapest := f.Points[f.FewestMoves()], f.Points[choice.Aim{Goal: choice.LeastG3}.Pick(f)]
	if calmest.G3 <= cheapest.G3 {
		return "at best, " + b.MovesFor(calmest.Moves, calmest.G3)
	}
	return b.MovesFor(calmest.Moves, calmest.G3) + ", or " + b.MovesFor(cheapest.Moves, cheapest.G3)
}

// Blockage is [Book.Shortfall] for a diagnosis, and claims only what that has proven:
// "at least 2 students cannot be placed, and the best assignment found leaves out 3".
func (b *Book) Blockage(d *solver.Diagnosis) string {
	if d.AtLeast >= d.Unassigned {
		return b.Shortfall(d.Unassigned, d.Unfilled)
	}
	proven := "not every rule can be met"
	if d.AtLeast > 0 {
		proven = "at least " + b.Shortfall(d.AtLeast, 0)
	}
	return proven + ", and the best assignment found leaves out " + b.Places(d.Unassigned)
}
