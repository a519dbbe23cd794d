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
	//go:embed paper-blocked.toml
	paperBlocked string
	//go:embed paper-compromise.toml
	paperCompromise string
)

// All lists the examples, the best one to start with first.
func All() []Example {
	return []Example{
		{"paper-blocked", "The paper's example 6.1: one task too many, and 13 ways out", []byte(paperBlocked)},
		{"paper-compromise", "The paper's example 6.2: three compromises to choose from", []byte(paperCompromise)},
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
