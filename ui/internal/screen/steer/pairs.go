package steer

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// pair is a task and a unit of the live situation.
type pair struct {
	scene.Place
	t, u int
}

func pairOf(v *scene.View, place scene.Place) pair {
	t, _ := v.Live.TaskIndex(place.Task)
	u, _ := v.Live.UnitIndex(place.Unit)
	return pair{place, t, u}
}

func (p pair) change(do model.Verb) model.Change {
	return model.Change{Do: do, Task: p.Task, Unit: p.Unit}
}

// TogglePin pins a task to a unit, or frees it if it is pinned there. A pin replaces what stands in
// its way: a ban on the pair, or the task's only other pin. Once it is made, then follows.
func TogglePin(v *scene.View, place scene.Place, then intent.Intent) intent.Intent {
	p, live := pairOf(v, place), v.Live
	switch {
	case live.Pinned(p.t, p.u):
		free := intent.Step{Label: "Unpin " + live.TaskLabel(p.Task), Obsolete: []int{lastChange(v, model.Pin, p.Task, p.Unit)}}
		return intent.All{free, then}
	case live.Closed(p.u):
		return intent.Warn(Closed(v, p.Unit))
	}
	pin := intent.Step{Label: live.Describe(p.change(model.Pin))}
	if live.Forbidden(p.t, p.u) {
		pin.Obsolete = append(pin.Obsolete, lastChange(v, model.Forbid, p.Task, p.Unit))
	}
	if pins := live.Pins(p.t); len(pins) == 1 && live.Tasks[p.t].Count == 1 {
		pin.Obsolete = append(pin.Obsolete, lastChange(v, model.Pin, p.Task, live.Units[pins[0]].ID))
	}
	after := func(first []model.Change) intent.Intent {
		pin.Changes = append(slices.Clone(first), p.change(model.Pin))
		return intent.All{pin, then}
	}
	if _, wished := live.Wish(p.t, p.u); wished {
		return after(nil)
	}
	allow, scale := p.change(model.Allow), live.Scale()
	allow.Dissatisfaction = scale.Stops[scale.At]
	return askValues(v, pin.Label, []model.Change{allow}, after)
}

// PinAll pins everyone of a roster or a filtered table to where she is, as one step. The pins share a
// note, which keeps them in one row of Changes.
func PinAll(v *scene.View, subject scene.Subject) intent.Intent {
	places, name := subject.Places()
	var pins []model.Change
	for _, place := range places {
		if p := pairOf(v, place); !v.Live.Pinned(p.t, p.u) {
			pin := p.change(model.Pin)
			pin.Note = name
			pins = append(pins, pin)
		}
	}
	if len(pins) == 0 {
		return intent.Tell("There is nobody here who is not pinned already.")
	}
	return intent.Step{Label: fmt.Sprintf("Pin %s (%s)", name, v.Say().Places(len(pins))), Changes: pins}
}

// Forbid keeps a task out of a unit.
func Forbid(v *scene.View, place scene.Place) intent.Intent {
	p := pairOf(v, place)
	forbid := intent.Step{Label: v.Live.Describe(p.change(model.Forbid)), Changes: []model.Change{p.change(model.Forbid)}}
	switch _, wished := v.Live.Wish(p.t, p.u); {
	case !wished || v.Live.Forbidden(p.t, p.u):
		return intent.Warn(fmt.Sprintf("%s cannot get %s as it is.", v.Live.TaskLabel(p.Task), v.Live.UnitLabel(p.Unit)))
	case v.Live.Pinned(p.t, p.u):
		forbid.Obsolete = []int{lastChange(v, model.Pin, p.Task, p.Unit)}
	}
	return forbid
}

// AskApart asks whom a task must never share a unit with.
func AskApart(v *scene.View, task string) intent.Intent {
	return askOther(v, task, "Keep %s apart from whom?", "keep apart", func(other string) intent.Intent {
		return step(v, model.Change{Do: model.KeepApart, Tasks: model.Freeze([]string{task, other})})
	})
}

// askOther lists the tasks of all other people. The title has a place for the task's name.
func askOther(v *scene.View, task, title, verb string, pick func(other string) intent.Intent) intent.Intent {
	t, _ := v.Live.TaskIndex(task)
	menu := widget.Menu{Title: fmt.Sprintf(title, choice.PersonName(v.Live.Problem, t)), Verb: verb, Search: true}
	var others []string
	for tasks := range choice.People(v.Live.Problem) {
		if other := v.Live.Tasks[tasks[0]]; other.Person != v.Live.Tasks[t].Person {
			others = append(others, other.ID)
			menu.Items = append(menu.Items, widget.Item{Label: choice.PersonName(v.Live.Problem, tasks[0]), Detail: other.Person})
		}
	}
	return intent.Menu(menu, func(item int) intent.Intent { return pick(others[item]) })
}
