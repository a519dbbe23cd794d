package screen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

func (d *desk) applyWay() {
	if w := d.actions.selected(); w.take != nil {
		w.take(d)
	} else {
		d.report(d.applyAction(w.text, w.changes))
	}
}

// applyAction names a new minimum in its step, as the action's own text has only the old one.
func (d *desk) applyAction(label string, changes []model.Change) error {
	if changes[0].Do == model.SetMinimum {
		label = d.Describe(changes[0])
	}
	return d.change(label, changes...)
}

// nextValued gives the first change from an index on that has a value to edit, or none.
func nextValued(changes []model.Change, from int) int {
	for i := from; i < len(changes); i++ {
		if do := changes[i].Do; do == model.Raise || do == model.Allow || do == model.SetMinimum {
			return i
		}
	}
	return none
}

func (d *desk) editWay() {
	w := d.actions.selected()
	d.editValues(slices.Clone(w.changes), nextValued(w.changes, 0), func(changes []model.Change) error {
		return d.applyAction(w.text, changes)
	})
}

// editValues asks for the value of each change that has one, and then applies them together.
func (d *desk) editValues(changes []model.Change, i int, apply func([]model.Change) error) {
	next, verb := nextValued(changes, i+1), "apply"
	if next != none {
		verb = "next value"
	}
	label, value := d.valueOf(changes[i])
	d.askNumber(label, verb, value, func(n model.Number) error {
		if err := d.setValue(&changes[i], n); err != nil {
			return err
		}
		if next == none {
			return apply(changes)
		}
		_, err := d.With(changes[:i+1]...)
		if err == nil {
			d.editValues(changes, next, apply)
		}
		return err
	})
}

func (d *desk) valueOf(c model.Change) (label string, value model.Number) {
	u, _ := d.UnitIndex(c.Unit)
	unit := d.Names.Units.Labels[u]
	switch c.Do {
	case model.Raise:
		if label = "The cost of one more place in " + unit; d.Units[u].Locked {
			label += " (which the file locks)"
		}
		return label, c.Cost
	case model.Allow:
		t, _ := d.TaskIndex(c.Task)
		return fmt.Sprintf("%s never asked for %s. What dissatisfaction should it count as? The %s is only a proposal, and counts %s.",
			d.Names.Tasks.Labels[t], unit, c.Dissatisfaction, likeChoice(d.Version, t, c.Dissatisfaction)), c.Dissatisfaction
	}
	return fmt.Sprintf("The minimum size of %s (0 to %d)", unit, d.Units[u].Capacity), model.Number(c.Value) * model.One
}

func (d *desk) setValue(c *model.Change, n model.Number) error {
	switch {
	case c.Do == model.Raise:
		c.Cost = n
	case c.Do == model.Allow && n > d.Threshold:
		return fmt.Errorf("that is above the limit, so it could not be used; type %s or less", d.Threshold)
	case c.Do == model.Allow:
		c.Dissatisfaction = n
	case n%model.One != 0:
		return fmt.Errorf("%s is not a whole number", n)
	default:
		c.Value = int(min(n/model.One, model.MaxPlaces+1))
	}
	return nil
}

func (d *desk) addFewestPlaces() {
	plan := answers.FewestPlaces(d.Situation).From(d.worker).Value
	if err := d.change("Add "+text.Count(len(plan.Changes), "place"), plan.Changes...); err != nil {
		d.report(err)
		return
	}
	runs := runsOf(plan.Changes)
	where := listOf(len(runs), 4, func(i int) string {
		u, _ := d.UnitIndex(plan.Changes[runs[i].first].Unit)
		return fmt.Sprintf("%d in %s", runs[i].length, d.Names.Units.Labels[u])
	})
	d.notice.text = strings.TrimSpace(fmt.Sprintf("Added %s: %s. That alone costs %s, on top of other extra places. %s",
		text.Count(len(plan.Changes), "place"), where, plan.Cost, d.unhelped(plan)))
}

// unhelped says whom more places cannot help.
func (d *desk) unhelped(plan solver.Plan) string {
	if plan.Unassigned == 0 {
		return ""
	}
	who := namesOf(d.Names.Tasks, plan.Unhelped, 5)
	if plan.Unassigned < len(plan.Unhelped) {
		who = fmt.Sprintf("%s among %s", countPlaces(d.Problem, plan.Unassigned), who)
	}
	return "No new place can help " + who + "."
}

func (d *desk) acceptBlockage() {
	d.accepted, d.tasks.list = d.Key(), list{}
	d.show(d.tasks)
}

// canWithdraw reports an acceptance that is in force, and is not in the file yet.
func (d *desk) canWithdraw() bool { return d.accepted == d.Key() && !d.shown.saved }

func (d *desk) withdrawAcceptance() {
	d.accepted = session.Key{}
	d.show(d.actions)
	d.say(plain, "The blockage is no longer accepted.")
}

func (d *desk) blockageAccepted() bool { return d.shown.saved || d.shown.situation.Key() == d.accepted }

// blockedStatus says what adding places would do, and what the selected action does.
func (d *desk) blockedStatus() (first, second string) {
	diagnosis, best := d.shown.verdict.Diagnosis, d.shown.outcome
	blockage := shortfall(d.shown.situation.Problem, diagnosis.Unassigned, diagnosis.Unfilled)
	switch {
	case d.front() == d.actions && d.actions.count() > 0:
		w := d.actions.selected()
		if ansi.StringWidth(w.text+w.terms)+cursorWidth >= d.layout.pane.width {
			w.outlook = strings.TrimSpace(w.text + ". " + w.caveat)
		}
		return d.planInBrief(), w.outlook
	case d.front() == d.actions || d.front() == d.blockage:
		return d.planInBrief(), ""
	case d.canWithdraw():
		first = "Accepted: " + blockage + ". Press u to withdraw that."
	case d.blockageAccepted():
		first = "Accepted: " + blockage + "."
	default:
		first = "Blocked: " + blockage + ". Press A to accept that."
	}
	return first, fmt.Sprintf("Best wishes, whatever the cost: worst %s (G1), total %s (G2), cost %s (G3).", best.G1, best.G2, best.G3)
}

func (d *desk) planInBrief() string {
	answer := answers.FewestPlaces(d.shown.situation).From(d.worker)
	plan := answer.Value
	switch {
	case !answer.Known:
		return ""
	case len(plan.Changes) == 0:
		return "More places cannot help. Press A to accept the blockage as it is."
	case plan.Unassigned > 0:
		return fmt.Sprintf("Press a: %s for %s, on top of other extra places; %d left unplaced.", text.Count(len(plan.Changes), "new place"), plan.Cost, plan.Unassigned)
	}
	return fmt.Sprintf("Press a to fit everyone: %s for %s, on top of other extra places.", text.Count(len(plan.Changes), "new place"), plan.Cost)
}
