package layout

import (
	"cmp"
	"slices"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

type series struct {
	columns   []*table.Column
	positions map[*table.Column]vocab.Position
}

// numberedRanks finds a series of headers such as "Wish 1", "Second choice" or "Answer 3".
// If she chose this layout, a series that could be read otherwise is taken too.
func (r recogniser) numberedRanks(chosen bool) *Plan {
	all := r.allSeries()
	for _, s := range all {
		columns := r.firstQuestion(s)
		first := s.positions[s.columns[0]]
		if first.Choice {
			r.allowPositions(columns)
		}
		whole := columns
		columns = r.holdingCourses(columns, first.Choice)
		if len(columns) < 2 || !first.Ordered && !chosen && !r.ranksRatherThanCourses(whole) {
			continue
		}
		if rest := r.where(func(c *table.Column) bool {
			return first.Choice && c.Filled > 0 && slices.Contains(s.columns, c) && !slices.Contains(columns, c)
		}); len(rest) > 0 {
			r.log.Offer("columns", 0, "more columns seem to hold wishes, but are not read: %s; for a place from each question, part their columns with a semicolon", table.Names(rest))
		}
		return &Plan{Kind: PerRank, Columns: append(columns, r.reserves(columns)...)}
	}
	return nil
}

// allSeries puts first the headers that speak of choices, whatever else they say.
func (r recogniser) allSeries() []*series {
	all := []*series{{positions: map[*table.Column]vocab.Position{}}}
	byName := map[string]*series{}
	for _, c := range r.candidates {
		p, ok := positionOf(c)
		if !ok || isPersonal(c) || vocab.IsRemark(c.Label) && !c.Mostly(r.courses.Has) ||
			c.Mostly(func(cell string) bool { return vocab.IsRank(cell) && !r.courses.Has(cell) }) {
			continue
		}
		s := all[0]
		if !p.Choice {
			if s = byName[p.Series]; s == nil {
				s = &series{positions: map[*table.Column]vocab.Position{}}
				all, byName[p.Series] = append(all, s), s
			}
		}
		s.columns, s.positions[c] = append(s.columns, c), p
	}
	return slices.DeleteFunc(all, func(s *series) bool { return len(s.columns) < 2 })
}

// positionOf prefers a header row that speaks of a choice to one that only numbers the column.
func positionOf(c *table.Column) (vocab.Position, bool) {
	p, ok := vocab.PositionOf(c.Label)
	if ok && vocab.IsNumber(c.Label) && slices.ContainsFunc(c.Labels, vocab.SpeaksOfWishes) {
		p.Ordered = true
	}
	return p, ok
}

// firstQuestion orders a series. If it asks for each rank twice, as for a
// major and a minor, it keeps the first of each.
func (r recogniser) firstQuestion(s *series) []*table.Column {
	columns := slices.Clone(s.columns)
	slices.SortStableFunc(columns, func(a, b *table.Column) int {
		return cmp.Or(cmp.Compare(s.positions[a].N, s.positions[b].N), compareBool(r.namesCourses(b), r.namesCourses(a)))
	})
	columns = slices.CompactFunc(columns, func(a, b *table.Column) bool { return s.positions[a].N == s.positions[b].N })
	if first := s.positions[columns[0]]; first.N > 2 && !first.Ordered {
		return nil
	}
	return columns
}

func compareBool(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// namesCourses reports whether a column's cells name listed courses, one or several each.
func (r recogniser) namesCourses(c *table.Column) bool {
	return r.courses.Listed() && c.Share(func(cell string) bool { return r.courses.Has(cell) || listed(cell, r.courses) > 1 }) >= 0.5
}

// allowPositions lets numbers stand for the rows of a course sheet that has no ids.
func (r recogniser) allowPositions(columns []*table.Column) {
	if len(columns) > 0 && columns[0].Mostly(vocab.IsNumber) && r.courses.NumberByPosition() {
		r.log.Note(0, "%s has no ids, so a number in the wishes is taken for a place in its list: 1 is %q", r.courses.File, r.courses.Courses[0].Label())
	}
}

// holdingCourses leaves out the columns of a series that answer other questions.
func (r recogniser) holdingCourses(columns []*table.Column, choices bool) []*table.Column {
	// Under a header that says "choice", one known course shows the others to be mistakes.
	holds := func(c *table.Column) bool { return r.namesCourses(c) || choices && c.Share(r.courses.Has) > 0 }
	if len(columns) == 0 || r.courses.Listed() && !slices.ContainsFunc(columns, holds) {
		return nil
	}
	if choices {
		return columns
	}
	varied := func(c *table.Column) bool { return len(c.Values) > 1 || c.Filled < 4 }
	if !slices.ContainsFunc(columns, varied) {
		return nil
	}
	pool := poolOf(columns)
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool {
		if r.courses.Listed() {
			return c.Filled > 0 && !r.namesCourses(c)
		}
		return c.Filled > 0 && !c.Mostly(vocab.IsNumber) && (c.Mostly(vocab.IsMark) || pool.shared(c) == 0)
	})
}

// ranksRatherThanCourses settles "Course 1", "Course 2": ranks that hold courses,
// or courses that hold marks. If the content cannot tell, it asks.
func (r recogniser) ranksRatherThanCourses(columns []*table.Column) bool {
	if !slices.ContainsFunc(columns, func(c *table.Column) bool { return c.Mostly(vocab.IsMark) }) {
		return true
	}
	holes := r.shareOfRows(columns, func(cells []string) bool {
		first := slices.Index(cells, "")
		return first >= 0 && slices.ContainsFunc(cells[first:], func(cell string) bool { return cell != "" })
	})
	whole := func(cell string) bool { _, ok := vocab.Whole(cell); return ok }
	if holes > 0.2 || r.tiedRows(columns) > 0.2 || slices.ContainsFunc(columns, func(c *table.Column) bool { return c.Filled > 0 && c.Share(whole) < 0.9 }) {
		return false
	}
	if len(r.where(func(c *table.Column) bool {
		return !r.courses.Listed() && !slices.Contains(columns, c) && r.belongs(c, columns)
	})) > 0 {
		return false
	}
	if r.courses.Listed() && (len(columns) < len(r.courses.Courses) && len(poolOf(columns)) > len(columns) ||
		slices.ContainsFunc(columns, func(c *table.Column) bool { _, ok := r.listedName(c); return !ok })) {
		return true
	}
	r.log.Ask("layout", r.table.HeaderRow, "columns %s may be ranks that hold the numbers of courses, or courses that hold ranks; choose the layout", table.Names(columns))
	return false
}

func (r recogniser) reserves(ranks []*table.Column) []*table.Column {
	pool := poolOf(ranks)
	return r.where(func(c *table.Column) bool {
		return !slices.Contains(ranks, c) && vocab.IsReserve(c.Label) &&
			(r.namesCourses(c) || c.Mostly(func(cell string) bool { return pool[suggest.Fold(cell)] > 0 }))
	})
}

// unnumberedRanks finds columns that draw on one stock of names, under headers
// that say nothing known, and reads them from left to right.
func (r recogniser) unnumberedRanks() *Plan {
	columns := r.where(func(c *table.Column) bool {
		return c.Filled > 0 && !isPersonal(c) && (!c.Mostly(vocab.IsMark) || r.holdsIDs(c))
	})
	pool := poolOf(columns)
	columns = slices.DeleteFunc(columns, func(c *table.Column) bool {
		return r.courses.Listed() && !r.namesCourses(c) || !r.courses.Listed() && pool.shared(c) < 0.5
	})
	if len(columns) < 2 || r.tiedRows(columns) > 0.5 {
		return nil
	}
	r.log.Offer("columns", 0, "the headers do not number the wishes, so they are read from left to right")
	return &Plan{Kind: PerRank, Columns: columns}
}

// holdsIDs reports whether a column's numbers are the ids of courses, and could not be ranks given to one.
func (r recogniser) holdsIDs(c *table.Column) bool {
	if _, named := r.listedName(c); named || c.Share(r.courses.Has) < 0.9 {
		return false
	}
	return r.table.HeaderRow == 0 || c.Mostly(func(cell string) bool {
		n, _ := vocab.Whole(cell)
		return n > len(r.courses.Courses)
	})
}

// singleWish finds the one column of a form that asks for one course.
func (r recogniser) singleWish() *Plan {
	columns := r.where(func(c *table.Column) bool {
		called := c.Role == vocab.Course || vocab.SpeaksOfWishes(c.Label)
		if r.courses.Listed() {
			return r.namesCourses(c) && (called || !c.Mostly(vocab.IsNumber))
		}
		return called && c.Filled > 0 && !isPersonal(c)
	})
	if len(columns) != 1 {
		return nil
	}
	return &Plan{Kind: PerRank, Columns: columns}
}

// pool counts the columns in which each value occurs.
type pool map[string]int

func poolOf(columns []*table.Column) pool {
	p := pool{}
	for _, c := range columns {
		seen := map[string]bool{}
		for value := range c.Values {
			if key := suggest.Fold(vocab.ID(value)); !seen[key] {
				seen[key] = true
				p[key]++
			}
		}
	}
	return p
}

// shared is the part of a column's values that occur in another column too.
func (p pool) shared(c *table.Column) float64 {
	return c.Share(func(value string) bool { return p[suggest.Fold(vocab.ID(value))] > 1 })
}
