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

func (s Setting) rising(field func(*sheet.Options) *[]model.Number) Setting {
	s.Get = func(o *sheet.Options) string {
		var items []string
		for _, n := range *field(o) {
			items = append(items, n.String())
		}
		return strings.Join(items, ", ")
	}
	s.Set = func(o *sheet.Options, value string) error {
		numbers, err := parseRising(value)
		if err == nil {
			*field(o) = numbers
		}
		return err
	}
	return s
}

func parseRising(list string) ([]model.Number, error) {
	if strings.Contains(list, ";") {
		list = strings.ReplaceAll(list, ",", ".")
	}
	var numbers []model.Number
	for _, item := range strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",; []", r) }) {
		n, err := model.ParseNumber(item)
		if err != nil {
			return nil, err
		}
		if n > model.MaxNumber {
			return nil, fmt.Errorf("give numbers up to %s", model.MaxNumber)
		}
		numbers = append(numbers, n)
	}
	if !slices.IsSorted(numbers) {
		return nil, errors.New("the numbers must not fall; write decimals with a point, as in 1,2.5")
	}
	return numbers, nil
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

func getCapacities(o *sheet.Options) string {
	var items []string
	for _, name := range slices.Sorted(maps.Keys(o.Capacities)) {
		items = append(items, fmt.Sprintf("%s=%d", name, o.Capacities[name]))
	}
	return strings.Join(items, ", ")
}

// setCapacities adds one course to a copy of the map, which a reading under way may share.
func setCapacities(o *sheet.Options, value string) error {
	if value == "" {
		o.Capacities = nil
		return nil
	}
	at := strings.LastIndex(value, "=")
	if at < 1 {
		return errors.New("give a course and its places, as in Law=20")
	}
	n, err := parseWhole(value[at+1:], 0, model.MaxPlaces)
	if err != nil {
		return err
	}
	capacities := map[string]int{}
	maps.Copy(capacities, o.Capacities)
	capacities[strings.TrimSpace(value[:at])] = n
	o.Capacities = capacities
	return nil
}
