// Package letter tells each person what she got and why, in the words of a
// template. No word of a letter comes from this package's code, so a translated
// template gives letters that are wholly in its language.
package letter

import (
	_ "embed" // the default template
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"allot/ui/internal/text"
)

// DefaultSource is the default template, with comments that explain it. It must not be modified.
//
//go:embed default.toml
var DefaultSource []byte

// Template is the wording of the letters. It is immutable.
type Template struct {
	name     string
	patterns map[string]pattern // by key, such as "reason.full"
	choices  []string
}

// Default is the template of [DefaultSource].
var Default = sync.OnceValue(func() *Template {
	t, err := Parse("the default template", DefaultSource)
	if err != nil {
		panic(err)
	}
	return t
})

// slot is a key of a template, and the blanks that its text may have beside those
// about the person.
type slot struct {
	key    string
	blanks []string
}

const (
	choicesKey   = "choices"
	reasonTable  = "reason."
	generalKey   = reasonTable + "general"
	personFields = "info."
	unitFields   = "unit."
)

var (
	aboutPerson = []string{"name", "person", "title", personFields}
	aboutWish   = []string{"unit", "choice", "when", unitFields}
	aboutReason = append([]string{"other"}, aboutWish...)
)

// neededSlots must all be in a template, or the default's English would show
// through. A later release adds only optional ones, so that a template keeps working.
var neededSlots = []slot{
	{"subject", nil},
	{"untitled", nil},
	{"message", []string{"places", "reasons", "news"}},
	{"request", []string{"request"}},
	{"when", []string{"times"}},
	{"separator", nil},
	{"places.opening", nil},
	{"places.ranked", aboutWish},
	{"places.unranked", []string{"unit", "when", unitFields}},
	{"places.short", nil},
	{"places.none", nil},
	{"places.no_wishes", nil},
	{"reasons.opening", nil},
	{"reasons.line", append([]string{"reason"}, aboutWish...)},
	{generalKey, aboutWish},
	{"news.moved", []string{"before"}},
	{"news.gained", nil},
	{"news.unchanged", nil},
}

func allSlots() []slot {
	slots := slices.Clone(neededSlots)
	for _, name := range reasonNames() {
		slots = append(slots, slot{reasonTable + name, aboutReason})
	}
	return slots
}

// newTemplate checks the values of a file, by their dotted keys. The error has a
// line for each mistake.
func newTemplate(name string, values map[string]any) (*Template, error) {
	t := &Template{name: name, patterns: map[string]pattern{}}
	var mistakes []error
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if err := t.set(key, values[key]); err != nil {
			mistakes = append(mistakes, fmt.Errorf("%s: %s: %w", name, key, err))
		}
	}
	var missing []string
	for _, s := range append([]slot{{key: choicesKey}}, neededSlots...) {
		if _, given := values[s.key]; !given {
			missing = append(missing, s.key)
		}
	}
	if len(missing) > 0 {
		mistakes = append(mistakes, fmt.Errorf("%s: it lacks %s; copy what is missing from the output of: allot template", name, text.Join(missing, "and")))
	}
	if len(mistakes) > 0 {
		return nil, errors.Join(mistakes...)
	}
	return t, nil
}

func (t *Template) set(key string, value any) (err error) {
	if key == choicesKey {
		t.choices, err = readWords(value)
		return err
	}
	slots := allSlots()
	i := slices.IndexFunc(slots, func(s slot) bool { return s.key == key })
	if i < 0 {
		return unknownKey(key, slots)
	}
	source, isText := value.(string)
	if !isText {
		return errors.New("it must be a text in quotes")
	}
	t.patterns[key], err = parsePattern(source, slices.Concat(slots[i].blanks, aboutPerson))
	return err
}

func readWords(value any) ([]string, error) {
	wrong := errors.New(`it must be a list of texts, such as ["first", "second"]`)
	list, isList := value.([]any)
	if !isList {
		return nil, wrong
	}
	words := make([]string, len(list))
	for i, item := range list {
		word, isText := item.(string)
		if !isText {
			return nil, wrong
		}
		words[i] = word
	}
	return words, nil
}

// unknownKey lists the keys that could stand in its place.
func unknownKey(key string, slots []slot) error {
	table := key[:strings.LastIndex(key, ".")+1]
	var known []string
	if table == "" {
		known = append(known, choicesKey)
	}
	for _, s := range slots {
		if name, inTable := strings.CutPrefix(s.key, table); inTable && !strings.Contains(name, ".") {
			known = append(known, name)
		}
	}
	if len(known) == 0 {
		return errors.New("there is no such table; the tables are [places], [reasons], [reason] and [news], and their names are not translated")
	}
	return fmt.Errorf("there is no such key; the keys here are %s, and they are not translated", text.Join(known, "and"))
}
