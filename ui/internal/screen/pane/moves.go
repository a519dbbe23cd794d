package pane

import (
	"slices"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Moves lists whom she would have to tell, if the option shown took the place of the published result.
type Moves struct{ listed }

// Shape implements [Pane].
func (p *Moves) Shape(*scene.View) Shape { return Alone }

var trendTones = map[choice.Trend]theme.Tone{choice.Even: theme.Moved, choice.Better: theme.Good, choice.Worse: theme.Bad, choice.Forced: theme.Moved}

// Content implements [Pane].
func (p *Moves) Content(v *scene.View, width int) *Content {
	s := v.Shown.Situation
	comparison := answers.SincePublished(s, v.Shown.Outcome).Now(v.Answers)
	moves := comparison.Moves
	if query := session.ParseQuery(p.list.Filter); len(query) > 0 {
		moves = slices.DeleteFunc(slices.Clone(moves), func(m choice.Move) bool { return !query.MetBy(query.In(m.Task.Label() + " " + s.Book.Move(m))) })
	}
	return &Content{
		Table: widget.Table{
			Above: widget.Wrap(theme.Strong, text.Capital(s.Book.Comparison(comparison))+".", width-widget.CursorWidth),
			Columns: []widget.Column{
				nameColumn(v.Fill("{Task}"), s.Names.Tasks.Widest), {Title: "Change", Width: len("gains a place")},
				nameColumn("Was told", s.Names.Units.Widest), {Title: "Now", Width: s.Names.Units.Widest + len("2nd "), Least: 16, Most: width},
			},
			Count: len(moves), Filters: true, Empty: "This is the result that was " + phrase.Published(s.Published) + ".",
			Row: func(i int) []widget.Line {
				m := moves[i]
				from := text.List(len(m.From), 2, func(i int) string { return s.UnitLabel(m.From[i]) })
				return cells(widget.Plain(m.Task.Label()), widget.Text(moveTone(m), phrase.MoveKind(m)), widget.Muted(from), gained(s, m))
			},
		},
		Hints:  "option rule export publish pane why pin filter undo",
		Select: func(i int) Selection { return moveSelection(v, moves[i]) },
	}
}

// gained names the units that a move leads to, each with what it is to her.
func gained(s session.Situation, m choice.Move) widget.Line {
	var line widget.Line
	for i, id := range m.To {
		w, _ := choice.WishByID(s.Problem, m.Index, id)
		line = widget.Join(line, widget.Space(min(i, 1)), shortWish(s, w), widget.Plain(" "+s.UnitLabel(id)))
	}
	return line
}

func moveTone(m choice.Move) theme.Tone {
	if m.Kind == model.Withdrawn {
		return theme.Muted
	}
	return trendTones[m.Trend]
}

func moveSelection(v *scene.View, m choice.Move) Selection {
	sentence := m.Task.Label() + " " + v.Shown.Situation.Book.Move(m) + "."
	if m.Index == scene.None {
		return Selection{Detail: func(inside widget.Size) widget.Panel {
			return widget.Panel{Title: widget.Text(theme.Strong, m.Task.Label()), Body: widget.Wrap(theme.Plain, sentence, inside.Width)}
		}}
	}
	return Selection{
		Subject: scene.Subject{Task: m.Task.ID}, Verb: "wishes", Open: opens(intent.ShowWishes{Task: m.Task.ID}),
		Detail: func(inside widget.Size) widget.Panel { return taskDetail(v, m.Index, inside) },
	}
}
