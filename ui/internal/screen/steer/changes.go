package steer

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// step makes changes under their own description.
func step(v *scene.View, changes ...model.Change) intent.Intent {
	if len(changes) == 0 {
		return intent.Tell("Nothing has changed.")
	}
	return intent.Step{Label: describe(v, changes), Changes: changes}
}

func describe(v *scene.View, changes []model.Change) string {
	return text.List(len(changes), 2, func(i int) string {
		if i > 0 {
			return lowerFirst(v.Live.Describe(changes[i]))
		}
		return v.Live.Describe(changes[i])
	})
}

// lastChange finds the latest change of a kind on a unit or a pair.
func lastChange(v *scene.View, do model.Verb, task, unit string) int {
	for i, c := range slices.Backward(v.Live.Changes) {
		if c.Do == do && c.Task == task && c.Unit == unit {
			return i
		}
	}
	return scene.None
}

// DescribeRun puts a row of changes into words, with their values.
func DescribeRun(v *scene.View, r scene.Run) string {
	changes := r.Of(v.Live.Changes)
	first := changes[0]
	switch {
	case r.Length == 1:
		return v.Say().Change(first)
	case first.Do != model.Pin:
		return fmt.Sprintf("%d × %s", r.Length, v.Say().Change(first))
	case slices.ContainsFunc(changes, func(c model.Change) bool { return c.Unit != first.Unit }):
		return "Pin " + v.Say().Places(r.Length)
	}
	return "Pin " + v.Say().People(r.Length) + " to " + v.Live.UnitLabel(first.Unit)
}

// AskNote takes her note on a row of changes.
func AskNote(v *scene.View, r scene.Run) intent.Intent {
	about, before := "“"+DescribeRun(v, r)+"”", v.Live.Changes[r.First].Note
	return intent.Prompt("Your note on "+about, "keep", widget.Field{Value: before, Amend: true}, func(note string) (intent.Intent, error) {
		if note == before {
			return nil, nil
		}
		noted := slices.Clone(v.Live.Changes)
		for i := range r.Length {
			noted[r.First+i].Note = note
		}
		return intent.All{intent.Replace{Label: "Note on " + about, Changes: noted, Threshold: v.Live.Threshold}, intent.Tell("Noted.")}, nil
	})
}

// RemoveOne removes one of a row of equal changes, and all of any other row.
func RemoveOne(v *scene.View, r scene.Run) intent.Intent {
	if changes := r.Of(v.Live.Changes); changes[0] == changes[r.Length-1] {
		r.Length = 1
	}
	return Remove(v, r)
}

// Remove takes changes back, and with them the later ones that rest on them, such as a pin on an allowed pair.
func Remove(v *scene.View, r scene.Run) intent.Intent {
	changes := v.Live.Changes
	return intent.Replace{
		Label: "Remove “" + DescribeRun(v, r) + "”", Changes: slices.Concat(changes[:r.First], changes[r.First+r.Length:]), Threshold: v.Live.Threshold,
	}
}

// RemoveAll takes back the changes with some rising indices, as one step.
func RemoveAll(v *scene.View, indices []int) intent.Intent {
	kept := slices.Clone(v.Live.Changes)
	for _, i := range slices.Backward(indices) {
		kept = slices.Delete(kept, i, i+1)
	}
	return intent.Replace{Label: "Remove " + text.Count(len(indices), "change"), Changes: kept, Threshold: v.Live.Threshold}
}

// Quoted names the first few of some changes.
func Quoted(p *model.Problem, changes []model.Change) string {
	return text.List(len(changes), 3, func(i int) string { return "“" + p.Describe(changes[i]) + "”" })
}

// lowerFirst lets a description, which starts with an English verb, go on from another.
func lowerFirst(description string) string { return strings.ToLower(description[:1]) + description[1:] }
