package filing

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"allot/ui/internal/choice"
	"allot/ui/internal/report"
	"allot/ui/internal/report/letter"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// export is one order to write a document.
type export struct {
	view    *scene.View // when it was ordered
	today   time.Time
	path    string
	format  report.Format
	course  string           // in Moodle
	letters *letter.Template // nil for the default
}

// Export asks for a format and a name, and writes the option under the cursor.
func Export(v *scene.View, today time.Time) intent.Intent {
	return onceAccepted(v, "export", export{view: v, today: today}.askPath())
}

func (e export) askPath() intent.Intent {
	return intent.Ask(func(do func(intent.Intent) error) widget.Dialog {
		dialog := &widget.SaveAs{Title: "Export", Verb: "export", Name: e.proposeName}
		for _, f := range report.Formats {
			item := widget.Item{Label: f.Title(), Detail: f.Description()}
			if err := f.Applies(e.view.Live.Problem); err != nil {
				item.Refusal = widget.Sentence(err.Error())
			}
			dialog.Kinds = append(dialog.Kinds, item)
		}
		dialog.Submit = func(kind int, typed string) (err error) {
			if e.path, e.format, err = resolve(report.Formats[kind], typed); err != nil {
				return err
			}
			return do(e.askDetails())
		}
		return dialog
	})
}

// proposeName keeps a name that she typed, with the format's ending.
func (e export) proposeName(kind int, typed string) string {
	format := report.Formats[kind]
	if typed == "" {
		return format.FileName(e.view.Document.Stem())
	}
	if before, err := report.FormatOf(typed); err == nil && strings.HasSuffix(typed, before.Extension()) {
		return strings.TrimSuffix(typed, before.Extension()) + format.Extension()
	}
	return strings.TrimSuffix(typed, filepath.Ext(typed)) + format.Extension()
}

// resolve takes the format from the name's ending, unless that suits the one chosen in the list.
func resolve(chosen report.Format, typed string) (path string, format report.Format, err error) {
	if path, err = widget.TypedPath(typed); err != nil {
		return "", "", err
	}
	if filepath.Ext(path) == "" {
		path += chosen.Extension()
	}
	format, err = report.FormatOf(path)
	if format == report.CSV && filepath.Ext(chosen.Extension()) == report.CSV.Extension() {
		format = chosen
	}
	return path, format, err
}

func (e export) askDetails() intent.Intent {
	switch e.format {
	case report.Moodle:
		help := e.view.Fill("If the {units} are groups of one Moodle course, type its short name. Leave this empty if each {unit} is a course.")
		return intent.Prompt("Which Moodle course?", "export", widget.Field{Help: help}, func(course string) (intent.Intent, error) {
			e.course = course
			return e.deliver(), nil
		})
	case report.Letters:
		return e.askWording()
	default:
		return e.deliver()
	}
}

func (e export) deliver() intent.Intent {
	return intent.Deliver{Then: func(o scene.Option) intent.Intent {
		if o.Outcome == nil {
			return intent.Warn("Nothing was exported, as there is no complete assignment to write.")
		}
		return e.write(o, false)
	}}
}

func (e export) write(o scene.Option, replace bool) intent.Intent {
	return intent.Errand{Doing: "Writing " + e.path, Prepare: func(s *session.Session) func() intent.Intent {
		doc := s.Document
		return func() intent.Intent {
			r, err := e.report(o, doc)
			if err == nil {
				err = r.Save(e.path, e.format, replace)
			}
			switch doubts := append(o.Situation.Book.Warnings(r.Standing), r.Warnings(e.format)...); {
			case errors.Is(err, fs.ErrExist) && !replace:
				return askReplace(e.path, e.write(o, true), e.askPath())
			case err != nil:
				return failed("Not exported.", err, "Press e to try again.")
			case len(doubts) > 0:
				return intent.Warn("Exported to " + e.path + ". " + strings.Join(doubts, " "))
			}
			return done("Exported to " + e.path + "." + caveat(o))
		}
	}}
}

func (e export) report(o scene.Option, doc *session.Document) (r report.Report, err error) {
	r = report.Report{
		Problem: o.Situation.Problem, Threshold: o.Situation.Threshold, Assignment: o.Outcome.Assignment, Partial: o.Partial,
		Date: e.today, MoodleCourse: e.course, Letters: e.letters,
	}
	for _, b := range doc.Bookmarks {
		r.Bookmarks = append(r.Bookmarks, *b)
	}
	if e.format == report.Moves && r.IsPublished() {
		r.Since = choice.Forerunner(r.Bookmarks)
	}
	if o.Plots(o.Outcome) {
		r.Frontier = o.Verdict.Frontier
	}
	if o.Saved {
		r.Standing, err = choice.Recall(r.Problem, doc.Decision).ReviewWithin(context.Background(), r.Problem, choice.Patience)
	}
	return r, err
}
