package scene

import (
	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
)

// Tracker makes the picture follow the session, from frame to frame.
type Tracker struct {
	Accepted session.Key     // the situation whose blockage she accepted
	Visited  *model.Bookmark // the bookmark that she last went to
	Axes     Axes

	picture Picture
}

// Look takes up whatever is known about the session, and asks for the rest.
func (t *Tracker) Look(s *session.Session, th theme.Theme, in *answers.Inquiry) *View {
	v := &View{
		Live: s.Situation, Target: newTarget(s, t.Accepted, t.Visited, in), Document: s.Document, Theme: th, Answers: in,
		Unsaved: s.Unsaved(), CanUndo: s.CanUndo(), CanRedo: s.CanRedo(),
	}
	t.follow(v.Target, in)
	v.Picture, v.Marks = t.picture, marksOf(s, v.Target.saved, in)
	t.Axes.follow(v)
	v.Axes = t.Axes
	if v.Final {
		guessLimits(v)
	}
	return v
}

func (t *Tracker) follow(target Target, in *answers.Inquiry) {
	answer := target.Verdict(answers.Question[*answers.Verdict].Ask, in)
	p := &t.picture
	p.Fresh, p.Final, p.Failed = answer.Known, answer.Final, answer.Err
	if !p.Fresh {
		return
	}
	p.Shown, p.Neighbour = target.Locate(answer.Value, in).Filled(in), Option{}
	in.Focus(answer.Value, p.Shown.Outcome.G2)
	if p.Shown.Point == None {
		return
	}
	prepareAround(p.Shown, in)
	switch last := len(p.Shown.Points()) - 1; {
	case p.Shown.Point < last:
		p.Neighbour = target.at(answer.Value, p.Shown.Point+1, in).Filled(in)
	case last > 0:
		p.Neighbour = target.at(answer.Value, last-1, in).Filled(in)
	}
}

// prepareAround settles the point under the cursor, and prepares those that the next keys may show.
func prepareAround(shown Option, in *answers.Inquiry) {
	for _, near := range []struct {
		step   int
		settle bool
	}{{0, true}, {1, true}, {-1, true}, {2, true}, {-2, false}, {3, false}} {
		o := shown
		o.Point += near.step
		if o.Point < 0 || o.Point >= len(o.Points()) {
			continue
		}
		o.rebuild().Ask(in)
		if near.settle && o.Proven() {
			o.Settle().Ask(in)
		}
	}
}

// guessLimits solves the top limit, for the scatter's backdrop, and then the limits on either side.
func guessLimits(v *View) {
	scale := v.Live.Scale()
	for _, stop := range []int{len(scale.Stops) - 1, scale.At - 1, scale.At + 1} {
		if 0 <= stop && stop < len(scale.Stops) {
			answers.Solve(v.Live.At(scale.Threshold(stop))).Guess(v.Answers)
		}
	}
}
