package layout

import (
	"slices"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/scale"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Reader reads rows by a plan.
type Reader struct {
	plan    *Plan
	courses *catalog.Catalog
	log     *note.Log
	units   []int // by column, for a column per course; -1 if unknown
	marks   map[string]vocab.Mark
	items   map[string][]item
	optOuts map[string]bool
	kinds   map[vocab.MarkKind]int // the first row with each
}

// NewReader looks up the courses that the header names.
func NewReader(p *Plan, t *table.Table, courses *catalog.Catalog, log *note.Log) *Reader {
	r := &Reader{plan: p, courses: courses, log: log, marks: map[string]vocab.Mark{}, items: map[string][]item{}, kinds: map[vocab.MarkKind]int{}}
	switch {
	case p.Kind == PerRank:
		r.optOuts = p.optOuts(t.Rows)
	case p.Kind == PerCourse:
		r.resolveHeaders(t.HeaderRow)
	case p.separator == "," && !courses.Listed():
		log.Offer("units", 0, "the lists are split at every comma; if a course has a comma in its name, give a course sheet that lists it")
	}
	return r
}

// resolveHeaders takes columns of one question for different courses, even if they have one name.
func (r *Reader) resolveHeaders(row int) {
	times := map[[2]string]int{}
	for i, name := range r.plan.names {
		key := [2]string{groupOf(r.plan.Columns[i]), suggest.Fold(name)}
		u, ok := r.courses.ResolveHeader(name, times[key], row, r.log)
		if !ok {
			u = -1
		}
		times[key]++
		r.units = append(r.units, u)
	}
}

// IsHeading reports the row in which Moodle names the groups that may take each course. It names no student.
func (p *Plan) IsHeading(row grid.Row) bool {
	ofCourses := 0
	for _, c := range slices.Concat(p.Columns, p.Repeats) {
		if row.Cell(c.Index) != "" {
			ofCourses++
		}
	}
	return len(p.Repeats) > 0 && ofCourses == len(row.Filled())
}

// Answered reports whether a row has anything where the wishes are.
func (p *Plan) Answered(row grid.Row) bool {
	return slices.ContainsFunc(p.Columns, func(c *table.Column) bool { return !vocab.IsBlank(row.Cell(c.Index)) })
}

// Entries reads one submission, which has several rows only in a row per wish.
func (r *Reader) Entries(rows []grid.Row) []scale.Entry {
	switch r.plan.Kind {
	case PerCourse:
		return r.marksByCourse(rows[0])
	case PerWish:
		return r.wishesByRow(rows)
	}
	return r.coursesInOrder(rows[0])
}

func (r *Reader) marksByCourse(row grid.Row) []scale.Entry {
	var entries []scale.Entry
	for i, c := range r.plan.Columns {
		if mark, ok := r.mark(row, c); ok && r.units[i] >= 0 {
			entries = append(entries, scale.Entry{Unit: r.units[i], Row: row.Number, Mark: mark})
		}
	}
	return entries
}

func (r *Reader) wishesByRow(rows []grid.Row) []scale.Entry {
	var entries []scale.Entry
	for _, row := range rows {
		name := row.Cell(r.plan.Columns[0].Index)
		if vocab.IsBlank(name) && !r.courses.Has(name) {
			r.log.Note(row.Number, "skipped, since it names no course")
			continue
		}
		mark, marked := rank(len(entries)+1), true
		if len(r.plan.Columns) > 1 {
			mark, marked = r.mark(row, r.plan.Columns[1])
		}
		if u, ok := r.courses.Resolve(name, row.Number, r.log); ok && marked {
			entries = append(entries, scale.Entry{Unit: u, Row: row.Number, Mark: mark})
		} else if ok {
			r.log.Note(row.Number, "skipped, since %s has no rank or rating", note.Quote(name))
		}
	}
	return entries
}

func (r *Reader) coursesInOrder(row grid.Row) []scale.Entry {
	var entries []scale.Entry
	position := 0
	for i := range r.plan.Columns {
		for _, item := range r.itemsOf(r.plan.cell(row, i), row.Number) {
			switch {
			case r.plan.Kind == PerRank:
				position = r.plan.ranks[i]
			case r.plan.Kind == Ticks:
				position, item.name = 1, r.plan.boxName(item.name, i, r.courses.Has)
			case !item.tied:
				position++
			}
			if u, ok := r.courses.Resolve(item.name, row.Number, r.log); ok {
				entries = append(entries, scale.Entry{Unit: u, Row: row.Number, Mark: rank(position)})
			}
		}
	}
	return entries
}

func rank(position int) vocab.Mark {
	return vocab.Mark{Kind: vocab.Rank, Value: model.Number(position) * model.One}
}

func (r *Reader) itemsOf(cell string, row int) []item {
	items, known := r.items[cell]
	if known || cell == "" {
		return items
	}
	switch {
	case r.courses.HasExactly(cell), r.plan.Kind == PerRank && r.courses.Has(cell):
		items = []item{{name: cell}}
	case vocab.IsBlank(cell), vocab.ID(cell) == "0" && (r.courses.Listed() || r.plan.Columns[0].Values[cell] == 0):
		r.log.Note(row, "%s is read as no answer, here and below", note.Quote(cell))
	case r.optOuts[cell], vocab.IsOptOut(cell):
		r.log.Note(row, "%s is read as no wish, and not as a course, here and below", note.Quote(cell))
	case r.plan.names != nil:
		items = splitAt(cell, r.plan.separator)
	case r.courses.Listed() && (r.plan.Kind != PerRank || listed(cell, r.courses) > 1):
		items = splitListed(cell, r.courses)
	case r.plan.Kind != PerRank:
		items = splitAt(cell, r.plan.separator)
	default:
		items = []item{{name: cell}}
	}
	r.items[cell] = items
	return items
}

func (r *Reader) mark(row grid.Row, c *table.Column) (vocab.Mark, bool) {
	cell := row.Cell(c.Index)
	mark, known := r.marks[cell]
	if known || cell == "" {
		return mark, mark.Kind != vocab.NoMark
	}
	if mark = vocab.MarkOf(cell); r.plan.worded {
		if position, ok := vocab.PositionOf(cell); ok {
			mark = rank(position.N)
		}
	}
	switch {
	case vocab.IsBlank(cell) || mark.Value < 0:
		r.log.Note(row.Number, "%s is read as no answer, here and below", note.Quote(cell))
		mark = vocab.Mark{}
	case mark.Kind == vocab.NoMark || mark.Value > model.MaxNumber:
		r.log.Fail(row.Number, "%s in column %s is no rank or rating; write a number up to %s or words such as \"1st choice\", or leave it empty",
			note.Quote(cell), c, model.MaxNumber)
		return mark, false
	default:
		r.checkKind(mark.Kind, cell, row.Number)
	}
	r.marks[cell] = mark
	return mark, mark.Kind != vocab.NoMark
}

// checkKind refuses opinions among numbers or ranks, since nothing says how they compare.
func (r *Reader) checkKind(kind vocab.MarkKind, cell string, row int) {
	if kind == vocab.Rank {
		kind = vocab.Figure
	}
	if r.kinds[kind] > 0 {
		return
	}
	r.kinds[kind] = row
	if figure, opinion := r.kinds[vocab.Figure], r.kinds[vocab.Opinion]; kind != vocab.Refusal && figure > 0 && opinion > 0 {
		r.log.Fail(row, "%s cannot be compared with the marks in row %d; use either numbers or words throughout", note.Quote(cell), min(figure, opinion))
	}
}

// Hint says what the headers or the kind of export tell about the direction of numbers.
func (p *Plan) Hint(t *table.Table) scale.Hint {
	if len(p.Repeats) > 0 {
		return scale.Moodle
	}
	last := p.Columns[len(p.Columns)-1]
	question := last.Label
	if p.Kind == PerCourse {
		question = questionOf(question)
	}
	switch {
	case vocab.SpeaksOfRatings(question):
		return scale.Ratings
	case vocab.SpeaksOfRanks(question):
		return scale.Ranks
	case t.Qualtrics:
		return scale.Qualtrics
	}
	return scale.NoHint
}
