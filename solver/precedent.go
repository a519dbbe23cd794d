package solver

import "allot/solver/internal/frontier"

// Precedent is an earlier answer that a search can start from; see [Options.From].
type Precedent struct{ earlier frontier.Precedent }

// Precedent gives the frontier's points as one.
func (f *Frontier) Precedent() *Precedent {
	return &Precedent{frontier.Precedent{Set: f.set, Whole: f.Unassigned+f.Unfilled == 0, Took: f.took}}
}

// Precedent gives the reference as one, for when the blockage has been eased.
func (d *Diagnosis) Precedent() *Precedent {
	return &Precedent{frontier.Precedent{Set: frontier.Of(d.problem, d.Reference), Took: d.took}}
}
