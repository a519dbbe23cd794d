// Package note collects what the readers have to say about a sheet.
package note

import (
	"fmt"
	"strings"
)

// Note is one judgement or one fault.
type Note struct {
	File   string
	Row    int // as a spreadsheet numbers it; 0 for the whole file
	Text   string
	Option string // the option that settles it, named as its flag; may be empty
}

// Answer is one way to settle a fault.
type Answer struct {
	Text string
	Set  map[string]string // the options, by their flags
}

// maxFaults keeps a sheet that is wrong throughout from producing a huge report.
const maxFaults = 20

// Log holds the notes on one file. Any fault stops the import.
type Log struct {
	File          string
	Notes, Faults []Note
	Answers       []Answer // to the first fault that has any

	said map[string]bool
}

// Note records a judgement.
func (l *Log) Note(row int, format string, args ...any) { l.Offer("", row, format, args...) }

// Offer records a judgement that an option can overrule.
func (l *Log) Offer(option string, row int, format string, args ...any) {
	l.Notes = append(l.Notes, Note{l.File, row, fmt.Sprintf(format, args...), option})
}

// Once records a judgement at the first row that calls for it.
func (l *Log) Once(row int, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if l.said[text] {
		return
	}
	if l.said == nil {
		l.said = map[string]bool{}
	}
	l.said[text] = true
	l.Note(row, "%s", text)
}

// Fail records a fault that must be mended in the file.
func (l *Log) Fail(row int, format string, args ...any) { l.Ask("", row, format, args...) }

// Ask records a fault that an option settles.
func (l *Log) Ask(option string, row int, format string, args ...any) {
	switch {
	case len(l.Faults) < maxFaults:
		l.Faults = append(l.Faults, Note{l.File, row, fmt.Sprintf(format, args...), option})
	case !l.Full():
		l.Faults = append(l.Faults, Note{l.File, row, "there are more mistakes from here on; mend those above first", ""})
	}
}

// Propose gives the answers to the fault just recorded.
func (l *Log) Propose(answers ...Answer) {
	if l.Answers == nil {
		l.Answers = answers
	}
}

// Failed reports whether there is a fault.
func (l *Log) Failed() bool { return len(l.Faults) > 0 }

// Full reports whether further faults would go unrecorded.
func (l *Log) Full() bool { return len(l.Faults) > maxFaults }

// Take adds another log's notes and faults.
func (l *Log) Take(other *Log) {
	l.Notes, l.Faults = append(l.Notes, other.Notes...), append(l.Faults, other.Faults...)
	l.Propose(other.Answers...)
}

// Called names something in a sentence, where a bare number would not do: "student 12".
func Called(noun, label string) string {
	if strings.Trim(label, "0123456789") == "" {
		return noun + " " + label
	}
	return label
}

// Quote puts a cell into a message, cut short if it is long.
func Quote(cell string) string {
	const most = 60
	cell = strings.ReplaceAll(cell, "\n", " ")
	letters := 0
	for i := range cell {
		if letters++; letters > most {
			return `"` + cell[:i] + `..."`
		}
	}
	return `"` + cell + `"`
}
