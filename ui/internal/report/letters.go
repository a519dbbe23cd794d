package report

import (
	"cmp"
	"context"
	"io"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/report/letter"
)

func (d *digest) writeLetters(w io.Writer) error {
	template := cmp.Or(d.Letters, letter.Default())
	if err := template.Check(d.Problem); err != nil {
		return err
	}
	misses, err := solver.Misses(context.Background(), d.asDecided(), d.Threshold, d.Assignment)
	if err != nil {
		return err
	}
	letters := template.Letters(letter.Facts{Problem: d.Problem, Assignment: d.Assignment, Misses: misses, Since: d.comparison()})
	out := newSheetWriter(w)
	out.write("person", "name", "email", "subject", "message")
	for l := range letters {
		out.write(l.Person, l.Name, l.Email, l.Subject, l.Message)
	}
	return out.close()
}

// asDecided is the problem in which the assignment's reasons are to be found. The
// first publication cannot be the reason for itself, so it is left out.
func (d *digest) asDecided() *model.Problem {
	p := d.Problem
	hasForerunner := slices.ContainsFunc(d.Bookmarks, func(b model.Bookmark) bool { return b.Replaced })
	if p.Published != nil && !hasForerunner && len(p.Moves(d.Assignment)) == 0 {
		return p.WithPublished(nil)
	}
	return p
}

// Unaddressed counts the people whose letter would have no e-mail address.
func Unaddressed(p *model.Problem) int {
	people := 0
	for tasks := range choice.People(p) {
		if choice.Email(p, tasks[0]) == "" {
			people++
		}
	}
	return people
}
