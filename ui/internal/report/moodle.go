package report

import (
	"cmp"
	"io"
	"regexp"
	"slices"

	"allot/ui/internal/choice"
)

// writeMoodle writes a row for each assigned place, for Moodle's "Upload users".
// Its cells have no guard against formulas, which Moodle would keep as part of a name.
func (d *digest) writeMoodle(w io.Writer) error {
	groups := d.moodleGroups()
	out := newCSVWriter(w)
	out.write("username", "course1", "group1")
	for _, at := range d.places {
		if at.unit != nil {
			username, _ := d.username(at.index)
			out.write(username, cmp.Or(d.MoodleCourse, at.unit.ID), groups[at.wish.Unit])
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

// usernameLike has the characters that Moodle allows unless its site says otherwise.
// Its upload puts names into lower case.
var usernameLike = regexp.MustCompile(`^[\w.@-]+$`)

// username prefers the info field of that name, and else guesses: the person's id,
// or her e-mail address if Moodle would not accept the id.
func (r Report) username(task int) (name string, guessed bool) {
	if name := choice.PersonInfo(r.Problem, task, "username"); name != "" {
		return name, false
	}
	person := r.Problem.Tasks[task].Person
	if usernameLike.MatchString(person) {
		return person, true
	}
	return cmp.Or(choice.PersonInfo(r.Problem, task, "email"), person), true
}

// moodleWarnings matter because Moodle skips the rows of a username that it does not know.
func (r Report) moodleWarnings() []string {
	var invalid, guesses []int
	for tasks := range choice.People(r.Problem) {
		placed := slices.IndexFunc(tasks, func(t int) bool { return len(r.Assignment[t]) > 0 })
		if placed == choice.None {
			continue
		}
		if name, guessed := r.username(tasks[placed]); !usernameLike.MatchString(name) {
			invalid = append(invalid, tasks[placed])
		} else if guessed {
			guesses = append(guesses, tasks[placed])
		}
	}
	var warnings []string
	if len(invalid) > 0 {
		warnings = append(warnings, "Moodle will skip "+r.somePeople(invalid)+
			`, as a username has only a-z, 0-9 and - . @ _; give the right one in the info field "username".`)
	}
	if len(guesses) > 0 {
		warnings = append(warnings, "The username of "+r.somePeople(guesses)+
			` is guessed from the id or the address, and Moodle skips one that it does not know; the info field "username" sets it.`)
	}
	return warnings
}
