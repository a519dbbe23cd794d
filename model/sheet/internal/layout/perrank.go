package layout

import (
	"cmp"
	"math"
	"slices"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// numberedRanks finds a series of headers such as "Wish 1", "Second choice" or "Answer 3".
// If she chose this layout, a series that could be read otherwise is taken too.
func (r recogniser) numberedRanks(chosen bool) *Plan {
	for _, series := range r.allSeries() {
		whole := r.firstQuestion(series)
		first, _ := positionOf(series[0])
		if first.Choice {
			r.allowPositions(whole)
		}
		columns := r.completed(r.holdingCourses(whole, first.Choice))
		if len(columns) < 2 {
			continue
		}
		ranks, courses := true, false
		if !first.Ordered && !chosen {
			ranks, courses = r.ranksOrCourses(whole)
		}
		if !ranks {
			continue
		}
		plan := r.planOf(PerRank, slices.Concat(r.beforeReserves(columns), columns, r.reserves(columns)))
		if courses {
			plan.twin = r.planOf(PerCourse, whole)
		}
		return plan
	}
	return nil
}

// allSeries puts first the headers that speak of choices, whatever else they say.
func (r recogniser) allSeries() [][]*table.Column {
	numbered := r.where(func(c *table.Column) bool {
		_, ok := positionOf(c)
		return ok && !isPersonal(c) && (!vocab.IsRemark(c.Label) || c.Mostly(r.courses.Has)) &&
			!c.Mostly(func(cell string) bool { return vocab.IsRank(cell) && !r.courses.Has(cell) })
	})
	choices := slices.DeleteFunc(slices.Clone(numbered), func(c *table.Column) bool { return !isChoiceColumn(c) })
	return append(groupsOf(choices, func(*table.Column) string { return "" }), groupsOf(slices.DeleteFunc(numbered, isChoiceColumn), seriesOf)...)
}

func seriesOf(c *table.Column) string {
	p, _ := positionOf(c)
	return p.Series
}

func numberOf(c *table.Column) int {
	p, _ := positionOf(c)
	return p.N
}

func sortByPosition(columns []*table.Column) {
	slices.SortStableFunc(columns, func(a, b *table.Column) int {
		return cmp.Compare(cmp.Or(numberOf(a), math.MaxInt), cmp.Or(numberOf(b), math.MaxInt))
	})
}

// positionOf prefers a header row that speaks of a choice to one that only numbers the column.
func positionOf(c *table.Column) (vocab.Position, bool) {
	p, ok := vocab.PositionOf(c.Label)
	if ok && vocab.IsNumber(c.Label) && slices.ContainsFunc(c.Labels, vocab.SpeaksOfWishes) {
		p.Ordered = true
	}
	return p, ok && !vocab.IsMoment(c.Label)
}

// firstQuestion orders a series. If it asks for a rank twice, as for a lab and an
// essay, it keeps the columns that are worded like the first, or else the first of each rank.
func (r recogniser) firstQuestion(series []*table.Column) []*table.Column {
	columns := slices.Clone(series)
	slices.SortStableFunc(columns, func(a, b *table.Column) int {
		return cmp.Or(cmp.Compare(numberOf(a), numberOf(b)), compareBool(r.namesCourses(b), r.namesCourses(a)))
	})
	sameRank := func(a, b *table.Column) bool { return numberOf(a) == numberOf(b) }
	if len(slices.CompactFunc(slices.Clone(columns), sameRank)) < len(columns) {
		if alike := groupsOf(columns, seriesOf)[0]; len(alike) > 1 {
			columns = alike
		}
	}
	columns = slices.CompactFunc(columns, sameRank)
	if first, _ := positionOf(columns[0]); first.N > 2 && !first.Ordered {
		return nil
	}
	return columns
}

// completed adds the ranks that a series lacks, if they are worded otherwise but draw on its courses.
func (r recogniser) completed(series []*table.Column) []*table.Column {
	if len(series) == 0 {
		return nil
	}
	if first, _ := positionOf(series[0]); !first.Ordered {
		return series
	}
	pool := poolOf(series)
	for _, c := range r.candidates {
		position, ok := positionOf(c)
		lacking := ok && !slices.ContainsFunc(series, func(other *table.Column) bool { return numberOf(other) == position.N })
		if lacking && position.Ordered && !isPersonal(c) && !c.Mostly(vocab.IsNumber) && (r.namesCourses(c) || c.Mostly(pool.has)) {
			series = append(slices.Clip(series), c)
		}
	}
	sortByPosition(series)
	return series
}

// ranksOf numbers columns in their order. Neighbours with one number in their headers
// share a rank if nobody fills both, as in the branches of a form.
func (r recogniser) ranksOf(columns []*table.Column) []int {
	ranks, rank := make([]int, len(columns)), 0
	for i, c := range columns {
		fillsBoth := func(row grid.Row) bool { return row.Cell(c.Index) != "" && row.Cell(columns[i-1].Index) != "" }
		if i == 0 || numberOf(c) != numberOf(columns[i-1]) || slices.ContainsFunc(r.table.Rows, fillsBoth) {
			rank++
		}
		ranks[i] = rank
	}
	return ranks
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

// ranksOrCourses says what "Course 1", "Course 2" may be: ranks that hold courses,
// courses that hold marks, or either.
func (r recogniser) ranksOrCourses(columns []*table.Column) (ranks, courses bool) {
	if !slices.ContainsFunc(columns, func(c *table.Column) bool { return c.Mostly(vocab.IsMark) }) || r.holdNumberedNames(columns) {
		return true, false
	}
	whole := func(cell string) bool { _, ok := vocab.Whole(cell); return ok }
	if r.rowsWithGaps(columns) > 0.2 || r.tiedRows(columns) > 0.2 || slices.ContainsFunc(columns, func(c *table.Column) bool { return c.Filled > 0 && c.Share(whole) < 0.9 }) {
		return false, true
	}
	if len(r.where(func(c *table.Column) bool {
		return !r.courses.Listed() && !slices.Contains(columns, c) && r.belongs(c, columns)
	})) > 0 {
		return false, true
	}
	if r.courses.Listed() && (len(columns) < len(r.courses.Courses) && len(poolOf(columns)) > len(columns) ||
		slices.ContainsFunc(columns, func(c *table.Column) bool { _, ok := r.listedName(c); return !ok })) {
		return true, false
	}
	return true, true
}

// holdNumberedNames tells courses such as "01: Pottery" from marks such as "1: poor".
// There are more courses than ranks, and a student hardly names one twice.
func (r recogniser) holdNumberedNames(columns []*table.Column) bool {
	const enoughRows = 4
	bare := func(c *table.Column) bool { return !c.Mostly(vocab.IsLabelledFigure) }
	if len(r.table.Rows) < enoughRows || slices.ContainsFunc(columns, bare) || len(poolOf(columns)) <= len(columns) {
		return false
	}
	optOuts := (&Plan{Columns: columns}).optOuts(r.table.Rows)
	return r.shareOfRows(columns, func(cells []string) bool {
		return hasTie(slices.DeleteFunc(cells, func(cell string) bool { return optOuts[cell] }))
	}) <= 0.05
}

// beforeReserves finds the wishes that a series such as "Backup 1", "Backup 2" falls back from.
func (r recogniser) beforeReserves(series []*table.Column) []*table.Column {
	if !vocab.IsReserve(series[0].Label) {
		return nil
	}
	pool := poolOf(series)
	return r.where(func(c *table.Column) bool {
		return c.Index < series[0].Index && !isPersonal(c) && !IsOfOtherCourses(c) && !slices.Contains(series, c) && (r.namesCourses(c) || c.Mostly(pool.has))
	})
}

// IsOfOtherCourses reports a column that is headed as the courses that a student got, had or shuns.
func IsOfOtherCourses(c *table.Column) bool {
	return vocab.SpeaksOfOtherCourses(c.Label) && !vocab.SpeaksOfWishes(c.Label)
}

func (r recogniser) reserves(ranks []*table.Column) []*table.Column {
	pool := poolOf(ranks)
	return r.where(func(c *table.Column) bool {
		return !slices.Contains(ranks, c) && vocab.IsReserve(c.Label) && !slices.Contains(r.beforeReserves(ranks), c) &&
			(r.namesCourses(c) || c.Mostly(pool.has))
	})
}

// unnumberedRanks finds columns that draw on one stock of names, under headers
// that say nothing known, and reads them from left to right.
func (r recogniser) unnumberedRanks() *Plan {
	labelled := r.where(func(c *table.Column) bool { return c.Mostly(vocab.IsLabelledFigure) })
	if len(labelled) < 3 || !r.holdNumberedNames(labelled) {
		labelled = nil
	}
	columns := r.where(func(c *table.Column) bool {
		return c.Filled > 0 && !isPersonal(c) && (!c.Mostly(vocab.IsMark) || r.holdsIDs(c) || slices.Contains(labelled, c))
	})
	pool := poolOf(columns)
	columns = slices.DeleteFunc(columns, func(c *table.Column) bool {
		return r.courses.Listed() && !r.namesCourses(c) || !r.courses.Listed() && pool.shared(c) < 0.5
	})
	if !r.courses.Listed() {
		columns = firstStock(columns)
	}
	wishes := slices.DeleteFunc(slices.Clone(columns), IsOfOtherCourses)
	if len(columns) < 2 || r.tiedRows(wishes) > 0.5 {
		return nil
	}
	r.log.Offer("columns", 0, "the headers do not number the wishes, so they are read from left to right")
	plan := r.planOf(PerRank, columns)
	if len(wishes) > 0 && len(wishes) < len(columns) {
		plan.twin = r.planOf(PerRank, wishes)
	}
	return plan
}

// ofOneStock reads two questions as one list, from left to right, if they draw on the same
// courses and their headers do not each number the choices.
func (r recogniser) ofOneStock(a, b *Plan) *Plan {
	if !shareAStock(a, b) || isChoiceColumn(a.Columns[0]) && isChoiceColumn(b.Columns[0]) {
		return nil
	}
	columns := slices.DeleteFunc(slices.Concat(a.Columns, b.Columns), IsOfOtherCourses)
	if len(columns) <= max(len(a.Columns), len(b.Columns)) {
		return nil
	}
	slices.SortFunc(columns, func(x, y *table.Column) int { return x.Index - y.Index })
	return r.planOf(PerRank, columns)
}

func shareAStock(a, b *Plan) bool {
	return a.Kind == PerRank && b.Kind == PerRank && b.Columns[0].Mostly(poolOf(a.Columns).has)
}

// firstStock keeps the columns that share values with the first, directly or through others.
func firstStock(columns []*table.Column) []*table.Column {
	stock := columns[:min(1, len(columns))]
	for {
		pool := poolOf(stock)
		wider := slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return c.Share(pool.has) == 0 })
		if len(wider) == len(stock) {
			return stock
		}
		stock = wider
	}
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

// singleWish finds a column that asks for one course.
func (r recogniser) singleWish() *Plan {
	columns := r.where(func(c *table.Column) bool {
		called := c.Role == vocab.Course || vocab.SpeaksOfWishes(c.Label)
		if r.courses.Listed() {
			return r.namesCourses(c) && (called || !c.Mostly(vocab.IsNumber))
		}
		return called && c.Filled > 0 && !isPersonal(c)
	})
	if len(columns) == 0 {
		return nil
	}
	return r.planOf(PerRank, columns[:1])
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

func (p pool) has(value string) bool { return p[suggest.Fold(vocab.ID(value))] > 0 }

// shared is the part of a column's values that occur in another column too.
func (p pool) shared(c *table.Column) float64 {
	return c.Share(func(value string) bool { return p[suggest.Fold(vocab.ID(value))] > 1 })
}
