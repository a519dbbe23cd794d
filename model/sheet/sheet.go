// Package sheet turns a spreadsheet of wishes into a scenario.
//
// It reads CSV, TSV, XLSX, ODS and PrefLib files, and recognises their layout by
// content. It reports every judgement as a [Note], and refuses with [Faults]
// where it would have to guess; [Options] settle both.
package sheet

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"allot/model"
)

// Options correct or complete what [Read] recognises; the zero value leaves all to it.
//
// A column is named by its header or its letter, and several as in "C,E-G".
type Options struct {
	Worksheet string
	Layout    string // "per-course", "per-rank", "list", "per-wish" or "ticks"
	Columns   string // that hold the wishes; best first, for a column per rank; "major=C-E;minor=F-H" for several questions; "B+C,D+E" for names in two halves
	ID        string // the columns that tell students apart
	Name      string // the columns that make up a student's name
	Keep      string // further columns to carry into the exports, or "none"

	Best     string         // which numbers are best: "low" or "high"
	Zero     string         // what 0 or "no" is: "refusal" or "acceptable"
	Ranks    []model.Number // the dissatisfaction of each rank; the last repeats
	Count    int            // courses for each student, where the sheet does not say
	NoWishes string         // students without wishes: "keep" (blocked), "omit" or "anywhere"
	// ShortLists are those with fewer courses than were asked for: "keep", or "next-rank"
	// to make the other courses possible at the first missing rank.
	ShortLists string

	Units          string // the path of a sheet of courses
	UnitsWorksheet string
	UnitID         string // columns of the course sheet
	UnitName       string
	UnitCapacity   string

	Capacity   *int           // where the course sheet gives none
	Capacities map[string]int // by a course's id or name, whatever the course sheet gives
	Extra      int            // extra places in each course, where the course sheet gives none
	ExtraCost  []model.Number // of each extra place; the last repeats

	// Like Capacities, these hold for single courses.
	Extras, Minimums map[string]int
	ExtraCosts       map[string][]model.Number

	Rules           string // the columns that state rules beyond the paper: "read" or "ignore"
	Weight, Team    string // columns of the sheet of wishes, or "none"
	SupervisorLimit int    // students for each supervisor, where the course sheet gives none

	Title    string
	Currency string // of the costs; otherwise the one that the course sheet writes
}

const ignore = "ignore"

// Reading is what was made of a sheet.
type Reading struct {
	// Scenario is complete only if there was no fault. Until then a capacity that is missing is -1.
	Scenario model.Scenario
	// Used has what was chosen or recognised, for the worksheets, the layout,
	// the columns, the direction, the zero, the rules and the title.
	Used Options

	Wishes, Units Source
	Summary       []string // how it was read, in sentences, with one student as an example
	Notes         []Note
	Unwishing     int // students who gave no wishes
	// Proposals answer the first fault that is a choice between readings. Each was tried,
	// and reads the sheet with no fault but missing capacities.
	Proposals []Proposal

	source       string // the name of the sheet, once it is read without a fault
	path, digest string
	given        Options
	rows         []int // by task
}

// Proposal is one way to read a sheet.
type Proposal struct {
	Text    string // what it reads
	Sample  string // what comes of it
	Options Options
}

// Source is what there is to choose from in a file.
type Source struct {
	Worksheets []string // empty unless it is a workbook
	Columns    []Column
}

// Column is a column that [Options] can name.
type Column struct {
	Name   string // its letter, written so that no header is mistaken for it
	Header string
	Sample string // its first value
}

// Note is a judgement that was made, or a fault.
type Note struct {
	File   string
	Row    int // as a spreadsheet numbers it; 0 for the whole file
	Text   string
	Option string // the flag of "allot import" that settles it, such as "best"; may be empty
}

// String gives "file:row: text".
func (n Note) String() string {
	if n.Row == 0 {
		return n.File + ": " + n.Text
	}
	return fmt.Sprintf("%s:%d: %s", n.File, n.Row, n.Text)
}

// Faults are what stops an import.
type Faults []Note

func (f Faults) Error() string {
	lines := make([]string, len(f))
	for i, fault := range f {
		lines[i] = fault.String()
	}
	return strings.Join(lines, "\n")
}

// IsSheet reports whether a file's name is that of a spreadsheet or a PrefLib
// file. It includes kinds, such as .xls, for which [Read] only says how to convert them.
func IsSheet(path string) bool {
	return hasExtension(path, ".csv .tsv .tab .txt .xlsx .xlsm .xls .xlsb .ods .numbers") || hasPrefLibName(path)
}

func hasPrefLibName(path string) bool { return hasExtension(path, ".soc .soi .toc .toi .cat") }

func hasExtension(path, extensions string) bool {
	return slices.Contains(strings.Fields(extensions), strings.ToLower(filepath.Ext(path)))
}
