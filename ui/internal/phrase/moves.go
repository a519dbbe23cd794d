package phrase

import (
	"fmt"
	"strconv"
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// Rule names a rule for moves in a few words.
func (b *Book) Rule(rule model.MoveRule) string {
	switch rule {
	case model.FewestMoves:
		return "fewest moves"
	case model.UpwardMoves:
		return b.Nobody() + " worse off"
	case model.AnyMoves:
	}
	return "any moves"
}

// RuleMeaning says what the options are under a rule for moves.
func (b *Book) RuleMeaning(rule model.MoveRule) string {
	switch rule {
	case model.FewestMoves:
		return "for each budget, as few moves as possible"
	case model.UpwardMoves:
		return b.Nobody() + " gets worse than was published"
	case model.AnyMoves:
	}
	return "as if nothing were published"
}

// Published gives "published on 1 February 2027", or just "published".
func Published(told *model.Published) string {
	if told.Date.IsZero() {
		return "published"
	}
	return "published on " + Date(told.Date)
}

var smallNumbers = []string{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}

// Moves counts the published places that are not kept: "nobody moves", "three
// move", or "three places move" where one person may move twice.
func (b *Book) Moves(n int) string {
	count := strconv.Itoa(n)
	if n < len(smallNumbers) {
		count = smallNumbers[n]
	}
	switch {
	case n == 0:
		return b.Nobody() + " moves"
	case b.OnePlaceEach():
		return count + either(n, " moves", " move")
	}
	return count + either(n, " place moves", " places move")
}

// MovesFor gives moves with their price: "three move for nothing".
func (b *Book) MovesFor(moves int, cost model.Number) string {
	if cost == 0 && b.words.Currency != "" {
		return b.Moves(moves) + " for nothing"
	}
	return b.Moves(moves) + " " + b.For(cost)
}

// Comparison sums the differences up: "3 students move (2 up, 1 down), 3 are new
// and 2 have withdrawn".
func (b *Book) Comparison(c *choice.Comparison) string {
	clauses := []string{b.Nobody() + " moves"}
	if c.Moved > 0 {
		clauses[0] = b.People(c.Moved) + either(c.Moved, " moves", " move") + b.trends(c)
	}
	if placed := b.peopleWith(c, model.New, choice.Better); placed > 0 {
		clauses = append(clauses, strconv.Itoa(placed)+either(placed, " gains", " gain")+" a place")
	}
	if c.New > 0 {
		clauses = append(clauses, strconv.Itoa(c.New)+either(c.New, " is", " are")+" new")
	}
	if c.Withdrawn > 0 {
		clauses = append(clauses, strconv.Itoa(c.Withdrawn)+either(c.Withdrawn, " has", " have")+" withdrawn")
	}
	return text.Join(clauses, "and")
}

func (b *Book) trends(c *choice.Comparison) string {
	var trends []string
	if up := b.peopleWith(c, model.Moved, choice.Better); up > 0 {
		trends = append(trends, strconv.Itoa(up)+" up")
	}
	if c.Lost > 0 {
		trends = append(trends, strconv.Itoa(c.Lost)+" down")
	}
	if len(trends) == 0 {
		return ""
	}
	return " (" + strings.Join(trends, ", ") + ")"
}

func (b *Book) peopleWith(c *choice.Comparison, kind model.MoveKind, trend choice.Trend) int {
	people := map[string]bool{}
	for _, m := range c.Moves {
		if m.Kind == kind && m.Trend == trend {
			people[m.Task.Person] = true
		}
	}
	return len(people)
}

// Gains is for a waiting list: "2 students gain, and nobody is worse off".
func (b *Book) Gains(c *choice.Comparison) string {
	gain, lose := b.Nobody()+" gains", b.Nobody()+" is worse off"
	if c.Gained > 0 {
		gain = b.People(c.Gained) + either(c.Gained, " gains", " gain")
	}
	if c.Lost > 0 {
		lose = b.People(c.Lost) + either(c.Lost, " is", " are") + " worse off"
	}
	if forced := b.peopleWith(c, model.Moved, choice.Forced); forced > 0 {
		gain += fmt.Sprintf(", %d %s to leave %s that is no longer possible", forced, either(forced, "has", "have"), text.Article(b.words.Unit))
	}
	return gain + ", and " + lose
}

// From names the units that a move gives up: "Law (2nd choice)". It is empty for none.
func (b *Book) From(m choice.Move) string { return b.units(m.Index, m.From) }

// To is like [Book.From], for the units that a move gains.
func (b *Book) To(m choice.Move) string { return b.units(m.Index, m.To) }

func (b *Book) units(task int, ids []string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = text.Listed(b.problem.UnitLabel(id), len(ids))
		if w, wished := choice.WishByID(b.problem, task, id); wished {
			names[i] += " (" + b.Wish(w) + ")"
		}
	}
	return text.Join(names, "and")
}

// Move says what happens to a task, to follow its name: "moves up from Law (2nd
// choice) to Ethics (1st choice)".
func (b *Book) Move(m choice.Move) string {
	switch {
	case m.Kind == model.Withdrawn:
		return "has withdrawn from " + b.From(m)
	case len(m.From)+len(m.To) == 0:
		return "is new, and has no place"
	case len(m.To) == 0:
		return "loses " + b.From(m)
	case len(m.From) == 0:
		return "gets " + b.To(m)
	}
	return moveVerbs[m.Trend] + " from " + b.From(m) + " to " + b.To(m)
}

// MoveKind is [Book.Move] for a column beside From and To: "moves up", "new", "withdrawn".
func MoveKind(m choice.Move) string {
	switch {
	case m.Kind == model.Moved && len(m.To) == 0:
		return "loses a place"
	case m.Kind == model.Moved:
		return moveVerbs[m.Trend]
	case m.Trend == choice.Better:
		return "gains a place"
	}
	return string(m.Kind)
}

var moveVerbs = map[choice.Trend]string{
	choice.Even: "moves", choice.Better: "moves up", choice.Worse: "moves down", choice.Forced: "has to move",
}
