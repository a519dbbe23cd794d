package report

import (
	"encoding/csv"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"allot/ui/internal/text"
)

var csvColumns = []string{"task", "task_name", "person", "unit", "unit_name", "rank", "dissatisfaction", "status", "seed"}

func (d *digest) writeCSV(w io.Writer) error {
	out := newSheetWriter(w)
	out.write(withInfoColumns(csvColumns, d.infoKeys)...)
	for _, at := range d.places {
		out.write(d.csvRecord(at)...)
	}
	return out.close()
}

// withInfoColumns renames an info field that would hide another column.
func withInfoColumns(columns, infoKeys []string) []string {
	header := slices.Clone(columns)
	for _, key := range infoKeys {
		for slices.Contains(header, key) {
			key = "info_" + key
		}
		header = append(header, key)
	}
	return header
}

func (d *digest) csvRecord(at place) []string {
	var unit, unitName, rank, dissatisfaction string
	if at.unit != nil {
		unit, unitName, dissatisfaction = at.unit.ID, at.unit.Label(), at.wish.Dissatisfaction.String()
	}
	if at.wish.Rank > 0 {
		rank = strconv.Itoa(at.wish.Rank)
	}
	record := []string{
		at.task.ID, at.task.Label(), at.task.Person, unit, unitName,
		rank, dissatisfaction, string(at.status), strconv.FormatInt(d.Standing.Seed(d.Problem), 10),
	}
	for _, key := range d.infoKeys {
		record = append(record, at.task.Info[key])
	}
	return record
}

// csvWriter keeps controls out of users' text. It remembers the first error, which close returns.
type csvWriter struct {
	out      *csv.Writer
	forSheet bool // a spreadsheet will open it
	err      error
}

func newCSVWriter(w io.Writer) *csvWriter {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return &csvWriter{out: out}
}

// newSheetWriter begins with a byte-order mark, without which Excel reads UTF-8 in
// the system's code page.
func newSheetWriter(w io.Writer) *csvWriter {
	out := newCSVWriter(w)
	out.forSheet = true
	_, out.err = io.WriteString(w, "\uFEFF")
	return out
}

func (w *csvWriter) write(cells ...string) {
	if w.err != nil {
		return
	}
	for i, cell := range cells {
		cells[i] = strings.Map(text.Printable, cell)
		if w.forSheet {
			cells[i] = inert(cells[i])
		}
	}
	w.err = w.out.Write(cells)
}

func (w *csvWriter) close() error {
	if w.err != nil {
		return w.err
	}
	w.out.Flush()
	return w.out.Error()
}

var numeral = regexp.MustCompile(`^\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$`)

// inert puts an apostrophe before a cell that a spreadsheet would run as a
// formula. Everything else, a signed number included, stays as it is.
func inert(cell string) string {
	start := strings.TrimLeftFunc(cell, unicode.IsSpace)
	if len(start) > 1 && strings.ContainsAny(start[:1], "=+-@") && !numeral.MatchString(cell) {
		return "'" + cell
	}
	return cell
}
