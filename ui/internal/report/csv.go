package report

import (
	"encoding/csv"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var csvColumns = []string{"task", "task_name", "person", "unit", "unit_name", "rank", "dissatisfaction", "status", "seed"}

func (d *digest) writeCSV(w io.Writer) error {
	// Without a byte-order mark, Excel reads UTF-8 in the system's code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	return writeRecords(w, d.csvHeader(), d.places, d.csvRecord)
}

// csvHeader renames an info field that would hide another column.
func (d *digest) csvHeader() []string {
	header := slices.Clone(csvColumns)
	for _, key := range d.infoKeys {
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
		rank, dissatisfaction, string(at.status), strconv.FormatInt(d.Problem.Seed, 10),
	}
	for _, key := range d.infoKeys {
		record = append(record, at.task.Info[key])
	}
	return record
}

func writeRecords(w io.Writer, header []string, places []place, record func(place) []string) error {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	write := func(cells []string) error {
		for i, cell := range cells {
			cells[i] = inert(cell)
		}
		return out.Write(cells)
	}
	if err := write(header); err != nil {
		return err
	}
	for _, at := range places {
		if err := write(record(at)); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

var numeral = regexp.MustCompile(`^\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$`)

// inert puts an apostrophe before a cell that a spreadsheet would run as a
// formula. Everything else, a signed number included, stays as it is.
func inert(cell string) string {
	start := strings.TrimLeftFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	if len(start) > 1 && strings.ContainsAny(start[:1], "=+-@") && !numeral.MatchString(cell) {
		return "'" + cell
	}
	return cell
}
