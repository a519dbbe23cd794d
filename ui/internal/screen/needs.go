package screen

import (
	"cmp"

	"allot/model"
	"allot/ui/internal/answers"
)

// The conditions of the commands. Each gives the sentence to show when it is not met.

const stillWorking = "That is still being worked out. Try again in a moment."

func unless(met bool, reason string) string {
	if met {
		return ""
	}
	return reason
}

func inPane[P pane](reason string) need {
	return func(d *desk) string {
		_, ok := d.front().(P)
		return unless(ok, cmp.Or(reason, "That does not work in this tab."))
	}
}

func aRow(d *desk) string { return unless(d.grid.count > 0, "The list is empty.") }

func anAnswer(d *desk) string {
	if d.failed != nil {
		return "The solver has no answer for this state. Press u to undo, or [ ] to move the limit."
	}
	return unless(d.fresh, stillWorking)
}

func aBlockage(d *desk) string {
	return cmp.Or(anAnswer(d), unless(d.blocked(), "Nothing is blocked: everyone fits."))
}

func aFrontier(d *desk) string {
	return cmp.Or(anAnswer(d), unless(!d.blocked(), "There are no options to choose from until the blockage is solved."))
}

func currentActions(d *desk) string { return unless(d.actions.fresh, stillWorking) }

func aValue(d *desk) string {
	return unless(nextValued(d.actions.selected().changes, 0) != none, "This action has no value to set. Press enter to apply it.")
}

func aPlan(d *desk) string {
	plan := answers.FewestPlaces(d.Situation).From(d.worker)
	switch {
	case plan.Err != nil:
		return sentence(plan.Err.Error())
	case !plan.Known:
		return stillWorking
	}
	return unless(len(plan.Value.Changes) > 0, "More places cannot help. "+d.unhelped(plan.Value))
}

func aLeastThreshold(d *desk) string {
	least := answers.LeastThreshold(d.Version).From(d.worker)
	return cmp.Or(unless(least.Known, stillWorking), unless(least.Value != model.NoLimit, "There is no limit at which everyone fits."))
}

func aBookmark(d *desk) string {
	return unless(len(d.marks) > 0, "There is no bookmark yet. Press b to mark an option.")
}

func aFilter(d *desk) string { return unless(d.grid.filters, "This tab has no filter.") }
func anOrder(d *desk) string { return unless(len(d.orders()) > 1, "This tab has one order only.") }

func aTask(d *desk) string {
	if d.subject().task != none {
		return ""
	}
	return d.inWords("Select a {task} first: press tab until you reach {Tasks}.")
}

func aTaskRow(d *desk) string {
	_, inWishes := d.front().(*wishesPane)
	return cmp.Or(aTask(d), unless(!inWishes, "The wishes are open already."))
}

func aPair(d *desk) string {
	if d.subject().unit != none {
		return ""
	}
	return d.inWords("There is no {unit} on this row. Press enter to choose among the wishes.")
}

func aUnit(d *desk) string {
	if d.subject().ofUnit {
		return ""
	}
	return d.inWords("Select a {unit} first: press tab until you reach {Units}.")
}

func anOpenUnit(d *desk) string {
	u := d.subject().unit
	return unless(!d.Closed(u), d.Names.Units.Labels[u]+" is closed. Press c to open it again.")
}

func choosingPin(d *desk) string {
	wishes, ok := d.front().(*wishesPane)
	return unless(ok && wishes.toPin, "Press p to pin.")
}

func aStepBack(d *desk) string {
	return unless(d.CanUndo() || d.canWithdraw(), "There is nothing to undo.")
}
func aStepForward(d *desk) string { return unless(d.CanRedo(), "There is nothing to redo.") }

func noDelivery(d *desk) string {
	return unless(d.delivery == nil && !d.reloading, "A file is still being written or read. Try again in a moment.")
}

func aWaitingDelivery(d *desk) string {
	return unless(d.delivery != nil && !d.delivery.writing, "Nothing is waiting to be written.")
}

func aFile(d *desk) string {
	return unless(!d.Document.BuiltIn, "This is a built-in example. Press s to save it as a file that you can edit.")
}
