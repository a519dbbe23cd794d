package report

import (
	"cmp"
	"io"
	"regexp"

	"allot/ui/internal/choice"
)

// writeMoodle writes a row for each assigned place, for Moodle's "Upload users".
func (d *digest) writeMoodle(w io.Writer) error {
	groups := d.moodleGroups()
	out := newCSVWriter(w)
	out.write("username", "course1", "group1")
	for _, at := range d.places {
		if at.unit != nil {
			out.write(d.username(at.index), cmp.Or(d.MoodleCourse, at.unit.ID), groups[at.wish.Unit])
		}
	}
	return out.close()
}

// moodleGroups names a group for each unit. Moodle takes a numeric name for a
// group's id, and would merge two units of one name.
func (d *digest) moodleGroups() []string {
	namesakes := map[string]int{}
	for _, unit := range d.Problem.Units {
		namesakes[unit.Label()]++
	}
	names := make([]string, len(d.Problem.Units))
	for u, unit := range d.Problem.Units {
		switch name := unit.Label(); {
		case namesakes[name] > 1:
			names[u] = name + " (" + unit.ID + ")"
		case numeral.MatchString(name):
			names[u] = d.Problem.Words.Unit + " " + name
		default:
			names[u] = name
		}
	}
	return names
}

var usernameLike = regexp.MustCompile(`^[\w.@-]+$`)

// username prefers the info field of that name, then the person's id. An id that
// Moodle would not accept gives way to the e-mail address.
func (d *digest) username(task int) string {
	if name := choice.PersonInfo(d.Problem, task, "username"); name != "" {
		return name
	}
	person := d.Problem.Tasks[task].Person
	if usernameLike.MatchString(person) {
		return person
	}
	return cmp.Or(choice.PersonInfo(d.Problem, task, "email"), person)
}
