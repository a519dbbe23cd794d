package screen

import (
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
)

// option is one assignment in one situation.
type option struct {
	situation session.Situation
	verdict   *answers.Verdict
	point     int // none if blocked, or for a saved decision that is not on the frontier
	outcome   *answers.Outcome
	partial   bool // not everyone is placed, or a minimum is unmet
	saved     bool // it is the decision in the file
}

// picture is what the desk shows. It lags behind the session until the solver has answered.
type picture struct {
	shown     option // zero before the first answer
	fresh     bool   // shown is of the session's situation
	final     bool   // and the solver has finished with it
	failed    error
	neighbour option // one step right, or left from the last point
	movers    []int  // the tasks that this step moves
}

func (p *picture) blocked() bool { return p.shown.verdict != nil && p.shown.verdict.Blocked() }

func (p *picture) points() []solver.Point {
	if p.shown.verdict == nil {
		return nil
	}
	return p.shown.verdict.Frontier.Points
}

// stale reports whether an outdated picture has been on screen long enough to be marked as such.
func (d *desk) stale() bool { return !d.fresh && (d.wait.slow || d.failed != nil) }

// look takes up whatever is known about the session's situation.
func (d *desk) look() {
	answer := answers.Solve(d.Situation).From(d.worker)
	d.fresh, d.final, d.failed = answer.Known, answer.Final, answer.Err
	if !d.fresh {
		return
	}
	before := d.picture
	d.shown, d.neighbour, d.movers = d.locate(d.Situation, d.Aim, answer.Value), option{}, nil
	d.fillIn(&d.shown)
	d.worker.Focus(d.shown.outcome.G2)
	if last := len(d.points()) - 1; d.shown.point != none && last > 0 {
		point := d.shown.point + 1
		if point > last {
			point = last - 1
		}
		d.neighbour = d.optionAt(d.Situation, answer.Value, point)
		d.fillIn(&d.neighbour)
		if d.movers = before.movers; before.shown.outcome != d.shown.outcome || before.neighbour.outcome != d.neighbour.outcome {
			d.movers = answers.Movers(d.shown.outcome.Assignment, d.neighbour.outcome.Assignment)
		}
	}
}

// locate finds the option aimed at. Its outcome is nil until the point is settled.
func (d *desk) locate(s session.Situation, aim session.Aim, v *answers.Verdict) option {
	saved, hasSaved := d.marks.savedIn(s)
	switch {
	case hasSaved && (v.Blocked() || aim == session.AimNear(saved.outcome.Criteria)):
		saved.situation, saved.verdict = s, v
		saved.point = slices.IndexFunc(v.Frontier.Points, func(p solver.Point) bool { return !saved.partial && sameTotals(p.Criteria, saved.outcome.Criteria) })
		return saved
	case v.Blocked():
		return option{situation: s, verdict: v, point: none, outcome: v.Best, partial: true}
	}
	return d.optionAt(s, v, aim.Pick(v.Frontier))
}

func (d *desk) optionAt(s session.Situation, v *answers.Verdict, point int) option {
	o := option{situation: s, verdict: v, point: point}
	if saved, ok := d.marks.savedIn(s); ok && !saved.partial && sameTotals(saved.outcome.Criteria, v.Frontier.Points[point].Criteria) {
		o.outcome, o.saved = saved.outcome, true
	} else {
		o.outcome = o.settle().From(d.worker).Value
	}
	return o
}

// fillIn gives an option that is not settled yet the frontier's own assignment.
func (d *desk) fillIn(o *option) {
	if o.outcome == nil {
		o.outcome = o.rebuild().Now(d.worker)
	}
}

func sameTotals(a, b model.Criteria) bool { return a.G2 == b.G2 && a.G3 == b.G3 }

func (o option) settle() answers.Question[*answers.Outcome] {
	return answers.Settle(o.situation, o.verdict.Frontier, o.point)
}

func (o option) rebuild() answers.Question[*answers.Outcome] {
	return answers.Rebuild(o.situation, o.verdict.Frontier, o.point)
}

func (o option) proven() bool { return o.point == none || o.verdict.Frontier.Points[o.point].Proven }

// nearby settles the point under the cursor, and prepares those that the next keys may show.
func (d *desk) nearby() (settling, rebuilding answers.Lane) {
	if !d.fresh || d.shown.point == none {
		return nil, nil
	}
	for _, step := range []int{0, 1, -1, 2, -2, 3} {
		o := d.shown
		if o.point += step; o.point < 0 || o.point >= len(d.points()) {
			continue
		}
		if rebuilding = append(rebuilding, o.rebuild().Job); o.proven() && step > -2 && step < 3 {
			settling = append(settling, o.settle().Job)
		}
	}
	return settling, rebuilding
}
