package steer

import (
	"fmt"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/widget"
)

// entries are the fields of a form, each with the way to read it.
type entries struct {
	fields  []widget.Field
	readers []func(typed string) error
	changes []model.Change // that the fields of addChange gave, when the form was last submitted
}

func (e *entries) add(field widget.Field, read func(typed string) error) {
	e.fields = append(e.fields, field)
	e.readers = append(e.readers, read)
}

// addText adds a field that is kept as it is typed.
func (e *entries) addText(label, help string, into *string) {
	e.add(widget.Field{Label: label, Value: *into, Help: help}, func(typed string) error {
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

// addOptionalWhole adds a field for a whole number, which may stay empty.
func (e *entries) addOptionalWhole(label, help string, into *model.Frozen[int]) {
	field := widget.Field{Label: label, Help: help}
	if into.Given() {
		field.Value = fmt.Sprint(into.Get())
	}
	e.add(field, func(typed string) error {
		*into = ""
		if typed == "" {
			return nil
		}
		n, err := parseWhole(typed)
		*into = model.Freeze(n)
		return err
	})
}

// addChange adds a field that yields a change of its own, if she alters it.
func (e *entries) addChange(field widget.Field, read func(typed string) (model.Change, error)) {
	e.add(field, func(typed string) error {
		if typed == field.Value {
			return nil
		}
		c, err := read(typed)
		e.changes = append(e.changes, c)
		return err
	})
}

// ask opens the form. When all its fields are read, done says what to do with them.
func (e *entries) ask(form widget.Form, done func() (intent.Intent, error)) intent.Intent {
	form.Fields = e.fields
	return intent.Form(form, func(values []string) (intent.Intent, error) {
		e.changes = nil
		for i, read := range e.readers {
			if err := read(values[i]); err != nil {
				return nil, widget.FieldError{Field: i, Err: err}
			}
		}
		return done()
	})
}
