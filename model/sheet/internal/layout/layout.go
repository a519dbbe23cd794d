// Package layout recognises how a table sets out its wishes, and reads them.
package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Kind is one of the layouts.
type Kind string

// The layouts.
const (
	PerCourse Kind = "per-course" // a column per course
	PerRank   Kind = "per-rank"   // a column per rank
	List      Kind = "list"       // a list in one cell
	PerWish   Kind = "per-wish"   // a row per wish
	Ticks     Kind = "ticks"      // lists without an order
)

var kindNames = map[Kind]string{
	PerCourse: "a column per course",
	PerRank:   "a column per rank",
	List:      "a list in one cell",
	PerWish:   "a row per wish",
	Ticks:     "ticked boxes, all wanted alike",
}

// Plan says where the wishes are.
type Plan struct {
	Kind Kind
	// Columns has one for each course, one for each rank in order, the list, or
	// the course and perhaps its value.
	Columns []*table.Column
	Repeats []*table.Column // what Moodle adds to each course's column
	Student *table.Column   // of a row per wish, if only its content tells

	names     []string        // by column, the course of each, or its row in a grid of ticks
	ranks     []int           // by column; the branches of a form share theirs
	seconds   []*table.Column // by column, the one that completes the course's name
	worded    bool            // the marks are ranks in unknown words
	separator string          // of a list
	twin      *Plan           // another reading of these columns, which their content allows too
}

// Read lists all columns that hold wishes.
func (p *Plan) Read() []*table.Column { return slices.Concat(p.Columns, p.seconds) }

// String says how the wishes are set out, and where.
func (p *Plan) String() string {
	if p.seconds != nil {
		return "two columns per rank, in " + p.Columns[0].String() + " with " + p.seconds[0].String() + " and so on"
	}
	return kindNames[p.Kind] + ", in " + table.Names(p.Columns)
}

// Reference writes the columns as [Choose] takes them.
func (p *Plan) Reference(t *table.Table) string {
	references := t.References()
	names := make([]string, len(p.Columns))
	for i, c := range p.Columns {
		if names[i] = references[c]; p.seconds != nil {
			names[i] += "+" + references[p.seconds[i]]
		}
	}
	return strings.Join(names, ",")
}

// Answer gives the options that choose this plan.
func (p *Plan) Answer(t *table.Table) note.Answer {
	columns := p.Reference(t)
	if p.seconds == nil {
		columns = t.Ranges(p.Columns)
	}
	return note.Answer{Text: p.String(), Set: map[string]string{"layout": string(p.Kind), "columns": columns}}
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

// find gives one question. Where several layouts fit the same columns, the surest signs decide.
func (r recogniser) find(kind Kind) *Plan {
	for _, attempt := range []struct {
		kind Kind
		try  func() *Plan
	}{
		{PerCourse, r.moodle},
		{PerCourse, r.namedCourses},
		{Ticks, r.tickGrid},
		{Ticks, r.labelledBoxes},
		{PerRank, r.listedPairs},
		{PerRank, func() *Plan { return r.numberedRanks(kind == PerRank) }},
		{PerWish, func() *Plan { return r.rowPerWish(kind == PerWish) }},
		{List, func() *Plan { return r.list(kind) }},
		{Ticks, func() *Plan { return r.list(kind) }},
		{PerCourse, r.wordedGrid},
		{PerRank, r.unnumberedRanks},
		{PerCourse, r.markedColumns},
		{PerRank, r.singleWish},
	} {
		if kind != "" && kind != attempt.kind {
			continue
		}
		if plan := attempt.try(); plan != nil {
			return plan
		}
	}
	return nil
}

func (r recogniser) where(test func(*table.Column) bool) []*table.Column {
	return slices.DeleteFunc(slices.Clone(r.candidates), func(c *table.Column) bool { return !test(c) })
}

// isPersonal reports a column that is about the student or the submission.
func isPersonal(c *table.Column) bool {
	return c.Role != vocab.Unknown && c.Role != vocab.Course && c.Role != vocab.Value ||
		c.Mostly(vocab.IsEmail) || c.Mostly(vocab.IsMoment) && !isChoiceColumn(c)
}

// isRule reports a column of weights or teams, which is no course's.
func isRule(c *table.Column) bool {
	role := vocab.RuleRoleOf(c.Label)
	return role == vocab.Weight || role == vocab.Team
}

// Asked is the number of wishes that the form asks for, or 0 if its layout does not tell.
func (p *Plan) Asked() int {
	if len(p.ranks) == 0 {
		return 0
	}
	return slices.Max(p.ranks)
}
