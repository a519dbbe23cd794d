package filing

import (
	"fmt"
	"path/filepath"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Merge asks for a fresh export of the form, and shows what it would change.
func Merge() intent.Intent {
	return intent.Errand{Doing: "Looking for the sheet", Prepare: func(s *session.Session) func() intent.Intent {
		sheet := s.Sheet()
		return func() intent.Intent { return askSheet(sheet.Path) }
	}}
}

func askSheet(proposal string) intent.Intent {
	field := widget.Field{Value: proposal, Help: "You will see who is new, changed or missing before anything happens. Places, prices and your changes stay."}
	return intent.Prompt("Merge a fresh export of the form", "preview", field, func(typed string) (intent.Intent, error) {
		path, err := widget.TypedPath(typed)
		return planMerge(path), err
	})
}

func planMerge(path string) intent.Intent {
	name := filepath.Base(path)
	return intent.Errand{Doing: "Reading " + name, Prepare: func(s *session.Session) func() intent.Intent {
		plan, problem := s.PlanMerge(path), s.Problem
		return func() intent.Intent {
			m, err := plan()
			switch {
			case err != nil:
				return intent.Page("The sheet cannot be merged, so nothing has changed", widget.PlainText(err.Error()),
					intent.On("try again", askSheet(path), "enter"))
			case m.Empty():
				return intent.Tell(name + " has nothing new.")
			}
			return intent.Page("Merge "+name+"?", func(width int) []widget.Line { return previewOf(m, problem, width) }, mergeReplies(m)...)
		}
	}}
}

func mergeReplies(m *session.Merge) []intent.Reply {
	if len(m.Missing) == 0 {
		return []intent.Reply{intent.On("merge", intent.Merge{Plan: m}, "y", "enter")}
	}
	return []intent.Reply{
		intent.On("merge, withdraw the missing", intent.Merge{Plan: m, WithdrawMissing: true}, "w"),
		intent.On("merge, keep them", intent.Merge{Plan: m}, "y"),
	}
}

func previewOf(m *session.Merge, p *model.Problem, width int) []widget.Line {
	lines := widget.Wrap(theme.Strong, fmt.Sprintf("%d new, %d changed, %d missing.", len(m.New)+len(m.Back), len(m.Changed), len(m.Missing)), width)
	if len(m.Doubts) > 0 {
		lines = append(lines, widget.Wrap(theme.Warning, strings.Join(m.Doubts, "\n"), width)...)
	}
	list := func(title string, n int, item func(i int) string) {
		if n > 0 {
			lines = append(lines, nil, widget.Text(theme.Accent, title))
		}
		for i := range n {
			lines = append(lines, widget.Hang(widget.Space(2), theme.Plain, item(i), width)...)
		}
	}
	for _, section := range m.Sections() {
		list(section.Title, len(section.Entrants), func(i int) string { return section.Entrants[i].String() })
	}
	list("Changes of yours that would no longer apply", len(m.Dropped), func(i int) string { return p.Describe(m.Dropped[i]) })
	list("Notes on the sheet", len(m.Notes), func(i int) string { return m.Notes[i].String() })
	return lines
}
