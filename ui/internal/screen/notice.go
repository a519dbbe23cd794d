package screen

import (
	"strings"

	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
)

// notice is a message that stands until the next command.
type notice struct {
	intent.Say
	// before is the option from which a step started. What the step did is added once that is known.
	before *scene.Option
	// onDecision adds whatever is known against the saved decision, which may take a search.
	onDecision bool
}

func (n notice) sentences(v *scene.View) string {
	sentences := []string{n.Text}
	if n.before != nil && v.Fresh {
		sentences = append(sentences, effect(*n.before, v))
	}
	if n.onDecision {
		sentences = append(sentences, v.Say().Doubts(v.Standing())...)
	}
	return strings.Join(sentences, " ")
}

// effect says what a step did to the option shown.
func effect(before scene.Option, v *scene.View) string {
	say, after := v.Say(), v.Shown
	switch diagnosis := after.Verdict.Diagnosis; {
	case diagnosis != nil:
		return "Now " + say.Blockage(diagnosis) + "."
	case before.Blocked():
		return "Now " + say.Everybody() + " fits."
	case !after.Proven():
		return "So far, that " + say.Difference(before.Outcome, after.Outcome) + "."
	case before.Situation.Places() != after.Situation.Places():
		// The counts of choices change with the number of people, so they would mislead.
		return costEffect(before, v)
	}
	return "That " + say.Difference(before.Outcome, after.Outcome) + "."
}

func costEffect(before scene.Option, v *scene.View) string {
	was, is := v.Say().Money(before.Outcome.G3), v.Say().Money(v.Shown.Outcome.G3)
	if was == is {
		return "The cost stays " + is + "."
	}
	return "The cost goes from " + was + " to " + is + "."
}
