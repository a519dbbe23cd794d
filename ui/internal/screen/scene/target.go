package scene

import (
	"slices"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// Target says which option she means. It is immutable, so a save or an export can hold on to it while
// she moves on.
//
// An assignment that she kept is shown as it is for as long as it holds, in place of the frontier's
// own with the same totals. So an edit that does not touch it reshuffles nobody.
type Target struct {
	Situation session.Situation
	Aim       choice.Aim
	Accepted  bool // she accepted this situation's blockage

	saved    *choice.Standing // nil if there is no decision
	redrawn  bool             // she has changed the seed since, and so wants another draw
	asSaved  bool             // the situation is the very one that was saved
	visiting *choice.Standing // the bookmark that she last went to, or nil
	replaced bool             // that bookmark was the decision once
}

func newTarget(s *session.Session, accepted session.Key, visited *model.Bookmark, in *answers.Inquiry) Target {
	t := Target{Situation: s.Situation, Aim: s.Aim, Accepted: accepted == s.Key()}
	if d := s.Document.Decision; d != nil {
		t.saved = answers.Recall(s.Version, d).Now(in)
		t.redrawn = lastSeed(s.Changes) != lastSeed(s.Document.Changes)
		t.asSaved = madeIn(s.Situation, s.Document.Changes, d)
	}
	if visited != nil && madeIn(s.Situation, visited.Changes, &visited.Decision) {
		t.visiting, t.replaced = answers.Recall(s.Version, &visited.Decision).Now(in), visited.Replaced
	}
	return t
}

func lastSeed(changes []model.Change) model.Change {
	for _, c := range slices.Backward(changes) {
		if c.Do == model.SetSeed {
			return c.Identity()
		}
	}
	return model.Change{}
}

// madeIn reports whether a situation has the changes and the threshold of a decision.
func madeIn(s session.Situation, changes []model.Change, d *model.Decision) bool {
	return s.Threshold == d.Threshold && slices.EqualFunc(s.Changes, changes, func(a, b model.Change) bool {
		a.Note, b.Note = "", ""
		return a == b
	})
}

// asking is a way to put a question, such as its method Ask or Urge.
type asking = func(answers.Question[*answers.Verdict], *answers.Inquiry) answers.Answer[*answers.Verdict]

// Verdict gives what is known of the situation. If it is blocked and she puts up with that, by a key or
// by a decision that she kept, its options are the best partial assignments.
func (t Target) Verdict(ask asking, in *answers.Inquiry) answers.Answer[*answers.Verdict] {
	answer := ask(answers.Solve(t.Situation), in)
	keptPartial := t.asSaved && isPartial(t.saved) || isPartial(t.visiting)
	if !answer.Known || !answer.Value.Blocked() || !t.Accepted && !keptPartial {
		return answer
	}
	accepted := ask(answers.Accept(t.Situation, answer.Value), in)
	if !accepted.Known {
		accepted.Value, accepted.Known = answer.Value, true
	}
	return accepted
}

func isPartial(s *choice.Standing) bool { return s.Holds() && s.Decision.Partial }

// Locate finds the option in a verdict. Its outcome is nil until the point is settled.
func (t Target) Locate(v *answers.Verdict, in *answers.Inquiry) Option {
	if kept, ok := t.kept(t.visiting, v); ok && t.aimsAt(kept) && (t.replaced || kept.Point == None) {
		return kept
	}
	if kept, ok := t.keptDecision(v); ok && t.aimsAt(kept) && (t.asSaved || kept.Point != None) {
		return kept
	}
	if len(v.Frontier.Points) == 0 {
		return Option{Situation: t.Situation, Verdict: v, Point: None, Outcome: v.Best, Partial: true}
	}
	return t.at(v, t.Aim.Pick(v.Frontier), in)
}

func (t Target) aimsAt(kept Option) bool {
	if kept.Blocked() && t.Accepted && kept.Point == None {
		return false
	}
	return !kept.HasOptions() || t.Aim == choice.AimNear(kept.Outcome.Criteria)
}

func (t Target) at(v *answers.Verdict, point int, in *answers.Inquiry) Option {
	if kept, ok := t.keptDecision(v); ok && kept.Point == point {
		return kept
	}
	o := Option{Situation: t.Situation, Verdict: v, Point: point, Partial: v.Blocked()}
	o.Outcome = o.Settle().Peek(in).Value
	return o
}

func (t Target) keptDecision(v *answers.Verdict) (Option, bool) {
	o, ok := t.kept(t.saved, v)
	o.Saved = true
	return o, ok && !t.redrawn
}

// kept gives a decision as an option, if the situation permits it.
func (t Target) kept(s *choice.Standing, v *answers.Verdict) (Option, bool) {
	if !s.Holds() || s.Outcome.G1 > t.Situation.Threshold || v.Blocked() && !s.Decision.Partial {
		return Option{}, false
	}
	o := Option{Situation: t.Situation, Verdict: v, Point: None, Outcome: s.Outcome, Partial: s.Decision.Partial}
	if o.Plots(s.Outcome) && o.Partial == v.Blocked() {
		o.Point = choice.Locate(v.Frontier, s.Outcome)
	}
	return o, true
}
