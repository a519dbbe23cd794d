package phrase

import (
	"allot/model"
	"allot/solver"
)

// Gap says, as a sentence, how much better than its options a missing option of
// a partial frontier can be.
func (b *Book) Gap(f *solver.Frontier) string {
	if f.Gap == model.NoLimit {
		return "It is not known yet how much a missing option can save."
	}
	return "For the same total " + b.Measure() + ", a missing option " + b.saves("at most ", f.Gap) + "."
}
