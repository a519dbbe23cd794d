package grid

import (
	"slices"
	"strings"
)

// collector cleans rows and keeps them within the limits.
type collector struct {
	rows         []Row
	merges       []merge
	cells, bytes int
}

// merge is a range of cells that shows as one.
type merge struct{ row, column, height, width int }

// start begins another worksheet.
func (c *collector) start() { c.rows, c.merges = nil, nil }

// add copies a row, unless it is empty.
func (c *collector) add(row Row) error {
	end := 0
	for i, cell := range row.Cells {
		if c.bytes += len(cell); len(cell) > maxCell {
			return &RowError{row.Number, "a cell here is longer than a spreadsheet can hold; check that the file is a table, and export it again"}
		}
		if row.Cells[i] = Clean(cell); row.Cells[i] != "" {
			end = i + 1
		}
	}
	c.cells += end
	switch {
	case end > 0 && len(c.rows) == maxRows, c.cells > maxCells, c.bytes > 2*MaxBytes:
		return tooLarge(row.Number)
	case end > 0:
		row.Cells = slices.Clone(row.Cells[:end])
		c.rows = append(c.rows, row)
	}
	return nil
}

func tooLarge(row int) error {
	return &RowError{row, "the sheet is too large from here on (the limits are a million rows and 16 million cells); delete what is not needed, or split it"}
}

func tooWide(row int) error {
	return &RowError{row, "this row has more than 16,384 columns; check that the file is a table, and export it again"}
}

func (c *collector) merge(row, column, height, width int) {
	if height*width > 1 && height > 0 && column+width <= maxColumns && len(c.merges) < maxRows {
		c.merges = append(c.merges, merge{row, column, height, width})
	}
}

// finish gives the rows of a worksheet.
func (c *collector) finish() ([]Row, error) {
	defer c.start()
	for _, row := range c.rows {
		if slices.Contains(row.Cells, Uncalculated) && strings.ReplaceAll(strings.Join(row.Cells, ""), Uncalculated, "") == "" {
			return nil, &RowError{row.Number, "this row has only formulas that were never calculated; " + saveAgain}
		}
	}
	for _, m := range c.merges {
		first, found := slices.BinarySearchFunc(c.rows, m.row, func(row Row, number int) int { return row.Number - number })
		if !found || c.rows[first].Cell(m.column) == "" {
			continue
		}
		for i := first; i < len(c.rows) && c.rows[i].Number < m.row+m.height; i++ {
			if c.cells += m.column + m.width; c.cells > maxCells {
				return nil, tooLarge(m.row)
			}
			c.rows[i].spans = append(c.rows[i].spans, span{m.column, m.width, c.rows[first].Cell(m.column)})
		}
	}
	return c.rows, nil
}
