package sheet

import (
	"cmp"
	"fmt"
	"path/filepath"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
)

// unitsTable is one worksheet, tried as the list of courses.
type unitsTable struct {
	worksheet string
	table     *table.Table
	columns   catalog.Columns
	log       *note.Log
}

// readUnits lists the courses: from the course sheet, else from a worksheet beside the wishes, else none.
func (im *importer) readUnits(wishes *grid.Book) {
	im.courses = catalog.New("")
	book, required := wishes, im.o.Units != "" || im.o.UnitsWorksheet != ""
	if im.o.Units != "" {
		book = im.open(im.o.Units, &im.Units, im.unitsLog)
	}
	if book == nil || !required && len(book.Worksheets) < 2 {
		return
	}
	found := im.findUnits(book, required)
	if found == nil {
		return
	}
	if im.unitsLog.Take(found.log); found.table == nil {
		return
	}
	if im.o.Units == "" {
		im.Units.Worksheets = book.Worksheets
	}
	if book.IsHidden(found.worksheet) {
		im.unitsLog.Offer("units-worksheet", 0, "the courses are read from the worksheet %q, which is hidden", found.worksheet)
	}
	t, columns := found.table, &found.columns
	im.Used.Currency = cmp.Or(im.o.Currency, columns.Currency())
	if len(columns.Rules) > 0 {
		im.Used.Rules = "read"
	}
	im.Units.Columns, im.Used.UnitsWorksheet = columnsOf(t), found.worksheet
	im.Used.UnitID, im.Used.UnitName, im.Used.UnitCapacity = refer(t, columns.ID), refer(t, columns.Name), refer(t, columns.Capacity)
	if !im.unitsLog.Failed() {
		im.courses = catalog.Read(t, columns, book.IsWorkbook(), im.unitsLog)
	}
	where := filepath.Base(im.unitsLog.File)
	if len(book.Worksheets) > 1 {
		where += fmt.Sprintf(", worksheet %q", found.worksheet)
	}
	rest := ""
	if unread := columns.Unread(t); len(unread) > 0 {
		rest = "; not read: " + table.AllNames(unread)
	}
	im.unitsSummary = fmt.Sprintf("Courses: from %s, with %s%s.", where, columns, rest)
}

// findUnits takes the first worksheet with capacities or, if one is required, the longest.
func (im *importer) findUnits(book *grid.Book, required bool) *unitsTable {
	var fallback *unitsTable
	for _, worksheet := range worksheetsToTry(book, im.o.UnitsWorksheet, "units-worksheet", im.unitsLog) {
		u := im.tryUnits(book, worksheet)
		if u.table == nil && required {
			return u
		}
		if u.table == nil {
			continue
		}
		headed := u.columns.Capacity != nil && catalog.Vocabulary.IsHeader(u.columns.Capacity.Label)
		if headed && !u.log.Failed() && (required || u.columns.Name != nil && catalog.Vocabulary.IsHeader(u.columns.Name.Label) && (u.columns.Name.Variety() == 1 || u.columns.HasSections())) {
			return u
		}
		if required && (fallback == nil || len(u.table.Rows) > len(fallback.table.Rows)) {
			fallback = u
		}
	}
	return fallback
}

func (im *importer) tryUnits(book *grid.Book, worksheet string) *unitsTable {
	u := &unitsTable{worksheet: worksheet, log: &note.Log{File: im.unitsLog.File}}
	if u.table = findTable(book, worksheet, catalog.Vocabulary, u.log); u.table != nil {
		u.columns.ID = chooseOne(u.table, im.o.UnitID, "unit-id", u.log)
		u.columns.Name = chooseOne(u.table, im.o.UnitName, "unit-name", u.log)
		u.columns.Capacity = chooseOne(u.table, im.o.UnitCapacity, "unit-capacity", u.log)
		u.columns.Complete(u.table, u.log)
		if im.o.Rules == ignore {
			u.columns.Rules = nil
		}
	}
	return u
}
