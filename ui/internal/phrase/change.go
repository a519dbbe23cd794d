package phrase

import (
	"strings"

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

// Terms gives the values that [model.Problem.Describe] leaves out of a change:
// "for €12", "counted as a 2nd choice", or nothing if it has none.
func (b *Book) Terms(c model.Change) string {
	var terms []string
	for _, v := range c.Values() {
		switch v.Key {
		case "cost":
			terms = append(terms, b.For(c.Cost))
		case "dissatisfaction":
			terms = append(terms, b.countedAs(c.Dissatisfaction))
		case "extra":
			if prices := c.Extra.Get(); len(prices) > 0 {
				terms = append(terms, b.prices(prices))
			}
		}
	}
	return strings.Join(terms, ", ")
}

func (b *Book) countedAs(degree model.Number) string {
	if name, ok := b.choiceName(degree); ok {
		return "counted as " + text.Article(name)
	}
	return "at " + b.Amount(degree)
}

// prices gives the range of a unit's extra places, whose prices never fall.
func (b *Book) prices(prices []model.Number) string {
	first, last := prices[0], prices[len(prices)-1]
	if first == last {
		return "each extra place costing " + b.Money(first)
	}
	return "the extra places costing " + b.Money(first) + " to " + b.Money(last)
}
