package screen

import (
	"fmt"
	"strings"

	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/plot"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// The side holds a title above the plot, and the name of the horizontal axis and a legend below it.
const (
	linesAbovePlot = 1
	linesBelowPlot = 3
	moverLines     = 7
	tallSide       = 28
)

func (d *desk) plot(area size) plot.Plot {
	height := area.height - linesAbovePlot - linesBelowPlot
	if area.height >= tallSide {
		height -= moverLines
	}
	return plot.Plot{Width: area.width, Height: height, Window: d.inView()}
}

func (d *desk) scatter(area size) []string {
	painted := map[byte]string{}
	paint := func(glyph byte) string {
		if painted[glyph] == "" {
			painted[glyph] = d.paint(glyphTone(glyph), string(glyph))
		}
		return painted[glyph]
	}
	lines := []string{spread(d.paint(muted, "Cost (G3)"), d.optionCount(), area.width)}
	canvas := d.plot(area).Canvas()
	d.drawMarks(canvas)
	lines = append(lines, canvas.Lines(paint)...)
	lines = append(lines, d.paint(muted, alignRight("Total dissatisfaction (G2)", area.width)), d.paint(muted, d.legend(area.width)), "")
	return append(lines, d.whoMoves(area.width)...)
}

func glyphTone(glyph byte) tone {
	switch glyph {
	case '*', 'o':
		return plain
	case '.':
		return muted
	case '@':
		return accent
	case '?':
		return warning
	}
	return good
}

func (d *desk) optionCount() string {
	if d.shown.verdict.Frontier.Status == solver.Partial {
		return d.paint(warning, fmt.Sprintf("%d so far", len(d.points())))
	}
	return text.Count(len(d.points()), "option") + ", exact"
}

func (d *desk) legend(width int) string {
	parts := []string{"* o options"}
	if d.zoom > 0 {
		parts = append([]string{fmt.Sprintf("zoom %d", d.zoom)}, parts...)
	}
	if d.shown.verdict.Frontier.Status == solver.Partial {
		parts = append(parts, "? unproven")
	}
	if d.backdrop() != nil {
		parts = append(parts, ". no limit")
	}
	parts = append(parts, "@ this one")
	for len(parts) > 1 && len([]rune(strings.Join(parts, "  "))) > width {
		parts = parts[:len(parts)-1]
	}
	return strings.Join(parts, "  ")
}

// backdrop gives the frontier with no threshold, when one is set.
func (d *desk) backdrop() []solver.Point {
	s := d.shown.situation
	scale := s.Scale()
	if top := len(scale.Stops) - 1; scale.At < top {
		if answer := answers.Solve(s.At(scale.Threshold(top))).From(d.worker); answer.Known {
			return answer.Value.Frontier.Points
		}
	}
	return nil
}

func markOf(p solver.Point) plot.Mark {
	mark := plot.Mark{X: p.G2, Y: p.G3, Glyph: 'o'}
	if !p.Proven {
		mark.Glyph = '?'
	} else if p.Supported {
		mark.Glyph = '*'
	}
	return mark
}

// drawMarks puts the marks on the canvas from back to front.
func (d *desk) drawMarks(canvas *plot.Canvas) {
	for _, p := range d.backdrop() {
		canvas.Put(plot.Mark{X: p.G2, Y: p.G3, Glyph: '.'})
	}
	for _, layer := range []byte("o*?") {
		for _, p := range d.points() {
			if mark := markOf(p); mark.Glyph == layer {
				canvas.Put(mark)
			}
		}
	}
	for _, b := range d.marks {
		if !b.partial && !b.outdated {
			canvas.Put(plot.Mark{X: b.outcome.G2, Y: b.outcome.G3, Glyph: b.letter})
		}
	}
	canvas.Put(plot.Mark{X: d.shown.outcome.G2, Y: d.shown.outcome.G3, Glyph: '@'})
}

func (d *desk) clickPlot(x, y int) {
	p := d.plot(d.layout.side.size)
	if y -= linesAbovePlot; y >= p.Height {
		return
	}
	marks := make([]plot.Mark, len(d.points()))
	for i, point := range d.points() {
		marks[i] = markOf(point)
	}
	if i := p.Nearest(marks, x, y); i != none {
		d.Aim = session.AimNear(d.points()[i].Criteria)
	}
}

// whoMoves lists the first of the moves that one step makes.
func (d *desk) whoMoves(width int) []string {
	if len(d.movers) == 0 {
		return nil
	}
	title := "One step right moves"
	if d.neighbour.point < d.shown.point {
		title = "One step left moves"
	}
	lines, names := []string{d.paint(muted, title)}, d.shown.situation.Names
	for i, t := range d.movers {
		if len(lines) == moverLines-2 && i < len(d.movers)-1 {
			return append(lines, d.paint(muted, fmt.Sprintf("and %d more: see Compare", len(d.movers)-i)))
		}
		to := unitsOnlyIn(names, d.neighbour.outcome.Assignment[t], d.shown.outcome.Assignment[t])
		lines = append(lines, cut(names.Tasks.Labels[t]+" to "+to, width))
	}
	return lines
}
