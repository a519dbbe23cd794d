package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/preflib"
	"allot/model/sheet/internal/table"
)

// Read reads a sheet of wishes. The error is of type [Faults]; the reading then
// holds as much as was understood, so that she can be shown what is missing.
func Read(path string, o Options) (*Reading, error) { return newImporter(path, o).readOrPropose() }

func newImporter(path string, o Options) *importer {
	im := &importer{o: o, books: map[string]*grid.Book{}, log: &note.Log{File: path}, unitsLog: &note.Log{File: cmp.Or(o.Units, path)}}
	im.Used.Title = cmp.Or(o.Title, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	im.Used.Currency = o.Currency
	im.path, im.digest, im.given = path, Digest(path), o
	return im
}

func (im *importer) read() (*Reading, error) {
	im.run(im.path)
	var faults Faults
	for _, log := range []*note.Log{im.log, im.unitsLog} {
		slices.SortStableFunc(log.Notes, func(a, b note.Note) int { return a.Row - b.Row })
		im.Notes, faults = appendNotes(im.Notes, log.Notes), appendNotes(faults, log.Faults)
	}
	reading := im.Reading
	if len(faults) > 0 {
		return &reading, faults
	}
	reading.source = filepath.Base(im.path)
	return &reading, nil
}

func appendNotes(list []Note, notes []note.Note) []Note {
	for _, n := range notes {
		list = append(list, Note(n))
	}
	return list
}

// importer is one run of [Read].
type importer struct {
	Reading
	o             Options
	log, unitsLog *note.Log
	courses       *catalog.Catalog      // set beforehand if no course sheet is to be read
	books         map[string]*grid.Book // by path; the trials of proposals share them
	unitsSummary  string
	example       string
	forMerge      bool // a count that the sheet does not give stays 0
}

func (im *importer) run(path string) {
	if im.checkOptions(); im.log.Failed() {
		return
	}
	book := im.open(path, &im.Wishes, im.log)
	if book == nil {
		return
	}
	if im.courses == nil {
		im.readUnits(book)
	}
	if im.unitsLog.Failed() {
		return
	}
	var answers *answers
	if preflib.Is(book.Text, hasPrefLibName(path)) {
		answers = im.readPrefLib(book.Text)
	} else {
		answers = im.readTable(book)
	}
	if answers != nil {
		im.assemble(answers)
	}
}

func (im *importer) checkOptions() {
	for _, option := range []struct{ name, value, choices string }{
		{"layout", im.o.Layout, "per-course per-rank list per-wish ticks"},
		{"best", im.o.Best, "low high"},
		{"zero", im.o.Zero, "refusal acceptable"},
		{"rules", im.o.Rules, "read ignore"},
		{"no-wishes", im.o.NoWishes, "keep omit anywhere"},
		{"short-lists", im.o.ShortLists, "keep next-rank"},
	} {
		if choices := strings.Fields(option.choices); option.value != "" && !slices.Contains(choices, option.value) {
			im.log.Ask(option.name, 0, "%q is none of %s", option.value, strings.Join(choices, ", "))
		}
	}
}

func (im *importer) say(format string, args ...any) {
	im.Summary = append(im.Summary, fmt.Sprintf(format, args...))
}

func (im *importer) open(path string, source *Source, log *note.Log) *grid.Book {
	book := im.books[path]
	if book == nil {
		var err error
		if book, err = grid.Open(path); err != nil {
			fail(err, log)
			return nil
		}
		im.books[path] = book
	}
	if book.IsWorkbook() {
		source.Worksheets = book.Worksheets
	}
	if book.Guessed {
		log.Note(0, "read as Windows-1252; if letters look wrong, save the file as CSV UTF-8")
	}
	return book
}

func fail(err error, log *note.Log) {
	row := 0
	if at, ok := errors.AsType[*grid.RowError](err); ok {
		row = at.Row
	}
	log.Fail(row, "%v", err)
}

// worksheetsToTry gives the one that she named, or else all.
func worksheetsToTry(book *grid.Book, name, option string, log *note.Log) []string {
	if name == "" {
		return book.Worksheets
	}
	for _, worksheet := range book.Worksheets {
		if suggest.Fold(worksheet) == suggest.Fold(name) {
			return []string{worksheet}
		}
	}
	if book.IsWorkbook() {
		log.Ask(option, 0, "there is no worksheet %q; choose one of %q", name, book.Worksheets)
	} else {
		log.Ask(option, 0, "only a workbook has worksheets, and this is a text file; name none")
	}
	return nil
}

func findTable(book *grid.Book, worksheet string, v table.Vocabulary, log *note.Log) *table.Table {
	rows, err := book.Rows(worksheet)
	if err != nil {
		fail(err, log)
		return nil
	}
	return table.Find(rows, v, log)
}

func columnsOf(t *table.Table) []Column {
	references := t.References()
	columns := make([]Column, len(t.Columns))
	for i, c := range t.Columns {
		columns[i] = Column{references[c], c.Label, table.OneLine(c.Sample)}
	}
	return columns
}

// refer writes columns as an option would name them.
func refer(t *table.Table, columns ...*table.Column) string {
	references := t.References()
	var names []string
	for _, c := range columns {
		if c != nil {
			names = append(names, references[c])
		}
	}
	return strings.Join(names, ",")
}

func choose(t *table.Table, names, option string, log *note.Log) []*table.Column {
	columns, err := t.Select(names)
	if err != nil {
		log.Ask(option, t.HeaderRow, "%v", err)
	}
	return columns
}

func chooseOne(t *table.Table, name, option string, log *note.Log) *table.Column {
	columns := choose(t, name, option, log)
	if len(columns) > 1 {
		log.Ask(option, 0, "%q names %d columns; choose one", name, len(columns))
	}
	if len(columns) != 1 {
		return nil
	}
	return columns[0]
}
