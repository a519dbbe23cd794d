// Package report turns a chosen assignment into the documents that are sent on:
// CSV, JSON, a workbook, a page for the committee and Moodle's user upload.
package report

import (
	"fmt"
	"io"
	"time"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/safefile"
)

// Report is an assignment with what a reader needs to judge it.
type Report struct {
	Problem    *model.Problem
	Threshold  model.Number // model.NoLimit for none
	Assignment model.Assignment
	Partial    bool             // a blockage was accepted
	Frontier   *solver.Frontier // may be nil or partial; the documents then say so
	Date       time.Time        // that the documents bear; zero for today

	// MoodleCourse is the short name of the Moodle course whose groups the units
	// are. If it is empty, each unit is a course, and its id is the short name.
	MoodleCourse string
}

var writers = map[Format]func(*digest, io.Writer) error{
	CSV:    (*digest).writeCSV,
	JSON:   (*digest).writeJSON,
	XLSX:   (*digest).writeXLSX,
	HTML:   (*digest).writeHTML,
	Moodle: (*digest).writeMoodle,
}

// Save verifies the assignment, and then writes the document atomically. If the
// file exists and replace is false, the error is [io/fs.ErrExist].
func (r Report) Save(path string, f Format, replace bool) error {
	write, err := r.prepare(f)
	if err != nil {
		return err
	}
	return safefile.Write(path, replace, write)
}

// Write verifies the assignment, and then writes the document to w.
func (r Report) Write(w io.Writer, f Format) error {
	write, err := r.prepare(f)
	if err != nil {
		return err
	}
	return write(w)
}

func (r Report) prepare(f Format) (func(io.Writer) error, error) {
	write, ok := writers[f]
	if !ok {
		return nil, fmt.Errorf("there is no format %q", f)
	}
	verify := r.Problem.Verify
	if r.Partial {
		verify = r.Problem.VerifyPartial
	}
	if err := verify(r.Assignment, r.Threshold); err != nil {
		return nil, fmt.Errorf("nothing was written, because the assignment breaks a rule: %w", err)
	}
	return func(w io.Writer) error { return write(newDigest(r), w) }, nil
}
