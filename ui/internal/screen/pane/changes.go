package pane

import (
	"slices"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Changes lists the changes of the live situation, with their notes.
type Changes struct{ listed }

// Shape implements [Pane].
func (p *Changes) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Changes) Content(v *scene.View, width int) *Content {
	changes, runs := v.Live.Changes, scene.Runs(v.Live.Changes)
	noted := slices.ContainsFunc(changes, func(c model.Change) bool { return c.Note != "" })
	var causes []int
	if v.Fresh && v.Shown.Blocked() {
		causes = v.Shown.Verdict.Diagnosis.Causes
	}
	return &Content{
		Table: widget.Table{
			Columns: []widget.Column{{Title: "Change", Most: width}, {Title: "Note", Width: width / 4, Hidden: !noted}}, Count: len(runs),
			Empty: v.Fill("No changes yet. E edits a {unit} or a {task}, and N adds one. In {Tasks}, p pins, f forbids and W withdraws."),
			Row: func(i int) []widget.Line {
				r := runs[i]
				change := widget.Plain(steer.DescribeRun(v, r))
				if slices.ContainsFunc(causes, func(c int) bool { return r.First <= c && c < r.First+r.Length }) {
					change = widget.Join(widget.Text(theme.Warning, "Blocks: "), change)
				}
				return cells(change, widget.Muted(changes[r.First].Note))
			},
		},
		Hints: "pane note remove undo redo save export", Brief: true,
		Select: func(i int) Selection {
			r := runs[i]
			return Selection{
				Subject: scene.Subject{Changes: r}, Verb: "note", Open: func() intent.Intent { return steer.AskNote(v, r) },
				Remove: func() intent.Intent { return steer.RemoveOne(v, r) },
				Detail: func(inside widget.Size) widget.Panel {
					return widget.Panel{Title: widget.Text(theme.Strong, "This change"), Body: slices.Concat(
						widget.Wrap(theme.Plain, steer.DescribeRun(v, r)+".", inside.Width), widget.Wrap(theme.Muted, changes[r.First].Note, inside.Width),
					)}
				},
			}
		},
	}
}
