// Package plot draws a scatter in ASCII, and finds the mark under the mouse.
package plot

import (
	"math"
	"strings"

	"allot/model"
)

// Mark is a point to draw.
type Mark struct {
	X, Y  model.Number
	Glyph byte
}

// Plot is a scatter of a given size, its axes and their numbers included.
type Plot struct {
	Width, Height int
	Window        Window
}

// rowsBelow are the horizontal axis and its numbers.
const rowsBelow = 2

// margin is the width of the vertical axis and its numbers.
func (p Plot) margin() int {
	widest := 0
	for _, tick := range p.Window.Y.ticks(p.rows() / 3) {
		widest = max(widest, len(tick.String()))
	}
	return widest + 2
}

func (p Plot) rows() int { return max(1, p.Height-rowsBelow) }

// grid maps values to cells.
type grid struct {
	Window
	margin, columns, rows int
}

func (p Plot) grid() grid {
	margin := p.margin()
	return grid{p.Window, margin, max(1, p.Width-margin), p.rows()}
}

func (g grid) column(x model.Number) int { return g.X.cell(x, g.columns) }
func (g grid) row(y model.Number) int    { return g.rows - 1 - g.Y.cell(y, g.rows) }

// Canvas is a plot that is being drawn.
type Canvas struct {
	grid  grid
	cells []byte
}

// Canvas starts an empty drawing.
func (p Plot) Canvas() *Canvas {
	g := p.grid()
	return &Canvas{g, make([]byte, g.rows*g.columns)}
}

// Put draws a mark over any other in its cell, unless it is outside the window.
func (c *Canvas) Put(m Mark) {
	if g := &c.grid; g.Contains(m.X, m.Y) {
		c.cells[g.row(m.Y)*g.columns+g.column(m.X)] = m.Glyph
	}
}

// Lines gives the drawing with its axes. Each glyph passes through paint.
func (c *Canvas) Lines(paint func(glyph byte) string) []string {
	g, cells := c.grid, c.cells
	labels := map[int]string{}
	for _, tick := range g.Y.ticks(g.rows / 3) {
		labels[g.row(tick)] = tick.String()
	}
	lines := make([]string, 0, g.rows+rowsBelow)
	for row := range g.rows {
		var line strings.Builder
		line.WriteString(strings.Repeat(" ", g.margin-2-len(labels[row])) + labels[row] + " |")
		for _, glyph := range cells[row*g.columns : (row+1)*g.columns] {
			if glyph == 0 {
				line.WriteByte(' ')
			} else {
				line.WriteString(paint(glyph))
			}
		}
		lines = append(lines, line.String())
	}
	return append(lines, g.horizontalAxis()...)
}

func (g grid) horizontalAxis() []string {
	axis := []byte(strings.Repeat(" ", g.margin-1) + "+" + strings.Repeat("-", g.columns))
	numbers := ""
	for _, tick := range g.X.ticks(g.columns / (len(g.X.High.String()) + 3)) {
		at, label := g.margin+g.column(tick), tick.String()
		start := max(0, min(at-len(label)/2, len(axis)-len(label)))
		if numbers == "" || start > len(numbers) {
			axis[at] = '+'
			numbers += strings.Repeat(" ", start-len(numbers)) + label
		}
	}
	return []string{string(axis), numbers}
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
