// Package wording makes the solver's sentences from the data of its algorithms.
// They are in a director's words: choices where the data is ranked, money as
// money, people counted as people, and none of the paper's symbols.
package wording

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"allot/model"
)

// Book words the answers about one problem. It is safe for concurrent use.
type Book struct {
	p     *model.Problem
	scale func() []model.Number
}

// New is cheap: the wishes are read only when a sentence needs them.
func New(p *model.Problem) *Book {
	return &Book{p: p, scale: sync.OnceValue(func() []model.Number { return sharedScale(p) })}
}

// sharedScale gives the dissatisfaction of each choice, from the first, or nothing
// if the data is scores. One task in ten may have a scale of its own.
func sharedScale(p *model.Problem) []model.Number {
	if p.Words.Dissatisfaction != "" {
		return nil
	}
	tallies := map[model.Wish]int{} // by rank and dissatisfaction
	var scale []model.Number
	for _, task := range p.Tasks {
		for _, w := range task.Wishes {
			for len(scale) < w.Rank {
				scale = append(scale, model.NoLimit)
			}
			if w.Rank == 0 {
				continue
			}
			step := model.Wish{Rank: w.Rank, Dissatisfaction: w.Dissatisfaction}
			tallies[step]++
			if tallies[step] > tallies[model.Wish{Rank: w.Rank, Dissatisfaction: scale[w.Rank-1]}] {
				scale[w.Rank-1] = w.Dissatisfaction
			}
		}
	}
	deviates := func(w model.Wish) bool { return w.Rank > 0 && w.Dissatisfaction != scale[w.Rank-1] }
	deviants := 0
	for _, task := range p.Tasks {
		if slices.ContainsFunc(task.Wishes, deviates) {
			deviants++
		}
	}
	if 10*deviants > len(p.Tasks) {
		return nil
	}
	return scale
}

func (b *Book) ranked() bool { return len(b.scale()) > 0 }

// score gives "3 hours", or just "3".
func (b *Book) score(n model.Number) string {
	noun := b.p.Words.Dissatisfaction
	if n == model.One && len(noun) > 3 && !strings.HasSuffix(noun, "ss") {
		noun = strings.TrimSuffix(noun, "s")
	}
	return strings.TrimSpace(n.String() + " " + noun)
}

// degree gives "a 2nd choice" if that is what a dissatisfaction stands for, and else the score.
func (b *Book) degree(n model.Number) string {
	for rank := len(b.scale()); rank > 0; rank-- {
		if b.scale()[rank-1] == n {
			return article(rank) + choice(rank)
		}
	}
	return b.score(n)
}

// limit gives "the limit of a 2nd choice", or "the limit of 5".
func (b *Book) limit(threshold model.Number) string { return "the limit of " + b.degree(threshold) }

// wish gives "Law (2nd choice)", "Law (not ranked)" or "Lathe (3 hours)".
func (b *Book) wish(task, unit int) string {
	w, _ := b.p.Wish(task, unit)
	var detail string
	switch {
	case b.ranked() && w.Rank > 0:
		detail = choice(w.Rank)
	case b.ranked():
		detail = "not ranked"
	case b.p.Words.Dissatisfaction == "":
		detail = "dissatisfaction " + w.Dissatisfaction.String()
	default:
		detail = b.score(w.Dissatisfaction)
	}
	return b.unit(unit) + " (" + detail + ")"
}

// money gives "€12", "€12.50" or "12 CHF", and just "12" without a currency.
func (b *Book) money(n model.Number) string {
	currency := b.p.Words.Currency
	if last, _ := utf8.DecodeLastRuneInString(currency); !unicode.Is(unicode.Sc, last) {
		return strings.TrimSpace(n.String() + " " + currency)
	}
	if tenths := n%model.One != 0 && n%(model.One/10) == 0; tenths {
		return currency + n.String() + "0"
	}
	return currency + n.String()
}

func (b *Book) task(t int) string { return b.p.Tasks[t].Label() }
func (b *Book) unit(u int) string { return b.p.Units[u].Label() }

func (b *Book) units(units []int) string { return listed(units, b.p.Words.Units, b.unit) }

// persons counts the people that some tasks belong to.
func (b *Book) persons(tasks []int) int {
	seen := map[string]bool{}
	for _, t := range tasks {
		seen[b.p.Tasks[t].Person] = true
	}
	return len(seen)
}

// countPeople gives "3 students". Where a person has several tasks, the word for
// a task would miscount them, so a plain word stands in for a missing one.
func (b *Book) countPeople(tasks []int) string {
	words := b.p.Words
	hasSiblings := func(t int) bool { return b.p.Siblings(t) != nil }
	if words.Person == words.Task && slices.ContainsFunc(tasks, hasSiblings) {
		words.Person, words.People = "person", "people"
	}
	return words.CountPeople(b.persons(tasks))
}

// subject is who a sentence is about.
type subject struct {
	name    string
	several bool
}

// who names one or two tasks, and counts more as people.
func (b *Book) who(tasks []int) subject {
	if len(tasks) > 2 {
		return subject{b.countPeople(tasks), b.persons(tasks) > 1}
	}
	return b.party(tasks)
}

// does gives the subject with the form of a verb that agrees with it.
func (s subject) does(singular, plural string) string {
	return s.name + " " + choose(s.several, plural, singular)
}

func (b *Book) where(units []int) subject { return subject{b.units(units), len(units) > 1} }

// namesShown is the longest list that a sentence spells out.
const namesShown = 4

// listed names a few things, and counts the rest.
func listed(indices []int, noun string, name func(int) string) string {
	var names []string
	for i, index := range indices {
		if i == namesShown-1 && len(indices) > namesShown {
			names = append(names, strconv.Itoa(len(indices)-i)+" more "+noun)
			break
		}
		label := name(index)
		if len(indices) > 1 && readsAsSeveral(label) {
			label = "“" + label + "”"
		}
		names = append(names, label)
	}
	return join(names, " and ")
}

func readsAsSeveral(label string) bool {
	quoted := strings.HasPrefix(label, `"`)
	return !quoted && (strings.Contains(label, ",") || strings.Contains(label, " and "))
}

// join puts commas between words, and last before the last one.
func join(words []string, last string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + last + words[len(words)-1]
}

func choose(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

func count(n int, noun string) string { return strconv.Itoa(n) + " " + noun + choose(n == 1, "", "s") }

func places(n int) string { return count(n, "place") }

func choice(rank int) string {
	suffix := map[int]string{1: "st", 2: "nd", 3: "rd"}[rank%10]
	if teen := rank%100/10 == 1; teen {
		suffix = ""
	}
	return strconv.Itoa(rank) + cmp.Or(suffix, "th") + " choice"
}

func article(n int) string {
	return choose(n == 11 || n == 18 || strings.HasPrefix(strconv.Itoa(n), "8"), "an ", "a ")
}
