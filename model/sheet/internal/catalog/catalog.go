// Package catalog holds the courses on offer, from a course sheet or from the
// wishes themselves, and finds them by the names that students write.
package catalog

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Missing stands for a figure that the course sheet does not give.
const Missing = -1

const ambiguous = -1

// Course is a course as it is listed.
type Course struct {
	ID, Name                 string
	Row                      int
	Capacity, Maximum, Extra int // or Missing
	Minimum                  int
	Costs                    []model.Number
	Inactive                 bool
	unstated                 string // the cell of a capacity that is Missing

	Meets       []model.Time
	timeMistake error
	Optional    bool
	RunningCost model.Number
	Info        map[string]string
	Limit       int // its supervisor's, or Missing

	// A course with Sections is no unit itself, and is listed after all that are. Each of
	// them has its id as Course.
	Sections        []int
	Course, section string
}

// NewCourse is a course of which only the id and the name are known.
func NewCourse(id, name string) Course {
	return Course{ID: id, Name: name, Capacity: Missing, Maximum: Missing, Extra: Missing, Limit: Missing}
}

// Label is the name, or else the id.
func (c Course) Label() string { return model.Unit{ID: c.ID, Name: c.Name}.Label() }

// Catalog is a list of courses. Without a course sheet it takes in every course that is named.
type Catalog struct {
	File    string // the course sheet, or empty
	Courses []Course

	hasIDs       bool
	exact, loose map[string]int
	resolved     map[string]int
	keys         map[string]string // exactKey of what was looked up, which is slow for accents
	inNames      [256]bool
}

// New gives an empty catalog, for a course sheet or for none.
func New(file string) *Catalog {
	return &Catalog{File: file, exact: map[string]int{}, loose: map[string]int{}, resolved: map[string]int{}, keys: map[string]string{}}
}

// Listed reports whether there is a course sheet.
func (c *Catalog) Listed() bool { return c.File != "" }

// Add lists a course, and gives its index.
func (c *Catalog) Add(course Course) int {
	u := len(c.Courses)
	c.Courses = append(c.Courses, course)
	c.exact[exactKey(course.ID)] = u
	claim(c.loose, looseKey(course.ID), u)
	c.addName(course, u)
	return u
}

func (c *Catalog) addName(course Course, u int) {
	for _, b := range []byte(course.ID + course.Name) {
		c.inNames[b] = true
	}
	if course.Name == "" {
		return
	}
	// An id is never made ambiguous by another course's name.
	name := exactKey(course.Name)
	if other, taken := c.exact[name]; !taken || other == ambiguous || exactKey(c.Courses[other].ID) != name {
		claim(c.exact, name, u)
	}
	for _, spelling := range []string{course.Name, course.ID + " " + course.Name, course.Name + " " + course.ID} {
		claim(c.loose, looseKey(spelling), u)
	}
}

func claim(index map[string]int, key string, u int) {
	if other, taken := index[key]; taken && other != u {
		u = ambiguous
	}
	if key != "" {
		index[key] = u
	}
}

func exactKey(text string) string { return suggest.Fold(vocab.ID(text)) }

func (c *Catalog) findExactly(text string) (int, bool) {
	const mostKept = 100_000
	key, known := c.keys[text]
	if !known {
		if key = exactKey(text); len(c.keys) < mostKept {
			c.keys[text] = key
		}
	}
	u, ok := c.exact[key]
	return u, ok
}

// InNames reports whether a character occurs in any name or id.
func (c *Catalog) InNames(b byte) bool { return c.inNames[b] }

func looseKey(text string) string {
	words := vocab.Words(vocab.ID(text))
	for i, word := range words {
		if vocab.IsDigits(word) {
			words[i] = "·" + strings.TrimLeft(word, "0")
		}
	}
	return strings.Join(words, "")
}

// Find looks a course up by id, by name or by both, forgiving accents and punctuation.
func (c *Catalog) Find(text string) (int, bool) {
	u, ok := c.findExactly(text)
	if !ok && !strings.HasPrefix(text, "-") {
		u, ok = c.loose[looseKey(text)]
	}
	return u, ok && u != ambiguous
}

// Has reports whether the course sheet lists a course, or several, by this name.
func (c *Catalog) Has(text string) bool {
	if !c.Listed() {
		return false
	}
	u, ok := c.Find(text)
	return ok || u == ambiguous
}

// HasExactly is like [Catalog.Has], but forgives only letter case and spaces.
func (c *Catalog) HasExactly(text string) bool {
	_, ok := c.findExactly(text)
	return ok && c.Listed()
}

// NumberByPosition lets 1, 2, 3 stand for the courses of a course sheet that has
// no ids, and reports whether it did.
func (c *Catalog) NumberByPosition() bool {
	if !c.Listed() || c.hasIDs || slices.ContainsFunc(c.Courses, func(course Course) bool { return vocab.IsDigits(course.ID) }) {
		return false
	}
	for u := range c.units() {
		c.exact[(model.Number(u+1) * model.One).String()] = u
	}
	return true
}

// Resolve finds the course that a wish names, or logs why it cannot.
func (c *Catalog) Resolve(text string, row int, log *note.Log) (int, bool) {
	if u, ok := c.resolved[text]; ok {
		return u, true
	}
	u, ok := c.Find(text)
	switch {
	case ok:
		c.noteSpelling(table.OneLine(text), u, row, log)
	case isError(text):
		log.Fail(row, "a wish is the spreadsheet error %s; mend its formula and save the file", text)
		return 0, false
	case c.Listed():
		c.refuse(table.OneLine(text), u == ambiguous, row, log)
		return 0, false
	case len(c.Courses) == model.MaxUnits:
		log.Ask("columns", row, "the wishes name more than %d different courses; check which columns hold them", model.MaxUnits)
		return 0, false
	default:
		u = c.addNamed(text, row)
	}
	c.resolved[text] = u
	return u, true
}

// ResolveHeader is like [Catalog.Resolve] for the head of a column. Such names were not
// typed by students, so the least difference makes another course. So does a further
// column of the same name, of which there were some earlier.
func (c *Catalog) ResolveHeader(name string, earlier, row int, log *note.Log) (int, bool) {
	if c.Listed() {
		return c.resolveNamesake(name, earlier, row, log)
	}
	if earlier > 0 {
		log.Note(row, "several columns are headed %s; each is a course of its own, and the later ones are numbered", note.Quote(name))
		name = fmt.Sprintf("%s (%d)", name, earlier+1)
	}
	if _, known := c.findExactly(name); !known && len(c.Courses) < model.MaxUnits && !isError(name) {
		return c.addNamed(name, row), true
	}
	return c.Resolve(name, row, log)
}

// resolveNamesake pairs the columns of one name with the listed courses of that name, in order.
func (c *Catalog) resolveNamesake(name string, earlier, row int, log *note.Log) (int, bool) {
	if u, ok := c.Find(fmt.Sprintf("%s (%d)", name, earlier+1)); ok && earlier > 0 {
		return u, true
	}
	if u, _ := c.Find(name); u != ambiguous && earlier == 0 {
		return c.Resolve(name, row, log)
	}
	for u, course := range c.Courses {
		if exactKey(course.Label()) != exactKey(name) {
			continue
		}
		if earlier == 0 {
			log.Once(row, "several courses are called %s; their columns are taken in the order of %s", note.Quote(name), c.File)
			return u, true
		}
		earlier--
	}
	log.Fail(row, "the columns headed %s do not match the courses of that name in %s; head each with the id of its course", note.Quote(name), c.File)
	return 0, false
}

func isError(text string) bool {
	return text == grid.Uncalculated || strings.HasPrefix(text, "#") && strings.ContainsAny(text, "!?/")
}

func (c *Catalog) addNamed(text string, row int) int {
	course := NewCourse(vocab.ID(table.OneLine(text)), "")
	course.Row = row
	return c.Add(course)
}

func (c *Catalog) noteSpelling(text string, u, row int, log *note.Log) {
	course := &c.Courses[u]
	if _, exact := c.findExactly(text); !exact {
		log.Note(row, "%s is taken to be %s, here and below", note.Quote(text), note.Quote(course.Label()))
	} else if !c.Listed() && !strings.ContainsFunc(course.ID, unicode.IsUpper) && strings.ContainsFunc(text, unicode.IsUpper) {
		course.ID = vocab.ID(text)
	}
}

func (c *Catalog) refuse(text string, several bool, row int, log *note.Log) {
	if log.Full() {
		return
	}
	if several {
		log.Fail(row, "%s fits several courses in %s; write the id of the one that is meant", note.Quote(text), c.File)
	} else if nearest, ok := c.Nearest(text); ok {
		log.Fail(row, "there is no course %s in %s; did you mean %s? Correct it here, or list it there", note.Quote(text), c.File, note.Quote(nearest))
	} else {
		log.Fail(row, "there is no course %s in %s; correct it here, or list it there", note.Quote(text), c.File)
	}
}

// Nearest finds the name or id that a text may be a slip for. Numbers have none.
func (c *Catalog) Nearest(text string) (string, bool) {
	if vocab.IsNumber(text) {
		return "", false
	}
	var names []string
	for _, course := range c.Courses {
		names = append(names, course.Label(), course.ID)
	}
	if nearest, ok := suggest.Nearest(text, names); ok {
		return nearest, true
	}
	key := " " + vocab.Key(text) + " "
	for _, course := range c.Courses {
		if name := " " + vocab.Key(course.Label()) + " "; len(key) > 4 && len(name) > 4 && (strings.Contains(name, key) || strings.Contains(key, name)) {
			return course.Label(), true
		}
	}
	return "", false
}

// units are the courses without those that only stand for their sections.
func (c *Catalog) units() []Course {
	if first := slices.IndexFunc(c.Courses, func(course Course) bool { return course.Sections != nil }); first >= 0 {
		return c.Courses[:first]
	}
	return c.Courses
}

// Order gives the indices of the units as they are listed or, if they came
// from the wishes, alphabetically.
func (c *Catalog) Order() []int {
	order := make([]int, len(c.units()))
	for u := range order {
		order[u] = u
	}
	if !c.Listed() {
		alphabet := collate.New(language.Und, collate.Numeric)
		slices.SortStableFunc(order, func(a, b int) int { return alphabet.CompareString(c.Courses[a].ID, c.Courses[b].ID) })
	}
	return order
}

// NoteSlips points out a rare name that is close to a common one, since
// without a course sheet a slip becomes a course. wished counts the wishes for each.
func (c *Catalog) NoteSlips(wished func(int) int, log *note.Log) {
	const rare, mostCompared = 2, 500
	if c.Listed() || len(c.Courses) > mostCompared {
		return
	}
	for u, course := range c.Courses {
		if wished(u) > rare || course.Name != "" || strings.ContainsFunc(course.ID, unicode.IsDigit) {
			continue
		}
		var commoner []string
		for other := range c.Courses {
			if wished(other) > wished(u) {
				commoner = append(commoner, c.Courses[other].ID)
			}
		}
		if nearest, ok := suggest.Nearest(course.ID, commoner); ok {
			log.Offer("units", course.Row, "%s counts as a course of its own, but may be a slip for %s", note.Quote(course.ID), note.Quote(nearest))
		}
	}
}
