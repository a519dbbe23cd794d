// Package table finds the table among a sheet's rows, and describes its columns.
package table

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/vocab"
)

// Table is the body of a sheet under its header.
type Table struct {
	HeaderRow int       // 0 if there is none
	Columns   []*Column // without those that have neither header nor values
	Rows      []grid.Row
	Qualtrics bool
}

// Vocabulary is what the caller expects to find.
type Vocabulary struct {
	IsHeader func(cell string) bool
	IsValue  func(cell string) bool
}

// Find parts the header from the body, and notes every row that is neither.
func Find(rows []grid.Row, v Vocabulary, log *note.Log) *Table {
	rows = slices.DeleteFunc(slices.Clone(rows), isFiller)
	first, end := findHeader(rows, v)
	for _, row := range rows[:first] {
		log.Note(row.Number, "%s stands above the table and is skipped", note.Quote(row.Filled()[0]))
	}
	header, body := rows[first:end], rows[end:]
	if next := nextTable(header, body, v); next < len(body) {
		log.Note(body[next].Number, "another table begins here, with %s; from here on nothing is read", note.Quote(body[next].Filled()[0]))
		body = body[:next]
	}
	for i := first; i < len(rows); i++ {
		rows[i] = rows[i].Unmerged()
	}
	t := &Table{Qualtrics: slices.ContainsFunc(header, isImportIDs)}
	for i, row := range header {
		if i == 0 {
			t.HeaderRow = row.Number
		} else {
			log.Note(row.Number, "read as part of the header")
		}
	}
	for _, row := range body {
		if reason := notData(row, header); reason != "" {
			log.Note(row.Number, "skipped, since it %s", reason)
		} else {
			t.Rows = append(t.Rows, row)
		}
	}
	t.describe(slices.DeleteFunc(slices.Clone(header), isImportIDs))
	t.noteOddCells(log)
	t.noteHiddenRows(log)
	return t
}

// isFiller reports a row of dashes, which is as good as empty.
func isFiller(row grid.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.Trim(cell, "-–—=_`") != "" })
}

// isImportIDs reports the third header row of a Qualtrics export.
func isImportIDs(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.HasPrefix(cell, `{"ImportId"`) })
}

func notData(row grid.Row, header []grid.Row) string {
	if slices.ContainsFunc(header, func(h grid.Row) bool { return slices.Equal(h.Cells, row.Cells) }) {
		return "repeats the header"
	}
	words, total := 0, false
	for _, cell := range row.Cells {
		switch {
		case cell == "" || cell == grid.Uncalculated || '0' <= cell[0] && cell[0] <= '9' && !strings.Contains(cell, "@"):
		case words > 0:
			return ""
		default:
			words, total = 1, vocab.IsTotal(cell)
		}
	}
	if total {
		return "holds totals or capacities"
	}
	if filled := row.Filled(); len(filled) == 1 && strings.HasPrefix(filled[0], "# ") {
		return "is a comment"
	}
	return ""
}

// noteOddCells points out what may hide a wish: formulas without values, and
// rows that an unquoted separator has pushed beyond the header.
func (t *Table) noteOddCells(log *note.Log) {
	width := 0
	for _, c := range t.Columns {
		if c.Label != "" || c.Filled*4 > len(t.Rows) {
			width = c.Index + 1
		}
	}
	for _, row := range t.Rows {
		if len(row.Cells) > width && t.HeaderRow > 0 {
			log.Note(row.Number, "has more cells than the header; check that they have not slipped to the right")
		}
		if i := slices.Index(row.Cells, grid.Uncalculated); i >= 0 {
			log.Once(row.Number, "column %s has formulas that were never calculated; open the workbook and save it to get their values", Letter(i))
		}
	}
}

// noteHiddenRows does not leave them out, since a filter that was left on hides rows too.
func (t *Table) noteHiddenRows(log *note.Log) {
	const mend = "read all the same; to leave a row out, delete it"
	hidden := slices.DeleteFunc(slices.Clone(t.Rows), func(row grid.Row) bool { return !row.Hidden })
	if len(hidden) == 1 {
		log.Note(hidden[0].Number, "is hidden, but is %s", mend)
	} else if len(hidden) > 1 {
		log.Note(hidden[0].Number, "this row and %d more are hidden, but are %s", len(hidden)-1, mend)
	}
}
