// Package report turns a chosen assignment into the documents that are sent on:
// tables, a workbook, a page for the committee, the list of moves and the letters.
package report

import (
	"fmt"
	"io"
	"time"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/report/letter"
	"allot/ui/internal/safefile"
	"allot/ui/internal/text"
)

// Report is an assignment with what a reader needs to judge it.
type Report struct {
	Problem    *model.Problem
	Threshold  model.Number // model.NoLimit for none
	Assignment model.Assignment
	Partial    bool             // a blockage was accepted
	Frontier   *solver.Frontier // may be nil or partial; the documents then say so
	Date       time.Time        // that the documents bear; zero for today

	Standing  *choice.Standing // set if the assignment was saved; the documents then say how it stands
	Bookmarks []model.Bookmark // the file's; letters find the publication before the present one there
	Since     *model.Bookmark  // what the moves are listed against; nil for what is published
	Letters   *letter.Template // nil for the default

	// MoodleCourse is the short name of the Moodle course whose groups the units
	// are. If it is empty, each unit is a course, and its id is the short name.
	MoodleCourse string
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

// IsPublished reports whether the assignment is the one that is published.
func (r Report) IsPublished() bool {
	return r.Problem.Published != nil && len(r.Problem.Moves(r.Assignment)) == 0
}

// Warnings are sentences on what may keep a document from doing its job.
func (r Report) Warnings(f Format) []string {
	if warn := kinds[f].warn; warn != nil {
		return warn(r)
	}
	return nil
}

// somePeople counts the people of some tasks, one each, and names the first few.
func (r Report) somePeople(tasks []int) string {
	const most = 3
	names := text.List(len(tasks), most, func(i int) string { return choice.PersonName(r.Problem, tasks[i]) })
	return phrase.New(r.Problem).People(len(tasks)) + " (" + names + ")"
}

func (r Report) prepare(f Format) (func(io.Writer) error, error) {
	if err := f.Applies(r.Problem); err != nil {
		return nil, err
	}
	verify := r.Problem.Verify
	if r.Partial {
		verify = r.Problem.VerifyPartial
	}
	if err := verify(r.Assignment, r.Threshold); err != nil {
		return nil, fmt.Errorf("nothing was written, because the assignment breaks a rule: %w", err)
	}
	return func(w io.Writer) error { return kinds[f].write(newDigest(r), w) }, nil
}
