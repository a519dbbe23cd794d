package report

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strings"

	"allot/model"
)

// writeMoodle writes a row for each assigned place, for Moodle's "Upload users".
func (d *digest) writeMoodle(w io.Writer) error {
	groups := d.moodleGroups()
	assigned := slices.DeleteFunc(slices.Clone(d.places), func(at place) bool { return at.unit == nil })
	return writeRecords(w, []string{"username", "course1", "group1"}, assigned, func(at place) []string {
		return []string{d.username(at.task), cmp.Or(d.MoodleCourse, at.unit.ID), groups[at.wish.Unit]}
	})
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
func (d *digest) username(task *model.Task) string {
	if name := d.info(task, "username"); name != "" {
		return name
	}
	if usernameLike.MatchString(task.Person) {
		return task.Person
	}
	return cmp.Or(d.info(task, "email"), task.Person)
}

// info finds a field in any case, in the task or else in another of its person.
func (d *digest) info(task *model.Task, name string) string {
	t, _ := d.Problem.TaskIndex(task.ID)
	for _, holder := range append([]int{t}, d.Problem.Siblings(t)...) {
		for _, key := range d.infoKeys {
			if value := d.Problem.Tasks[holder].Info[key]; value != "" && strings.EqualFold(key, name) {
				return value
			}
		}
	}
	return ""
}
