package phrase

import (
	"allot/model"
	"allot/ui/internal/text"
)

// Change puts a change into words with its values: "Add a place to Ethics, for €12".
func (b *Book) Change(c model.Change) string {
	if terms := b.Terms(c); terms != "" {
		return b.problem.Describe(c) + ", " + terms
	}
	return b.problem.Describe(c)
}

// Terms gives the value that [model.Problem.Describe] leaves out of a change:
// "for €12", "counted as a 2nd choice", or nothing if it has none.
func (b *Book) Terms(c model.Change) string {
	switch c.Do {
	case model.Raise:
		return b.For(c.Cost)
	case model.Allow:
		if name, ok := b.degreeName(c.Dissatisfaction); ok {
			return "counted as " + text.Article(name)
		}
		return "at " + b.Amount(c.Dissatisfaction)
	default:
		return ""
	}
}
