package pane

import (
	"cmp"
	"slices"
	"strings"

	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Week shows a person's week as a timetable.
type Week struct {
	listed
	Task string
}

// Shape implements [Pane].
func (p *Week) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Week) Content(v *scene.View, width int) *Content {
	s := v.Shown.Situation
	t, ok := s.TaskIndex(p.Task)
	if !ok {
		return nil
	}
	c := &Content{
		Title: "The week of " + choice.PersonName(s.Problem, t), Hints: "option why pin edit open",
		Select: func(int) Selection {
			return Selection{Subject: scene.Subject{Task: p.Task}, Verb: "wishes", Open: opens(intent.ShowWishes{Task: p.Task})}
		},
	}
	fillTimetable(&c.Table, v.Shown, t, width, weekRowLines)
	timeless := slices.DeleteFunc(slices.Clone(v.Shown.Outcome.Assignment[t]), func(u int) bool { return len(s.Units[u].Meets) > 0 })
	if len(timeless) > 0 {
		c.Note = "Without a time: " + namesOf(s.Names.Units, timeless, 3)
	}
	return c
}

// weekRowLines lets a name take two lines, with one free below it.
const weekRowLines = 3

// fillTimetable gives a table a column for each day, and a row of some lines for each time at which anything meets.
func fillTimetable(table *widget.Table, o scene.Option, t, width, rowLines int) {
	sessions := choice.Week(o.Situation.Problem, o.Outcome.Assignment, t)
	days, times := []int{}, []string{}
	for _, session := range slices.SortedStableFunc(slices.Values(sessions), earlier) {
		days = append(days, session.Column())
		if !slices.Contains(times, phrase.Hours(session)) {
			times = append(times, phrase.Hours(session))
		}
	}
	if slices.ContainsFunc(sessions, func(s choice.Session) bool { return !s.IsSlot() }) {
		days = append(days, 0, 1, 2, 3, 4)
	}
	days = slices.Compact(slices.Sorted(slices.Values(days)))
	*table = widget.Table{Columns: []widget.Column{{Least: len("10:00–11:15")}}, Count: len(times) * rowLines, Reading: true, Empty: "Nothing here has a time."}
	for _, time := range times {
		table.Columns[0].Width = max(table.Columns[0].Width, widget.Plain(time).Width())
	}
	for _, day := range days {
		table.Columns = append(table.Columns, widget.Column{Title: phrase.Day(day), Most: min(width, 24)})
	}
	table.Row = func(i int) []widget.Line {
		time, line := times[i/rowLines], i%rowLines
		row := cells(widget.Block(cells(widget.Muted(time)), rowLines)[line])
		for column, day := range days {
			at := slices.IndexFunc(sessions, func(s choice.Session) bool { return s.Column() == day && phrase.Hours(s) == time })
			var entry []widget.Line
			if at != scene.None {
				entry = sessionLines(o, t, sessions[at], widget.Size{Width: table.Width(column + 1), Height: max(1, rowLines-1)})
			}
			row = append(row, widget.Block(entry, rowLines)[line])
		}
		return row
	}
}

// earlier orders by the time of day, and puts named slots last.
func earlier(a, b choice.Session) int {
	return cmp.Or(cmp.Compare(a.Column()/choice.SlotColumn, b.Column()/choice.SlotColumn), cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Span.End, b.Span.End))
}

func sessionLines(o scene.Option, t int, session choice.Session, area widget.Size) []widget.Line {
	if session.Unit == choice.None {
		return cells(widget.Muted("busy"))
	}
	s, tone := o.Situation, theme.Regular
	if w, wished := s.Wish(t, session.Unit); wished && s.Book.Ranked() {
		tone = wishTone(s, w)
	}
	name := s.Names.Units.Labels[session.Unit]
	lines := widget.Wrap(tone, name, area.Width)
	if len(lines) > area.Height {
		whole := lines[:area.Height-1]
		return append(whole, restOf(name, whole, tone).CutName(area.Width))
	}
	return lines
}

// restOf gives what some wrapped lines leave of a name.
func restOf(name string, lines []widget.Line, tone theme.Tone) widget.Line {
	for _, line := range lines {
		name = strings.TrimSpace(strings.TrimPrefix(name, line.String()))
	}
	return widget.Text(tone, name)
}
