package steer

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
)

// Apply takes a way out, with the values that it proposes.
func Apply(v *scene.View, action solver.Action) intent.Intent {
	// The action's own text has only the old minimum, or is a question that is answered by now.
	if action.Changes[0].Do == model.SetMinimum || action.Question {
		return step(v, action.Changes...)
	}
	return intent.Step{Label: action.Text, Changes: action.Changes}
}

// ApplyWithValues takes a way out, with values that she types.
func ApplyWithValues(v *scene.View, action solver.Action) intent.Intent {
	return askValues(v, action.Text, action.Changes, func(changes []model.Change) intent.Intent {
		action.Changes = changes
		return Apply(v, action)
	})
}

// Relieve raises the limit, as a step that can be undone.
func Relieve(v *scene.View, label string, to model.Number) intent.Intent {
	scale := v.Live.Scale()
	return intent.Replace{Label: label, Changes: v.Live.Changes, Threshold: scale.Threshold(scale.Stop(to))}
}

// AddFewestPlaces adds the places of the plan as one step.
func AddFewestPlaces(v *scene.View) intent.Intent {
	plan := v.Plan().Value
	runs := scene.Runs(plan.Changes)
	where := text.List(len(runs), 4, func(i int) string {
		c := plan.Changes[runs[i].First]
		if c.Unit == "" {
			return lowerFirst(v.Live.Describe(c))
		}
		return fmt.Sprintf("%d in %s", runs[i].Length, v.Live.UnitLabel(c.Unit))
	})
	return intent.Step{Label: "Add " + text.Count(len(plan.Changes), "place") + ": " + where, Changes: slices.Clone(plan.Changes)}
}

// Unhelped says whom more places cannot help.
func Unhelped(v *scene.View, plan solver.Plan) string {
	if plan.Unassigned == 0 {
		return ""
	}
	s := v.Shown.Situation
	who := text.List(len(plan.Unhelped), 5, func(i int) string { return s.Names.Tasks.Labels[plan.Unhelped[i]] })
	if plan.Unassigned < len(plan.Unhelped) {
		who = s.Book.Places(plan.Unassigned) + " among " + who
	}
	return "No new place can help " + who + "."
}
