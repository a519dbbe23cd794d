package layout

import (
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/vocab"
)

// optOuts finds, in any language, the answers that say "no further wish" in a column
// per rank: several students repeat them, and nobody goes on to a course after one.
func (p *Plan) optOuts(rows []grid.Row) map[string]bool {
	repeats, isCourse := map[string]int{}, map[string]bool{}
	for _, row := range rows {
		previous, repeated := "", false
		for i := range p.Columns {
			switch cell := p.cell(row, i); cell {
			case "":
			case previous:
				repeated = true
			default:
				isCourse[previous], previous, repeated = true, cell, false
			}
		}
		if repeated && previous != p.cell(row, 0) {
			repeats[previous]++
		}
	}
	found := map[string]bool{}
	for cell, n := range repeats {
		found[cell] = n > 1 && !isCourse[cell] && !vocab.IsBlank(cell)
	}
	return found
}
