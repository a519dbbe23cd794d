// Package plot draws a scatter with ASCII marks, and finds the mark under the mouse.
package plot

import (
	"math"

	"allot/model"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Mark is a point to draw.
type Mark struct {
	X, Y  model.Number
	Glyph byte
	Tone  theme.Tone
}

// Plot is a scatter of a given size, its axes and their numbers included.
type Plot struct {
	widget.Size
	Window Window
	YLabel func(model.Number) string
}

// rowsBelow are the horizontal axis and its numbers.
const rowsBelow = 2

// grid maps values to cells.
type grid struct {
	Window
	labels                map[int]widget.Line // of the vertical axis, by row
	margin, columns, rows int
}

func (p Plot) grid() grid {
	g := grid{Window: p.Window, labels: map[int]widget.Line{}, rows: max(1, p.Height-rowsBelow), margin: len(" |")}
	for _, tick := range g.Y.ticks(g.rows / 3) {
		label := widget.Text(theme.Money, p.YLabel(tick))
		g.labels[g.row(tick)] = label
		g.margin = max(g.margin, label.Width()+len(" |"))
	}
	g.columns = max(1, p.Width-g.margin)
	return g
}

func (g *grid) column(x model.Number) int { return g.X.cell(x, g.columns) }
func (g *grid) row(y model.Number) int    { return g.rows - 1 - g.Y.cell(y, g.rows) }

func (g *grid) verticalAxis(row int) widget.Line {
	if label, ticked := g.labels[row]; ticked {
		return label.Right(g.margin-2).Add(theme.Muted, " ┤")
	}
	return widget.Space(g.margin-1).Add(theme.Muted, "│")
}

func (g *grid) horizontalAxis() []widget.Line {
	axis := []widget.Line{widget.Join(widget.Space(g.margin-1), widget.Muted("└"), widget.Repeat(theme.Muted, "─", g.columns))}
	var numbers widget.Line
	for _, tick := range g.X.ticks(g.columns / (len(g.X.High.String()) + 3)) {
		at, label := g.margin+g.column(tick), tick.String()
		start := max(0, min(at-len(label)/2, g.margin+g.columns-len(label)))
		if numbers == nil || start > numbers.Width() {
			widget.Paste(axis, []widget.Line{widget.Muted("┬")}, at, 0)
			numbers = numbers.Fit(start).Add(theme.Plain, label)
		}
	}
	return append(axis, numbers)
}

// Nearest gives the index of the visible mark closest to a cell of the drawing, or -1 if none is visible.
func (p Plot) Nearest(marks []Mark, x, y int) int {
	g := p.grid()
	nearest, least := -1, math.MaxInt
	for i, m := range marks {
		// A cell is about twice as tall as it is wide.
		dx, dy := g.margin+g.column(m.X)-x, 2*(g.row(m.Y)-y)
		if distance := dx*dx + dy*dy; distance <= least && g.Contains(m.X, m.Y) {
			nearest, least = i, distance
		}
	}
	return nearest
}
