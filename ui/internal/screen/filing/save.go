package filing

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// Saving is one order to write the scenario.
type Saving struct {
	Document *session.Document
	Today    time.Time
	Publish  bool
	Then     intent.Intent // follows once it is written
}

// Save writes the changes and the option under the cursor to the scenario's own file.
func (s Saving) Save(v *scene.View) intent.Intent {
	next := s.to(s.Document.Name)
	if s.Document.BuiltIn {
		next = s.SaveAs()
	}
	if s.Publish {
		return onceAccepted(v, "publish", next)
	}
	return next
}

// SaveAs asks for the name first.
func (s Saving) SaveAs() intent.Intent {
	name := s.Document.Stem() + ".toml"
	if !s.Document.BuiltIn {
		name = filepath.Join(filepath.Dir(s.Document.Name), s.Document.Stem()+"-2.toml")
	}
	return intent.Prompt("Save the scenario, your changes and this option as", "save", widget.Field{Value: name}, func(typed string) (intent.Intent, error) {
		path, err := widget.TypedScenario(typed)
		return s.to(path), err
	})
}

func (s Saving) to(path string) intent.Intent {
	return intent.Deliver{Saves: true, Then: func(o scene.Option) intent.Intent {
		switch {
		case s.Publish && o.Outcome == nil:
			return intent.Warn("Nothing was published, as there is no complete assignment.")
		case s.Publish:
			return s.confirmPublishing(path, o)
		case o.Outcome == nil || s.Document.Decision == nil:
			return s.write(path, o, false)
		}
		return s.confirmReplacing(path, o)
	}}
}

// confirmReplacing asks if anyone would be elsewhere than in the decision that is saved.
func (s Saving) confirmReplacing(path string, o scene.Option) intent.Intent {
	saved, say := s.Document.Decision, o.Situation.Book
	comparison := choice.Compare(o.Situation.Problem, o.Outcome.Assignment, saved.Assignment)
	if comparison.Moved == 0 {
		return s.write(path, o, false)
	}
	question := "Compared with the saved decision, " + say.Comparison(comparison) + "." + costChange(say, saved, o) +
		" The old one stays in the file, and G brings it back."
	keeping := scene.Option{Situation: o.Situation}
	replies := []intent.Reply{intent.On("replace it", s.write(path, o, false), "y"), intent.On("keep it, and save only my changes", s.write(path, keeping, false), "k")}
	if o.Situation.Published == nil {
		told := Saving{Document: s.Document, Today: s.Today, Publish: true}
		replies = append(replies, intent.On("it has gone out already: publish it, and re-plan from it", told.write(path, keeping, false), "p"))
	}
	return intent.Question("Replace the saved decision?", question, append(replies, intent.On("cancel", nil, "esc", "n"))...)
}

func costChange(say *phrase.Book, saved *model.Decision, o scene.Option) string {
	if saved.Criteria == nil || saved.Criteria.G3 == o.Outcome.G3 {
		return " The cost is " + say.Money(o.Outcome.G3) + "."
	}
	return fmt.Sprintf(" The cost goes from %s to %s.", say.Money(saved.Criteria.G3), say.Money(o.Outcome.G3))
}

func (s Saving) confirmPublishing(path string, o scene.Option) intent.Intent {
	say := o.Situation.Book
	question := say.Headline(o.Outcome) + "." + caveat(o) + "\n\nPublishing saves this in " + path +
		" as what people have been told. It sends nothing. From then on, every option says how many must move."
	if told := o.Situation.Published; told != nil {
		since := choice.SincePublished(o.Situation.Problem, o.Outcome.Assignment)
		question = fmt.Sprintf("%s.%s\n\nCompared with what was %s, %s. That result stays in the file, and G brings it back.",
			say.Headline(o.Outcome), caveat(o), phrase.Published(told), say.Comparison(since))
	} else if saved := s.Document.Decision; saved != nil {
		if since := choice.Compare(o.Situation.Problem, o.Outcome.Assignment, saved.Assignment); since.Moved > 0 {
			question += " It replaces the saved decision, compared with which " + say.Comparison(since) + "."
		}
	}
	return intent.Question("Publish this option?", question, intent.On("publish", s.write(path, o, false), "y"), intent.On("cancel", nil, "esc", "n"))
}

// write leaves the file's decision in place if the option has no outcome.
func (s Saving) write(path string, o scene.Option, overwrite bool) intent.Intent {
	return intent.Errand{Doing: "Writing " + path, Prepare: func(work *session.Session) func() intent.Intent {
		decision, err := s.decide(o)
		if err != nil {
			return func() intent.Intent { return s.conclude(path, o, nil, err) }
		}
		save := work.Save(session.Saving{Path: path, Decision: decision, Publish: s.Publish, Today: s.Today, Overwrite: overwrite})
		return func() intent.Intent {
			doc, err := save()
			return s.conclude(path, o, doc, err)
		}
	}}
}

// decide verifies the option. The saved decision keeps the seed that drew it.
func (s Saving) decide(o scene.Option) (*model.Decision, error) {
	if o.Outcome == nil {
		return nil, nil
	}
	decision, err := o.Situation.Decide(o.Outcome.Assignment, o.Situation.Threshold, o.Partial)
	if err == nil && o.Saved {
		decision.Seed = s.Document.Decision.Seed
	}
	return decision, err
}

func (s Saving) conclude(path string, o scene.Option, doc *session.Document, err error) intent.Intent {
	switch {
	case errors.Is(err, session.ErrChangedOnDisk):
		return intent.Question("The file has changed", path+" has changed on disk since it was read. Saving would overwrite those edits.",
			intent.On("reload and keep my changes", Reload(), "r"), intent.On("overwrite", s.write(path, o, true), "o"), intent.On("save as", s.SaveAs(), "S"), cancel)
	case errors.Is(err, fs.ErrExist):
		return askReplace(path, s.write(path, o, true), s.SaveAs())
	case err != nil:
		return failed("Not saved.", err, "Your work is still here; S saves it under another name.")
	}
	steps := intent.All{intent.Saved{Document: doc}}
	if s.Publish {
		steps = append(steps, intent.Rule{To: model.FewestMoves}, intent.Aim{To: choice.Opening(o.Situation.WithPublished(doc.Published), nil)})
	}
	return append(steps, done(s.report(doc, o)), s.Then)
}

func (s Saving) report(doc *session.Document, o scene.Option) string {
	switch {
	case s.Publish && s.Document.Published != nil:
		return "Published in " + doc.Name + ". Press e for the list of moves and the letters."
	case s.Publish:
		return "Published in " + doc.Name + ". Press e for the letters. Later edits will move as few as possible."
	case o.Outcome != nil:
		return "Saved to " + doc.Name + "." + caveat(o)
	case doc.Decision != nil:
		return "Saved your changes to " + doc.Name + ". Its decision stays as it was."
	}
	return "Saved your changes to " + doc.Name + ". There was no complete assignment to save with them."
}
