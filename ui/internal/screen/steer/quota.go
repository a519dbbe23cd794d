package steer

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// NewQuota opens an empty form for a quota.
func NewQuota(v *scene.View) intent.Intent {
	c := model.Change{Do: model.SetQuota}
	var e entries
	e.addText("Name", "Such as supervision, or mixed classes.", &c.Quota)
	form := widget.Form{Title: "Add a quota", Verb: "add", Stepwise: true, Intro: v.Fill("A quota bounds how many of some {tasks} are in some {units}.")}
	return askQuota(&e, v, &c, form, func() error {
		if _, taken := v.Live.QuotaIndex(c.Quota); taken || c.Quota == "" {
			return widget.FieldError{Err: errors.New("give it a name that no other quota has")}
		}
		return nil
	})
}

// EditQuota opens the form of a quota.
func EditQuota(v *scene.View, id string) intent.Intent {
	q, _ := v.Live.QuotaIndex(id)
	c := v.Live.QuotaChange(q)
	return askQuota(&entries{}, v, &c, widget.Form{Title: "Edit the quota " + id, Verb: "apply", Start: 4}, func() error { return nil })
}

func askQuota(e *entries, v *scene.View, c *model.Change, form widget.Form, check func() error) intent.Intent {
	before := *c
	addSelection(e, tasksSide(v), &c.Tasks, &c.TaskInfo)
	addSelection(e, unitsSide(v), &c.Units, &c.UnitInfo)
	addPer(e, v, &c.Per)
	e.addWhole("At least", "In each count; 0 for no minimum.", &c.Minimum)
	bound, prices := c.Maximum, c.Extra.Get()
	if c.Extra.Given() {
		bound = model.Freeze(c.Capacity)
	}
	e.addOptionalWhole("At most", "In each count, at no cost. Leave it empty for no limit.", &bound)
	e.add(widget.Field{Label: "Further ones cost", Value: spellNumbers(prices), Help: "The price of each one beyond that, as in 50, 80. Leave it empty for none."},
		func(typed string) (err error) {
			prices, err = parseNumbers(v, typed)
			return err
		})
	return e.ask(form, func() (intent.Intent, error) {
		if err := errors.Join(check(), setBounds(c, before, bound, prices)); err != nil {
			return nil, err
		}
		if *c == before {
			return step(v), nil
		}
		return intent.All{step(v, *c), intent.ShowRules{}}, nil
	})
}

// setBounds keeps as many priced places as there were, unless she typed other prices.
func setBounds(c *model.Change, before model.Change, bound model.Frozen[int], prices []model.Number) error {
	c.Capacity, c.Extra, c.Maximum = 0, model.Freeze(prices), bound
	switch {
	case len(prices) > 0 && !bound.Given():
		return errors.New("say how many are free, before those that have a price")
	case len(prices) == 0 && !bound.Given() && c.Minimum == 0:
		return errors.New("give a least or a greatest number")
	case len(prices) == 0:
		return nil
	}
	c.Capacity, c.Maximum = bound.Get(), ""
	if c.Extra == before.Extra && before.Maximum.Given() {
		c.Maximum = model.Freeze(c.Capacity + before.Maximum.Get() - before.Capacity)
	}
	return nil
}

// addPer takes the scenario's own words and the bare names of fields, for what the file spells
// "unit" and "unit.supervisor".
func addPer(e *entries, v *scene.View, per *model.Frozen[[]string]) {
	words := v.Say().Words()
	ways := map[string]string{words.Unit: "unit", words.Person: "person"}
	for _, side := range []side{tasksSide(v), unitsSide(v)} {
		for _, field := range side.fields() {
			if ways[field] != "" {
				ways[side.prefix+field] = side.prefix + field
			} else {
				ways[field] = side.prefix + field
			}
		}
	}
	known := slices.Sorted(maps.Keys(ways))
	spelt := per.Get()
	for i, way := range spelt {
		if at := slices.IndexFunc(known, func(word string) bool { return ways[word] == way }); at != scene.None {
			spelt[i] = known[at]
		}
	}
	help := "Any of: " + strings.Join(known, ", ") + ". Leave it empty to count all together."
	e.add(widget.Field{Label: "Counted for each", Value: strings.Join(spelt, ", "), Help: help}, func(typed string) error {
		read := splitTrimmed(typed, ",")
		for i, word := range read {
			if at := slices.IndexFunc(known, func(k string) bool { return text.Fold(k) == text.Fold(word) }); at != scene.None {
				read[i] = ways[known[at]]
			} else if !slices.Contains(per.Get(), word) {
				return fmt.Errorf("nothing is called “%s”; use %s", word, text.Join(known, "or"))
			}
		}
		*per = model.Freeze(read)
		return nil
	})
}

// DropQuota removes a quota.
func DropQuota(v *scene.View, id string) intent.Intent {
	return step(v, model.Change{Do: model.DropQuota, Quota: id})
}

// RaiseCount allows one more in one count of a quota, at a price.
func RaiseCount(v *scene.View, count model.Count) intent.Intent {
	if count.Capacity == model.Unbounded {
		return intent.Tell("This quota has no upper limit to raise.")
	}
	raise := model.Change{Do: model.RaiseQuota, Quota: v.Live.Quotas[count.Quota].ID, At: model.Freeze(count.At)}
	raise.Cost, _ = count.LastCost()
	return askValues(v, "One more for "+count.Label, []model.Change{raise}, func(changes []model.Change) intent.Intent { return step(v, changes...) })
}

// QuotaInWords states a quota: "For each supervisor: at most 3 students, and 1 more for €50."
func QuotaInWords(v *scene.View, p *model.Problem, q int) string {
	quota, words := p.Quotas[q], v.Say().Words()
	var bounds, per []string
	if quota.Minimum > 0 {
		bounds = append(bounds, fmt.Sprint("at least ", quota.Minimum))
	}
	if quota.Capacity != model.Unbounded {
		bounds = append(bounds, fmt.Sprint("at most ", quota.Capacity))
	}
	for _, way := range quota.Per {
		_, field, _ := strings.Cut(way, ".")
		per = append(per, cmp.Or(field, map[string]string{"unit": words.Unit, "person": words.Person}[way]))
	}
	said := text.Capital(text.Join(bounds, "and")) + " of the " + words.People + selected(quota.Tasks, p.TaskLabel) +
		" in the " + words.Units + selected(quota.Units, p.UnitLabel)
	if len(per) > 0 {
		said += ", for each " + text.Join(per, "and")
	}
	if priced := (model.Unit{Extra: quota.Extra}); len(quota.Extra) > 0 {
		last, _ := priced.LastCost()
		said += fmt.Sprintf("; %d more at %s", priced.Maximum(), Span(v.Say().Money, quota.Extra[0].Cost, last))
	}
	return said + "."
}

func selected(s model.Selection, label func(id string) string) string {
	switch {
	case s.IDs != nil:
		return " " + text.List(len(s.IDs), 3, func(i int) string { return label(s.IDs[i]) })
	case len(s.Info) > 0:
		return " with " + spellMatches(s.Info)
	}
	return ""
}
