// Package steer holds what the commands do to the scenario and to the choice among its options. Each
// function looks at a view, and returns an intent.
package steer

import (
	"fmt"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// Step goes some options toward the cheapest, or back for a negative number.
func Step(v *scene.View, by int) intent.Intent {
	if v.Shown.Point == scene.None {
		// From something she kept that is not on the frontier, the first step is onto it.
		return intent.Aim{To: sameCost(v.Shown.Outcome)}
	}
	points := v.Shown.Points()
	return intent.Aim{To: choice.AimNear(points[max(0, min(v.Shown.Point+by, len(points)-1))].Criteria)}
}

func sameCost(o *choice.Outcome) choice.Aim {
	return choice.Aim{Goal: choice.SameCost, G2: o.G2, G3: o.G3}
}

// Leap goes a tenth of the options.
func Leap(v *scene.View, direction int) intent.Intent {
	return Step(v, direction*max(2, len(v.Shown.Points())/10))
}

// LeftEnd aims at the option that costs most: that with the best wishes, or with the fewest moves.
func LeftEnd(v *scene.View) intent.Intent {
	if v.Axes.ByMoves {
		return Step(v, -len(v.Shown.Points()))
	}
	return intent.Aim{To: choice.Aim{Goal: choice.LeastG2}}
}

// AimAfterStep is where the cursor goes when the scenario changes: to the fewest moves if it had them,
// to the same end, or else to the same cost.
func AimAfterStep(v *scene.View) choice.Aim {
	shown, aim := v.Shown, v.Target.Aim
	if !v.Fresh || !shown.HasOptions() {
		return aim
	}
	switch last := len(shown.Points()) - 1; {
	case v.Axes.ByMoves && shown.Outcome.Moves <= shown.Points()[0].Moves:
		// A withdrawal that saves money must not lower what she is ready to spend on the next latecomer.
		if aim.Goal == choice.FewestMoves {
			return choice.Aim{Goal: choice.FewestMoves, G3: max(aim.G3, shown.Outcome.G3)}
		}
		return choice.Aim{Goal: choice.FewestMoves, G3: shown.Outcome.G3}
	case last == 0 && (aim.Goal == choice.LeastG2 || aim.Goal == choice.LeastG3):
		return aim
	case last > 0 && shown.Point == 0:
		return choice.Aim{Goal: choice.LeastG2}
	case last > 0 && shown.Point == last:
		return choice.Aim{Goal: choice.LeastG3}
	}
	return sameCost(shown.Outcome)
}

// AskBudget finds the best option within a cost.
func AskBudget(v *scene.View) intent.Intent {
	points, say := v.Shown.Points(), v.Say()
	cheapest := points[len(points)-1].G3
	field := widget.Field{Value: v.Shown.Outcome.G3.String(), Help: "The options cost " + Span(say.Money, cheapest, points[0].G3) + "."}
	return askNumber(v, "The most you can spend on extra places", "find the best within it", field, func(budget model.Number) (intent.Intent, error) {
		if budget < cheapest {
			return nil, fmt.Errorf("no option costs less than %s", say.Money(cheapest))
		}
		return intent.Aim{To: choice.Aim{Goal: choice.WithinG3, G3: budget}}, nil
	})
}

// AskTotal finds the cheapest option within a total dissatisfaction.
func AskTotal(v *scene.View) intent.Intent {
	least, most := model.NoLimit, model.Number(0)
	for _, p := range v.Shown.Points() {
		least, most = min(least, p.G2), max(most, p.G2)
	}
	field := widget.Field{Value: v.Shown.Outcome.G2.String(), Help: "The options have " + Span(model.Number.String, least, most) + "."}
	return askNumber(v, v.Fill("The highest total {measure} (G2) you accept"), "find the cheapest within it", field, func(total model.Number) (intent.Intent, error) {
		if total < least {
			return nil, fmt.Errorf("no option has a total below %s", least)
		}
		return intent.Aim{To: choice.Aim{Goal: choice.WithinG2, G2: total}}, nil
	})
}

// Span gives "3 to 5", or just "3".
func Span(spell func(model.Number) string, low, high model.Number) string {
	if low == high {
		return spell(low)
	}
	return spell(min(low, high)) + " to " + spell(max(low, high))
}

// NextRule switches how the published result is treated.
func NextRule(v *scene.View) intent.Intent {
	next := map[model.MoveRule]model.MoveRule{
		model.FewestMoves: model.UpwardMoves, model.UpwardMoves: model.AnyMoves, model.AnyMoves: model.FewestMoves,
	}
	return intent.Rule{To: next[v.Live.MoveRule()]}
}
