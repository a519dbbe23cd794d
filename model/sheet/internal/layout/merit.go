package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// What speaks for a question being the one for the wishes, and against it.
const (
	ordered   = 2  // each student puts a common stock of things in an order
	graded    = 1  // she gives them marks on a scale
	called    = 2  // the headers or the cells speak of choices or ranks
	long      = 1  // failing that, three columns or more draw on the stock, which is no accident
	fewAnswer = -2 // most rows leave it empty
	stray     = -1 // a pair of columns of numbers, with nothing in common
	noCourses = -4 // the answers are prose, or the names of students

	// clearLead is what a question must have over every other, to be taken without asking.
	clearLead = 2
)

// Clearly reports whether one merit is so far above another that there is no need to ask.
func Clearly(merit, other int) bool { return merit-other >= clearLead }

func (r recogniser) merit(p *Plan) int {
	answered := *r.table
	answered.Rows = r.answering(p)
	merit := recogniser{table: &answered, courses: r.courses}.contentMerit(p)
	if slices.ContainsFunc(p.Columns, p.speaksOfWishes) {
		merit += called
	} else if p.Kind == PerRank && merit == ordered && len(p.Columns) > 2 {
		merit += long
	}
	if p.isSingle() {
		return min(merit, graded)
	}
	return merit
}

func (r recogniser) contentMerit(p *Plan) int {
	switch p.Kind {
	case PerCourse:
		return r.gridMerit(p)
	case PerRank:
		return r.seriesMerit(p)
	case List:
		if r.namesStudents(p.Columns) {
			return noCourses
		}
		if p.twin == nil {
			return ordered
		}
	case PerWish:
		if p.Student.Variety() <= recurring {
			return ordered + graded
		}
	}
	return 0
}

func (r recogniser) gridMerit(p *Plan) int {
	switch {
	case len(p.Repeats) > 0:
		return ordered + called
	case p.worded, r.rankedRows(p.Columns) >= 0.6 && len(poolOf(p.Columns)) > 1:
		return ordered
	case p.isBareGrid() && len(p.Columns) == 2 && !r.courses.Listed():
		return stray
	case len(poolOf(p.Columns)) > 2:
		return graded
	}
	return 0
}

func (r recogniser) seriesMerit(p *Plan) int {
	switch {
	case !r.courses.Listed() && (isProse(p.Columns) || r.namesStudents(p.Columns)):
		return noCourses
	case p.isSingle() || r.tiedRows(p.Columns) > 0.5:
		return 0
	}
	return ordered
}

// isProse reports answers that hardly recur, and are either many or long.
func isProse(columns []*table.Column) bool {
	const manyAnswers, longAnswer = 20, 6
	answers, wordy := 0, false
	for _, c := range columns {
		answers += c.Filled
		wordy = wordy || c.Mostly(func(cell string) bool { return strings.Count(cell, " ") >= longAnswer })
	}
	return 10*len(poolOf(columns)) > 9*answers && (wordy || answers >= manyAnswers)
}

// namesStudents reports a question such as "Whom would you like to work with?".
func (r recogniser) namesStudents(columns []*table.Column) bool {
	students := poolOf(slices.DeleteFunc(slices.Clone(r.table.Columns), func(c *table.Column) bool {
		return c.Role < vocab.Email || c.Role > vocab.Student || c.Mostly(vocab.IsNumber)
	}))
	separator := separatorOf(columns[0])
	return columns[0].Mostly(func(cell string) bool {
		return slices.ContainsFunc(splitAt(cell, separator), func(i item) bool { return students.has(i.name) })
	})
}

func (p *Plan) speaksOfWishes(c *table.Column) bool {
	if p.Kind == PerCourse && c.Mostly(vocab.IsRank) {
		return true
	}
	if position, ok := positionOf(c); ok && position.Ordered && p.Kind == PerRank {
		return true
	}
	return slices.ContainsFunc(c.Labels, func(label string) bool {
		if p.Kind == PerCourse && label == c.Label {
			label = questionOf(label)
		}
		return vocab.SpeaksOfWishes(label) || vocab.SpeaksOfRanks(label)
	})
}

// sample gives the rows by which the content is judged. They are spread over the
// sheet, which may be sorted.
func (r recogniser) sample() []grid.Row {
	const size = 300
	if len(r.table.Rows) <= size {
		return r.table.Rows
	}
	rows := make([]grid.Row, size)
	for i := range rows {
		rows[i] = r.table.Rows[i*len(r.table.Rows)/size]
	}
	return rows
}

func (r recogniser) answering(p *Plan) []grid.Row {
	return slices.DeleteFunc(slices.Clone(r.sample()), func(row grid.Row) bool { return !p.Answered(row) })
}
