// Package filing holds the conversations about files: saving, publishing, exporting, reloading and
// merging. Each is a chain of intents, and whatever touches the disk runs in the background.
package filing

import (
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// errand runs work that needs nothing of the session.
func errand(doing string, work func() intent.Intent) intent.Intent {
	return intent.Errand{Doing: doing, Prepare: func(*session.Session) func() intent.Intent { return work }}
}

func done(text string) intent.Intent { return intent.Say{Tone: theme.Good, Text: text} }

func failed(what string, err error, mend string) intent.Intent {
	return intent.Say{Tone: theme.Bad, Text: what + " " + widget.Sentence(err.Error()) + " " + mend}
}

var cancel = intent.On("cancel", nil, "esc")

// askReplace is for a file that exists already.
func askReplace(path string, replace, rename intent.Intent) intent.Intent {
	return intent.Question("Replace it?", path+" exists already.", intent.On("replace", replace, "y"), intent.On("choose another name", rename, "n"), cancel)
}

// caveat says what is not final about an option that was written.
func caveat(o scene.Option) string {
	switch {
	case o.Partial:
		return " It is a partial assignment."
	case !o.Saved && !o.Proven():
		return " It is provisional: a better option may exist."
	case !o.Outcome.Settled:
		return " It is provisional: its worst dissatisfaction may not be the least possible."
	}
	return ""
}

// onceAccepted asks her to accept a blockage first, if there is one.
func onceAccepted(v *scene.View, verb string, then intent.Intent) intent.Intent {
	o := v.Shown
	if !v.Fresh || o.HasOptions() || v.Target.Accepted || o.Saved {
		return then
	}
	shortfall := v.Say().Blockage(o.Verdict.Diagnosis)
	return intent.Question("Not everyone fits", widget.Sentence(shortfall)+" Accept that, and "+verb+" the others, with the best wishes whatever that costs? To choose among the options, go back and press A.",
		intent.On("accept and "+verb, intent.All{intent.Accept{}, intent.Aim{To: choice.Aim{Goal: choice.LeastG2}}, then}, "y"), intent.On("go back", nil, "n", "esc"))
}
