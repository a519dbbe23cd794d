package steer

import (
	"errors"
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// unitForm is what she can type about a unit.
type unitForm struct {
	name              string
	capacity, minimum int
	prices            []model.Number
	maximum           int  // as typed
	maximumTyped      bool // otherwise it follows from the rest
}

func (f *unitForm) entries(v *scene.View, maximum string) *entries {
	var e entries
	e.addText("Name", "", &f.name)
	e.addWhole("Regular places", "Regular places cost nothing.", &f.capacity)
	e.add(widget.Field{
		Label: "Extra places cost", Value: spellNumbers(f.prices),
		Help: "The price of each further place, the cheapest first, as in 5, 5, 12. Leave it empty for none.",
	}, func(typed string) (err error) {
		f.prices, err = parseNumbers(v, typed)
		return err
	})
	e.add(widget.Field{
		Label: "At most", Value: maximum,
		Help: "Regular and extra places together; the last price repeats up to it. If you leave it as it is, it follows the two lines above.",
	}, func(typed string) (err error) {
		f.maximumTyped = typed != maximum && typed != ""
		if f.maximumTyped {
			f.maximum, err = parseWhole(typed)
		}
		return err
	})
	e.addWhole("At least", v.Fill("The {unit} must hold this many; 0 for no minimum."), &f.minimum)
	return &e
}

// extra gives the prices and the maximum as a change has them. Unless she typed a maximum, there are
// as many extra places as prices, or as usual if that is more.
func (f *unitForm) extra(usual int) (prices model.Frozen[[]model.Number], maximum model.Frozen[int], err error) {
	places := max(len(f.prices), usual)
	switch {
	case !f.maximumTyped && len(f.prices) == 0:
		places = 0
	case !f.maximumTyped:
	case f.maximum < f.capacity:
		return "", "", fmt.Errorf("at most %d is less than the %d regular places; lower those too", f.maximum, f.capacity)
	case f.maximum > f.capacity && len(f.prices) == 0:
		return "", "", errors.New("the places beyond the regular ones need a price; type one, or raise the regular places")
	default:
		places = f.maximum - f.capacity
	}
	if places > len(f.prices) {
		maximum = model.Freeze(f.capacity + places)
	}
	return model.Freeze(f.prices[:min(places, len(f.prices))]), maximum, nil
}

// EditUnit opens the form of a unit. Each part that she alters becomes a change.
func EditUnit(v *scene.View, id string) intent.Intent {
	u, _ := v.Live.UnitIndex(id)
	unit, extra := v.Live.Units[u], v.Live.ExtraChange(u)
	f := &unitForm{name: unit.Label(), capacity: unit.Capacity, minimum: unit.Minimum, prices: extra.Extra.Get()}
	usual := 0
	if extra.Maximum.Given() {
		usual = unit.Maximum() - unit.Capacity
	}
	form := widget.Form{Title: "Edit " + unit.Label(), Verb: "apply", Start: 1}
	e := f.entries(v, fmt.Sprint(unit.Maximum()))
	addUnitRules(e, v, unit)
	return e.ask(form, func() (intent.Intent, error) {
		changes := f.resize(unit)
		prices, maximum, err := f.extra(usual)
		places := max(len(prices.Get()), maximum.Get()-f.capacity)
		if prices != extra.Extra || places != unit.Maximum()-unit.Capacity {
			changes = append(changes, model.Change{Do: model.SetExtra, Unit: id, Extra: prices, Maximum: maximum})
		}
		if f.name != unit.Label() {
			changes = append(changes, model.Change{Do: model.Rename, Unit: id, Name: f.name})
		}
		return step(v, append(changes, e.changes...)...), err
	})
}

// resize orders its changes so that the minimum is never above the capacity on the way.
func (f *unitForm) resize(unit model.Unit) []model.Change {
	var changes []model.Change
	if f.capacity != unit.Capacity {
		changes = append(changes, model.Change{Do: model.SetCapacity, Unit: unit.ID, Value: f.capacity})
	}
	if f.minimum != unit.Minimum {
		changes = append(changes, model.Change{Do: model.SetMinimum, Unit: unit.ID, Value: f.minimum})
	}
	if f.capacity < unit.Minimum {
		slices.Reverse(changes)
	}
	return changes
}

// NewUnit opens an empty form for a unit.
func NewUnit(v *scene.View) intent.Intent {
	f := &unitForm{capacity: 1}
	if units := v.Live.Units; len(units) > 0 {
		f.capacity = units[len(units)-1].Capacity
	}
	form := widget.Form{
		Title: v.Fill("Add a {unit}"), Verb: "add", Stepwise: true,
		Intro: v.Fill("Nobody has asked for it yet. To send a {task} there, edit the wishes (E) or pin (p)."),
	}
	return f.entries(v, "").ask(form, func() (intent.Intent, error) {
		if f.name == "" {
			return nil, widget.FieldError{Err: errors.New("give it a name")}
		}
		add := model.Change{Do: model.AddUnit, Unit: v.Live.FreshUnitID(f.name), Name: f.name, Capacity: f.capacity, Minimum: f.minimum}
		var err error
		add.Extra, add.Maximum, err = f.extra(0)
		return intent.All{step(v, add), intent.ShowRow{Unit: add.Unit}}, err
	})
}
