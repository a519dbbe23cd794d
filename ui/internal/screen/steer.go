package screen

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/session"
)

// change applies changes as one undo step.
func (d *desk) change(label string, changes ...model.Change) error {
	return d.revise(label, nil, changes...)
}

// revise also takes out the changes at some indices, which the new ones contradict.
func (d *desk) revise(label string, obsolete []int, changes ...model.Change) error {
	var kept []model.Change
	for i, c := range d.Changes {
		if !slices.Contains(obsolete, i) {
			kept = append(kept, c)
		}
	}
	err := d.Set(label, append(kept, changes...))
	if err == nil {
		d.stepped(label + ".")
	}
	return err
}

// stepped announces a step, and keeps the cursor at the same end, or else at the same trade-off.
func (d *desk) stepped(message string) {
	if d.announce(message); !d.fresh || d.blocked() {
		return
	}
	switch last := len(d.points()) - 1; {
	case last == 0 && (d.Aim.Goal == session.LeastG2 || d.Aim.Goal == session.LeastG3):
	case last > 0 && d.shown.point == 0:
		d.jumpToEnd(-1)
	case last > 0 && d.shown.point == last:
		d.jumpToEnd(1)
	default:
		d.Aim = session.Aim{Goal: session.SameCost, G2: d.shown.outcome.G2, G3: d.shown.outcome.G3}
	}
}

func (d *desk) report(err error) {
	if err != nil {
		d.say(bad, sentence(err.Error()))
	}
}

func (d *desk) changeTo(do model.Verb, task, unit int) model.Change {
	c := model.Change{Do: do, Unit: d.Units[unit].ID}
	if task != none {
		c.Task = d.Tasks[task].ID
	}
	return c
}

// lastChange finds the latest change of a kind on a unit or a pair.
func (d *desk) lastChange(do model.Verb, task, unit int) int {
	wanted := d.changeTo(do, task, unit)
	for i, c := range slices.Backward(d.Changes) {
		if c.Do == do && c.Task == wanted.Task && c.Unit == wanted.Unit {
			return i
		}
	}
	return none
}

// pin asks which unit, unless the cursor is on one among the task's wishes.
func (d *desk) pin() {
	s := d.subject()
	wishes, chosen := d.front().(*wishesPane)
	switch {
	case !chosen:
		wishes = d.wishesOf(s)
		wishes.toPin = true
		d.push(wishes)
	case d.Pinned(s.task, s.unit):
		d.say(warning, "That pin is there already. The Changes tab can remove it.")
	case d.Closed(s.unit):
		d.say(warning, anOpenUnit(d))
	default:
		d.pinTo(wishes, s.task, s.unit)
	}
}

// pinTo replaces what stands in the pin's way: a ban on the pair, or the task's only other pin.
func (d *desk) pinTo(from *wishesPane, task, unit int) {
	var obsolete []int
	if d.Forbidden(task, unit) {
		obsolete = append(obsolete, d.lastChange(model.Forbid, task, unit))
	}
	if pins := d.Pins(task); len(pins) == 1 && d.Tasks[task].Count == 1 {
		obsolete = append(obsolete, d.lastChange(model.Pin, task, pins[0]))
	}
	pin := d.changeTo(model.Pin, task, unit)
	apply := func(first []model.Change) error {
		err := d.revise(d.Describe(pin), obsolete, append(first, pin)...)
		if err == nil && from.toPin && d.front() == from {
			d.pop()
		}
		if err == nil && len(first) > 0 {
			d.notice.text += " That makes two changes: one allows what was not asked for, and one pins it."
		}
		return err
	}
	if _, wished := d.Wish(task, unit); wished {
		d.report(apply(nil))
		return
	}
	allow, scale := d.changeTo(model.Allow, task, unit), d.Scale()
	allow.Dissatisfaction = scale.Stops[scale.At]
	d.editValues([]model.Change{allow}, 0, apply)
}

func (d *desk) forbid() {
	s := d.subject()
	forbid := d.changeTo(model.Forbid, s.task, s.unit)
	switch _, wished := d.Wish(s.task, s.unit); {
	case !wished || d.Forbidden(s.task, s.unit):
		d.say(warning, fmt.Sprintf("%s cannot get %s as it is.", d.Names.Tasks.Labels[s.task], d.Names.Units.Labels[s.unit]))
	case d.Pinned(s.task, s.unit):
		d.report(d.revise(d.Describe(forbid), []int{d.lastChange(model.Pin, s.task, s.unit)}, forbid))
	default:
		d.report(d.change(d.Describe(forbid), forbid))
	}
}

func (d *desk) toggleClosed() {
	u := d.subject().unit
	if d.Closed(u) {
		d.report(d.revise("Open "+d.Units[u].Label()+" again", []int{d.lastChange(model.Close, none, u)}))
		return
	}
	closing := d.changeTo(model.Close, none, u)
	d.report(d.change(d.Describe(closing), closing))
}

func (d *desk) askPlace() {
	raise := d.changeTo(model.Raise, none, d.subject().unit)
	raise.Cost = d.DefaultCost(d.subject().unit)
	d.askValue(raise)
}

func (d *desk) askMinimum() {
	minimum := d.changeTo(model.SetMinimum, none, d.subject().unit)
	minimum.Value = d.Units[d.subject().unit].Minimum
	d.askValue(minimum)
}

func (d *desk) askValue(c model.Change) {
	d.editValues([]model.Change{c}, 0, func(edited []model.Change) error { return d.change(d.Describe(edited[0]), edited...) })
}

func (d *desk) undo() {
	if d.canWithdraw() {
		d.withdrawAcceptance()
		return
	}
	d.announce("Undone: " + d.Undo() + ".")
}

func (d *desk) redo() { d.announce("Redone: " + d.Redo() + ".") }
