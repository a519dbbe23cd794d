package steer

import (
	"fmt"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// Closed says that a unit is closed, if it is.
func Closed(v *scene.View, unit string) string {
	if u, _ := v.Live.UnitIndex(unit); v.Live.Closed(u) {
		return v.Live.UnitLabel(unit) + " is closed. Press c to open it again."
	}
	return ""
}

// ToggleClosed closes a unit, or opens it again.
func ToggleClosed(v *scene.View, unit string) intent.Intent {
	if Closed(v, unit) == "" {
		return step(v, model.Change{Do: model.Close, Unit: unit})
	}
	return intent.Step{Label: "Open " + v.Live.UnitLabel(unit) + " again", Obsolete: []int{lastChange(v, model.Close, "", unit)}}
}

// AskMinimum sets a unit's minimum size.
func AskMinimum(v *scene.View, unit string) intent.Intent {
	u, _ := v.Live.UnitIndex(unit)
	minimum := model.Change{Do: model.SetMinimum, Unit: unit, Value: v.Live.Units[u].Minimum}
	title := fmt.Sprintf("The minimum size of %s (0 to %d)", v.Live.UnitLabel(unit), v.Live.Units[u].Capacity)
	return askValues(v, title, []model.Change{minimum}, func(changes []model.Change) intent.Intent { return step(v, changes...) })
}

// AddPlace adds an extra place. Where the option does not use those that there are, one more would
// change nothing, so she is first offered what would.
func AddPlace(v *scene.View, unit string) intent.Intent {
	u, _ := v.Live.UnitIndex(unit)
	name := v.Live.UnitLabel(unit)
	raise := model.Change{Do: model.Raise, Unit: unit, Cost: v.Live.DefaultCost(u)}
	priced := askValues(v, "One more place in "+name, []model.Change{raise}, func(changes []model.Change) intent.Intent { return step(v, changes...) })
	if !v.Fresh || v.Shown.Outcome.Loads[u] >= v.Live.Units[u].Maximum() {
		return priced
	}
	places, load := v.Live.Units[u], v.Shown.Outcome.Loads[u]
	intro := fmt.Sprintf("This option leaves %s there empty, so one more would change nothing now.", text.Count(places.Capacity-load, "place"))
	if load >= places.Capacity {
		intro = fmt.Sprintf("This option leaves %s there unused, as the next costs %s. Dearer options may use %s: press ← to see them.",
			text.Count(places.Maximum()-load, "extra place"), v.Say().Money(places.Cost(load+1)-places.Cost(load)), itOrThem(places.Maximum()-load))
	}
	return intent.Choose(widget.Menu{Title: name + " has places to spare", Intro: intro, Verb: "choose"},
		intent.Offer("Add an extra place all the same", fmt.Sprintf("at most %d, at a price", places.Maximum()+1), priced),
		intent.Offer("Add a regular place", fmt.Sprintf("%d places that cost nothing", places.Capacity+1),
			step(v, model.Change{Do: model.SetCapacity, Unit: unit, Value: places.Capacity + 1})),
	)
}

func itOrThem(n int) string {
	if n == 1 {
		return "it"
	}
	return "them"
}
