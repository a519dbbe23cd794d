package scene

import (
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// Option is one assignment in one situation.
type Option struct {
	Situation session.Situation
	Verdict   *answers.Verdict
	Point     int // None if there are no options, or for something she kept that is not on the frontier
	Outcome   *choice.Outcome
	Partial   bool // not everyone is placed, or a minimum is unmet
	Saved     bool // it is the decision in the file
}

// Blocked reports whether its situation has no complete assignment.
func (o Option) Blocked() bool { return o.Verdict != nil && o.Verdict.Blocked() }

// HasOptions reports whether there is a frontier to choose from: everyone fits, or the blockage is accepted.
func (o Option) HasOptions() bool { return len(o.Points()) > 0 }

// Plots reports whether an outcome can stand on its plot, which takes as many places assigned.
func (o Option) Plots(other *choice.Outcome) bool {
	return o.HasOptions() && other.Unplaced == o.Verdict.Frontier.Unassigned
}

// Points gives the frontier of its situation.
func (o Option) Points() []solver.Point {
	if o.Verdict == nil {
		return nil
	}
	return o.Verdict.Frontier.Points
}

// Proven reports whether no search could still replace it.
func (o Option) Proven() bool { return o.Point == None || o.Points()[o.Point].Proven }

// Settle asks for the point's assignment at the least G1.
func (o Option) Settle() answers.Question[*choice.Outcome] {
	return answers.Settle(o.Situation, o.Verdict.Frontier, o.Point)
}

func (o Option) rebuild() answers.Question[*choice.Outcome] {
	return answers.Rebuild(o.Situation, o.Verdict.Frontier, o.Point)
}

// Filled gives an option that is not settled yet the frontier's own assignment.
func (o Option) Filled(in *answers.Inquiry) Option {
	if o.Outcome == nil {
		o.Outcome = o.rebuild().Now(in)
	}
	return o
}

// Picture is what the desk shows. It lags behind the session until the solver has answered.
type Picture struct {
	Shown     Option // zero before the first answer
	Neighbour Option // one step right, or left from the last point
	Fresh     bool   // Shown is of the live situation
	Final     bool   // and the solver has finished with it
	Failed    error
}
