// Package layout recognises how a table sets out its wishes, and reads them.
package layout

import (
	"slices"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Kind is one of the four layouts.
type Kind string

// The layouts.
const (
	PerCourse Kind = "per-course" // a column per course
	PerRank   Kind = "per-rank"   // a column per rank
	List      Kind = "list"       // a list in one cell
	PerWish   Kind = "per-wish"   // a row per wish
)

// Plan says where the wishes are.
type Plan struct {
	Kind Kind
	// Columns has one for each course, one for each rank in order, the list, or
	// the course and perhaps its value.
	Columns []*table.Column
	Repeats []*table.Column // what Moodle adds to each course's column
	Student *table.Column   // of a row per wish, if only its content tells

	names     []string // by column, the course of each
	separator string   // of a list
}

// Vocabulary is what a sheet of wishes is expected to hold.
func Vocabulary(courses *catalog.Catalog) table.Vocabulary {
	return table.Vocabulary{IsValue: courses.Has, IsHeader: func(cell string) bool {
		if courses.Has(cell) {
			return false
		}
		p, numbered := vocab.PositionOf(cell)
		return vocab.RoleOf(cell) != vocab.Unknown || numbered && p.Choice || !numbered && len(cell) < 20 && vocab.SpeaksOfWishes(cell)
	}}
}

type recogniser struct {
	table      *table.Table
	candidates []*table.Column
	courses    *catalog.Catalog
	log        *note.Log
}

// Recognise finds the wishes among the candidate columns. kind may be empty.
// Without a plan there is a fault.
func Recognise(t *table.Table, candidates []*table.Column, kind Kind, courses *catalog.Catalog, log *note.Log) *Plan {
	r := recogniser{t, candidates, courses, log}
	plan := r.find(kind)
	if plan == nil && !log.Failed() {
		r.explain()
	}
	return plan
}

// find tries the surest signs first.
func (r recogniser) find(kind Kind) *Plan {
	for _, attempt := range []struct {
		kind Kind
		try  func() *Plan
	}{
		{PerCourse, r.moodle},
		{PerCourse, r.namedCourses},
		{PerRank, func() *Plan { return r.numberedRanks(kind == PerRank) }},
		{PerWish, func() *Plan { return r.rowPerWish(kind == PerWish) }},
		{List, r.list},
		{PerRank, r.unnumberedRanks},
		{PerCourse, r.markedColumns},
		{PerRank, r.singleWish},
	} {
		if kind != "" && kind != attempt.kind {
			continue
		}
		if plan := attempt.try(); plan != nil || r.log.Failed() {
			return plan
		}
	}
	return nil
}

func (r recogniser) explain() {
	if r.courses.Listed() {
		open := recogniser{r.table, r.candidates, catalog.New(""), &note.Log{}}
		if plan := open.find(""); plan != nil && plan.Columns[0].Filled > 0 {
			example := plan.Columns[0].Sample
			if plan.Kind == PerCourse {
				example = plan.names[0]
			}
			r.log.Ask("units", 0, "the wishes seem to be in %s, but name courses such as %s that %s does not list; check that it is the right course sheet",
				table.Names(plan.Columns), note.Quote(example), r.courses.File)
			return
		}
	}
	r.log.Ask("columns", 0, "no wishes were recognised among %s; say which columns hold them", table.Names(r.candidates))
}

// Choose makes a plan of exactly the columns that she chose. kind may be empty.
func Choose(t *table.Table, chosen []*table.Column, kind Kind, courses *catalog.Catalog, log *note.Log) *Plan {
	r := recogniser{t, chosen, courses, log}
	if kind == "" {
		kind = r.kindOfChosen()
	}
	plan := &Plan{Kind: kind, Columns: chosen}
	switch {
	case log.Failed():
		return nil
	case kind == PerCourse:
		if moodle := (recogniser{t, t.Columns, courses, &note.Log{}}).moodle(); moodle != nil {
			plan.Repeats = moodle.Repeats
		}
		plan.names = r.courseNames(chosen)
	case kind == PerRank:
		r.allowPositions(chosen)
	case kind == List && len(chosen) == 1:
		plan.separator = separatorOf(chosen[0])
	case kind == PerWish && len(chosen) <= 2:
		if len(chosen) == 2 && (chosen[0].Role == vocab.Value || !chosen[1].Mostly(vocab.IsMark)) {
			plan.Columns = []*table.Column{chosen[1], chosen[0]}
		}
	default:
		log.Ask("columns", 0, "a list takes one column, and a row per wish takes the course's column and perhaps its rank's; %d are chosen", len(chosen))
		return nil
	}
	return plan
}

func (r recogniser) kindOfChosen() Kind {
	chosen, quiet := r.candidates, &note.Log{}
	for _, candidates := range [][]*table.Column{chosen, r.table.Columns} {
		plan := recogniser{r.table, candidates, r.courses, quiet}.find("")
		if plan != nil && slices.Contains(chosen, plan.Columns[0]) && (plan.Kind == PerCourse || plan.Kind == PerRank || len(chosen) <= len(plan.Columns)) {
			if len(chosen) > 1 || plan.Kind != PerRank {
				return plan.Kind
			}
		}
		if quiet.Failed() && quiet.Faults[0].Option == "layout" {
			r.log.Ask("layout", 0, "%s", quiet.Faults[0].Text)
			return ""
		}
	}
	if len(chosen) > 1 && !slices.ContainsFunc(chosen, func(c *table.Column) bool { return c.Filled > 0 && !c.Mostly(vocab.IsMark) }) {
		return PerCourse
	}
	return PerRank
}

func (r recogniser) where(test func(*table.Column) bool) []*table.Column {
	return slices.DeleteFunc(slices.Clone(r.candidates), func(c *table.Column) bool { return !test(c) })
}

// isPersonal reports a column that is about the student or the submission.
func isPersonal(c *table.Column) bool {
	return c.Role != vocab.Unknown && c.Role != vocab.Course && c.Role != vocab.Value ||
		c.Mostly(vocab.IsEmail) || c.Mostly(vocab.IsMoment)
}

// isRule reports a column of weights or teams, which is no course's.
func isRule(c *table.Column) bool {
	role := vocab.RuleRoleOf(c.Label)
	return role == vocab.Weight || role == vocab.Team
}
