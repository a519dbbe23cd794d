package screen

import (
	"slices"

	"allot/ui/internal/screen/filing"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// The commands that look at the pane in front, or at more than the view.

func move(c moment) intent.Intent       { return intent.Move{Key: c.key} }
func open(c moment) intent.Intent       { return c.Selected.Open() }
func setValues(c moment) intent.Intent  { return c.Selected.Values() }
func showWhy(c moment) intent.Intent    { return intent.ShowWhy{Task: c.Selected.Task} }
func pinAll(c moment) intent.Intent     { return steer.PinAll(c.View, c.Selected.Subject) }
func toggleMark(c moment) intent.Intent { return steer.ToggleMark(c.View, c.today) }
func export(c moment) intent.Intent     { return filing.Export(c.View, c.today) }
func save(c moment) intent.Intent       { return c.saving().Save(c.View) }
func saveAs(c moment) intent.Intent     { return c.saving().SaveAs() }

func (c moment) saving() filing.Saving { return filing.Saving{Document: c.Document, Today: c.today} }

func publish(c moment) intent.Intent {
	saving := c.saving()
	saving.Publish = true
	return saving.Save(c.View)
}

func edit(c moment) intent.Intent {
	switch {
	case c.Selected.Edit != nil:
		return c.Selected.Edit()
	case c.Selected.Task != "":
		return steer.EditTask(c.View, c.Selected.Task)
	}
	return steer.EditUnit(c.View, c.Selected.Unit)
}

func remove(c moment) intent.Intent   { return c.Selected.Remove() }
func showWeek(c moment) intent.Intent { return intent.ShowWeek{Task: c.Selected.Task} }

func addPlace(c moment) intent.Intent {
	if c.Selected.AddPlace != nil {
		return c.Selected.AddPlace()
	}
	return steer.AddPlace(c.View, c.Selected.Unit)
}

// add asks what to add, and proposes the kind of row that the table has.
func add(c moment) intent.Intent {
	menu := widget.Menu{Title: "Add", Verb: "choose"}
	switch {
	case c.Selected.Edit != nil:
		menu.Start = 2
	case c.Selected.Task == "" && c.Selected.Unit != "":
		menu.Start = 1
	}
	return intent.Choose(menu,
		intent.Offer(text.Capital(c.Fill("a {task}")), "who came late", steer.NewTask(c.View)),
		intent.Offer(text.Capital(c.Fill("a {unit}")), "with its places and prices", steer.NewUnit(c.View)),
		intent.Offer("A quota", c.Fill("at least or at most so many of some {tasks} in some {units}"), steer.NewQuota(c.View)),
		intent.Offer("A team", c.Fill("{tasks} who go together"), steer.NewTeam(c.View, c.Selected.Task)))
}

// pin asks which unit, unless the cursor is on one among the task's wishes.
func pin(c moment) intent.Intent {
	if c.Selected.Pin != nil {
		return c.Selected.Pin()
	}
	return intent.ShowWishes{Task: c.Selected.Task, Unit: c.Selected.Unit, ToPin: true}
}

func forbid(c moment) intent.Intent {
	return steer.Forbid(c.View, scene.Place{Task: c.Selected.Task, Unit: c.Selected.Unit})
}

func undo(c moment) intent.Intent {
	if c.Target.Accepted {
		return intent.Accept{Withdraw: true}
	}
	return intent.Undo{}
}

// back gives up a waiting export, or else the filter, the pane opened last, or an acceptance.
func back(c moment) intent.Intent {
	switch unfiltered := c.Arrangement; {
	case c.files == filesWaiting:
		return intent.All{intent.Cancel{}, intent.Tell("Cancelled. Nothing was written.")}
	case c.Arrangement.Filter != "":
		unfiltered.Filter = ""
		return intent.Arrange{As: unfiltered}
	case c.Opened:
		return intent.Back{}
	case c.Target.Accepted:
		return intent.Accept{Withdraw: true}
	}
	return nil
}

func askFilter(c moment) intent.Intent {
	return intent.Ask(func(do func(intent.Intent) error) widget.Dialog {
		set := func(filter string) {
			filtered := c.Arrangement
			filtered.Filter = filter
			_ = do(intent.Arrange{As: filtered}) // arranging is never refused
		}
		return &widget.Form{
			Title: "Show only the rows with these words", Verb: "keep the filter", Fields: []widget.Field{{Value: c.Arrangement.Filter}},
			Typed: set, Cancel: func() { set("") }, Submit: func([]string) error { return nil },
		}
	})
}

func nextOrder(c moment) intent.Intent {
	orders := c.Orders()
	next := orders[(slices.Index(orders, c.Arrangement.SortBy)+1)%len(orders)]
	return intent.Arrange{As: widget.Arrangement{Filter: c.Arrangement.Filter, SortBy: next}}
}

func reverseOrder(c moment) intent.Intent {
	reversed := c.Arrangement
	reversed.Reversed = !reversed.Reversed
	return intent.Arrange{As: reversed}
}

func quit(c moment) intent.Intent         { return leave(c, "quit", intent.Leave{Quit: true}) }
func leaveForList(c moment) intent.Intent { return leave(c, "leave", intent.Leave{}) }

// leave asks first if anything would be lost.
func leave(c moment, verb string, then intent.Leave) intent.Intent {
	stay := intent.On("stay", nil, "n", "esc")
	switch {
	case c.files != filesIdle:
		return intent.Question(text.Capital(verb)+" all the same?", "A save or an export is not finished.", intent.On(verb, then, "y"), stay)
	case c.Unsaved:
		saving, abandon := c.saving(), then
		saving.Then, abandon.Abandon = then, true
		return intent.Question(text.Capital(verb)+" without saving?", "You have unsaved changes or bookmarks.",
			intent.On(verb+" without saving", abandon, "y"), intent.On("save and "+verb, saving.Save(c.View), "s"), stay)
	}
	return then
}
