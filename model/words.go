package model

import (
	"cmp"
	"strconv"
	"strings"
)

// Words are what a scenario calls its tasks and units, in the singular. The
// plurals are needed only where the English rule would go wrong.
type Words struct {
	Task, Tasks string
	Unit, Units string
	// Person and People name whom the tasks belong to, where one has several.
	// In a [Problem] they default to the words for a task.
	Person, People string

	Dissatisfaction string // what it is measured in, such as "hours"; may be empty
	Currency        string // what costs are in, such as "€" or "CHF"; may be empty
}

// CountTasks gives, for instance, "1 student" or "3 students".
func (w Words) CountTasks(n int) string { return count(n, w.Task, w.Tasks) }

// CountUnits gives, for instance, "1 class" or "3 classes".
func (w Words) CountUnits(n int) string { return count(n, w.Unit, w.Units) }

// CountPeople gives, for instance, "1 student" or "3 people".
func (w Words) CountPeople(n int) string { return count(n, w.Person, w.People) }

func (w Words) withDefaults() Words {
	w.Task, w.Unit = cmp.Or(w.Task, "task"), cmp.Or(w.Unit, "unit")
	w.Tasks, w.Units = cmp.Or(w.Tasks, plural(w.Task)), cmp.Or(w.Units, plural(w.Unit))
	if w.Person == "" {
		w.Person, w.People = w.Task, cmp.Or(w.People, w.Tasks)
	}
	w.People = cmp.Or(w.People, plural(w.Person))
	return w
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

func plural(noun string) string {
	if noun == "person" {
		return "people"
	}
	for _, hissing := range []string{"s", "x", "ch", "sh"} {
		if strings.HasSuffix(noun, hissing) {
			return noun + "es"
		}
	}
	if stem, ok := strings.CutSuffix(noun, "y"); ok && stem != "" && !strings.ContainsAny(stem[len(stem)-1:], "aeiou") {
		return stem + "ies"
	}
	return noun + "s"
}
