package report

import (
	"slices"
	"strings"

	"allot/ui/internal/text"
)

// sheet is a table of the workbook. A cell is a string, an int, a float64 or nil.
type sheet struct {
	name       string
	columns    []string
	rows       [][]any
	marked     map[int]bool // rows that stand out
	pageStarts []int        // rows that open a printed page, rising
}

// addUnlessEmpty adds a last column, if any row has something in it.
func (s *sheet) addUnlessEmpty(column string, cell func(row int) any) {
	cells := make([]any, len(s.rows))
	for r := range cells {
		cells[r] = cell(r)
	}
	if !slices.ContainsFunc(cells, func(c any) bool { return c != "" }) {
		return
	}
	s.columns = append(s.columns, column)
	for r, c := range cells {
		s.rows[r] = append(s.rows[r], c)
	}
}

func (s *story) sheets() []sheet {
	sheets := []sheet{s.byTaskSheet(), s.rostersSheet(), s.loadsSheet(), s.frontierSheet(), s.changesSheet()}
	if rules := s.rules(); len(rules) > 0 {
		sheets = append(sheets, s.rulesSheet(rules))
	}
	if all := s.timetables(); all != nil {
		sheets = append(sheets, s.timetablesSheet(all))
	}
	if s.since != nil {
		sheets = append(sheets, s.movesSheet())
	}
	if len(s.missing[unplaced]) > 0 {
		sheets = append(sheets, s.missingSheet("Not placed", unplaced))
	}
	if len(s.missing[noWishes]) > 0 {
		sheets = append(sheets, s.missingSheet("No wishes", noWishes))
	}
	return sheets
}

func (s *story) nouns() (task, unit string) {
	return text.Capital(s.Problem.Words.Task), text.Capital(s.Problem.Words.Unit)
}

func (s *story) withInfo(row []any, info map[string]string) []any {
	for _, key := range s.infoKeys {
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

func (s *story) byTaskSheet() sheet {
	task, unit := s.nouns()
	table := sheet{
		name:    "By " + s.Problem.Words.Task,
		columns: append([]string{task, task + " id", unit, unit + " id", "Choice", text.Capital(s.book.Measure()), "Status"}, s.infoKeys...),
		marked:  map[int]bool{},
	}
	if !isSheetName(table.name) {
		table.name = "By task"
	}
	for i, at := range s.places {
		row := []any{at.task.Label(), at.task.ID, nil, nil, nil, nil, string(at.status)}
		if at.unit == nil {
			table.marked[i] = true
		} else {
			copy(row[2:], []any{at.unit.Label(), at.unit.ID, rankCell(at.wish.Rank), at.wish.Dissatisfaction.Float()})
		}
		table.rows = append(table.rows, s.withInfo(row, at.task.Info))
	}
	return table
}

// isSheetName follows Excel's rules, counting bytes to be on the safe side.
func isSheetName(name string) bool {
	const longest = 31
	return len(name) <= longest && !strings.ContainsAny(name, `:\/?*[]'`) && name == text.Clean(name)
}

func (s *story) rostersSheet() sheet {
	task, unit := s.nouns()
	table := sheet{
		name:    "Rosters",
		columns: append([]string{unit, unit + " id", "No.", task, task + " id", "Choice"}, s.infoKeys...),
	}
	ownPages := s.rostersFillPages()
	for _, roster := range s.rosters {
		if ownPages && len(roster) > 0 && len(table.rows) > 0 {
			table.pageStarts = append(table.pageStarts, len(table.rows))
		}
		for i, at := range roster {
			row := []any{at.unit.Label(), at.unit.ID, i + 1, at.task.Label(), at.task.ID, rankCell(at.wish.Rank)}
			table.rows = append(table.rows, s.withInfo(row, at.task.Info))
		}
	}
	places := slices.Concat(s.rosters...)
	table.addUnlessEmpty("Meets", func(r int) any { return s.loads[places[r].wish.Unit].When() })
	return table
}

func (s *story) loadsSheet() sheet {
	_, unit := s.nouns()
	table := sheet{
		name: "Loads and costs",
		columns: []string{
			unit, unit + " id", text.Capital(s.words.People), "Minimum", "Capacity", "Maximum", "Extra places", s.costLabel("Cost"), "Remark",
			s.firstLabel(), "Named by", "Turned away",
		},
		marked: map[int]bool{},
	}
	for i, c := range s.courses() {
		table.marked[i] = c.Short()
		table.rows = append(table.rows, []any{
			c.Label(), c.ID, c.Taken, c.Minimum, c.Capacity, c.Maximum(), c.Extra, c.Cost.Float(), c.Remark(),
			c.First, c.Named, c.TurnedAway,
		})
	}
	table.addUnlessEmpty(s.costLabel("Of that, to run"), func(u int) any {
		if l := s.loads[u]; l.Taken > 0 && l.RunningCost > 0 {
			return l.RunningCost.Float()
		}
		return ""
	})
	table.addUnlessEmpty("Meets", func(u int) any { return s.loads[u].When() })
	return table
}

const frontierSheetName = "Frontier"

func (s *story) frontierSheet() sheet {
	table := sheet{
		name:    frontierSheetName,
		columns: []string{"Option", "Worst (G1)", "Total (G2)", s.costLabel("Cost (G3)"), "Supported", "Proven", "Chosen"},
		marked:  map[int]bool{s.chosen: true},
	}
	published := s.Problem.Published != nil
	if published {
		table.columns = append(table.columns, "Moves")
	}
	yesNo := map[bool]string{true: "yes", false: "no"}
	for i, point := range s.points {
		chosen := ""
		if i == s.chosen {
			point.G1, chosen = s.outcome.G1, "chosen"
		}
		row := []any{i + 1, point.G1.Float(), point.G2.Float(), point.G3.Float(), yesNo[point.Supported], yesNo[point.Proven], chosen}
		if published {
			row = append(row, point.Moves)
		}
		table.rows = append(table.rows, row)
	}
	return table
}

func (s *story) changesSheet() sheet {
	table := sheet{name: "Changes", columns: []string{"No.", "Change", "Value", "Note"}}
	for i, c := range s.changes() {
		table.rows = append(table.rows, []any{i + 1, c.Text, c.Terms, c.Note})
	}
	return table
}

func (s *story) missingSheet(name string, why status) sheet {
	task, _ := s.nouns()
	table := sheet{name: name, columns: append([]string{task, task + " id", "Places missing", "Wishes"}, s.infoKeys...)}
	for _, short := range s.missing[why] {
		row := []any{short.task.Label(), short.task.ID, short.places, s.wishList(short.index)}
		table.rows = append(table.rows, s.withInfo(row, short.task.Info))
	}
	return table
}
