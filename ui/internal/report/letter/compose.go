package letter

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// Letter is the message to one person.
type Letter struct {
	Person, Name, Email, Subject, Message string
	Change                                Change
}

// Facts are what the letters tell.
type Facts struct {
	Problem    *model.Problem
	Assignment model.Assignment
	Misses     [][]solver.Miss    // by task
	Since      *choice.Comparison // with what people were told; may be nil
}

// Letters writes to each person, in the order of the tasks.
func (t *Template) Letters(facts Facts) iter.Seq[Letter] {
	return func(yield func(Letter) bool) {
		growth := facts.growth()
		for tasks := range choice.People(facts.Problem) {
			w := writer{Facts: facts, template: t, growth: growth, tasks: tasks}
			if !yield(w.letter()) {
				return
			}
		}
	}
}

// Check refuses a template that asks for a field that nothing in the problem has,
// which would leave a hole in every letter.
func (t *Template) Check(p *model.Problem) error {
	for _, key := range slices.Sorted(maps.Keys(t.patterns)) {
		for _, blank := range t.patterns[key].blanks() {
			if field, ok := strings.CutPrefix(blank, personFields); ok && !anyOf(len(p.Tasks), field, p, choice.PersonInfo) {
				return fmt.Errorf("%s: %s: no %s has the info field %q; correct {%s}, or take it out", t.name, key, p.Words.Task, field, blank)
			}
			if field, ok := strings.CutPrefix(blank, unitFields); ok && !anyOf(len(p.Units), field, p, unitField) {
				return fmt.Errorf("%s: %s: no %s has the field %q; correct {%s}, or take it out", t.name, key, p.Words.Unit, field, blank)
			}
		}
	}
	return nil
}

// anyOf reports whether any of n tasks or units has a field.
func anyOf(n int, field string, p *model.Problem, value func(*model.Problem, int, string) string) bool {
	for i := range n {
		if value(p, i, field) != "" {
			return true
		}
	}
	return false
}

// unitField gives one of a unit's own keys, or else one of its info fields.
func unitField(p *model.Problem, unit int, field string) string {
	switch u := p.Units[unit]; field {
	case "id":
		return u.ID
	case "course":
		return u.Course
	case "meets":
		return phrase.Meets(u)
	default:
		return choice.Field(u.Info, field)
	}
}

// writer writes to one person.
type writer struct {
	Facts
	template *Template
	growth   map[string]int
	tasks    []int
}

// blanks are the values that one text has beside those about the person.
type blanks map[string]string

var gaps = regexp.MustCompile(`\n([ \t]*\n){2,}`)

func (w writer) letter() Letter {
	change, news := w.news()
	message := w.say("message", choice.None, blanks{"places": w.places(), "reasons": w.reasons(), "news": news})
	return Letter{
		Person:  w.Problem.Tasks[w.tasks[0]].Person,
		Name:    w.aboutPerson("name"),
		Change:  change,
		Email:   choice.Email(w.Problem, w.tasks[0]),
		Subject: strings.TrimSpace(text.Clean(w.say("subject", choice.None, nil))),
		Message: strings.TrimSpace(gaps.ReplaceAllString(message, "\n\n")),
	}
}

// say fills in one of the template's texts, about a unit or [choice.None].
func (w writer) say(key string, unit int, values blanks) string {
	return w.template.patterns[key].fill(func(name string) string {
		if value, given := values[name]; given {
			return value
		}
		if field, ok := strings.CutPrefix(name, unitFields); ok {
			return text.Clean(unitField(w.Problem, unit, field))
		}
		return w.aboutPerson(name)
	})
}

func (w writer) aboutPerson(name string) string {
	var value string
	switch task := w.tasks[0]; name {
	case "name":
		value = choice.PersonName(w.Problem, task)
	case "person":
		value = w.Problem.Tasks[task].Person
	case "title":
		value = cmp.Or(w.Problem.Title, w.template.patterns["untitled"].fill(func(string) string { return "" }))
	default:
		value = choice.PersonInfo(w.Problem, task, strings.TrimPrefix(name, personFields))
	}
	return text.Clean(value)
}

func (w writer) aboutWish(wish model.Wish) blanks {
	rank := strconv.Itoa(wish.Rank)
	if 1 <= wish.Rank && wish.Rank <= len(w.template.choices) {
		rank = w.template.choices[wish.Rank-1]
	}
	unit := w.Problem.Units[wish.Unit]
	values := blanks{"unit": text.Clean(unit.Label()), "choice": rank, "when": ""}
	if len(unit.Meets) > 0 {
		values["when"] = w.say("when", wish.Unit, blanks{"times": text.Clean(phrase.Meets(unit))})
	}
	return values
}

// list gives the lines of all her tasks under an opening, or nothing if there are none.
func (w writer) list(opening string, linesOf func(task int) []string) string {
	var lines []string
	for _, t := range w.tasks {
		own := linesOf(t)
		if len(own) > 0 && len(w.tasks) > 1 {
			lines = append(lines, w.say("request", choice.None, blanks{"request": text.Clean(choice.RequestName(w.Problem, t))}))
		}
		lines = append(lines, own...)
	}
	if len(lines) == 0 {
		return ""
	}
	lines = slices.Insert(lines, 0, w.say(opening, choice.None, nil))
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
}

func (w writer) places() string {
	missing, wished := 0, false
	for _, t := range w.tasks {
		missing += w.Problem.Tasks[t].Count - len(w.Assignment[t])
		wished = wished || w.Problem.CountPossible(t) > 0
	}
	switch list := w.list("places.opening", w.placesOf); {
	case missing == 0:
		return list
	case list != "":
		return list + "\n\n" + w.say("places.short", choice.None, nil)
	case wished:
		return w.say("places.none", choice.None, nil)
	}
	return w.say("places.no_wishes", choice.None, nil)
}

func (w writer) placesOf(task int) []string {
	var lines []string
	for _, wish := range choice.Held(w.Problem, w.Assignment, task) {
		key := "places.ranked"
		if wish.Rank == 0 {
			key = "places.unranked"
		}
		lines = append(lines, w.say(key, wish.Unit, w.aboutWish(wish)))
	}
	return lines
}

func (w writer) reasons() string { return w.list("reasons.opening", w.reasonsOf) }

func (w writer) reasonsOf(task int) []string {
	var lines []string
	for _, r := range w.findReasons(task) {
		values := w.aboutWish(r.wish)
		values["other"] = w.unitNames(r.others)
		key := reasonTable + r.name
		if _, worded := w.template.patterns[key]; !worded {
			key = generalKey
		}
		values["reason"] = w.say(key, r.wish.Unit, values)
		lines = append(lines, w.say("reasons.line", r.wish.Unit, values))
	}
	return lines
}

func (w writer) unitNames(ids []string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = text.Clean(w.Problem.UnitLabel(id))
	}
	return strings.Join(names, w.say("separator", choice.None, nil))
}
