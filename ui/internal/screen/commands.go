package screen

import (
	"slices"

	"allot/ui/internal/choice"
	"allot/ui/internal/screen/filing"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
)

// commands is the table. It is filled at start-up, as two of its rows list it.
var commands []command

func init() {
	commands = slices.Concat(
		topic("Choose", chooseCommands), topic("Limit", limitCommands), topic("Unblock", unblockCommands), topic("Edit", editCommands),
		topic("Publish and re-plan", publishCommands), topic("Files", fileCommands), topic("Tables", tableCommands), topic("Program", programCommands()),
	)
}

var chooseCommands = []command{
	{keys: "right l", help: "next option, which is cheaper", name: "option", paired: "← →", run: by(steer.Step, 1), needs: all(aFrontier)},
	{keys: "left h", help: "previous option, which costs more", run: by(steer.Step, -1), needs: all(aFrontier)},
	{keys: "shift+right L", help: "a tenth of the options on", run: by(steer.Leap, 1), needs: all(aFrontier)},
	{keys: "shift+left H", help: "a tenth of the options back", run: by(steer.Leap, -1), needs: all(aFrontier)},
	{keys: ">", help: "the cheapest option", run: aim(choice.LeastG3), needs: all(aFrontier)},
	{keys: "<", help: "the option with the best wishes, or the fewest moves", run: on(steer.LeftEnd), needs: all(aFrontier)},
	{keys: "=", help: "the balanced option", run: aim(choice.Balanced), needs: all(aFrontier)},
	{keys: "$", help: "budget: the best option within a cost that you type", name: "budget", run: on(steer.AskBudget), needs: all(aFrontier)},
	{keys: "#", help: "the cheapest option within a total {measure}", run: on(steer.AskTotal), needs: all(aFrontier)},
	{keys: "z", help: "zoom the plot in", run: just(intent.Zoom{Direction: 1}), needs: all(aFrontier)},
	{keys: "Z", help: "zoom the plot out", run: just(intent.Zoom{Direction: -1}), needs: all(aFrontier)},
	{keys: "b", help: "bookmark this option for the Compare tab, or unmark it", name: "bookmark", run: toggleMark, needs: all(anAnswer)},
	{keys: "g", help: "go to the next bookmark, or to the saved decision", name: "next_mark", run: on(steer.NextMark), needs: all(aMark)},
	{keys: "G", help: "list the bookmarks and earlier decisions, to go back to one", name: "marks", run: on(steer.ListMarks), needs: all(aMark)},
}

var limitCommands = []command{
	{keys: "[", help: "lower the limit (Ḡ1) on the worst that anyone gets", name: "limit", paired: "[ ]", run: by(steer.Slide, -1), instant: true},
	{keys: "]", help: "raise the limit", run: by(steer.Slide, 1), instant: true},
	{keys: "{", help: "lower the limit by a tenth of the scale", run: by(steer.SlideFar, -1), instant: true},
	{keys: "}", help: "raise the limit by a tenth of the scale", run: by(steer.SlideFar, 1), instant: true},
	{keys: "*", help: "the fairest limit: the lowest at which everyone fits (G1*)", name: "fairest", run: on(steer.SlideToLeast), needs: all(aLeastThreshold)},
	{keys: "t", help: "type a limit", run: on(steer.AskLimit), instant: true},
}

var unblockCommands = []command{
	{keys: "a", help: "add the fewest places that fit everyone", name: "add_places", run: on(steer.AddFewestPlaces), needs: all(aBlockage, aPlan)},
	{keys: "v", help: "apply the selected way out with a value of your own", name: "set_value", run: setValues, needs: all(aBlockage, currentRows, aValue)},
	{keys: "A", help: "accept the blockage, and place whoever fits", name: "accept", run: just(intent.Accept{}), needs: all(aBlockage)},
}

var editCommands = []command{
	{keys: "E", help: "edit: capacity, prices and times; a {task}'s wishes; a rule", name: "edit", run: edit, needs: all(currentRows, aSubject)},
	{keys: "N", help: "new: add a late {task}, a {unit}, a quota or a team", name: "new", run: add},
	{keys: "W", help: "withdraw this {task}", name: "withdraw", run: onTask(steer.Withdraw), needs: all(aTask)},
	{keys: "w", help: "why this {task} did not get a better wish", name: "why", run: showWhy, needs: all(aTask)},
	{keys: "T", help: "timetable: this {task}'s week", name: "week", run: showWeek, needs: all(aTask, someTimes)},
	{keys: "p", help: "pin this {task} to a {unit}, even one not wished for, or unpin", name: "pin", run: pin, needs: all(aTask)},
	{keys: "ctrl+p", help: "pin a whole roster, or all the rows of a filter", name: "pin_all", run: pinAll, needs: all(anAnswer, somePlaces)},
	{keys: "f", help: "forbid: keep this {task} out of this {unit}", name: "forbid", run: forbid, needs: all(aTask, aPair)},
	{keys: "K", help: "keep this {task} apart from another", name: "keep_apart", run: onTask(steer.AskApart), needs: all(aTask)},
	{keys: "+", help: "add a place to this {unit}, or to this count of a quota", name: "add_place", run: addPlace, needs: all(currentRows, room)},
	{keys: "m", help: "set this {unit}'s minimum size", name: "minimum", run: onUnit(steer.AskMinimum), needs: all(aUnit, anOpenUnit)},
	{keys: "c", help: "close this {unit}, or open it again", name: "close", run: onUnit(steer.ToggleClosed), needs: all(aUnit)},
	{keys: ",", help: "settings: the title, the scale and the seed", run: on(steer.EditSettings), instant: true},
	{keys: "n", help: "write a note on this change", name: "note", run: onChange(steer.AskNote), needs: all(aChange)},
	{keys: "x delete", help: "remove this change, or this rule", name: "remove", run: remove, needs: all(currentRows, aRemoval)},
	{keys: "X", help: "remove all the changes of this row", run: onChange(steer.Remove), needs: all(aChange)},
	{keys: "u", help: "undo, or withdraw the acceptance of a blockage", name: "undo", run: undo, needs: all(aStepBack), instant: true},
	{keys: "ctrl+r", help: "redo", name: "redo", run: just(intent.Redo{}), needs: all(aStepForward), instant: true},
}

var publishCommands = []command{
	{keys: "P", help: "publish: record this option as what people have been told", name: "publish", run: publish, needs: all(idleFiles)},
	{keys: "M", help: "rule for moves: the fewest, nobody worse off (waiting list), or any", name: "rule", run: on(steer.NextRule), needs: all(aPublication), instant: true},
	{keys: "I", help: "import: merge a fresh export of the form", name: "merge", run: just(filing.Merge()), needs: all(idleFiles)},
}

var fileCommands = []command{
	{keys: "e", help: "export: CSV, workbook, report, JSON, Moodle, moves or letters", name: "export", run: export, needs: all(idleFiles)},
	{keys: "s", help: "save the changes and this option in the scenario", name: "save", run: save, needs: all(idleFiles)},
	{keys: "S", help: "save under another name", run: saveAs, needs: all(idleFiles)},
	{keys: "!", help: "write a waiting save or export without the proof", name: "write_now", run: just(intent.Hurry{}), needs: all(aWaitingDelivery)},
	{keys: "ctrl+e", help: "open the file in your editor, and reload it afterwards", run: on(filing.Edit), needs: all(aFile, idleFiles)},
	{keys: "r", help: "reload the file, and see whether its sheet has changed", run: just(filing.Reload()), needs: all(aFile, idleFiles)},
	{keys: "ctrl+o", help: "open another scenario", run: leaveForList, instant: true},
}

var tableCommands = []command{
	{keys: "down j up k", help: "move in the table", name: "move", paired: "↑ ↓", run: move},
	{keys: "pgdown pgup end home", help: "move a page, or to either end", run: move},
	{keys: "enter", help: "open this row, or apply this way out", name: "open", run: open, needs: all(currentRows, anOpening)},
	{keys: "tab", help: "next tab", name: "pane", run: just(intent.Turn{By: 1})},
	{keys: "shift+tab", help: "previous tab", run: just(intent.Turn{By: -1})},
	{keys: "/", help: "filter: show only the rows with some words", name: "filter", run: askFilter, needs: all(aFilter)},
	{keys: "o", help: "sort by the next column", run: nextOrder, needs: all(anOrder)},
	{keys: "O", help: "reverse the order", run: reverseOrder, needs: all(anOrder)},
	{keys: "esc", help: "drop the filter, or go back", name: "back", run: back},
}

func programCommands() []command {
	return []command{
		{keys: ":", help: "search all commands", name: "commands", run: listCommands},
		{keys: "?", help: "help, and the meaning of every mark and word", name: "help", run: showHelp, instant: true},
		{keys: "ctrl+z", help: "suspend; the shell's fg comes back", run: just(intent.Suspend{}), instant: true},
		{keys: "q", help: "quit (ctrl+c quits at once, and keeps unsaved changes)", name: "quit", run: quit, instant: true},
	}
}

func topic(title string, commands []command) []command {
	for i := range commands {
		commands[i].topic = title
	}
	return commands
}

func all(needs ...need) []need { return needs }

// These fit a function to the table.

func just(i intent.Intent) func(moment) intent.Intent {
	return func(moment) intent.Intent { return i }
}

func aim(goal choice.Goal) func(moment) intent.Intent {
	return just(intent.Aim{To: choice.Aim{Goal: goal}})
}

func on(run func(*scene.View) intent.Intent) func(moment) intent.Intent {
	return func(c moment) intent.Intent { return run(c.View) }
}

func by(run func(*scene.View, int) intent.Intent, direction int) func(moment) intent.Intent {
	return func(c moment) intent.Intent { return run(c.View, direction) }
}

func onTask(run func(*scene.View, string) intent.Intent) func(moment) intent.Intent {
	return func(c moment) intent.Intent { return run(c.View, c.Selected.Task) }
}

func onUnit(run func(*scene.View, string) intent.Intent) func(moment) intent.Intent {
	return func(c moment) intent.Intent { return run(c.View, c.Selected.Unit) }
}

func onChange(run func(*scene.View, scene.Run) intent.Intent) func(moment) intent.Intent {
	return func(c moment) intent.Intent { return run(c.View, c.Selected.Changes) }
}
