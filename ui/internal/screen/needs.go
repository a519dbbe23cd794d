package screen

import (
	"cmp"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/widget"
)

// The conditions of the commands. Each gives the sentence to show when it is not met.

const stillWorking = "That is still being worked out. Try again in a moment."

func unless(met bool, reason string) string {
	if met {
		return ""
	}
	return reason
}

func anAnswer(c moment) string {
	if c.Failed != nil {
		return "The solver has no answer for this state. Press u to undo, or [ ] to move the limit."
	}
	return unless(c.Fresh, stillWorking)
}

func aBlockage(c moment) string {
	return cmp.Or(anAnswer(c), unless(c.Shown.Blocked(), "Nothing is blocked: everyone fits."))
}

func aFrontier(c moment) string {
	return cmp.Or(anAnswer(c), unless(c.Shown.HasOptions(), "There are no options to choose from until the blockage is solved, or accepted with A."))
}

func currentRows(c moment) string { return unless(!c.Pending, stillWorking) }

func anOpening(c moment) string {
	return cmp.Or(unless(c.Selected.Open != nil, "There is nothing to open here."), stillThere(c))
}

func aValue(c moment) string {
	return unless(c.Selected.Values != nil, "Select a way out that has a price or another value.")
}

func aPlan(c moment) string {
	plan := c.Plan()
	switch {
	case plan.Err != nil:
		return widget.Sentence(plan.Err.Error())
	case !plan.Known:
		return stillWorking
	}
	return unless(len(plan.Value.Changes) > 0, "More places cannot help. "+steer.Unhelped(c.View, plan.Value))
}

func aLeastThreshold(c moment) string {
	least := c.Least()
	return cmp.Or(unless(least.Known, stillWorking), unless(least.Value != model.NoLimit, "There is no limit at which everyone fits."))
}

func aMark(c moment) string {
	return unless(len(c.Marks) > 0, "There is no bookmark yet. Press b to mark an option.")
}

func aFilter(c moment) string { return unless(c.Filters, "This tab has no filter.") }
func anOrder(c moment) string { return unless(len(c.Orders()) > 1, "This tab has one order only.") }

// stillThere guards against a row of an outdated picture, whose task or unit is gone by now.
func stillThere(c moment) string {
	_, task := c.Live.TaskIndex(c.Selected.Task)
	_, unit := c.Live.UnitIndex(c.Selected.Unit)
	return unless((task || c.Selected.Task == "") && (unit || c.Selected.Unit == ""), stillWorking)
}

func aSubject(c moment) string {
	return cmp.Or(unless(c.Selected.Task+c.Selected.Unit != "" || c.Selected.Edit != nil, "Select a {unit}, a {task} or a rule first. A comma edits the title, the scale and the seed."), stillThere(c))
}

func aTask(c moment) string {
	return cmp.Or(unless(c.Selected.Task != "", "Select a {task} first: press tab until you reach {Tasks}."), stillThere(c))
}

func aPair(c moment) string {
	return unless(c.Selected.Unit != "", "There is no {unit} on this row. Press enter to choose among the wishes.")
}

func aUnit(c moment) string {
	return cmp.Or(unless(c.Selected.OfUnit, "Select a {unit} first: press tab until you reach {Units}."), stillThere(c))
}

func anOpenUnit(c moment) string { return steer.Closed(c.View, c.Selected.Unit) }

func room(c moment) string {
	if c.Selected.AddPlace != nil {
		return ""
	}
	return cmp.Or(aUnit(c), anOpenUnit(c))
}

func aRemoval(c moment) string {
	return unless(c.Selected.Remove != nil, "Select a change in the Changes tab, or a rule. W withdraws a {task}, and c closes a {unit}.")
}

func someTimes(c moment) string {
	return unless(choice.HasTimes(c.Live.Problem), "No {unit} says when it meets. E on one sets that.")
}

func somePlaces(c moment) string {
	return unless(c.Selected.Places != nil, "Select a {unit}, or filter the {tasks} first.")
}

func aChange(c moment) string {
	return unless(c.Selected.Changes.Length > 0, "Select a change in the Changes tab.")
}

func aStepBack(c moment) string {
	return unless(c.CanUndo || c.Target.Accepted, "There is nothing to undo.")
}
func aStepForward(c moment) string { return unless(c.CanRedo, "There is nothing to redo.") }

func aPublication(c moment) string {
	return unless(c.Live.Published != nil, "Nothing is published yet, so nobody has to move. P publishes.")
}

func idleFiles(c moment) string { return unless(c.files == filesIdle, widget.Sentence(filesInUse)) }

func aWaitingDelivery(c moment) string {
	return unless(c.files == filesWaiting, "Nothing is waiting to be written.")
}

func aFile(c moment) string {
	return unless(!c.Document.BuiltIn, "This is a built-in example. Press s to save it as a file that you can edit.")
}
