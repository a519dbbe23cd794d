package layout

import (
	"slices"

	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// rowPerWish finds one column of courses, beside their ranks or beside students who recur.
func (r recogniser) rowPerWish(chosen bool) *Plan {
	course := r.courseColumn()
	if course == nil {
		return nil
	}
	value := r.valueColumn(course)
	student := r.studentColumn(course, value)
	if student == nil {
		return nil
	}
	const recurring = 0.7
	if !chosen && student.Variety() > recurring && (value == nil || value.Role != vocab.Value && student.Filled == course.Filled) {
		return nil
	}
	plan := &Plan{Kind: PerWish, Columns: []*table.Column{course}, Student: student}
	if value != nil {
		plan.Columns = append(plan.Columns, value)
	}
	return plan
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
