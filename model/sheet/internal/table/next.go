package table

import (
	"slices"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/vocab"
)

// nextTable finds where another table begins below the first: after an empty row, with
// perhaps a title and then a header of its own. It gives the length of the body if there is none.
func nextTable(header, body []grid.Row, v Vocabulary) int {
	const mostGaps = 50
	if len(header) == 0 {
		return len(body)
	}
	for i, gaps := 2, 0; i < len(body) && gaps < mostGaps; i++ {
		if body[i].Number == body[i-1].Number+1 {
			continue
		}
		gaps++
		head := i
		if len(body[i].Filled()) == 1 {
			head++
		}
		if head+1 < len(body) && headsAnother(body[head], header[0], body[:min(i, profileRows)], v) {
			return i
		}
	}
	return len(body)
}

// headsAnother reports a row of words that are not those of the header, and unlike the cells above them.
func headsAnother(row, header grid.Row, above []grid.Row, v Vocabulary) bool {
	filled := row.Filled()
	isData := func(cell string) bool { return kindOf(cell) != text || vocab.IsBlank(cell) || v.IsValue(cell) }
	if len(filled) < 2 || slices.ContainsFunc(filled, isData) || slices.Equal(row.Cells, header.Cells) {
		return false
	}
	overNumbers := false
	for column, cell := range row.Cells {
		if cell == "" {
			continue
		}
		if slices.ContainsFunc(above, func(earlier grid.Row) bool { return earlier.Cell(column) == cell }) {
			return false
		}
		overNumbers = overNumbers || !slices.ContainsFunc(above, func(earlier grid.Row) bool { return !vocab.IsNumber(earlier.Cell(column)) })
	}
	narrower := len(filled) < len(header.Filled())
	hasHeader := slices.ContainsFunc(filled, v.IsHeader)
	return overNumbers && narrower || hasHeader && filled[0] != header.Filled()[0] && (overNumbers || narrower)
}
