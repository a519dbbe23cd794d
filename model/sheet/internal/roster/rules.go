package roster

import (
	"maps"
	"slices"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// FindWeight gives the column that is headed as the weights, if its numbers are small
// enough not to be kilograms.
func FindWeight(free []*table.Column, log *note.Log) *table.Column {
	const largestLikely = 10
	for _, c := range free {
		if c.Filled == 0 || vocab.RuleRoleOf(c.Label) != vocab.Weight {
			continue
		}
		if c.Share(func(cell string) bool { n, ok := vocab.Whole(cell); return ok && 1 <= n && n <= largestLikely }) == 1 {
			return c
		}
		log.Offer("weight", 0, "column %s is not taken for the students' weights, as it has other values than 1 to %d", c, largestLikely)
	}
	return nil
}

// FindTeam gives the column that is headed as the teams, if they are small enough not
// to be departments.
func FindTeam(free []*table.Column, rowsPerStudent int, log *note.Log) *table.Column {
	const largestLikely = 6
	for _, c := range free {
		if c.Filled == 0 || vocab.RuleRoleOf(c.Label) != vocab.Team {
			continue
		}
		sizes := maps.Clone(c.Values)
		maps.DeleteFunc(sizes, func(name string, _ int) bool { return !namesATeam(name) })
		if len(sizes) == 0 {
			continue
		}
		if slices.Max(slices.Collect(maps.Values(sizes))) <= largestLikely*rowsPerStudent {
			return c
		}
		log.Offer("team", 0, "column %s is not taken for teams that stay together, as one has more than %d members", c, largestLikely)
	}
	return nil
}

var alone = []string{"0", "no", "yes", "solo", "alone", "individual", "nein", "ja", "allein", "non", "oui", "seul", "seule"}

func namesATeam(cell string) bool { return cell != "" && !slices.Contains(alone, suggest.Fold(cell)) }

func (cs *Columns) teamOf(row grid.Row) string {
	if name := cs.value(row, cs.Team); namesATeam(name) {
		return name
	}
	return ""
}

func (cs *Columns) weightOf(row grid.Row, log *note.Log) int {
	cell := cs.value(row, cs.Weight)
	n, ok := vocab.Whole(cell)
	if cell != "" && (!ok || n < 1 || n > model.MaxWeight) {
		log.Fail(row.Number, "%s in column %s is no weight; write a whole number from 1 to %d, or leave it empty", note.Quote(cell), cs.Weight, model.MaxWeight)
		return 0
	}
	return n
}
