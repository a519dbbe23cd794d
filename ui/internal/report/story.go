package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// story is a digest in words. The workbook and the page both tell it, so they say
// the same things in the same way.
type story struct {
	*digest
	book  *phrase.Book
	words model.Words
	since *choice.Comparison // nil if nothing is published
}

func newStory(d *digest) *story {
	book := phrase.New(d.Problem)
	return &story{digest: d, book: book, words: book.Words(), since: d.comparison()}
}

func (s *story) title() string {
	return cmp.Or(s.Problem.Title, fmt.Sprintf("%s by %s", text.Capital(s.words.People), s.words.Unit))
}

func (s *story) dateline() string {
	date := s.Date
	if date.IsZero() {
		date = time.Now()
	}
	return phrase.Date(date) + " · " + s.book.Scope()
}

// tally follows the headline.
func (s *story) tally() string {
	sentences := []string{text.Capital(s.book.Tally(s.outcome)) + "."}
	if cancellations := s.book.Cancellations(s.outcome); cancellations != "" {
		sentences = append(sentences, cancellations+".")
	}
	if news := s.news(); news != "" {
		sentences = append(sentences, news)
	}
	return strings.Join(sentences, " ")
}

// scale explains the numbers behind the total dissatisfaction.
func (s *story) scale() string {
	scale := "Each place counts by its score, " + s.book.Scale() + "."
	if s.book.Ranked() {
		scale = "Each place adds to the total dissatisfaction: " + s.book.Scale() + "."
	}
	if slices.Contains(s.Problem.Rules(), model.RuleWeights) {
		scale += " In the total, that is multiplied by the " + s.words.Task + "'s weight."
	}
	return scale
}

// cautions are the reasons not to take the assignment as complete and final.
func (s *story) cautions() []string {
	cautions := s.book.Doubts(s.Standing)
	if n := s.peopleIn(s.missing[unplaced]); n > 0 {
		cautions = append(cautions, fmt.Sprintf("This assignment is partial: it leaves %s short of a place.", s.book.People(n)))
	}
	if n := s.peopleIn(s.missing[noWishes]); n > 0 {
		cautions = append(cautions, fmt.Sprintf("%s gave no wishes and got no place.", s.book.People(n)))
	}
	small := 0
	for _, l := range s.loads {
		if l.Short() {
			small++
		}
	}
	if small > 0 {
		cautions = append(cautions, fmt.Sprintf("The minimum size is not met in %s.", s.words.CountUnits(small)))
	}
	if slices.ContainsFunc(choice.Gauges(s.Problem, s.outcome), func(g choice.Gauge) bool { return g.Level == choice.BelowMinimum }) {
		cautions = append(cautions, "The minimum of a quota is not met.")
	}
	if s.unproven() {
		cautions = append(cautions, "This assignment is provisional: the search was stopped, and a better one may exist.")
	}
	return cautions
}

func (s *story) peopleIn(shortfalls []shortfall) int {
	tasks := make([]int, len(shortfalls))
	for i, short := range shortfalls {
		tasks[i] = short.index
	}
	return choice.PeopleAmong(s.Problem, tasks)
}

// seedRemark follows the seed, which is in doubt for a decision that was saved without it.
func (s *story) seedRemark() string {
	if s.Standing != nil && s.Standing.Decision.Seed == nil {
		return "the scenario's present one; the decision was saved without its own"
	}
	return ""
}

func (s *story) totalNoun() string { return "total " + s.book.Measure() }

func (s *story) totalLabel() string { return text.Capital(s.totalNoun()) + " (G2)" }

// costLabel has the currency, for cells that are bare numbers.
func (s *story) costLabel(label string) string {
	if s.words.Currency == "" {
		return label
	}
	return label + " in " + s.words.Currency
}

// figure is one of the numbers that sum an assignment up.
type figure struct {
	Name, Text, Remark string
	value              model.Number
}

func (s *story) figures() []figure {
	o := s.outcome
	limit := "no limit was set"
	if s.Threshold != model.NoLimit {
		limit = "the limit was " + s.book.Limit(s.Threshold)
	}
	return []figure{
		{"Worst place (G1)", s.book.Worst(o), limit, o.G1},
		{s.totalLabel(), phrase.Number(o.G2), "over " + text.Count(o.Placed(), "place"), o.G2},
		{"Cost (G3)", s.book.Money(o.G3), "for " + s.book.Costs(choice.CostsOf(s.Problem, o)), o.G3},
	}
}

// course is a unit with its load and the demand for it.
type course struct {
	load
	choice.Demand
	TurnedAway int
}

func (s *story) courses() []course {
	demands, turnedAway := choice.Demands(s.Problem), choice.TurnedAway(s.Problem, s.Assignment)
	courses := make([]course, len(s.loads))
	for u, l := range s.loads {
		courses[u] = course{l, demands[u], turnedAway[u]}
	}
	return courses
}

// firstLabel heads the column of those who wanted a unit most.
func (s *story) firstLabel() string {
	if s.book.Ranked() {
		return "First choice of"
	}
	return "Best for"
}

// Short reports whether a unit is below its minimum.
func (l load) Short() bool { return l.Taken < l.Minimum && !l.Cancelled }

// When gives the unit's times, if it has any.
func (l load) When() string { return phrase.Meets(*l.Unit) }

// Remark points out what is unusual about a load.
func (l load) Remark() string {
	switch {
	case l.Closed:
		return "closed"
	case l.Cancelled:
		return "cancelled"
	case l.Short():
		return fmt.Sprintf("below its minimum of %d", l.Minimum)
	case l.Taken == l.Maximum() && l.Taken > 0:
		return "full"
	}
	return ""
}

// change is a change in words.
type change struct{ Text, Terms, Note string }

func (s *story) changes() []change {
	changes := make([]change, len(s.Problem.Changes))
	for i, c := range s.Problem.Changes {
		changes[i] = change{s.Problem.Describe(c), s.book.Terms(c), c.Note}
	}
	return changes
}

// wishList names a task's first wishes, which help to find it a place by hand.
func (s *story) wishList(task int) string {
	const most = 5
	var names []string
	wishes := s.Problem.Possible(task)
	for _, w := range wishes[:min(len(wishes), most)] {
		names = append(names, s.Problem.Units[w.Unit].Label())
	}
	if len(wishes) > most {
		names = append(names, "…")
	}
	return strings.Join(names, "; ")
}

// rostersFillPages reports whether each roster deserves its own printed page. Hundreds
// of projects with a student or two each do not.
func (s *story) rostersFillPages() bool {
	const manyUnits, fewPeople = 20, 3
	return len(s.loads) < manyUnits || slices.Max(s.outcome.Loads) > fewPeople
}
