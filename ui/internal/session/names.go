package session

import (
	"slices"
	"strings"
	"sync"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"allot/model"
	"allot/ui/internal/text"
)

// Names is what tables need to label, sort and search a scenario.
type Names struct{ Tasks, Units *Directory }

// Directory holds the names of all tasks, or of all units.
type Directory struct {
	Labels []string // namesakes have their id added
	Widest int      // the cells that the longest label takes

	searchable func() []string
	positions  func() []int
}

func newNames(p *model.Problem) *Names {
	return &Names{
		Tasks: newDirectory(len(p.Tasks), func(t int) (string, string) { return p.Tasks[t].Label(), p.Tasks[t].ID }),
		Units: newDirectory(len(p.Units), func(u int) (string, string) { return p.Units[u].Label(), p.Units[u].ID }),
	}
}

func sameNames(p, q *model.Problem) bool {
	return slices.EqualFunc(p.Units, q.Units, func(a, b model.Unit) bool { return a.ID == b.ID && a.Name == b.Name }) &&
		slices.EqualFunc(p.Tasks, q.Tasks, func(a, b model.Task) bool { return a.ID == b.ID && a.Name == b.Name })
}

func newDirectory(n int, entry func(int) (label, id string)) *Directory {
	d := &Directory{Labels: make([]string, n)}
	bearers := make(map[string]int, n)
	for i := range n {
		label, _ := entry(i)
		bearers[label]++
	}
	for i := range n {
		label, id := entry(i)
		d.Labels[i] = label
		if bearers[label] > 1 {
			d.Labels[i] += " (" + id + ")"
		}
		d.Widest = max(d.Widest, ansi.StringWidth(d.Labels[i]))
	}
	d.searchable = sync.OnceValue(func() []string {
		folded := make([]string, n)
		for i := range n {
			label, id := entry(i)
			folded[i] = text.Fold(label + "\n" + id)
		}
		return folded
	})
	d.positions = sync.OnceValue(func() []int { return alphabeticalPositions(d.Labels) })
	return d
}

// Position is an entry's place in the alphabet, where É is with E and 2 comes before 10.
func (d *Directory) Position(i int) int { return d.positions()[i] }

func alphabeticalPositions(labels []string) []int {
	collator, buffer := collate.New(language.Und, collate.Numeric), new(collate.Buffer)
	keys, order := make([]string, len(labels)), make([]int, len(labels))
	for i, label := range labels {
		keys[i], order[i] = string(collator.KeyFromString(buffer, label)), i
		buffer.Reset()
	}
	slices.SortStableFunc(order, func(a, b int) int { return strings.Compare(keys[a], keys[b]) })
	positions := make([]int, len(labels))
	for position, i := range order {
		positions[i] = position
	}
	return positions
}

// Query is the words of a filter. A row passes if each word is in one of its names, whatever the
// case and the accents.
type Query []string

// Hits has a bit for each word of a query that was found.
type Hits uint64

// ParseQuery splits a filter into words.
func ParseQuery(filter string) Query {
	words := strings.Fields(text.Fold(filter))
	return words[:min(len(words), 63)]
}

// In gives the words found in some text.
func (q Query) In(s string) Hits { return q.inFolded(text.Fold(s)) }

// Among gives the words that equal one of the keywords.
func (q Query) Among(keywords ...string) Hits {
	var hits Hits
	for i, word := range q {
		if slices.Contains(keywords, word) {
			hits |= 1 << i
		}
	}
	return hits
}

// InEach gives the words found in each entry's name or id.
func (q Query) InEach(d *Directory) []Hits {
	hits := make([]Hits, len(d.Labels))
	for i, entry := range d.searchable() {
		hits[i] = q.inFolded(entry)
	}
	return hits
}

// MetBy reports whether every word was found.
func (q Query) MetBy(hits Hits) bool { return hits == 1<<len(q)-1 }

func (q Query) inFolded(folded string) Hits {
	var hits Hits
	for i, word := range q {
		if strings.Contains(folded, word) {
			hits |= 1 << i
		}
	}
	return hits
}
