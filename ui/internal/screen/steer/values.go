package steer

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// HasValue reports whether some changes hold a price, a dissatisfaction or a size that she could set.
func HasValue(changes []model.Change) bool {
	return slices.ContainsFunc(changes, func(c model.Change) bool {
		return slices.ContainsFunc(c.Values(), func(value model.Value) bool { return valueEntries[value.Key] != nil })
	})
}

// valueEntries add the field for each key of a change that is a proposal.
var valueEntries = map[string]func(*entries, *scene.View, *model.Change){
	"cost": addCost, "dissatisfaction": addDissatisfaction, "value": addSize,
}

// askValues asks for the values of some changes, and then applies them together.
func askValues(v *scene.View, title string, changes []model.Change, apply func([]model.Change) intent.Intent) intent.Intent {
	changes = slices.Clone(changes)
	var e entries
	for i := range changes {
		for _, value := range changes[i].Values() {
			if add := valueEntries[value.Key]; add != nil {
				add(&e, v, &changes[i])
			}
		}
	}
	return e.ask(widget.Form{Title: title, Verb: "apply", Stepwise: true}, func() (intent.Intent, error) { return apply(changes), nil })
}

func addCost(e *entries, v *scene.View, c *model.Change) {
	field := widget.Field{Label: "Its cost", Value: c.Cost.String(), Help: "It is paid only in the options that use the place."}
	if u, ok := v.Live.UnitIndex(c.Unit); ok && v.Live.Units[u].Locked {
		field.Help += " The file marks " + v.Live.UnitLabel(c.Unit) + " as locked."
	}
	e.add(field, func(typed string) (err error) {
		c.Cost, err = parseNumber(v, typed)
		return err
	})
}

func addDissatisfaction(e *entries, v *scene.View, c *model.Change) {
	field := degreeField(v, c.Dissatisfaction)
	field.Label = "Counts as"
	field.Help = fmt.Sprintf("%s never asked for %s, so this is only a proposal. %s", v.Live.TaskLabel(c.Task), v.Live.UnitLabel(c.Unit), field.Help)
	e.add(field, func(typed string) (err error) {
		c.Dissatisfaction, err = parseDegree(v, typed)
		if err == nil && c.Dissatisfaction > v.Live.Threshold {
			return fmt.Errorf("that is above the limit, so it could not be used; type %s or less", v.Live.Threshold)
		}
		return err
	})
}

func addSize(e *entries, _ *scene.View, c *model.Change) { e.addWhole("Minimum", "", &c.Value) }
