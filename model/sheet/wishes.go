package sheet

import (
	"math"
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/layout"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/roster"
	"allot/model/sheet/internal/table"
)

// wishesTable is one worksheet, tried as the wishes.
type wishesTable struct {
	worksheet string
	table     *table.Table
	layout.Verdict
	unread []*table.Column
	people roster.Columns
	log    *note.Log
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
	if len(w.Questions) == 0 || im.log.Failed() {
		return nil
	}
	if book.IsHidden(w.worksheet) {
		im.log.Offer("worksheet", 0, "the wishes are read from the worksheet %q, which is hidden", w.worksheet)
	}
	if len(book.Worksheets) > 1 {
		im.say("Worksheet: %q, of %q.", w.worksheet, book.Worksheets)
	}
	free := w.table.Columns
	for _, q := range w.Questions {
		free = without(free, slices.Concat(q.Read(), q.Repeats))
	}
	im.findRuleColumns(w, free)
	w.people.Complete(without(free, []*table.Column{w.people.Weight, w.people.Team}), w.Questions[0].Student)
	w.unread = without(free, w.people.Used())
	im.describeColumns(w, w.unread)
	a := im.readAnswers(w)
	im.check(w, a)
	return a
}

// findRuleColumns fills in those that she did not choose.
func (im *importer) findRuleColumns(w *wishesTable, free []*table.Column) {
	if im.o.Rules == ignore {
		return
	}
	rowsPerStudent := 1
	if student := w.Questions[0].Student; student != nil {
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
	a := &answers{hint: w.Questions[0].Hint(w.table)}
	readers := make([]*layout.Reader, len(w.Questions))
	for i, q := range w.Questions {
		readers[i] = layout.NewReader(q.Plan, w.table, im.courses, im.log)
	}
	for _, s := range w.people.Students(w.table, w.submissions(im.log), im.log) {
		for i, q := range w.Questions {
			a.add(respondent{task: forPart(s.Task, q.Name), team: s.Team, row: s.Rows[0].Number, copies: 1, asked: q.Asked()}, readers[i].Entries(s.Rows))
		}
	}
	return a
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
	w.people.ID = choose(t, im.o.ID, "id", log)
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
	switch kind := layout.Kind(im.o.Layout); {
	case log.Failed():
	case strings.TrimSpace(im.o.Columns) != "":
		w.Questions = layout.Choose(t, im.o.Columns, kind, im.courses, log)
		w.Found = len(w.Questions) > 0 || len(log.Answers) > 0
	default:
		w.Verdict = layout.Recognise(t, without(t.Columns, w.people.Used()), kind, im.courses, log)
	}
	return w
}

func without(columns, others []*table.Column) []*table.Column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return slices.Contains(others, c) })
}

func (w *wishesTable) submissions(log *note.Log) []roster.Submission {
	if plan := w.Questions[0]; plan.Kind == layout.PerWish {
		var value *table.Column
		if len(plan.Columns) > 1 {
			value = plan.Columns[1]
		}
		return w.people.Gather(w.table.Rows, plan.Columns[0], value, log)
	}
	submissions := make([]roster.Submission, 0, len(w.table.Rows))
	for i, row := range w.table.Rows {
		if i == 0 && w.Questions[0].IsHeading(row) {
			log.Note(row.Number, "read as part of the header, where Moodle names the groups")
			continue
		}
		answered := slices.ContainsFunc(w.Questions, func(q layout.Question) bool { return q.Answered(row) })
		submissions = append(submissions, roster.Submission{Rows: w.table.Rows[i : i+1], Answered: answered})
	}
	return submissions
}

func (im *importer) describeQuestions(w *wishesTable) {
	var references []string
	for _, q := range w.Questions {
		title, reference := "Layout", q.Reference(w.table)
		if q.Name != "" {
			title, reference = "Wishes for "+q.Name, q.Name+"="+reference
		}
		im.say("%s: %s.", title, q.Plan)
		references = append(references, reference)
	}
	im.Used.Layout, im.Used.Columns = string(w.Questions[0].Kind), strings.Join(references, ";")
}

func (im *importer) describeColumns(w *wishesTable, unread []*table.Column) {
	t, keys, names := w.table, w.people.Keys(), w.people.Name
	im.describeQuestions(w)
	im.Used.Weight, im.Used.Team = refer(t, w.people.Weight), refer(t, w.people.Team)
	im.Used.ID, im.Used.Name, im.Used.Keep = refer(t, keys[:min(max(1, len(w.people.ID)), len(keys))]...), refer(t, names...), refer(t, w.people.Kept()...)
	switch {
	case len(keys) > 0 && len(names) > 0:
		im.say("Students: told apart by %s; named in %s.", table.Names(keys), table.Names(names))
	case len(keys) > 0:
		im.say("Students: told apart by %s.", table.Names(keys))
	case len(names) > 0:
		im.say("Students: named in %s.", table.Names(names))
	case w.Questions[0].Kind == layout.PerWish:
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
	for _, q := range w.Questions {
		unread = slices.Concat(unread, q.Repeats)
	}
	if len(unread) > 0 {
		im.say("Not read: %s.", table.AllNames(unread))
	}
}
