package report

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"allot/model"
)

// Format is a kind of document, spelt as for the --format flag.
type Format string

// The documents that a [Report] can become.
const (
	CSV     Format = "csv"
	JSON    Format = "json"
	XLSX    Format = "xlsx"
	HTML    Format = "html"
	Moodle  Format = "moodle" // the CSV file of Moodle's "Upload users"
	Moves   Format = "moves"
	Letters Format = "letters"
	LP      Format = "lp" // the model, for a MILP solver
)

// Formats lists every format, the default first.
var Formats = []Format{CSV, JSON, XLSX, HTML, Moodle, Moves, Letters, LP}

// kind is all that there is to know about a format.
type kind struct {
	title, description string
	stem, extension    string // of a proposed file name
	showsFrontier      bool
	write              func(*digest, io.Writer) error
	warn               func(Report) []string // may be nil
}

var kinds = map[Format]kind{
	CSV:     {"Table", "a row for each place, for any spreadsheet", "assignment", ".csv", false, (*digest).writeCSV, nil},
	JSON:    {"JSON", "everything, for other programs", "assignment", ".json", true, (*digest).writeJSON, nil},
	XLSX:    {"Workbook", "a summary and printable rosters, for the office", "assignment", ".xlsx", true, (*digest).writeXLSX, nil},
	HTML:    {"Report", "a printable page, for the committee", "assignment", ".html", true, (*digest).writeHTML, nil},
	Moodle:  {"Moodle", "enrolments and groups, for its page “Upload users”", "assignment", ".moodle.csv", false, (*digest).writeMoodle, Report.moodleWarnings},
	Moves:   {"Moves", "whom to tell: who moves, is new or has withdrawn", "moves", ".csv", false, (*digest).writeMoves, nil},
	Letters: {"Letters", "a message for each person, for mail merge", "letters", ".csv", false, (*digest).writeLetters, Report.letterWarnings},
	LP:      {"Model", "the problem at this cost, for any MILP solver to check", "model", ".lp", false, (*digest).writeLP, nil},
}

// FormatOf tells the format from the end of a file's name. Moves and letters are
// CSV files too, and have to be asked for.
func FormatOf(path string) (Format, error) {
	name := strings.ToLower(filepath.Base(path))
	if strings.HasSuffix(name, ".htm") {
		return HTML, nil
	}
	var found Format
	for _, f := range Formats {
		if strings.HasSuffix(name, f.Extension()) && len(f.Extension()) > len(found.Extension()) {
			found = f
		}
	}
	if found == "" {
		return "", fmt.Errorf("%s: the name does not tell the format; end it in .csv, .xlsx, .html, .json, .lp or .moodle.csv", path)
	}
	return found, nil
}

// Title names the format in a word, for a list to choose from.
func (f Format) Title() string { return kinds[f].title }

// Description says in a line what the document is for.
func (f Format) Description() string { return kinds[f].description }

// Extension is the ending of the document's file, with its dot.
func (f Format) Extension() string { return kinds[f].extension }

// FileName proposes a name for the document of a scenario: "spring-letters.csv" for "spring".
func (f Format) FileName(stem string) string { return stem + "-" + kinds[f].stem + f.Extension() }

// ShowsFrontier reports whether the document has any use for [Report.Frontier]
// beyond the chosen point.
func (f Format) ShowsFrontier() bool { return kinds[f].showsFrontier }

// Applies says why the document cannot be made for a problem, or is nil if it can.
func (f Format) Applies(p *model.Problem) error {
	switch _, exists := kinds[f]; {
	case !exists:
		return fmt.Errorf("there is no format %q", f)
	case f == Moves && p.Published == nil:
		return errors.New("nothing is published yet, so there are no moves to list")
	}
	return nil
}
