package layout

import (
	"slices"

	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// recurring is the most variety that a column has if its values recur.
const recurring = 0.7

// rowPerWish finds one column of courses, beside their ranks or beside students who recur.
func (r recogniser) rowPerWish(chosen bool) *Plan {
	course := r.courseColumn()
	if course == nil {
		return r.crossedColumns()
	}
	value := r.valueColumn(course)
	student := r.studentColumn(course, value)
	if student == nil {
		return nil
	}
	if !chosen && student.Variety() > recurring && (value == nil || value.Role != vocab.Value && student.Filled == course.Filled) {
		return nil
	}
	plan := &Plan{Kind: PerWish, Columns: []*table.Column{course}, Student: student}
	if value != nil {
		plan.Columns = append(plan.Columns, value)
	}
	return plan
}

// crossedColumns finds a row per wish by content alone: students and courses both recur,
// but no pair of them does, and a third column has marks.
func (r recogniser) crossedColumns() *Plan {
	recurs := func(c *table.Column) bool {
		return len(c.Values) > 1 && c.Variety() <= recurring && 2*c.Filled > min(len(r.table.Rows), 2000)
	}
	marked := r.where(func(c *table.Column) bool { return !isPersonal(c) && len(c.Values) > 1 && c.Share(vocab.IsMark) > 0.9 })
	if len(marked) == 0 || len(marked) > 3 {
		return nil
	}
	value := slices.MinFunc(marked, func(a, b *table.Column) int { return len(a.Values) - len(b.Values) })
	student := r.table.Columns[0]
	if named := r.studentColumn(nil, value); named != nil && isPersonal(named) {
		student = named
	}
	if student == value || !recurs(student) || student.Role > vocab.Student {
		return nil
	}
	for _, course := range r.where(func(c *table.Column) bool { return c != student && c != value && !isPersonal(c) && recurs(c) }) {
		pairs, rows := map[[2]string]bool{}, r.table.Rows[:min(len(r.table.Rows), 300)]
		for _, row := range rows {
			pairs[[2]string{row.Cell(student.Index), row.Cell(course.Index)}] = true
		}
		if 20*len(pairs) >= 19*len(rows) && (!r.courses.Listed() || r.namesCourses(course)) {
			return &Plan{Kind: PerWish, Columns: []*table.Column{course, value}, Student: student}
		}
	}
	return nil
}

func (r recogniser) courseColumn() *table.Column {
	texts := r.where(func(c *table.Column) bool { return c.Filled > 0 && !isPersonal(c) && !c.Mostly(vocab.IsMark) })
	called := r.where(func(c *table.Column) bool { return c.Role == vocab.Course && c.Filled > 0 })
	if r.courses.Listed() {
		all := slices.DeleteFunc(slices.Concat(called, texts), func(c *table.Column) bool { return !c.Mostly(r.courses.Has) })
		if len(all) == 0 || len(called) == 0 && len(all) > 1 {
			return nil
		}
		return all[0]
	}
	if len(called) == 0 {
		// Headers that say nothing known: of three columns, the course is the text that varies less.
		if len(r.candidates) != 3 || len(texts) == 0 || len(r.where(func(c *table.Column) bool { return c.Mostly(vocab.IsMark) })) != 1 {
			return nil
		}
		slices.Reverse(texts) // of two alike, the student comes first
		called = []*table.Column{slices.MinFunc(texts, func(a, b *table.Column) int { return len(a.Values) - len(b.Values) })}
	}
	if separatorOf(called[0]) != "" && called[0].Variety() > 0.5 {
		return nil
	}
	return called[0]
}

func (r recogniser) valueColumn(course *table.Column) *table.Column {
	marked := r.where(func(c *table.Column) bool {
		return c != course && c.Role != vocab.Course && !isPersonal(c) && c.Mostly(vocab.IsMark)
	})
	for _, c := range marked {
		if c.Role == vocab.Value || vocab.SpeaksOfWishes(c.Label) || vocab.SpeaksOfRanks(c.Label) || vocab.SpeaksOfRatings(c.Label) {
			return c
		}
	}
	if len(marked) == 0 || len(marked) == len(r.table.Columns)-1 && len(marked) == 1 {
		return nil
	}
	return slices.MinFunc(marked, func(a, b *table.Column) int { return len(a.Values) - len(b.Values) })
}

// studentColumn prefers a column that is headed so, and else the one that recurs least without being unique.
func (r recogniser) studentColumn(course, value *table.Column) *table.Column {
	var best *table.Column
	weight := func(c *table.Column) int {
		w := len(c.Values)
		if c.Variety() < 1 {
			w += 1 << 16
		}
		if vocab.Email <= c.Role && c.Role <= vocab.Student && (c.Role != vocab.RowID || c.Variety() < 1) || c.Mostly(vocab.IsEmail) {
			w += 1 << 17
		}
		return w
	}
	for _, c := range r.table.Columns {
		if c != course && c != value && c.Filled > 0 && c.Role <= vocab.Student && !c.Mostly(vocab.IsMoment) && (best == nil || weight(c) > weight(best)) {
			best = c
		}
	}
	return best
}
