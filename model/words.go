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
}

// CountTasks gives, for instance, "1 student" or "3 students".
func (w Words) CountTasks(n int) string { return count(n, w.Task, w.Tasks) }

// CountUnits gives, for instance, "1 class" or "3 classes".
func (w Words) CountUnits(n int) string { return count(n, w.Unit, w.Units) }

func (w Words) withDefaults() Words {
	w.Task, w.Unit = cmp.Or(w.Task, "task"), cmp.Or(w.Unit, "unit")
	w.Tasks, w.Units = cmp.Or(w.Tasks, plural(w.Task)), cmp.Or(w.Units, plural(w.Unit))
	return w
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

func plural(noun string) string {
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
