package roster

import (
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// latest picks the submission that counts: the last that has wishes.
func (cs *Columns) latest(own []Submission, log *note.Log) Submission {
	best := own[0]
	for _, s := range own[1:] {
		if s.Answered != best.Answered && s.Answered || s.Answered == best.Answered && !cs.before(s.row(), best.row(), log) {
			best = s
		}
	}
	for _, s := range own {
		switch row := s.row(); {
		case row.Number == best.row().Number:
		case s.Answered == best.Answered && vocab.Key(cs.name(row)) != vocab.Key(cs.name(best.row())):
			log.Note(row.Number, "%s submitted again as %s; the last submission, in row %d, counts", cs.label(row), cs.label(best.row()), best.row().Number)
		case s.Answered == best.Answered:
			log.Note(row.Number, "%s submitted again; the last submission, in row %d, counts", cs.label(row), best.row().Number)
		default:
			log.Note(row.Number, "%s left this submission empty; the one in row %d counts", cs.label(row), best.row().Number)
		}
	}
	return best
}

// before reports whether the times show a row to be older than another.
func (cs *Columns) before(a, b grid.Row, log *note.Log) bool {
	x, y := cs.value(a, cs.time), cs.value(b, cs.time)
	if x == "" || y == "" {
		return false
	}
	if vocab.IsNumber(x) && vocab.IsNumber(y) {
		return serial(x) < serial(y)
	}
	var verdicts []bool
	for _, dayFirst := range cs.dateOrders() {
		s, okA := vocab.Moment(x, dayFirst)
		t, okB := vocab.Moment(y, dayFirst)
		if okA && okB {
			verdicts = append(verdicts, s.Before(t))
		}
	}
	if len(slices.Compact(verdicts)) != 1 {
		log.Note(a.Number, "it is unclear whether %s is before %s, so the lower row counts as the later", note.Quote(x), note.Quote(y))
		return false
	}
	return verdicts[0]
}

// dateOrders lists the orders of day and month that fit the whole column.
func (cs *Columns) dateOrders() []bool {
	if cs.orders == nil {
		share := func(dayFirst bool) float64 {
			return cs.time.Share(func(cell string) bool { _, ok := vocab.Moment(cell, dayFirst); return ok })
		}
		cs.orders = []bool{true, false}
		if dayFirst, monthFirst := share(true), share(false); dayFirst != monthFirst {
			cs.orders = []bool{dayFirst > monthFirst}
		}
	}
	return cs.orders
}

// serial reads a workbook's time, a count of days whose seconds lie beyond three decimals.
func serial(cell string) float64 {
	days, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return days
}

// Gather groups the rows of a row per wish into submissions. value may be nil.
func (cs *Columns) Gather(rows []grid.Row, course, value *table.Column, log *note.Log) []Submission {
	var order []string
	byStudent, previous := map[string][]grid.Row{}, ""
	for _, row := range rows {
		key := suggest.Fold(cs.key(row))
		if key == "" {
			key = suggest.Fold(cs.name(row))
		}
		if key == "" && previous != "" {
			log.Once(row.Number, "a row without a student belongs to the student above it, here and below")
			key = previous
		}
		if byStudent[key] == nil {
			order = append(order, key)
		}
		byStudent[key], previous = append(byStudent[key], row), key
	}
	var submissions []Submission
	ranked := value != nil && inRankOrder(byStudent, value)
	if ranked && restartsAreUsual(byStudent, course, value) {
		log.Note(0, "most students' ranks start again with other courses; all are read as one list, in which equal ranks tie")
		ranked = false
	}
	for _, key := range order {
		for _, run := range cs.split(byStudent[key], course, value, ranked) {
			answered := slices.ContainsFunc(run, func(row grid.Row) bool { return !vocab.IsBlank(row.Cell(course.Index)) })
			submissions = append(submissions, Submission{run, answered})
		}
	}
	return submissions
}

func valueOf(row grid.Row, value *table.Column) model.Number {
	return vocab.MarkOf(row.Cell(value.Index)).Value
}

// inRankOrder reports whether nearly all students' rows run from rank 1 upward, or start from it again.
func inRankOrder(byStudent map[string][]grid.Row, value *table.Column) bool {
	orderly := 0
	for _, rows := range byStudent {
		previous, ok := model.Number(0), true
		for _, row := range rows {
			v := valueOf(row, value)
			ok, previous = ok && (v == model.One || v == previous || v == previous+model.One), v
		}
		if ok {
			orderly++
		}
	}
	return 10*orderly >= 9*len(byStudent)
}

// restartsAreUsual tells ranks that start again in each group of courses from second submissions,
// which are few and name courses again.
func restartsAreUsual(byStudent map[string][]grid.Row, course, value *table.Column) bool {
	restarting := 0
	for _, rows := range byStudent {
		named, restarts := map[string]bool{}, false
		for i, row := range rows {
			named[suggest.Fold(row.Cell(course.Index))] = true
			restarts = restarts || i > 0 && valueOf(row, value) == model.One && valueOf(rows[i-1], value) > model.One
		}
		if restarts && len(named) == len(rows) {
			restarting++
		}
	}
	return restarting > 1 && 2*restarting > len(byStudent)
}

// split starts a new submission where the ranks start again, where the name changes, or where a course recurs at another time.
func (cs *Columns) split(rows []grid.Row, course, value *table.Column, ranked bool) [][]grid.Row {
	var runs [][]grid.Row
	start, timeOf := 0, map[string]string{}
	for i, row := range rows {
		name, when := strings.ToLower(row.Cell(course.Index)), cs.value(row, cs.time)
		restarts := ranked && 0 < i && i+1 < len(rows) && valueOf(row, value) == model.One && valueOf(rows[i-1], value) > model.One
		restarts = restarts || i > 0 && cs.name(row) != "" && cs.name(rows[start]) != "" && vocab.Key(cs.name(row)) != vocab.Key(cs.name(rows[start]))
		if earlier, named := timeOf[name]; restarts || named && earlier != when {
			end := i
			for !restarts && end > start+1 && cs.value(rows[end-1], cs.time) == when {
				end--
			}
			runs, start = append(runs, rows[start:end]), end
			clear(timeOf)
		}
		timeOf[name] = when
	}
	return append(runs, rows[start:])
}
