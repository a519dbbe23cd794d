package pane

import (
	"fmt"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Status gives a line on the option shown, and some on what comes next.
func Status(v *scene.View, selected Selection, width int) (state widget.Line, next []widget.Line) {
	switch o := v.Shown; {
	case !o.HasOptions(), o.Blocked() && selected.Outlook != "":
		state, second := blockedStatus(v, selected)
		return state.Cut(width), widget.Wrap(theme.Muted, second, width)
	case o.Verdict.Frontier.Status == solver.Partial:
		return optionLine(v, width), []widget.Line{progressLine(o)}
	case o.Saved && !v.Standing().Sound():
		next = widget.Wrap(theme.Warning, v.Say().Standing(v.Standing()), width)
		if replanInBrief(v) != "" {
			next = append(next, outlookLine(v, width))
		}
		return optionLine(v, width), next
	}
	return optionLine(v, width), []widget.Line{outlookLine(v, width)}
}

// optionLine gives up the option's number before anything else, if the figures are long.
func optionLine(v *scene.View, width int) widget.Line {
	o := v.Shown
	say := o.Situation.Book
	figures := widget.Text(theme.Strong, text.Capital(say.Tally(o.Outcome))+", ").Add(theme.Money, say.For(o.Outcome.G3))
	if o.Situation.Published != nil {
		figures = widget.Text(theme.Moved, text.Capital(say.Moves(o.Outcome.Moves))+": ").Add(theme.Strong, say.Tally(o.Outcome)+", ").Add(theme.Money, say.For(o.Outcome.G3))
	}
	tag := optionTag(v)
	name := widget.Text(theme.Accent, optionName(o))
	if tag != nil {
		name = widget.Join(name, widget.Muted(" · "), tag)
	}
	if figures.Width()+name.Width() >= width {
		name = tag
	}
	return widget.Spread(figures, name, width)
}

func optionTag(v *scene.View) widget.Line {
	o := v.Shown
	mark, marked := v.Marks.On(o)
	switch last := len(o.Points()) - 1; {
	case !o.Proven():
		return widget.Text(theme.Warning, "not proven")
	case !o.Outcome.Settled:
		return widget.Muted("settling")
	case o.Saved && o.Point != scene.None:
		return widget.Text(theme.Good, "saved")
	case marked:
		return widget.Text(theme.Good, mark.Name())
	case last > 1 && o.Point == o.Verdict.Frontier.Balanced() && !v.Axes.ByMoves:
		return widget.Plain("balanced")
	case last > 0 && o.Point == last:
		return widget.Plain("cheapest")
	}
	return nil
}

func progressLine(o scene.Option) widget.Line {
	const width = 12
	frontier := o.Verdict.Frontier
	done := int(min(frontier.Done, 0.99) * 100)
	bar := countBar(theme.Focus, done, 100, width)
	return widget.Join(bar, widget.Repeat(theme.Muted, freeGlyph, width-bar.Width()),
		widget.Plain(fmt.Sprintf(" %d%% %s", done, o.Situation.Book.Gap(frontier))))
}

// outlookLine puts the gist of a re-plan first, and then what one step does, if there is room for both.
func outlookLine(v *scene.View, width int) widget.Line {
	step := widget.Muted(outlook(v))
	if next := v.Neighbour; next.Outcome != nil {
		key := "→"
		if next.Point < v.Shown.Point {
			key = "←"
		}
		if v.Theme.ASCII {
			key = map[string]string{"→": "l", "←": "h"}[key]
		}
		step = widget.Text(theme.Key, key).Add(theme.Plain, " "+v.Shown.Situation.Book.Difference(v.Shown.Outcome, next.Outcome)+".")
	}
	gist := widget.Plain(replanInBrief(v))
	if o := v.Shown; o.Blocked() && o.Verdict.Diagnosis.Unfilled > 0 { // the figures tell only who is not placed
		gist = widget.Text(theme.Warning, "Accepted: "+o.Situation.Book.Blockage(o.Verdict.Diagnosis)+".")
	}
	switch {
	case gist == nil:
		return step.Cut(width)
	case gist.Width()+step.Width() < width && v.Neighbour.Outcome != nil:
		return widget.Spread(gist, step, width)
	}
	return gist.Cut(width)
}

func replanInBrief(v *scene.View) string {
	o := v.Shown
	say := o.Situation.Book
	switch {
	case v.Axes.ByMoves && len(o.Points()) > 1:
		return text.Capital(say.Replan(o.Verdict.Frontier)) + "."
	case o.Situation.MoveRule() == model.UpwardMoves:
		if since := answers.SincePublished(o.Situation, o.Outcome).Ask(v.Answers); since.Known {
			return text.Capital(say.Gains(since.Value)) + "."
		}
	}
	return ""
}

// outlook stands in for the next step where there is none.
func outlook(v *scene.View) string {
	switch {
	case v.Shown.Point == scene.None:
		return "This is not among today's options. An arrow key goes to the nearest."
	case v.Axes.ByMoves:
		return "No further move would save money. Press M to see who could gain."
	}
	return "This one option is best on both counts, so there is no trade-off to make."
}

// blockedStatus says what adding places would do and what the selected row does, or else what
// accepting the blockage gives.
func blockedStatus(v *scene.View, selected Selection) (first widget.Line, second string) {
	o := v.Shown
	say, diagnosis := o.Situation.Book, o.Verdict.Diagnosis
	blockage := say.Blockage(diagnosis)
	switch {
	case o.Saved && !v.Standing().Sound():
		return widget.Text(theme.Warning, "Press A to place as many as now fit."), say.Standing(v.Standing())
	case selected.Outlook != "":
		return planLine(v), selected.Outlook
	case v.Target.Accepted, o.Saved:
		first = widget.Text(theme.Warning, "Accepted: "+blockage+".")
	default:
		first = widget.Text(theme.Bad, "Blocked: "+blockage+".").Add(theme.Plain, " Press A to accept that.")
	}
	return first, text.Capital(say.Summary(o.Outcome)) + "."
}

// planLine names the cost of the very option that she would land on.
func planLine(v *scene.View) widget.Line {
	answer := v.Plan()
	plan, say := answer.Value, v.Shown.Situation.Book
	switch {
	case !answer.Known:
		return nil
	case len(plan.Changes) == 0:
		return widget.Plain("More places alone cannot help. Choose a way out, or press A to accept it.")
	}
	line := widget.Plain("Press ").Add(theme.Key, "a").Add(theme.Plain, " to add "+text.Count(len(plan.Changes), "place"))
	frontier, landing := v.AfterPlan()
	switch {
	case plan.Unassigned > 0:
		return line.Add(theme.Plain, ". "+steer.Unhelped(v, plan))
	case frontier == nil:
		return line.Add(theme.Plain, ".")
	}
	cost := frontier.Points[landing].G3
	line = line.Add(theme.Plain, " and fit "+say.Everybody()+": total ").Add(theme.Money, say.Money(cost))
	if cheapest := frontier.Points[len(frontier.Points)-1].G3; cheapest < cost {
		line = line.Add(theme.Plain, " (cheapest option ").Add(theme.Money, say.Money(cheapest)).Add(theme.Plain, ")")
	}
	return line.Add(theme.Plain, ".")
}
