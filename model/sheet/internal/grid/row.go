package grid

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Row is a row of a sheet, without the empty cells at its end.
type Row struct {
	Number int // as a spreadsheet shows it
	Cells  []string
	Hidden bool

	spans []span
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

func (r *Row) put(column int, cell string) {
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, "")
	}
	r.Cells[column] = cell
}

// span is the part of a merged cell that lies in one row.
type span struct {
	column, width int
	text          string
}

// Unmerged gives the row with the text of a merged cell in all that it covers. A row that
// is one merged cell, as a title is, stays as it is.
func (r Row) Unmerged() Row {
	if len(r.spans) == 0 || len(r.spans) == 1 && slices.Equal(r.Filled(), []string{r.spans[0].text}) {
		return r
	}
	r.Cells = slices.Clone(r.Cells)
	for _, s := range r.spans {
		for column := s.column; column < s.column+s.width; column++ {
			r.put(column, s.text)
		}
	}
	return r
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
