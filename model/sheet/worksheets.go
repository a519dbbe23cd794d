package sheet

import (
	"fmt"
	"slices"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/layout"
	"allot/model/sheet/internal/note"
)

// findWishes takes the worksheet with the wishes or, to explain why none has any, the longest.
func (im *importer) findWishes(book *grid.Book) *wishesTable {
	var found []*wishesTable
	var fallback *wishesTable
	worksheets := worksheetsToTry(book, im.o.Worksheet, "worksheet", im.log)
	for _, worksheet := range worksheets {
		listsCourses := len(worksheets) > 1 && worksheet == im.Used.UnitsWorksheet && im.unitsLog.File == im.log.File
		if listsCourses || len(found) > 0 && book.IsHidden(worksheet) {
			continue
		}
		switch w := im.tryWishes(book, worksheet); {
		case w.Found:
			found = append(found, w)
		case w.table == nil && len(found) == 0:
			return w
		case w.table != nil && (fallback == nil || len(w.table.Rows) > len(fallback.table.Rows)):
			fallback = w
		}
	}
	if len(found) > 0 {
		return im.chooseWorksheet(found)
	}
	if fallback == nil && !im.log.Failed() {
		im.log.Fail(0, "no worksheet is left for the wishes; check that this is the right file")
	}
	return fallback
}

// chooseWorksheet takes the first of the likeliest, since the later ones are mostly copies
// and extracts. If one of those is longer, it asks.
func (im *importer) chooseWorksheet(found []*wishesTable) *wishesTable {
	best := slices.MaxFunc(found, func(a, b *wishesTable) int { return a.Merit - b.Merit })
	likely := slices.DeleteFunc(slices.Clone(found), func(w *wishesTable) bool { return layout.Clearly(best.Merit, w.Merit) })
	first := likely[0]
	if slices.ContainsFunc(likely, func(w *wishesTable) bool { return len(w.table.Rows) > len(first.table.Rows) && w.Merit >= first.Merit }) {
		var answers []note.Answer
		for _, w := range likely {
			answers = append(answers, answer(fmt.Sprintf("the worksheet %q", w.worksheet), "worksheet", w.worksheet))
		}
		im.log.Ask("worksheet", 0, "several worksheets hold wishes; choose one")
		im.log.Propose(answers...)
		return nil
	}
	for _, w := range found {
		if w != first {
			im.log.Offer("worksheet", 0, "the worksheet %q may hold wishes too, and is not read", w.worksheet)
		}
	}
	return first
}
