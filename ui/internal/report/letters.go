package report

import (
	"cmp"
	"context"
	"io"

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
	p := d.Problem.WithPublished(d.toldBefore())
	misses, err := solver.Misses(context.Background(), p, d.Threshold, d.Assignment)
	if err != nil {
		return err
	}
	facts := letter.Facts{Problem: p, Assignment: d.Assignment, Misses: misses, Since: choice.SincePublished(p, d.Assignment)}
	out := newSheetWriter(w)
	out.write("person", "name", "email", "subject", "message", "change")
	for l := range template.Letters(facts) {
		out.write(l.Person, l.Name, l.Email, l.Subject, l.Message, string(l.Change))
	}
	return out.close()
}

// toldBefore is what people know when the letters reach them, or nil. Letters are
// usually sent after publishing, so for the published result that is its forerunner.
func (d *digest) toldBefore() *model.Published {
	earlier := d.Since
	if earlier == nil && !d.IsPublished() {
		return d.Problem.Published
	}
	if earlier = cmp.Or(earlier, choice.Forerunner(d.Bookmarks)); earlier == nil {
		return nil
	}
	return &model.Published{Assignment: earlier.Assignment}
}

func (r Report) letterWarnings() []string {
	var unaddressed []int
	for tasks := range choice.People(r.Problem) {
		if choice.Email(r.Problem, tasks[0]) == "" {
			unaddressed = append(unaddressed, tasks[0])
		}
	}
	if len(unaddressed) == 0 {
		return nil
	}
	return []string{"There is no address for " + r.somePeople(unaddressed) + `; it is taken from the info field "email".`}
}
