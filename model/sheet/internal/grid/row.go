package grid

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Row is a row of a sheet, without the empty cells at its end.
type Row struct {
	Number int // as a spreadsheet shows it
	Cells  []string
}

// Cell gives a column's cell, which is empty beyond the end of the row.
func (r Row) Cell(column int) string {
	if column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Filled lists the cells that are not empty.
func (r Row) Filled() []string {
	var filled []string
	for _, cell := range r.Cells {
		if cell != "" {
			filled = append(filled, cell)
		}
	}
	return filled
}

// collector cleans rows and keeps them within the limits.
type collector struct {
	rows         []Row
	cells, bytes int
}

func (c *collector) add(number int, cells []string) error {
	end := 0
	for i, cell := range cells {
		if c.bytes += len(cell); len(cell) > maxCell {
			return &RowError{number, "a cell here is longer than a spreadsheet can hold; check that the file is a table, and export it again"}
		}
		if cells[i] = Clean(cell); cells[i] != "" {
			end = i + 1
		}
	}
	c.cells += end
	switch {
	case end > 0 && number > maxRows, c.cells > maxCells, c.bytes > 2*MaxBytes:
		return &RowError{number, "the sheet is too large from here on (the limits are a million rows and 16 million cells); delete what is not needed, or split it"}
	case end > 0:
		c.rows = append(c.rows, Row{number, append([]string(nil), cells[:end]...)})
	}
	return nil
}

// Clean composes accents, drops invisible characters, and leaves single spaces
// and line breaks between words.
func Clean(cell string) string {
	if isPlain(cell) {
		return cell
	}
	var lines []string
	for line := range strings.Lines(norm.NFC.String(strings.Map(visible, cell))) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func isPlain(cell string) bool {
	for i, b := range []byte(cell) {
		if b < ' ' || b > '~' || b == ' ' && (i == 0 || i == len(cell)-1 || cell[i-1] == ' ') {
			return false
		}
	}
	return true
}

func visible(r rune) rune {
	if unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune("\ufeff\u200b\u00ad\u2060\u200e\u200f", r) {
		return -1
	}
	return r
}
