package sheet

import (
	"math"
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
	questions []layout.Question // none unless the wishes were found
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
	if len(w.questions) == 0 || im.log.Failed() {
		return nil
	}
	if len(book.Worksheets) > 1 {
		im.say("Worksheet: %q, of %q.", w.worksheet, book.Worksheets)
	}
	free := w.table.Columns
	for _, q := range w.questions {
		free = without(free, slices.Concat(q.Columns, q.Repeats))
	}
	im.findRuleColumns(w, free)
	w.people.Complete(without(free, []*table.Column{w.people.Weight, w.people.Team}), w.questions[0].Student)
	im.describeColumns(w, without(free, w.people.Used()))
	return im.readAnswers(w)
}

// findRuleColumns fills in those that she did not choose.
func (im *importer) findRuleColumns(w *wishesTable, free []*table.Column) {
	if im.o.Rules == ignore {
		return
	}
	rowsPerStudent := 1
	if student := w.questions[0].Student; student != nil {
		rowsPerStudent = int(math.Ceil(1 / student.Variety()))
	}
	if im.o.Weight == "" {
		w.people.Weight = roster.FindWeight(free, im.log)
	}
	if im.o.Team == "" {
		w.people.Team = roster.FindTeam(free, rowsPerStudent, im.log)
	}
}

func (im *importer) readAnswers(w *wishesTable) *answers {
	a := &answers{hint: w.questions[0].Hint(w.table)}
	readers := make([]*layout.Reader, len(w.questions))
	for i, q := range w.questions {
		readers[i] = layout.NewReader(q.Plan, w.table, im.courses, im.log)
	}
	for _, s := range w.people.Students(w.submissions(im.log), im.log) {
		for i, q := range w.questions {
			a.add(respondent{task: forPart(s.Task, q.Name), team: s.Team, row: s.Rows[0].Number, copies: 1}, readers[i].Entries(s.Rows))
		}
	}
	if w.questions[0].Kind == layout.List && len(im.o.Ranks) == 0 && scale.OneOrder(a.entries) {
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
		if w.table == nil || len(w.questions) > 0 {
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
	if im.o.Weight != "none" {
		w.people.Weight = chooseOne(t, im.o.Weight, "weight", log)
	}
	if im.o.Team != "none" {
		w.people.Team = chooseOne(t, im.o.Team, "team", log)
	}
	if !log.Failed() {
		w.questions = im.findQuestions(w)
	}
	return w
}

func (im *importer) findQuestions(w *wishesTable) []layout.Question {
	t, kind := w.table, layout.Kind(im.o.Layout)
	var plan *layout.Plan
	switch chosen, err := t.Select(im.o.Columns); {
	case err != nil && strings.Contains(im.o.Columns, ";"):
		return layout.ChooseParts(t, im.o.Columns, kind, im.courses, w.log)
	case err != nil:
		w.log.Ask("columns", t.HeaderRow, "%v", err)
	case len(chosen) > 0:
		plan = layout.Choose(t, chosen, kind, im.courses, w.log)
	default:
		candidates := without(t.Columns, w.people.Used())
		if parts := layout.Parts(t, candidates, kind, im.courses, w.log); parts != nil {
			return parts
		}
		plan = layout.Recognise(t, candidates, kind, im.courses, w.log)
	}
	if plan == nil {
		return nil
	}
	return []layout.Question{{Plan: plan}}
}

func without(columns, others []*table.Column) []*table.Column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return slices.Contains(others, c) })
}

func (w *wishesTable) submissions(log *note.Log) []roster.Submission {
	if plan := w.questions[0]; plan.Kind == layout.PerWish {
		var value *table.Column
		if len(plan.Columns) > 1 {
			value = plan.Columns[1]
		}
		return w.people.Gather(w.table.Rows, plan.Columns[0], value, log)
	}
	submissions := make([]roster.Submission, len(w.table.Rows))
	for i, row := range w.table.Rows {
		answered := slices.ContainsFunc(w.questions, func(q layout.Question) bool { return q.Answered(row) })
		submissions[i] = roster.Submission{Rows: w.table.Rows[i : i+1], Answered: answered}
	}
	return submissions
}

func (im *importer) describeQuestions(w *wishesTable) {
	var references []string
	for _, q := range w.questions {
		title, reference := "Layout", refer(w.table, q.Columns...)
		if q.Name != "" {
			title, reference = "Wishes for "+q.Name, q.Name+"="+reference
		}
		im.say("%s: %s, in %s.", title, layoutNames[q.Kind], table.Names(q.Columns))
		references = append(references, reference)
	}
	im.Used.Layout, im.Used.Columns = string(w.questions[0].Kind), strings.Join(references, ";")
}

func (im *importer) describeColumns(w *wishesTable, unread []*table.Column) {
	t, keys, names := w.table, w.people.Keys(), w.people.Name
	im.describeQuestions(w)
	im.Used.Weight, im.Used.Team = refer(t, w.people.Weight), refer(t, w.people.Team)
	im.Used.ID, im.Used.Name, im.Used.Keep = refer(t, keys[:min(1, len(keys))]...), refer(t, names...), refer(t, w.people.Keep...)
	switch {
	case len(keys) > 0 && len(names) > 0:
		im.say("Students: told apart by %s; named in %s.", table.Names(keys), table.Names(names))
	case len(keys) > 0:
		im.say("Students: told apart by %s.", table.Names(keys))
	case len(names) > 0:
		im.say("Students: named in %s.", table.Names(names))
	case w.questions[0].Kind == layout.PerWish:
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
	for _, q := range w.questions {
		unread = slices.Concat(unread, q.Repeats)
	}
	if len(unread) > 0 {
		im.say("Not read: %s.", table.AllNames(unread))
	}
}
