// Package scenarios holds the built-in examples. Their comments teach the file
// format, and all their people and figures are invented, except the two worked
// examples of Roy and Słowiński (2005).
package scenarios

import (
	_ "embed" // the examples
	"slices"
)

// Example is a built-in scenario.
type Example struct {
	Name    string
	Summary string // one line
	Source  []byte // the scenario file
}

var (
	//go:embed seminars.toml
	seminars string
	//go:embed exams.toml
	exams string
	//go:embed machines.toml
	machines string
	//go:embed timetable.toml
	timetable string
	//go:embed theses.toml
	theses string
	//go:embed project-week.toml
	projectWeek string
	//go:embed paper-blocked.toml
	paperBlocked string
	//go:embed paper-compromise.toml
	paperCompromise string
)

// All lists the examples, the best one to start with first.
func All() []Example {
	return []Example{
		{"seminars", "120 students take a major and a minor; starts blocked", []byte(seminars)},
		{"exams", "72 exams in one week, with halls to rent", []byte(exams)},
		{"machines", "60 jobs on 8 machines: hours against overtime pay", []byte(machines)},
		{"timetable", "70 students take three courses that must not clash", []byte(timetable)},
		{"theses", "40 theses, and supervisors who can take only so many", []byte(theses)},
		{"project-week", "96 pupils, friends, and workshops that may be cancelled", []byte(projectWeek)},
		{"paper-blocked", "The paper's example 6.1: blocked, with 13 ways out", []byte(paperBlocked)},
		{"paper-compromise", "The paper's example 6.2: three compromises", []byte(paperCompromise)},
	}
}

// Find gives the example of that name.
func Find(name string) (Example, bool) {
	all := All()
	if i := slices.IndexFunc(all, func(e Example) bool { return e.Name == name }); i >= 0 {
		return all[i], true
	}
	return Example{}, false
}
