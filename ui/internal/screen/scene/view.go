// Package scene tells what is known of the work in progress.
//
// The session changes at once with each key, but the solver's answers come later. So there are two
// states. [View.Live] is what she has asked for, and is what commands alter. [Picture.Shown] is the
// last state that has an answer, and is what panes draw. Their indices may differ, so whatever
// passes from one to the other goes by id.
package scene

import (
	"strings"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/plot"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// None is the index of something that is not there.
const None = -1

// View is all that a pane or a command may look at, for one frame. Nothing in it alters the session.
type View struct {
	Picture
	Live     session.Situation
	Target   Target // how the option is picked in the live situation
	Document *session.Document
	Marks    Marks
	Axes     Axes
	Theme    theme.Theme
	Answers  *answers.Inquiry

	Unsaved, CanUndo, CanRedo bool
}

// Say gives the phrases of the live situation.
func (v *View) Say() *phrase.Book { return v.Live.Book }

// Fill puts the scenario's own nouns in place of {task}, {Tasks}, {unit} and the like. Tasks are
// called what their people are.
func (v *View) Fill(s string) string {
	if !strings.Contains(s, "{") {
		return s
	}
	w, rho := v.Say().Words(), "ρ"
	if v.Theme.ASCII {
		rho = "rho"
	}
	return strings.NewReplacer(
		"{rho}", rho, "{measure}", v.Say().Measure(), "a {task}", text.Article(w.Person), "a {unit}", text.Article(w.Unit),
		"{task}", w.Person, "{tasks}", w.People, "{Task}", text.Capital(w.Person), "{Tasks}", text.Capital(w.People),
		"{unit}", w.Unit, "{units}", w.Units, "{Unit}", text.Capital(w.Unit), "{Units}", text.Capital(w.Units),
	).Replace(s)
}

// Least gives G1*, the lowest limit at which everyone fits, or [model.NoLimit] if there is none.
func (v *View) Least() answers.Answer[model.Number] {
	return answers.LeastThreshold(v.Live.Version).Ask(v.Answers)
}

// Standing tells how the saved decision stands in the live situation, as far as that is known yet. It
// is nil if there is no decision.
func (v *View) Standing() *choice.Standing {
	standing := v.Target.saved
	if standing.Holds() && v.Shown.Saved {
		if reviewed := answers.Review(v.Live.Version, standing).Ask(v.Answers); reviewed.Known {
			return reviewed.Value
		}
	}
	return standing
}

// Drawn gives the saved decision's standing if that is the option shown, and else nil. It knows the
// seed of the lottery that drew the option.
func (v *View) Drawn() *choice.Standing {
	if v.Shown.Saved {
		return v.Target.saved
	}
	return nil
}

// Window is the part of the plane that the scatter shows.
func (v *View) Window() plot.Window { return v.Axes.window() }

// Subject is what the row under the cursor stands for. Any part of it may be missing.
type Subject struct {
	Task, Unit string // ids
	OfUnit     bool   // the row stands for its unit, which can then be closed or resized
	Changes    Run    // in the live situation
	// Places lists what the row or the whole table holds, and names that.
	Places func() (places []Place, name string)
}

// Place is a task's seat in a unit, by their ids.
type Place struct{ Task, Unit string }

// Run is a row of changes that belong together, such as three places added to one unit.
type Run struct{ First, Length int }

// Of gives the changes of the run.
func (r Run) Of(changes []model.Change) []model.Change { return changes[r.First:][:r.Length] }

// Runs groups equal changes, and pins that were made together and so share a note.
func Runs(changes []model.Change) []Run {
	var runs []Run
	for i, c := range changes {
		if i > 0 && together(changes[i-1], c) {
			runs[len(runs)-1].Length++
		} else {
			runs = append(runs, Run{i, 1})
		}
	}
	return runs
}

func together(a, b model.Change) bool {
	return a == b || a.Do == model.Pin && b.Do == model.Pin && a.Note != "" && a.Note == b.Note
}
