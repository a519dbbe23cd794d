package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Choose makes questions of exactly the columns that she names. kind may be empty.
// Without any there is a fault.
func Choose(t *table.Table, columns string, kind Kind, courses *catalog.Catalog, log *note.Log) []Question {
	r := recogniser{t, t.Columns, courses, log}
	if _, err := t.Select(columns); err != nil && strings.Contains(columns, ";") {
		return r.chooseParts(columns, kind)
	}
	if plan := r.choose(columns, kind); plan != nil {
		return []Question{{Plan: plan}}
	}
	return nil
}

func (r recogniser) choose(columns string, kind Kind) *Plan {
	chosen, err := r.table.Select(columns)
	if err != nil {
		plan := r.choosePairs(columns)
		if plan == nil {
			r.log.Ask("columns", r.table.HeaderRow, "%v", err)
		}
		return plan
	}
	if len(chosen) == 0 {
		r.log.Ask("columns", 0, "a part of the columns is empty; write them as in major=C-E;minor=F-H")
		return nil
	}
	r.candidates = chosen
	if kind == "" {
		kind = r.kindOfChosen()
	}
	if kind == PerWish && len(chosen) > 2 {
		r.log.Ask("columns", 0, "a row per wish takes the course's column and perhaps its rank's; %d are chosen", len(chosen))
	}
	if r.log.Failed() {
		return nil
	}
	if kind == PerRank {
		r.allowPositions(chosen)
	}
	return r.planOf(kind, chosen)
}

// planOf works out what else a layout needs to know about its columns.
func (r recogniser) planOf(kind Kind, columns []*table.Column) *Plan {
	plan := &Plan{Kind: kind, Columns: columns}
	switch kind {
	case PerCourse:
		if moodle := (recogniser{r.table, r.table.Columns, r.courses, &note.Log{}}).moodle(); moodle != nil && slices.Contains(moodle.Columns, columns[0]) {
			plan.Repeats = moodle.Repeats
		}
		plan.names, plan.worded = r.courseNames(columns), areWordedRanks(columns)
	case PerRank:
		plan.ranks = r.ranksOf(columns)
	case List, Ticks:
		if kind == Ticks && len(columns) > 1 && !slices.ContainsFunc(columns, func(c *table.Column) bool { return len(c.Values) > 1 }) && len(poolOf(columns)) > 1 {
			break // each holds its own label
		}
		for _, c := range columns {
			if plan.separator == "" {
				plan.separator = separatorOf(c)
			}
		}
		if kind == Ticks && len(columns) > 1 && groupOf(columns[0]) != "" && groupOf(columns[0]) == groupOf(columns[1]) {
			plan.names = r.courseNames(columns)
		}
	case PerWish:
		var value *table.Column
		if len(columns) == 2 {
			if columns[0].Role == vocab.Value || !columns[1].Mostly(vocab.IsMark) {
				plan.Columns = []*table.Column{columns[1], columns[0]}
			}
			value = plan.Columns[1]
		}
		plan.Student = r.studentColumn(plan.Columns[0], value)
	}
	return plan
}

func (r recogniser) kindOfChosen() Kind {
	chosen := r.candidates
	for _, candidates := range [][]*table.Column{chosen, r.table.Columns} {
		plan := recogniser{r.table, candidates, r.courses, &note.Log{}}.find("")
		switch {
		case plan == nil || !slices.Contains(chosen, plan.Columns[0]) || len(chosen) == 1 && plan.Kind == PerRank:
		case plan.Kind != PerCourse && plan.Kind != PerRank && len(chosen) > len(plan.Columns):
		case plan.twin != nil && plan.twin.Kind == PerCourse:
			r.ask([]note.Answer{r.planOf(PerRank, chosen).Answer(r.table), r.planOf(PerCourse, chosen).Answer(r.table)})
			return ""
		case plan.twin != nil && plan.twin.Kind == Ticks:
			r.log.Offer("layout", 0, "the lists are read as rankings, but may be ticked boxes")
			return plan.Kind
		default:
			return plan.Kind
		}
	}
	if len(chosen) > 1 && !slices.ContainsFunc(chosen, func(c *table.Column) bool { return c.Filled > 0 && !c.Mostly(vocab.IsMark) }) {
		return PerCourse
	}
	return PerRank
}
