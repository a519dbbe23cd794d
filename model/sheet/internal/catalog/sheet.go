package catalog

import (
	"cmp"
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Read lists the courses of a course sheet. In a workbook a point in a number is always a decimal point.
func Read(t *table.Table, cs *Columns, workbook bool, log *note.Log) *Catalog {
	c := New(log.File)
	c.hasIDs = cs.ID != nil
	switch {
	case len(t.Rows) == 0:
		log.Fail(0, "there is no course below the header; list one in each row, with its capacity")
	case len(t.Rows) > model.MaxUnits:
		log.Fail(t.Rows[model.MaxUnits].Number, "there are more than %d courses; split the sheet", model.MaxUnits)
	case cs.ID == nil && cs.Name == nil:
		log.Ask("unit-name", 0, "no column seems to name the courses; head it Course, or say which it is")
	}
	if log.Failed() {
		return c
	}
	var rows []Course
	for _, row := range t.Rows {
		if course, ok := (rowReader{row, workbook, log}).course(cs); ok {
			rows = append(rows, course)
		}
	}
	wholes := intoSections(rows, log)
	rowOf := map[string]int{}
	for _, course := range rows {
		if earlier, taken := rowOf[exactKey(course.ID)]; taken {
			log.Fail(course.Row, "%s is already listed in row %d; remove one, or give each its own id", note.Quote(course.ID), earlier)
		}
		rowOf[exactKey(course.ID)] = course.Row
		c.Add(course)
	}
	for _, whole := range wholes {
		c.addWhole(whole)
	}
	return c
}

type rowReader struct {
	row      grid.Row
	workbook bool
	log      *note.Log
}

func (r rowReader) cell(c *table.Column) string {
	if c == nil {
		return ""
	}
	return table.OneLine(r.row.Cell(c.Index))
}

func (r rowReader) course(cs *Columns) (Course, bool) {
	id, name := vocab.ID(r.cell(cs.ID)), vocab.ID(r.cell(cs.Name))
	if id == "" && name == "" {
		r.log.Note(r.row.Number, "skipped, since it names no course")
		return Course{}, false
	}
	course := NewCourse(cmp.Or(id, name), name)
	if course.Name == course.ID {
		course.Name = ""
	}
	course.Row = r.row.Number
	course.Capacity, course.Maximum = r.places(cs.Capacity), r.places(cs.Maximum)
	course.unstated = r.cell(cs.Capacity)
	course.Minimum = max(0, r.places(cs.Minimum))
	for _, c := range cs.Costs {
		course.Costs = append(course.Costs, r.costs(c)...)
	}
	// A scenario lists the prices under "extra", and so may a sheet.
	if extra := r.cell(cs.Extra); len(cs.Costs) == 0 && (strings.ContainsAny(extra, ";|[") || strings.Contains(extra, ", ")) {
		course.Costs = r.costs(cs.Extra)
		course.Extra = len(course.Costs)
	} else {
		course.Extra = r.places(cs.Extra)
	}
	if !slices.IsSorted(course.Costs) {
		r.log.Fail(r.row.Number, "the costs of %s fall; list the cheapest first", note.Quote(course.Label()))
	}
	mark := vocab.MarkOf(r.cell(cs.Active))
	course.Inactive = mark.Kind == vocab.Refusal || mark == vocab.Mark{Kind: vocab.Figure}
	r.rules(&course, cs.Rules)
	return course, true
}

func (r rowReader) places(c *table.Column) int {
	cell := r.cell(c)
	if vocab.IsBlank(cell) {
		return Missing
	}
	if figure, unit, ok := strings.Cut(cell, " "); ok && vocab.UnitRoleOf(unit) == vocab.Capacity {
		cell = figure
	}
	n, ok := vocab.Whole(cell)
	if vocab.IsAmbiguous(cell) && !r.workbook {
		// Places are whole, so only 1.000 can be read in two ways.
		if ok && strings.HasSuffix(cell, ".000") {
			r.ambiguous(c, cell)
		}
		n, ok = vocab.Whole(strings.NewReplacer(".", "", ",", "").Replace(cell))
	}
	if !ok || n > model.MaxPlaces {
		r.log.Fail(r.row.Number, "%s in column %s is no number of places; write a whole number between 0 and %d", note.Quote(cell), c, model.MaxPlaces)
		return Missing
	}
	return n
}

func (r rowReader) costs(c *table.Column) []model.Number {
	cell := strings.Trim(r.cell(c), "[]")
	if vocab.IsBlank(cell) {
		return nil
	}
	items := []string{cell}
	if _, single := vocab.Amount(cell); !single {
		separators := ";|/ "
		if strings.Count(cell, ",") > 1 && !strings.ContainsAny(cell, separators) {
			separators = ","
		}
		items = strings.FieldsFunc(strings.ReplaceAll(cell, ", ", ";"), func(r rune) bool { return strings.ContainsRune(separators, r) })
	}
	var costs []model.Number
	for _, item := range items {
		cost, ok := vocab.Amount(item)
		switch {
		case !ok || cost < 0 || cost > model.MaxNumber:
			r.log.Fail(r.row.Number, "%s in column %s is no cost; write a number between 0 and %s, or several as in 5; 10", note.Quote(cell), c, model.MaxNumber)
			return nil
		case vocab.IsAmbiguous(item) && !r.workbook:
			r.ambiguous(c, item)
		}
		costs = append(costs, cost)
	}
	return costs
}

func (r rowReader) ambiguous(c *table.Column, cell string) {
	r.log.Fail(r.row.Number, "%s in column %s may be a decimal or thousands; write thousands without a mark, and decimals with two digits or four", note.Quote(cell), c)
}
