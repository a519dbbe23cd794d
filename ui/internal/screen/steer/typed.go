package steer

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// How what she types is read.

// parseNumber takes a decimal point or a decimal comma, and the scenario's currency on either side.
func parseNumber(v *scene.View, typed string) (model.Number, error) {
	if currency := v.Live.Words.Currency; currency != "" {
		typed = strings.ReplaceAll(typed, currency, "")
	}
	typed = strings.TrimSpace(typed)
	if whole, fraction, found := strings.Cut(typed, ","); found {
		if len(fraction) == 3 {
			return 0, fmt.Errorf("%s could be read in two ways; type %s%s or %s.%s", typed, whole, fraction, whole, fraction)
		}
		typed = whole + "." + fraction
	}
	return model.ParseNumber(typed)
}

func parseWhole(typed string) (int, error) {
	n, err := model.ParseNumber(typed)
	if err != nil || n%model.One != 0 {
		return 0, fmt.Errorf("%q is not a whole number such as 12", typed)
	}
	return int(min(n/model.One, model.MaxPlaces+1)), nil
}

var betweenNumbers = regexp.MustCompile(`[,;]?\s+|;`)

// parseNumbers reads a list such as "3, 5, 8". A lone comma between digits could be a decimal one, so it is refused.
func parseNumbers(v *scene.View, typed string) ([]model.Number, error) {
	var numbers []model.Number
	for _, item := range betweenNumbers.Split(strings.TrimRight(typed, ",; "), -1) {
		parts := strings.Split(item, ",")
		if len(parts) == 2 {
			return nil, fmt.Errorf("%s could be one number or two; type a point in a number, and a space after each comma", item)
		}
		for _, part := range parts {
			if part == "" || part == v.Live.Words.Currency {
				continue
			}
			n, err := parseNumber(v, part)
			if err != nil {
				return nil, err
			}
			numbers = append(numbers, n)
		}
	}
	return numbers, nil
}

func spellNumbers(numbers []model.Number) string {
	spelt := make([]string, len(numbers))
	for i, n := range numbers {
		spelt[i] = n.String()
	}
	return strings.Join(spelt, ", ")
}

func askNumber(v *scene.View, title, verb string, field widget.Field, submit func(model.Number) (intent.Intent, error)) intent.Intent {
	return intent.Prompt(title, verb, field, func(typed string) (intent.Intent, error) {
		n, err := parseNumber(v, typed)
		if err != nil {
			return nil, err
		}
		return submit(n)
	})
}

func splitTrimmed(typed, separator string) []string {
	var parts []string
	for part := range strings.SplitSeq(typed, separator) {
		if part = strings.TrimSpace(part); part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

var yesOrNo = map[bool]string{true: "yes", false: "no"}

func parseYesOrNo(typed string) (bool, error) {
	for value, word := range yesOrNo {
		if typed != "" && strings.HasPrefix(word, strings.ToLower(typed)) {
			return value, nil
		}
	}
	return false, fmt.Errorf("%q is neither yes nor no", typed)
}

// parseDetails reads "class = 7b; year = 1". What has no = goes on from the value before it.
func parseDetails(typed string) (map[string]string, error) {
	details, last := map[string]string{}, ""
	for _, part := range splitTrimmed(typed, ";") {
		switch key, value, named := strings.Cut(part, "="); {
		case named:
			last = strings.TrimSpace(key)
			details[last] = strings.TrimSpace(value)
		case last == "":
			return nil, fmt.Errorf("“%s” needs a name and a value, as in class = 7b", part)
		default:
			details[last] += "; " + part
		}
	}
	return details, nil
}

func spellDetails(details map[string]string) string {
	var parts []string
	for _, key := range slices.Sorted(maps.Keys(details)) {
		parts = append(parts, key+" = "+details[key])
	}
	return strings.Join(parts, "; ")
}
