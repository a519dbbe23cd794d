package table

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/vocab"
)

// sampleSize is how many filled cells of a column recognition looks at.
const sampleSize = 2000

// Column is one column of a table.
type Column struct {
	Index  int
	Label  string   // its header, on one line
	Labels []string // one for each header row that has any, Label first
	Role   vocab.Role
	Values map[string]int // how often each occurs in the sample; without blanks
	Filled int            // the size of the sample
	Sample string         // its first value
}

func (t *Table) describe(header []grid.Row) {
	var columns []*Column
	for _, row := range slices.Concat(header, t.Rows) {
		for len(columns) < len(row.Cells) {
			columns = append(columns, &Column{Index: len(columns), Values: map[string]int{}})
		}
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			columns[i].see(cell)
		}
	}
	for _, row := range header {
		addLabels(columns, row)
	}
	for _, c := range columns {
		for _, label := range c.Labels {
			if c.Role == vocab.Unknown {
				c.Role = vocab.RoleOf(label)
			}
		}
		if len(c.Labels) > 0 {
			c.Label = c.Labels[0]
		}
		if c.Label != "" || c.Filled > 0 {
			t.Columns = append(t.Columns, c)
		}
	}
}

func (c *Column) see(cell string) {
	if c.Filled == sampleSize || c.Values[cell] == 0 && vocab.IsBlank(cell) {
		return
	}
	if c.Filled == 0 {
		c.Sample = cell
	}
	c.Values[cell]++
	c.Filled++
}

// addLabels puts a lower header row first, since it is the more specific, unless it repeats itself.
func addLabels(columns []*Column, row grid.Row) {
	times := map[string]int{}
	for _, cell := range row.Cells {
		times[cell]++
	}
	for i, cell := range row.Cells {
		c, label := columns[i], OneLine(cell)
		switch {
		case cell == "":
		case times[cell] > 1 || vocab.IsBlank(cell):
			c.Labels = append(c.Labels, label)
		default:
			c.Labels = slices.Insert(c.Labels, 0, label)
		}
	}
}

// OneLine joins the lines of a cell.
func OneLine(cell string) string { return strings.ReplaceAll(cell, "\n", " ") }

// Share is the part of the column's values that pass a test; 0 if it has none.
func (c *Column) Share(test func(string) bool) float64 {
	passed := 0
	for value, n := range c.Values {
		if test(value) {
			passed += n
		}
	}
	return float64(passed) / float64(max(c.Filled, 1))
}

// Mostly reports whether more than half of the column's values pass a test.
func (c *Column) Mostly(test func(string) bool) bool { return c.Share(test) > 0.5 }

// Variety is the part of the column's values that differ: 1 if none repeats.
func (c *Column) Variety() float64 { return float64(len(c.Values)) / float64(max(c.Filled, 1)) }

// String names the column in a message.
func (c *Column) String() string {
	if c.Label == "" {
		return Letter(c.Index)
	}
	return Letter(c.Index) + " " + note.Quote(c.Label)
}

// Letter names a column as a spreadsheet does.
func Letter(index int) string {
	if index < 26 {
		return string(rune('A' + index))
	}
	return Letter(index/26-1) + Letter(index%26)
}
