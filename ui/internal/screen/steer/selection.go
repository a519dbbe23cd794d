package steer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// side is the tasks or the units, as a form finds them by name or by their details.
type side struct {
	label, noun string
	prefix      string // of a field in a quota's per
	names       *session.Directory
	id          func(i int) string
	info        func(i int) map[string]string
	index       func(id string) (int, bool)
}

func tasksSide(v *scene.View) side {
	p := v.Live
	return side{
		v.Fill("Which {tasks}"), v.Say().Words().Person, "task.", p.Names.Tasks,
		func(t int) string { return p.Tasks[t].ID }, func(t int) map[string]string { return p.Tasks[t].Info }, p.TaskIndex,
	}
}

func unitsSide(v *scene.View) side {
	p := v.Live
	info := func(u int) map[string]string {
		if p.Units[u].Course == "" {
			return p.Units[u].Info
		}
		withCourse := map[string]string{"course": p.Units[u].Course}
		maps.Copy(withCourse, p.Units[u].Info)
		return withCourse
	}
	return side{v.Fill("In which {units}"), p.Words.Unit, "unit.", p.Names.Units, func(u int) string { return p.Units[u].ID }, info, p.UnitIndex}
}

// fields lists the details that any of them has.
func (s side) fields() []string {
	seen := map[string]string{}
	for i := range s.names.Labels {
		maps.Copy(seen, s.info(i))
	}
	return slices.Sorted(maps.Keys(seen))
}

func (s side) labels(ids []string, separator string) string {
	labels := slices.Clone(ids)
	for i, id := range ids {
		if at, ok := s.index(id); ok {
			labels[i] = s.names.Labels[at]
		}
	}
	return strings.Join(labels, separator)
}

// findAll reads some names. A name may itself hold the separator.
func (s side) findAll(typed, separator string) ([]string, error) {
	parts := splitTrimmed(typed, separator)
	if slices.Contains(s.names.Labels, typed) {
		parts = []string{typed}
	}
	ids := []string{}
	for _, part := range parts {
		i, err := s.find(part)
		if err != nil {
			return nil, err
		}
		ids = append(ids, s.id(i))
	}
	return ids, nil
}

// find takes a whole name or id, else the start of one name, else words that only one name has.
func (s side) find(typed string) (int, error) {
	labels, query, folded := s.names.Labels, session.ParseQuery(typed), text.Fold(typed)
	if exact := slices.Index(labels, typed); exact != scene.None {
		return exact, nil
	}
	var whole, starting, containing []int
	for i, hits := range query.InEach(s.names) {
		if !query.MetBy(hits) {
			continue
		}
		containing = append(containing, i)
		if label := text.Fold(labels[i]); label == folded || text.Fold(s.id(i)) == folded {
			whole = append(whole, i)
		} else if strings.HasPrefix(label, folded) {
			starting = append(starting, i)
		}
	}
	for _, found := range [][]int{whole, starting, containing} {
		if len(found) == 1 {
			return found[0], nil
		} else if len(found) > 1 {
			return 0, fmt.Errorf("“%s” fits %s; type more of the name", typed, text.List(len(found), 3, func(i int) string { return labels[found[i]] }))
		}
	}
	return 0, fmt.Errorf("no %s is called “%s”", s.noun, typed)
}

// echo gives the names that she has abbreviated.
func (s side) echo(separator string) func(typed string) string {
	return func(typed string) string {
		ids, err := s.findAll(typed, strings.TrimSpace(separator))
		if labels := s.labels(ids, separator); err == nil && labels != typed {
			return labels
		}
		return ""
	}
}

// addSelection takes names, or details as in "class = 7a, 7b; year = 1".
func addSelection(e *entries, s side, ids *model.Frozen[[]string], matches *model.Frozen[map[string][]string]) {
	field := widget.Field{Label: s.label, Value: s.labels(ids.Get(), "; ") + spellMatches(matches.Get()), Help: "Leave it empty for all, or type names with ; between.", Echo: s.echo("; ")}
	fields := s.fields()
	if len(fields) > 0 {
		field.Help += " Or type " + fields[0] + " = and some values; there is " + text.Join(fields, "and") + "."
	}
	e.add(field, func(typed string) error {
		if typed == field.Value {
			return nil
		}
		*ids, *matches = "", ""
		if !strings.Contains(typed, "=") {
			found, err := s.findAll(typed, ";")
			*ids = model.Freeze(found)
			return err
		}
		details, err := parseDetails(typed)
		read := map[string][]string{}
		for key, values := range details {
			at := slices.IndexFunc(fields, func(f string) bool { return text.Fold(f) == text.Fold(key) })
			if at == scene.None {
				return fmt.Errorf("no %s has a detail called “%s”; E on one adds it", s.noun, key)
			}
			read[fields[at]] = splitTrimmed(values, ",")
		}
		*matches = model.Freeze(read)
		return err
	})
}

func spellMatches(matches map[string][]string) string {
	details := map[string]string{}
	for key, values := range matches {
		details[key] = strings.Join(values, ", ")
	}
	return spellDetails(details)
}
