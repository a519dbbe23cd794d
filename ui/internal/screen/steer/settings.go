package steer

import (
	"fmt"
	"slices"
	"strconv"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// EditSettings opens the form of the title, the scale and the seed.
func EditSettings(v *scene.View) intent.Intent {
	before := v.Live.Problem
	title, scale, seed := before.Title, before.Scale(), before.Seed
	var e entries
	e.addText("Title", "It heads the screen and the reports.", &title)
	if len(scale) > 0 {
		help := "What a 1st, a 2nd, a 3rd choice counts for in the total. With 0, 1, 5 a 3rd choice is as bad as five 2nd choices."
		e.add(widget.Field{Label: "Scale", Value: spellNumbers(scale), Help: help}, func(typed string) (err error) {
			scale, err = parseNumbers(v, typed)
			return err
		})
	}
	help := "It draws the lottery among equally good assignments. Another number gives another draw."
	e.add(widget.Field{Label: "Seed", Value: fmt.Sprint(seed), Help: help}, func(typed string) (err error) {
		if seed, err = strconv.ParseInt(typed, 10, 64); err != nil {
			return fmt.Errorf("%q is not a whole number such as 2027", typed)
		}
		return nil
	})
	return e.ask(widget.Form{Title: "Settings", Verb: "apply"}, func() (intent.Intent, error) {
		var changes []model.Change
		if title != before.Title {
			changes = append(changes, model.Change{Do: model.SetTitle, Title: title})
		}
		if seed != before.Seed {
			changes = append(changes, model.Change{Do: model.SetSeed, Seed: seed})
		}
		if slices.Equal(scale, before.Scale()) {
			return step(v, changes...), nil
		}
		return rescale(v, changes, scale)
	})
}

// rescale moves the limit along with the scale, so that it admits the same choices.
func rescale(v *scene.View, others []model.Change, scale []model.Number) (intent.Intent, error) {
	changes := append(slices.Clone(others), model.Change{Do: model.SetScale, Ranks: model.Freeze(scale)})
	after, err := v.Live.With(changes...)
	if err != nil {
		return nil, err
	}
	threshold := v.Live.Threshold
	if rank, _ := v.Say().WorstRank(threshold); threshold != model.NoLimit && 0 < rank && rank <= len(after.Scale()) {
		threshold = after.Scale()[rank-1]
	}
	return intent.Replace{Label: describe(v, changes), Changes: after.Changes, Threshold: threshold}, nil
}
