package setting

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/model/sheet"
)

// Words lists the words of a setting's choices.
func (s Setting) Words() []string {
	words := make([]string, len(s.Choices))
	for i, choice := range s.Choices {
		words[i] = choice.Word
	}
	return words
}

// Values gives what to pass to Set, in turn, to arrive at what the options hold.
func (s Setting) Values(o *sheet.Options) []string {
	switch value := s.Get(o); {
	case value == "":
		return nil
	case s.Kind == PerCourse:
		return strings.Split(value, "\n")
	default:
		return []string{value}
	}
}

func (s Setting) text(field func(*sheet.Options) *string) Setting {
	s.Get = func(o *sheet.Options) string { return *field(o) }
	s.Set = func(o *sheet.Options, value string) error {
		if s.Kind == Word && value != "" {
			if value = strings.ToLower(value); !slices.Contains(s.Words(), value) {
				return fmt.Errorf("use one of %s", strings.Join(s.Words(), ", "))
			}
		}
		*field(o) = value
		return nil
	}
	return s
}

func (s Setting) whole(least, most int, field func(*sheet.Options) *int) Setting {
	s.Get = func(o *sheet.Options) string {
		if *field(o) == 0 {
			return ""
		}
		return strconv.Itoa(*field(o))
	}
	s.Set = func(o *sheet.Options, value string) error {
		n, err := parseWhole(value, least, most)
		if value != "" && err != nil {
			return err
		}
		*field(o) = n
		return nil
	}
	return s
}

func parseWhole(value string, least, most int) (int, error) {
	n, err := model.ParseNumber(value)
	whole := int(n / model.One)
	if err != nil || n%model.One != 0 || whole < least || whole > most {
		return 0, fmt.Errorf("give a whole number from %d to %d", least, most)
	}
	return whole, nil
}

func (s Setting) rising(parse func(string) ([]model.Number, error), field func(*sheet.Options) *[]model.Number) Setting {
	s.Get = func(o *sheet.Options) string { return Numbers(*field(o)) }
	s.Set = func(o *sheet.Options, value string) error {
		numbers, err := parse(value)
		if err == nil {
			*field(o) = numbers
		}
		return err
	}
	return s
}

func getCapacity(o *sheet.Options) string {
	if o.Capacity == nil {
		return ""
	}
	return strconv.Itoa(*o.Capacity)
}

func setCapacity(o *sheet.Options, value string) error {
	if value == "" {
		o.Capacity = nil
		return nil
	}
	n, err := parseWhole(value, 0, model.MaxPlaces)
	if err == nil {
		o.Capacity = &n
	}
	return err
}

func parsePlaces(value string) (int, error) { return parseWhole(value, 0, model.MaxPlaces) }

// perCourse makes a setting that is given as NAME=VALUE, once for each course. Without
// a value, the course goes back to what holds otherwise.
func perCourse[T any](s Setting, field func(*sheet.Options) *map[string]T, parse func(string) (T, error), format func(T) string) Setting {
	s.Kind = PerCourse
	s.Get = func(o *sheet.Options) string {
		var items []string
		for _, name := range slices.Sorted(maps.Keys(*field(o))) {
			items = append(items, name+"="+format((*field(o))[name]))
		}
		return strings.Join(items, "\n")
	}
	s.Set = func(o *sheet.Options, item string) error {
		if item == "" {
			*field(o) = nil
			return nil
		}
		at := strings.LastIndex(item, "=")
		if at < 1 {
			return errors.New("give a course and its figure, as in Law=20")
		}
		name, value := strings.TrimSpace(item[:at]), item[at+1:]
		figures := map[string]T{} // a copy, since a reading under way may share the map
		maps.Copy(figures, *field(o))
		delete(figures, name)
		if value != "" {
			figure, err := parse(value)
			if err != nil {
				return err
			}
			figures[name] = figure
		}
		*field(o) = figures
		return nil
	}
	return s
}
