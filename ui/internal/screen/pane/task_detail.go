package pane

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// taskDetail lists a task's wishes and, if there is room, why it did not get the better ones.
func taskDetail(v *scene.View, t int, inside widget.Size) widget.Panel {
	o := v.Shown
	s := o.Situation
	panel := widget.Panel{Title: widget.Text(theme.Strong, s.Names.Tasks.Labels[t])}
	if former := formerUnits(o, t); former != nil {
		panel.Caption = widget.Join(widget.Muted("was told "), former)
	}
	wishes := s.Possible(t)
	if len(wishes) == 0 {
		panel.Body = widget.Wrap(theme.Warning, "No wishes were given. Press E to enter some.", inside.Width)
		return panel
	}
	const roomy, stateWidth = 8, len(" over the limit")
	if inside.Height < roomy {
		panel.Body = widget.Flow(len(wishes), func(i int) widget.Line { return wishInBrief(o, t, wishes[i]) }, inside)
		return panel
	}
	wishWidth := wishColumn(s).Width
	nameWidth := min(s.Names.Units.Widest, inside.Width-wishWidth-1-stateWidth)
	listed := widget.Columns(len(wishes), func(i int) widget.Line {
		w := wishes[i]
		name := widget.Plain(s.Names.Units.Labels[w.Unit]).CutName(nameWidth).Fit(nameWidth + 1)
		return widget.Join(shortWish(s, w).Right(wishWidth), widget.Space(1), name, stateOf(o, t, w.Unit))
	}, wishWidth+1+nameWidth+stateWidth, widget.Size{Width: inside.Width, Height: inside.Height / 2})
	if choice.HasTimes(s.Problem) {
		listed = slices.Concat(listed, weekInBrief(o, t, inside))
	}
	panel.Body = slices.Concat(listed, widget.Wrap(theme.Muted, particulars(s, t), inside.Width), []widget.Line{nil}, denials(v, t, inside.Width))
	return panel
}

func weekInBrief(o scene.Option, t int, inside widget.Size) []widget.Line {
	const leastWidth = 64 // for five days with names in them
	if inside.Width < leastWidth {
		return nil
	}
	var top widget.List
	var week widget.Table
	fillTimetable(&week, o, t, inside.Width, 1)
	week.Fit(&top, inside)
	return slices.Concat([]widget.Line{nil}, week.Panel(&top, false).Body, []widget.Line{nil})
}

// wishInBrief brackets a unit that the task has.
func wishInBrief(o scene.Option, t int, w model.Wish) widget.Line {
	name := widget.Plain(o.Situation.Names.Units.Labels[w.Unit])
	if slices.Contains(o.Outcome.Assignment[t], w.Unit) {
		name = widget.Text(theme.Strong, "["+name.String()+"]")
	}
	return widget.Join(shortWish(o.Situation, w), widget.Space(1), name)
}

// stateOf says what stands between a task and a unit.
func stateOf(o scene.Option, t, u int) widget.Line {
	s := o.Situation
	w, wished := s.Wish(t, u)
	switch {
	case s.Pinned(t, u):
		return widget.Text(theme.Accent, "pinned")
	case slices.Contains(o.Outcome.Assignment[t], u):
		return widget.Text(theme.Good, "has it")
	case s.Closed(u):
		return widget.Muted("closed")
	case s.Busy(t, u):
		return widget.Muted("busy then")
	case s.Forbidden(t, u):
		return widget.Text(theme.Warning, "kept out")
	case !wished:
		return widget.Muted("not asked for")
	case w.Dissatisfaction > s.Threshold:
		return widget.Muted("over the limit")
	case choice.Cancelled(s.Problem, o.Outcome, u):
		return widget.Muted(cancelled)
	case o.Outcome.Loads[u] >= s.Units[u].Capacity:
		return widget.Muted("full")
	case clashes(o, t, u):
		return widget.Muted("clashes")
	}
	return nil
}

// clashes reports whether a task's person has a unit that rules another one out.
func clashes(o scene.Option, t, u int) bool {
	held := choice.ScheduleOf(o.Situation.Problem, o.Outcome.Assignment, t).Wishes
	return slices.ContainsFunc(o.Situation.Exclusions(t), func(x model.Exclusion) bool {
		return slices.Contains(x.Units, u) && slices.ContainsFunc(held, func(w model.Wish) bool { return slices.Contains(x.Units, w.Unit) })
	})
}

func particulars(s session.Situation, t int) string {
	task := s.Tasks[t]
	parts := []string{"id " + task.ID, "takes " + s.Words.CountUnits(task.Count)}
	if others := slices.DeleteFunc(slices.Clone(s.Siblings(t)), func(other int) bool { return other == t }); len(others) > 0 {
		parts = append(parts, "never with "+namesOf(s.Names.Tasks, others, 2))
	}
	if team := s.TeamOf(t); team != model.NoTeam && len(s.Teams[team].Tasks) > 1 {
		parts = append(parts, "in the team of "+namesOf(s.Names.Tasks, s.Teams[team].Tasks, 4))
	}
	if task.Weight > 1 {
		parts = append(parts, fmt.Sprint("weight ", task.Weight))
	}
	for _, field := range slices.Sorted(maps.Keys(task.Info)) {
		parts = append(parts, field+" "+task.Info[field])
	}
	return strings.Join(parts, " · ")
}

// denials has a paragraph for each better wish that a task did not get.
func denials(v *scene.View, t, width int) []widget.Line {
	answer := answers.Explain(v.Shown.Situation, v.Shown.Outcome, t, v.Drawn()).Ask(v.Answers)
	switch {
	case answer.Err != nil:
		return widget.Wrap(theme.Bad, widget.Sentence(answer.Err.Error()), width)
	case !answer.Known:
		return []widget.Line{widget.Muted("Working…")}
	}
	lines := widget.Wrap(theme.Strong, answer.Value.Text, width)
	for _, denial := range answer.Value.Denials {
		lines = append(append(lines, nil), widget.Wrap(theme.Plain, denial.Text, width)...)
	}
	return lines
}

// usableWishes says which units a task can take in a situation.
func usableWishes(s session.Situation, t int) string {
	if pins := s.Pins(t); len(pins) > 0 {
		return "is pinned to " + namesOf(s.Names.Units, pins, 3)
	}
	usable := slices.DeleteFunc(slices.Clone(s.Possible(t)), func(w model.Wish) bool {
		return w.Dissatisfaction > s.Threshold || s.Closed(w.Unit) || s.Forbidden(t, w.Unit)
	})
	switch {
	case s.CountPossible(t) == 0:
		return noWishes
	case len(usable) == 0:
		return "has no wish that can be used"
	}
	return "accepts " + text.List(len(usable), 4, func(i int) string { return s.Names.Units.Labels[usable[i].Unit] })
}
