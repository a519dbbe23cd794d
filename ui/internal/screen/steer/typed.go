package steer

import (
	"fmt"
	"regexp"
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

// entries are the fields of a form, each with the way to read it.
type entries struct {
	fields  []widget.Field
	readers []func(typed string) error
}

func (e *entries) add(field widget.Field, read func(typed string) error) {
	e.fields = append(e.fields, field)
	e.readers = append(e.readers, read)
}

// addText adds a field that is kept as it is typed.
func (e *entries) addText(label, help string, into *string) {
	e.add(widget.Field{Label: label, Value: *into, Help: help, Amend: true}, func(typed string) error {
		*into = typed
		return nil
	})
}

// addWhole adds a field for a whole number.
func (e *entries) addWhole(label, help string, into *int) {
	e.add(widget.Field{Label: label, Value: fmt.Sprint(*into), Help: help}, func(typed string) (err error) {
		*into, err = parseWhole(typed)
		return err
	})
}

// ask opens the form. When all its fields are read, done says what to do with them.
func (e *entries) ask(form widget.Form, done func() (intent.Intent, error)) intent.Intent {
	form.Fields = e.fields
	return intent.Form(form, func(values []string) (intent.Intent, error) {
		for i, read := range e.readers {
			if err := read(values[i]); err != nil {
				return nil, widget.FieldError{Field: i, Err: err}
			}
		}
		return done()
	})
}
