package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Some forms have two columns for each rank: a site and a ward, or a code and its title.

func sideBySide(a, b *Plan) bool {
	return a.Kind == PerRank && b.Kind == PerRank && len(a.Columns) > 1 && a.seconds == nil &&
		slices.EqualFunc(a.Columns, b.Columns, func(x, y *table.Column) bool { return max(x.Index-y.Index, y.Index-x.Index) == 1 })
}

// repeats reports whether a question only says more of what another names, as a supervisor does of a project.
func (r recogniser) repeats(p, of *Plan) bool {
	if !sideBySide(p, of) {
		return false
	}
	said := map[string]string{}
	for _, row := range r.sample() {
		for i, c := range of.Columns {
			key, value := row.Cell(c.Index), row.Cell(p.Columns[i].Index)
			if earlier, seen := said[key]; seen && earlier != value {
				return false
			}
			said[key] = value
		}
	}
	return true
}

// paired reads two questions as the halves of the courses' names, if they may be.
func (r recogniser) paired(a, b *Plan) *Plan {
	if !sideBySide(a, b) || r.courses.Listed() || shareAStock(a, b) {
		return nil
	}
	if b.Columns[0].Index < a.Columns[0].Index {
		a, b = b, a
	}
	return &Plan{Kind: PerRank, Columns: a.Columns, seconds: b.Columns, ranks: a.ranks}
}

// listedPairs finds two columns for each rank, which together name a listed course.
func (r recogniser) listedPairs() *Plan {
	columns := r.where(isChoiceColumn)
	if !r.courses.Listed() || len(columns) < 4 || len(columns)%2 != 0 || slices.ContainsFunc(columns, r.namesCourses) {
		return nil
	}
	plan := &Plan{Kind: PerRank}
	for pair := range slices.Chunk(columns, 2) {
		plan.Columns, plan.seconds = append(plan.Columns, pair[0]), append(plan.seconds, pair[1])
	}
	plan.ranks = r.ranksOf(plan.Columns)
	if !slices.ContainsFunc(r.sample(), func(row grid.Row) bool { return r.courses.Has(plan.cell(row, 0)) }) {
		return nil
	}
	return plan
}

// choosePairs reads a text such as "B+C,D+E", or gives nil.
func (r recogniser) choosePairs(text string) *Plan {
	plan := &Plan{Kind: PerRank}
	for pair := range strings.SplitSeq(text, ",") {
		columns, err := r.table.Select(strings.Replace(pair, "+", ",", 1))
		if err != nil || len(columns) != 2 || !strings.Contains(pair, "+") {
			return nil
		}
		plan.Columns, plan.seconds = append(plan.Columns, columns[0]), append(plan.seconds, columns[1])
	}
	plan.ranks = r.ranksOf(plan.Columns)
	return plan
}

// cell gives what a row has in one of the plan's columns, with its second half if it has one.
func (p *Plan) cell(row grid.Row, column int) string {
	cell := row.Cell(p.Columns[column].Index)
	if p.seconds == nil || vocab.IsBlank(row.Cell(p.seconds[column].Index)) {
		return cell
	}
	return strings.TrimSpace(cell + " " + row.Cell(p.seconds[column].Index))
}
