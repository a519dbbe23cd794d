package sheet

import (
	"fmt"
	"slices"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/layout"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// doubt is a sign, in the result, that the wrong columns were read.
type doubt struct {
	text    string
	answers []note.Answer // other than to read them all the same
}

// check asks if the result looks wrong. It only remarks on it if she chose the
// columns herself, or if there is a scenario to compare the result with.
func (im *importer) check(w *wishesTable, a *answers) {
	for _, find := range []func(*wishesTable, *answers) *doubt{im.unreadCourses, im.tooManyCourses, im.tooFewWishes, skippedRanks} {
		switch d := find(w, a); {
		case d == nil || im.log.Failed():
		case im.o.Columns != "" || im.forMerge:
			im.log.Offer("columns", 0, "%s", d.text)
		default:
			im.log.Ask("columns", 0, "%s; choose how to read the sheet", d.text)
			im.log.Propose(w.answersTo(d, im.Used.Columns)...)
		}
	}
}

func (w *wishesTable) answersTo(d *doubt, columns string) []note.Answer {
	same := w.Questions[0].Answer(w.table)
	if len(w.Questions) > 1 {
		same.Text, same.Set["columns"] = "the questions "+columns, columns
	}
	answers := append([]note.Answer{same}, d.answers...)
	for _, other := range w.Others {
		if len(other.Columns) > 1 || other.Kind != layout.PerRank {
			answers = append(answers, other.Answer(w.table))
		}
	}
	return answers
}

// unreadCourses finds columns that are full of the courses' names.
func (im *importer) unreadCourses(w *wishesTable, _ *answers) *doubt {
	plan := w.Questions[0]
	if plan.Kind == layout.PerWish {
		return nil
	}
	full := slices.DeleteFunc(slices.Clone(w.unread), func(c *table.Column) bool {
		isCourse := func(cell string) bool {
			_, found := im.courses.Find(cell)
			return found && (!vocab.IsMark(cell) || vocab.SpeaksOfWishes(c.Label))
		}
		return c.Share(isCourse) < 0.7 || im.echoesAWish(w, c)
	})
	unexplained := slices.DeleteFunc(slices.Clone(full), layout.IsOfOtherCourses)
	if len(unexplained) == 0 {
		if len(full) > 0 {
			im.log.Offer("columns", 0, "courses are named in %s too, but not as wishes, so that is not read", table.Names(full))
		}
		return nil
	}
	d := &doubt{text: fmt.Sprintf("courses are named in %s too, which is not read", table.Names(unexplained))}
	if plan.Kind == layout.PerRank && len(w.Questions) == 1 {
		all := slices.SortedFunc(slices.Values(slices.Concat(plan.Columns, unexplained)), func(a, b *table.Column) int { return a.Index - b.Index })
		d.answers = append(d.answers, (&layout.Plan{Kind: layout.PerRank, Columns: all}).Answer(w.table))
	} else {
		d.answers = append(d.answers, (&layout.Plan{Kind: layout.PerRank, Columns: unexplained}).Answer(w.table))
	}
	return d
}

// echoesAWish reports a column that repeats one that is read, as a title does its code.
func (im *importer) echoesAWish(w *wishesTable, c *table.Column) bool {
	course := func(row grid.Row, c *table.Column) int {
		if u, ok := im.courses.Find(row.Cell(c.Index)); ok {
			return u
		}
		return -1
	}
	return slices.ContainsFunc(w.Questions[0].Columns, func(read *table.Column) bool {
		return !slices.ContainsFunc(w.table.Rows, func(row grid.Row) bool { return course(row, c) >= 0 && course(row, c) != course(row, read) })
	})
}

// tooManyCourses finds free text that was taken for the names of courses.
func (im *importer) tooManyCourses(w *wishesTable, a *answers) *doubt {
	const enoughStudents = 4
	students, courses := len(a.respondents)/len(w.Questions), len(im.courses.Courses)
	if im.courses.Listed() || w.Questions[0].Kind == layout.PerCourse || students < enoughStudents || 5*courses < 4*students {
		return nil
	}
	wishers := make([]int, courses)
	for _, entries := range a.entries {
		for _, e := range entries {
			wishers[e.Unit]++
		}
	}
	lonely := len(slices.DeleteFunc(wishers, func(n int) bool { return n > 1 }))
	if 3*lonely <= 2*courses {
		return nil
	}
	return &doubt{text: fmt.Sprintf("%d students would have %d courses, of which %d are named only once", students, courses, lonely)}
}

// tooFewWishes finds that most students have no wishes, or that many answer other columns instead.
func (im *importer) tooFewWishes(w *wishesTable, _ *answers) *doubt {
	const enoughRows = 3
	plan := w.Questions[0]
	if plan.Kind == layout.PerWish || len(plan.Repeats) > 0 {
		return nil // Moodle lists everyone who is enrolled
	}
	var silent, others []grid.Row
	for _, row := range w.table.Rows {
		if slices.ContainsFunc(w.Questions, func(q layout.Question) bool { return q.Answered(row) }) {
			others = append(others, row)
		} else {
			silent = append(silent, row)
		}
	}
	if len(silent) < enoughRows || 5*len(silent) < len(w.table.Rows) {
		return nil
	}
	text := fmt.Sprintf("%d of %d rows have no wishes in %s", len(silent), len(w.table.Rows), table.Names(plan.Columns))
	instead := slices.DeleteFunc(slices.Clone(w.unread), func(c *table.Column) bool {
		return c.Role != vocab.Unknown || filledShare(silent, c) < 0.5 || filledShare(others, c) > 0.1
	})
	switch {
	case len(instead) > 0:
		both := &layout.Plan{Kind: plan.Kind, Columns: slices.Concat(plan.Columns, instead)}
		return &doubt{text + ", but answer " + table.Names(instead), []note.Answer{both.Answer(w.table)}}
	case len(silent) > len(others) && im.o.NoWishes == "" && !im.forMerge:
		return &doubt{text: text}
	}
	return nil
}

// skippedRanks finds courses that were taken for ranks, since their marks are in unknown words.
func skippedRanks(w *wishesTable, _ *answers) *doubt {
	if plan := w.Questions[0]; plan.SkipsRanks(w.table) {
		return &doubt{text: fmt.Sprintf("many rows skip a rank in %s; if those are courses, replace words such as %s by numbers",
			table.Names(plan.Columns), note.Quote(plan.Columns[0].Sample))}
	}
	return nil
}

func filledShare(rows []grid.Row, c *table.Column) float64 {
	filled := 0
	for _, row := range rows {
		if !vocab.IsBlank(row.Cell(c.Index)) {
			filled++
		}
	}
	return float64(filled) / float64(max(1, len(rows)))
}
