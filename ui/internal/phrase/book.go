// Package phrase has the words in which the screen, the reports and the commands
// speak to a director: choices where the data is ranked, numbers where it is
// scores, money as money, and people counted as people.
//
// A phrase has no full stop, and no capital unless it is a headline. It may hold
// the user's own words, so a terminal gets it through [text.Clean].
package phrase

import (
	"slices"
	"strings"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// Book is the phrase book of one problem. It is immutable, and its phrases are
// cheap enough to make in every frame.
type Book struct {
	problem *model.Problem
	words   model.Words
	ladder  ladder
	ranked  bool
	people  int
	places  int
}

// New reads every wish once, so keep the book as long as the problem.
func New(p *model.Problem) *Book {
	b := &Book{problem: p, words: p.Words, ladder: newLadder(p), places: p.Places()}
	b.ranked = p.Words.Dissatisfaction == "" && sharesOneScale(p)
	for range choice.People(p) {
		b.people++
	}
	if b.people < len(p.Tasks) && b.words.Person == b.words.Task {
		// The word for a task would count "120 requests" where there are 240.
		b.words.Person, b.words.People = "person", "people"
	}
	return b
}

// Ranked reports whether the data is ranked. If it is not, it is scores.
func (b *Book) Ranked() bool { return b.ranked }

// Words are the scenario's nouns, with a word for people that is true.
func (b *Book) Words() model.Words { return b.words }

// People gives, for instance, "3 students".
func (b *Book) People(n int) string { return b.words.CountPeople(n) }

// Everyone counts all the people: "120 students", though they make 240 requests.
func (b *Book) Everyone() string { return b.People(b.people) }

// OnePlaceEach reports whether a count of places is also a count of people.
func (b *Book) OnePlaceEach() bool { return b.places == b.people }

// Places counts places to assign: "3 students" if each takes one, else "3 places".
func (b *Book) Places(n int) string {
	if b.OnePlaceEach() {
		return b.People(n)
	}
	return text.Count(n, "place")
}

// Scope gives the size of the problem: "120 students · 12 seminars · 240 places".
func (b *Book) Scope() string {
	scope := b.Everyone() + " · " + b.words.CountUnits(len(b.problem.Units))
	if !b.OnePlaceEach() {
		scope += " · " + text.Count(b.places, "place")
	}
	return scope
}

// humanNouns has "task" too, since a scenario that names nothing is most often of people.
var humanNouns = []string{
	"applicant", "attendee", "candidate", "child", "doctor", "employee", "guest", "intern", "learner", "member",
	"nurse", "participant", "person", "player", "pupil", "resident", "student", "task", "teacher", "trainee", "tutor",
	"volunteer", "worker",
}

func (b *Book) human() bool {
	return b.words.Person != b.words.Task || slices.Contains(humanNouns, strings.ToLower(b.words.Person))
}

// Everybody is "everyone", or "every job" where the tasks are not people.
func (b *Book) Everybody() string {
	if b.human() {
		return "everyone"
	}
	return "every " + b.words.Person
}

// Nobody is "nobody", or "no job" where the tasks are not people.
func (b *Book) Nobody() string {
	if b.human() {
		return "nobody"
	}
	return "no " + b.words.Person
}

// Shortfall says what a blockage amounts to: "3 students cannot be placed".
func (b *Book) Shortfall(unassigned, unfilled int) string {
	var parts []string
	switch {
	case unassigned > 0 && b.OnePlaceEach():
		parts = append(parts, b.People(unassigned)+" cannot be placed")
	case unassigned > 0:
		parts = append(parts, text.Count(unassigned, "place")+" cannot be assigned")
	}
	if unfilled > 0 {
		more := strings.Replace(b.People(unfilled), " ", " more ", 1)
		parts = append(parts, "it takes "+more+" to reach the minimum sizes")
	}
	return strings.Join(parts, ", and ")
}

// Date gives, for instance, "1 February 2027".
func Date(day time.Time) string { return day.Format("2 January 2006") }

// either picks the word that agrees with a count.
func either(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}
