package pane

import (
	"fmt"

	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/plot"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// The plot has the name of its vertical axis above it.
const linesAbovePlot = 1

var glyphTones = map[byte]theme.Tone{'*': theme.Regular, 'o': theme.Regular, '?': theme.Warning}

func plotIn(v *scene.View, inside widget.Size) plot.Plot {
	inside.Height -= linesAbovePlot
	return plot.Plot{Size: inside, Window: v.Window(), YLabel: v.Shown.Situation.Book.Money}
}

// Scatter draws the options. Its panel is flush.
func Scatter(v *scene.View, inside widget.Size) widget.Panel {
	canvas := plotIn(v, inside).Canvas()
	backdrop := backdropOf(v)
	drawMarks(v, canvas, backdrop)
	drawLabels(v, canvas)
	canvas.Corner(legend(v, backdrop != nil, inside.Width)...)
	axis := v.Fill("Total {measure} (G2)")
	switch {
	case v.Axes.ByMoves:
		axis = "Moves"
	case widget.Plain(axis).Width() > inside.Width-2:
		axis = text.Capital(v.Fill("{measure} (G2)"))
	}
	panel := widget.Panel{
		Title: widget.Text(theme.Strong, "Trade-offs"), Aside: optionCount(v.Shown), Caption: widget.Plain(axis), Flush: true,
		Body: append([]widget.Line{widget.Text(theme.Money, " Cost (G3)")}, canvas.Lines()...),
	}
	if v.Axes.Zoom > 0 {
		panel.Body[0] = widget.Spread(panel.Body[0], widget.Text(theme.Accent, fmt.Sprint("zoom ", v.Axes.Zoom)), inside.Width)
	}
	return panel
}

func optionCount(o scene.Option) widget.Line {
	if o.Verdict.Frontier.Status == solver.Partial {
		return widget.Text(theme.Warning, fmt.Sprintf("%d so far", len(o.Points())))
	}
	return widget.Plain(fmt.Sprintf("%d, ", len(o.Points()))).Add(theme.Good, "exact")
}

// legend explains the marks that she would not guess. A narrow plot has no room for the others.
func legend(v *scene.View, withBackdrop bool, width int) []widget.Line {
	var lines []widget.Line
	add := func(tone theme.Tone, glyph, meaning string) {
		lines = append(lines, widget.Text(tone, glyph).Add(theme.Muted, " "+meaning))
	}
	add(theme.Accent, "@", "this one")
	if width >= 40 {
		add(theme.Regular, "*", "option")
		add(theme.Regular, "o", "option, in between")
	}
	if v.Shown.Verdict.Frontier.Status == solver.Partial {
		add(theme.Warning, "?", "unproven")
	}
	if withBackdrop {
		add(theme.Muted, ".", "no limit")
	}
	return lines
}

// backdropOf gives the frontier with no threshold, when one is set.
func backdropOf(v *scene.View) []solver.Point {
	s := v.Shown.Situation
	scale := s.Scale()
	if top := len(scale.Stops) - 1; scale.At < top && !v.Shown.Blocked() {
		if answer := answers.Solve(s.At(scale.Threshold(top))).Peek(v.Answers); answer.Known {
			return answer.Value.Frontier.Points
		}
	}
	return nil
}

func glyphOf(p solver.Point) byte {
	switch {
	case !p.Proven:
		return '?'
	case p.Supported:
		return '*'
	}
	return 'o'
}

// drawMarks puts the marks on the canvas from back to front.
func drawMarks(v *scene.View, canvas *plot.Canvas, backdrop []solver.Point) {
	put := func(at plot.Mark, glyph byte, tone theme.Tone) {
		at.Glyph, at.Tone = glyph, tone
		canvas.Put(at)
	}
	for _, p := range backdrop {
		put(v.Axes.OfPoint(p), '.', theme.Muted)
	}
	for _, layer := range []byte("o*?") {
		tone := glyphTones[layer]
		for _, p := range v.Shown.Points() {
			if glyphOf(p) == layer {
				put(v.Axes.OfPoint(p), layer, tone)
			}
		}
	}
	for _, m := range v.Marks {
		if m.Letter != 0 && m.Standing.Holds() && v.Shown.Plots(m.Standing.Outcome) {
			put(v.Axes.OfOutcome(m.Standing.Outcome), m.Letter, theme.Good)
		}
	}
	if v.Shown.Plots(v.Shown.Outcome) {
		put(v.Axes.OfOutcome(v.Shown.Outcome), '@', theme.Selected)
	}
}

// drawLabels gives the cursor its cost. Once something is published, as many options as have room
// say how many must move, where the axis does not.
func drawLabels(v *scene.View, canvas *plot.Canvas) {
	o := v.Shown
	s := o.Situation
	if !o.Plots(o.Outcome) {
		return
	}
	label := s.Book.Money(o.Outcome.G3)
	if s.Published != nil {
		label = movesInBrief(o.Outcome.Moves)
	}
	canvas.Label(v.Axes.OfOutcome(o.Outcome), widget.Text(theme.Accent, label))
	if s.Published == nil || v.Axes.ByMoves {
		return
	}
	const mostLabels = 8
	points := o.Points()
	labels := min(len(points), mostLabels)
	for i := range labels {
		if point := i * (len(points) - 1) / max(1, labels-1); point != o.Point {
			canvas.Label(v.Axes.OfPoint(points[point]), widget.Text(theme.Moved, movesInBrief(points[point].Moves)))
		}
	}
}

func movesInBrief(moves int) string { return text.Count(moves, "move") }

// ClickScatter aims at the option nearest to a cell inside the panel.
func ClickScatter(v *scene.View, inside widget.Size, x, y int) intent.Intent {
	points := v.Shown.Points()
	marks := make([]plot.Mark, len(points))
	for i, point := range points {
		marks[i] = v.Axes.OfPoint(point)
	}
	nearest := plotIn(v, inside).Nearest(marks, x, y-linesAbovePlot)
	if nearest == scene.None {
		return nil
	}
	return intent.Aim{To: choice.AimNear(points[nearest].Criteria)}
}
