package plot

import (
	"slices"

	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Canvas is a plot that is being drawn. Marks come first; texts then take only the cells that are free.
type Canvas struct {
	grid  grid
	cells []cell
	texts []text
}

type cell struct {
	glyph byte // 0 if it is free, and a space under a text
	tone  theme.Tone
}

type text struct {
	line        widget.Line
	column, row int
}

// Canvas starts an empty drawing.
func (p Plot) Canvas() *Canvas {
	g := p.grid()
	return &Canvas{grid: g, cells: make([]cell, g.rows*g.columns)}
}

// Put draws a mark over any other in its cell, unless it is outside the window.
func (c *Canvas) Put(m Mark) {
	if g := &c.grid; g.Contains(m.X, m.Y) {
		c.cells[g.row(m.Y)*g.columns+g.column(m.X)] = cell{m.Glyph, m.Tone}
	}
}

// Label writes a text near a mark, if there is room: beside it, or else above or below.
func (c *Canvas) Label(m Mark, line widget.Line) {
	g := &c.grid
	if !g.Contains(m.X, m.Y) {
		return
	}
	column, row := g.column(m.X), g.row(m.Y)
	right, left := min(column+1, g.columns-line.Width()), column-line.Width()
	if c.write(text{line, column + 2, row}, 1) || c.write(text{line, left - 1, row}, 1) {
		return
	}
	// Off the mark's own row, it keeps further from the others, lest it seem to be theirs.
	for _, at := range [][2]int{{right, row - 1}, {left, row + 1}, {right + 1, row - 1}, {right + 2, row - 1}} {
		if c.write(text{line, at[0], at[1]}, 2) {
			return
		}
	}
}

// Corner writes texts in the upper right corner, which a frontier leaves empty, until one does not fit.
func (c *Canvas) Corner(lines ...widget.Line) {
	width := 0
	for _, line := range lines {
		width = max(width, line.Width())
	}
	for row, line := range lines {
		if !c.write(text{line, c.grid.columns - width, row}, 1) {
			return
		}
	}
}

// write needs some free cells on either side of the text, lest a mark seem to be one of its letters.
func (c *Canvas) write(t text, clearance int) bool {
	g, end := &c.grid, t.column+t.line.Width()
	if t.row < 0 || t.row >= g.rows || t.column < 0 || end > g.columns {
		return false
	}
	cells := c.cells[t.row*g.columns:][max(0, t.column-clearance):min(end+clearance, g.columns)]
	for _, under := range cells {
		if under.glyph != 0 {
			return false
		}
	}
	for i := range cells {
		cells[i].glyph = ' '
	}
	c.texts = append(c.texts, t)
	return true
}

// Lines gives the drawing with its axes.
func (c *Canvas) Lines() []widget.Line {
	g := &c.grid
	lines := make([]widget.Line, g.rows)
	for row := range lines {
		pieces, drawn := []widget.Line{g.verticalAxis(row)}, 0
		for column, mark := range c.cells[row*g.columns:][:g.columns] {
			if mark.glyph > ' ' {
				pieces = append(pieces, widget.Space(column-drawn), widget.Text(mark.tone, string(mark.glyph)))
				drawn = column + 1
			}
		}
		lines[row] = widget.Join(pieces...)
	}
	for _, t := range c.texts {
		widget.Paste(lines, []widget.Line{t.line}, g.margin+t.column, t.row)
	}
	return slices.Concat(lines, g.horizontalAxis())
}
