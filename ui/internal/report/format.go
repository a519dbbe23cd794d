package report

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Format is a kind of document, spelt as for the --format flag.
type Format string

// The documents that a [Report] can become.
const (
	CSV    Format = "csv"
	JSON   Format = "json"
	XLSX   Format = "xlsx"
	HTML   Format = "html"
	Moodle Format = "moodle" // the CSV file of Moodle's "Upload users"
)

// Formats lists every format, the default first.
var Formats = []Format{CSV, JSON, XLSX, HTML, Moodle}

// FormatOf tells the format from the end of a file's name.
func FormatOf(path string) (Format, error) {
	name := strings.ToLower(filepath.Base(path))
	if strings.HasSuffix(name, ".htm") {
		return HTML, nil
	}
	// Backward, because Moodle's ending includes that of CSV.
	for _, f := range slices.Backward(Formats) {
		if strings.HasSuffix(name, f.Extension()) {
			return f, nil
		}
	}
	return "", fmt.Errorf("%s: the name does not tell the format; end it in .csv, .xlsx, .html, .json or .moodle.csv", path)
}

// Extension is the ending, with its dot, by which [FormatOf] knows the format.
func (f Format) Extension() string {
	if f == Moodle {
		return ".moodle.csv"
	}
	return "." + string(f)
}

// ShowsFrontier reports whether the document has any use for [Report.Frontier]
// beyond the chosen point.
func (f Format) ShowsFrontier() bool { return f != CSV && f != Moodle }
