package sheet

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/layout"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/roster"
	"allot/model/sheet/internal/scale"
	"allot/model/sheet/internal/table"
)

// wishesTable is one worksheet, tried as the wishes.
type wishesTable struct {
	worksheet string
	table     *table.Table
	plan      *layout.Plan
	people    roster.Columns
	log       *note.Log
}

var layoutNames = map[layout.Kind]string{
	layout.PerCourse: "a column per course",
	layout.PerRank:   "a column per rank",
	layout.List:      "a list in one cell",
	layout.PerWish:   "a row per wish",
}

func (im *importer) readTable(book *grid.Book) *answers {
	w := im.findWishes(book)
	if w == nil {
		return nil
	}
	im.log.Take(w.log)
	if im.Used.Worksheet = w.worksheet; w.table != nil {
		im.Wishes.Columns = columnsOf(w.table)
	}
	if w.plan == nil || im.log.Failed() {
		return nil
	}
	if len(book.Worksheets) > 1 {
		im.say("Worksheet: %q, of %q.", w.worksheet, book.Worksheets)
	}
	free := without(w.table.Columns, slices.Concat(w.plan.Columns, w.plan.Repeats))
	w.people.Complete(free, w.plan.Student)
	im.describeColumns(w, without(free, w.people.Used()))

	a := &answers{hint: w.plan.Hint(w.table)}
	reader := layout.NewReader(w.plan, w.table, im.courses, im.log)
	for _, s := range w.people.Students(w.submissions(im.log), im.log) {
		a.add(respondent{task: s.Task, row: s.Rows[0].Number, copies: 1}, reader.Entries(s.Rows))
	}
	if w.plan.Kind == layout.List && len(im.o.Ranks) == 0 && scale.OneOrder(a.entries) {
		im.log.Offer("ranks", 0, "all lists keep one order, so they may be ticked boxes rather than rankings; if so, make the rank scale 0")
	}
	return a
}

// findWishes takes the first worksheet that has wishes or, to explain why none has, the longest.
func (im *importer) findWishes(book *grid.Book) *wishesTable {
	var fallback *wishesTable
	worksheets := worksheetsToTry(book, im.o.Worksheet, "worksheet", im.log)
	for _, worksheet := range worksheets {
		if len(worksheets) > 1 && worksheet == im.Used.UnitsWorksheet && im.unitsLog.File == im.log.File {
			continue
		}
		w := im.tryWishes(book, worksheet)
		if w.table == nil || w.plan != nil {
			return w
		}
		if fallback == nil || len(w.table.Rows) > len(fallback.table.Rows) {
			fallback = w
		}
	}
	if fallback == nil && !im.log.Failed() {
		im.log.Fail(0, "no worksheet is left for the wishes; check that this is the right file")
	}
	return fallback
}

func (im *importer) tryWishes(book *grid.Book, worksheet string) *wishesTable {
	log := &note.Log{File: im.log.File}
	t := findTable(book, worksheet, layout.Vocabulary(im.courses), log)
	w := &wishesTable{worksheet: worksheet, table: t, log: log}
	if t == nil {
		return w
	}
	if len(t.Rows) == 0 {
		log.Fail(0, "there is no row of wishes; export the responses again")
		return w
	}
	w.people.ID = chooseOne(t, im.o.ID, "id", log)
	w.people.Name, w.people.Keep = choose(t, im.o.Name, "name", log), []*table.Column{}
	if im.o.Keep != "none" {
		w.people.Keep = choose(t, im.o.Keep, "keep", log)
	}
	switch chosen, kind := choose(t, im.o.Columns, "columns", log), layout.Kind(im.o.Layout); {
	case log.Failed():
	case len(chosen) > 0:
		w.plan = layout.Choose(t, chosen, kind, im.courses, log)
	default:
		w.plan = layout.Recognise(t, without(t.Columns, w.people.Used()), kind, im.courses, log)
	}
	return w
}

func without(columns, others []*table.Column) []*table.Column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return slices.Contains(others, c) })
}

func (w *wishesTable) submissions(log *note.Log) []roster.Submission {
	if w.plan.Kind == layout.PerWish {
		var value *table.Column
		if len(w.plan.Columns) > 1 {
			value = w.plan.Columns[1]
		}
		return w.people.Gather(w.table.Rows, w.plan.Columns[0], value, log)
	}
	submissions := make([]roster.Submission, len(w.table.Rows))
	for i, row := range w.table.Rows {
		submissions[i] = roster.Submission{Rows: w.table.Rows[i : i+1], Answered: w.plan.Answered(row)}
	}
	return submissions
}

func (im *importer) describeColumns(w *wishesTable, unread []*table.Column) {
	t, keys, names := w.table, w.people.Keys(), w.people.Name
	im.Used.Layout, im.Used.Columns = string(w.plan.Kind), refer(t, w.plan.Columns...)
	im.Used.ID, im.Used.Name, im.Used.Keep = refer(t, keys[:min(1, len(keys))]...), refer(t, names...), refer(t, w.people.Keep...)
	im.say("Layout: %s, in %s.", layoutNames[w.plan.Kind], table.Names(w.plan.Columns))
	switch {
	case len(keys) > 0 && len(names) > 0:
		im.say("Students: told apart by %s; named in %s.", table.Names(keys), table.Names(names))
	case len(keys) > 0:
		im.say("Students: told apart by %s.", table.Names(keys))
	case len(names) > 0:
		im.say("Students: named in %s.", table.Names(names))
	case w.plan.Kind == layout.PerWish:
		im.log.Ask("id", 0, "no column seems to say whose wish each row is; say which does")
	default:
		im.say("Students: no column names them, so they are numbered in the order of their rows.")
	}
	if uses := w.people.OtherUses(); len(uses) > 0 {
		im.say("Also read: %s.", strings.Join(uses, "; "))
	}
	if kept := w.people.Kept(); len(kept) > 0 {
		im.say("Kept: %s, for the exports.", table.AllNames(kept))
	}
	if unread = slices.Concat(unread, w.plan.Repeats); len(unread) > 0 {
		im.say("Not read: %s.", table.AllNames(unread))
	}
}
