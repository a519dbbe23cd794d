package layout

import (
	"slices"

	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// wordedGrid finds a column per course whose ranks are in words that are not known, such as "2. toive".
func (r recogniser) wordedGrid() *Plan {
	worded := r.where(func(c *table.Column) bool {
		return c.Label != "" && !isPersonal(c) && (c.Filled == 0 && groupOf(c) != "" || areWordedRanks([]*table.Column{c})) && !c.Mostly(r.courses.Has)
	})
	for _, columns := range groupsOf(worded, groupOf) {
		if len(columns) > 1 && areWordedRanks(columns) && (groupOf(columns[0]) != "" || r.rowsWithGaps(columns) > 0.2) {
			return r.planOf(PerCourse, columns)
		}
	}
	return nil
}

// areWordedRanks reports values that are no marks, and differ only in a number.
func areWordedRanks(columns []*table.Column) bool {
	wording := ""
	for _, c := range columns {
		for value := range c.Values {
			position, ok := vocab.PositionOf(value)
			if !ok || position.Series == "" || wording != "" && position.Series != wording || vocab.IsMark(value) {
				return false
			}
			wording = position.Series
		}
	}
	return wording != ""
}

// rowsWithGaps is the part of the rows that go on after an empty cell, as a list of ranks seldom does.
func (r recogniser) rowsWithGaps(columns []*table.Column) float64 {
	return r.shareOfRows(columns, func(cells []string) bool {
		first := slices.Index(cells, "")
		return first >= 0 && slices.ContainsFunc(cells[first:], func(cell string) bool { return cell != "" })
	})
}

// SkipsRanks reports a column per rank that only its order numbers, and in which many rows have gaps.
func (p *Plan) SkipsRanks(t *table.Table) bool {
	const enoughRows = 5
	return p.Kind == PerRank && p.Asked() == len(p.Columns) && len(t.Rows) >= enoughRows &&
		!slices.ContainsFunc(p.Columns, isChoiceColumn) && recogniser{table: t}.rowsWithGaps(p.Columns) > 0.3
}
