package report

import (
	"strings"

	"allot/ui/internal/text"
)

// sheet is a table of the workbook. A cell is a string, an int, a float64 or nil.
type sheet struct {
	name     string
	columns  []string
	rows     [][]any
	marked   map[int]bool // rows that stand out
	sections map[int]bool // rows that open a section
}

func (d *digest) sheets() []sheet {
	sheets := []sheet{d.byTaskSheet(), d.rostersSheet(), d.loadsSheet(), d.frontierSheet(), d.changesSheet()}
	if len(d.missing[unplaced]) > 0 {
		sheets = append(sheets, d.missingSheet("Not placed", unplaced))
	}
	if len(d.missing[noWishes]) > 0 {
		sheets = append(sheets, d.missingSheet("No wishes", noWishes))
	}
	return sheets
}

func (d *digest) nouns() (task, unit string) {
	return text.Capital(d.Problem.Words.Task), text.Capital(d.Problem.Words.Unit)
}

func (d *digest) withInfo(row []any, info map[string]string) []any {
	for _, key := range d.infoKeys {
		row = append(row, info[key])
	}
	return row
}

func rankCell(rank int) any {
	if rank == 0 {
		return nil
	}
	return rank
}

func (d *digest) byTaskSheet() sheet {
	task, unit := d.nouns()
	s := sheet{
		name:    "By " + d.Problem.Words.Task,
		columns: append([]string{task, task + " id", unit, unit + " id", "Choice", "Dissatisfaction", "Status"}, d.infoKeys...),
		marked:  map[int]bool{},
	}
	if !isSheetName(s.name) {
		s.name = "By task"
	}
	for i, at := range d.places {
		row := []any{at.task.Label(), at.task.ID, nil, nil, nil, nil, string(at.status)}
		if at.unit == nil {
			s.marked[i] = true
		} else {
			copy(row[2:], []any{at.unit.Label(), at.unit.ID, rankCell(at.wish.Rank), at.wish.Dissatisfaction.Float()})
		}
		s.rows = append(s.rows, d.withInfo(row, at.task.Info))
	}
	return s
}

// isSheetName follows Excel's rules, counting bytes to be on the safe side.
func isSheetName(name string) bool {
	const longest = 31
	return len(name) <= longest && !strings.ContainsAny(name, `:\/?*[]'`) && name == text.Clean(name)
}

func (d *digest) rostersSheet() sheet {
	task, unit := d.nouns()
	s := sheet{
		name:     "Rosters",
		columns:  append([]string{unit, unit + " id", "No.", task, task + " id", "Choice"}, d.infoKeys...),
		sections: map[int]bool{},
	}
	for _, roster := range d.rosters {
		s.sections[len(s.rows)] = true
		for i, at := range roster {
			row := []any{at.unit.Label(), at.unit.ID, i + 1, at.task.Label(), at.task.ID, rankCell(at.wish.Rank)}
			s.rows = append(s.rows, d.withInfo(row, at.task.Info))
		}
	}
	return s
}

func (d *digest) loadsSheet() sheet {
	_, unit := d.nouns()
	s := sheet{
		name: "Loads and costs",
		columns: []string{
			unit, unit + " id", text.Capital(d.Problem.Words.Tasks), "Minimum", "Capacity", "Maximum", "Extra places", "Cost", "Remark",
		},
		marked: map[int]bool{},
	}
	for i, l := range d.loads {
		s.marked[i] = l.Taken < l.Minimum
		s.rows = append(s.rows, []any{l.Label(), l.ID, l.Taken, l.Minimum, l.Capacity, l.Maximum(), l.Extra, l.Cost.Float(), l.Remark()})
	}
	return s
}

const frontierSheetName = "Frontier"

func (d *digest) frontierSheet() sheet {
	s := sheet{
		name:    frontierSheetName,
		columns: []string{"Option", "Worst (G1)", "Total (G2)", "Cost (G3)", "Supported", "Proven", "Chosen"},
		marked:  map[int]bool{d.chosen: true},
	}
	yesNo := map[bool]string{true: "yes", false: "no"}
	for i, point := range d.points {
		chosen := ""
		if i == d.chosen {
			point.G1, chosen = d.criteria.G1, "chosen"
		}
		s.rows = append(s.rows, []any{i + 1, point.G1.Float(), point.G2.Float(), point.G3.Float(), yesNo[point.Supported], yesNo[point.Proven], chosen})
	}
	return s
}

func (d *digest) changesSheet() sheet {
	s := sheet{name: "Changes", columns: []string{"No.", "Change", "Value", "Note"}}
	for i, c := range d.changes() {
		s.rows = append(s.rows, []any{i + 1, c.Text, c.Terms, c.Note})
	}
	return s
}

func (d *digest) missingSheet(name string, why status) sheet {
	task, _ := d.nouns()
	s := sheet{name: name, columns: append([]string{task, task + " id", "Places missing", "Wishes"}, d.infoKeys...)}
	for _, short := range d.missing[why] {
		row := []any{short.task.Label(), short.task.ID, short.places, d.wishList(short.task)}
		s.rows = append(s.rows, d.withInfo(row, short.task.Info))
	}
	return s
}
