package screen

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// command is one thing that keys do on the desk. The table of them drives the keys, the footer and the help.
type command struct {
	name    string // its label in the footer, with _ for a space
	keys    []string
	shown   string // its keys in the footer, if not the first of them
	help    string // with {task}, {unit} and their plurals for the scenario's own words
	run     func(d *desk, key string)
	needs   []need
	instant bool // it depends on no answer of the solver
	topic   string
}

// need gives the reason why a command cannot run now, or "".
type need func(d *desk) string

func commandTable() []command {
	return slices.Concat(
		topic("Unblock", unblockCommands()), topic("Choose", chooseCommands()), topic("Tables", tableCommands()),
		topic("Steer", steerCommands()), topic("Finish", finishCommands()),
	)
}

func unblockCommands() []command {
	onAction := []need{aBlockage, inPane[*actionsPane]("Select a way out in the Actions tab."), currentActions, aRow}
	return []command{
		{name: "apply", keys: keys("enter"), help: "apply the selected action", run: do((*desk).applyWay), needs: onAction},
		{name: "set_value", keys: keys("v"), help: "apply it with a cost or dissatisfaction of your own", run: do((*desk).editWay), needs: append(onAction, aValue)},
		{name: "add_fewest_places", keys: keys("a"), help: "add the fewest places that fit everyone, as one step", run: do((*desk).addFewestPlaces), needs: all(aBlockage, aPlan)},
		{name: "accept", keys: keys("A"), help: "accept the blockage: place whoever fits, with the best wishes whatever the cost", run: do((*desk).acceptBlockage), needs: all(aBlockage)},
	}
}

func chooseCommands() []command {
	options := all(aFrontier)
	return []command{
		{name: "option", keys: keys("left", "right", "h", "l"), shown: "← →", help: "previous option (better wishes), next (cheaper)", run: by((*desk).step, "left", "h"), needs: options},
		{name: "leap", keys: keys("shift+left", "shift+right", "H", "L"), help: "a tenth of the options at a time", run: by((*desk).leap, "shift+left", "H"), needs: options},
		{name: "ends", keys: keys("<", ">"), shown: "< >", help: "the option with the best wishes; the cheapest", run: by((*desk).jumpToEnd, "<"), needs: options},
		{name: "balanced", keys: keys("="), help: "the balanced option", run: do((*desk).jumpToBalanced), needs: options},
		{name: "budget", keys: keys("$"), help: "the best option within a cost that you type", run: do((*desk).askBudget), needs: options},
		{name: "total", keys: keys("#"), help: "the cheapest within a total dissatisfaction that you type", run: do((*desk).askTotal), needs: options},
		{name: "limit", keys: keys("[", "]"), shown: "[ ]", help: "lower, raise the limit on dissatisfaction (Ḡ1)", run: by((*desk).slide, "["), instant: true},
		{name: "slide_far", keys: keys("{", "}"), help: "the same, a tenth of the scale at a time", run: by((*desk).slideFar, "{"), instant: true},
		{name: "fairest", keys: keys("*"), help: "set the limit to the lowest at which everyone fits (G1*)", run: do((*desk).slideToLeast), needs: all(aLeastThreshold)},
		{name: "type_limit", keys: keys("t"), help: "type a limit", run: do((*desk).askThreshold), instant: true},
		{name: "zoom", keys: keys("z", "Z"), shown: "z Z", help: "zoom the plot in, out", run: by((*desk).zoomBy, "Z"), needs: options},
		{name: "bookmark", keys: keys("b"), help: "bookmark this option for the Compare tab, or unmark it", run: do((*desk).toggleBookmark), needs: all(anAnswer)},
		{name: "go_to_bookmark", keys: keys("g"), help: "go to the next bookmark, or to the saved decision", run: do((*desk).nextBookmark), needs: all(aBookmark)},
	}
}

func tableCommands() []command {
	return []command{
		{name: "move", keys: keys("up", "down", "k", "j"), shown: "↑ ↓", help: "move in the table", run: (*desk).move},
		{name: "page", keys: keys("pgup", "pgdown", "home", "end"), help: "move a page, or to either end", run: (*desk).move},
		{name: "pane", keys: keys("tab", "shift+tab"), help: "next, previous tab", run: by((*desk).turnTab, "shift+tab")},
		{name: "roster", keys: keys("enter"), help: "on a {unit}: its roster", run: do((*desk).openRoster), needs: all(inPane[*unitsPane](""), aRow)},
		{name: "pin_here", keys: keys("enter"), help: "after p: pin to the selected {unit}", run: do((*desk).pin), needs: all(choosingPin, aRow)},
		{name: "wishes", keys: keys("enter"), help: "on a {task}: all its wishes", run: do((*desk).openWishes), needs: all(aTaskRow)},
		{name: "use", keys: keys("enter"), help: "on a limit: slide to it", run: do((*desk).useThreshold), needs: all(inPane[*thresholdsPane](""))},
		{name: "filter", keys: keys("/"), help: "show only the rows with some words", run: do((*desk).askFilter), needs: all(aFilter)},
		{name: "sort", keys: keys("o"), help: "sort by the next column", run: do((*desk).nextOrder), needs: all(anOrder)},
		{name: "reverse", keys: keys("O"), help: "reverse the order", run: do((*desk).reverseOrder), needs: all(anOrder)},
		{name: "back", keys: keys("esc"), help: "drop the filter, or go back", run: do((*desk).back)},
	}
}

func steerCommands() []command {
	onChange := all(inPane[*changesPane]("Select a change in the Changes tab."), aRow)
	return []command{
		{name: "why", keys: keys("w"), help: "why this {task} did not get a better wish", run: do((*desk).openWhy), needs: all(aTask)},
		{name: "pin", keys: keys("p"), help: "pin this {task} to a {unit}, even one not wished for", run: do((*desk).pin), needs: all(aTask)},
		{name: "forbid", keys: keys("f"), help: "keep this {task} out of this {unit}", run: do((*desk).forbid), needs: all(aTask, aPair)},
		{name: "add_place", keys: keys("+"), help: "add a place to this {unit}", run: do((*desk).askPlace), needs: all(aUnit, anOpenUnit)},
		{name: "minimum", keys: keys("m"), help: "set its minimum size", run: do((*desk).askMinimum), needs: all(aUnit, anOpenUnit)},
		{name: "close", keys: keys("c"), help: "close it, or open it again", run: do((*desk).toggleClosed), needs: all(aUnit)},
		{name: "note", keys: keys("n", "enter"), help: "in Changes: write a note on the change", run: do((*desk).askNote), needs: onChange},
		{name: "remove", keys: keys("x", "delete", "X"), help: "in Changes: remove one change; X removes the whole row", run: (*desk).removeSelected, needs: onChange},
		{name: "undo", keys: keys("u"), help: "undo, or withdraw the acceptance of a blockage", run: do((*desk).undo), needs: all(aStepBack), instant: true},
		{name: "redo", keys: keys("ctrl+r"), help: "redo", run: do((*desk).redo), needs: all(aStepForward), instant: true},
	}
}

func finishCommands() []command {
	return []command{
		{name: "export", keys: keys("e"), help: "export as CSV, JSON, a workbook, a report or for Moodle", run: do((*desk).askExport), needs: all(noDelivery)},
		{name: "save", keys: keys("s"), help: "save the changes and this option in the scenario", run: do(func(d *desk) { d.save(nil) }), needs: all(noDelivery)},
		{name: "save_as", keys: keys("S"), help: "save under another name", run: do(func(d *desk) { d.askSaveAs(nil) }), needs: all(noDelivery)},
		{name: "write_now", keys: keys("!"), help: "write a waiting save or export without the proof", run: do((*desk).hurry), needs: all(aWaitingDelivery)},
		{name: "reload", keys: keys("r"), help: "reload the file, keeping unsaved changes", run: do((*desk).reload), needs: all(aFile, noDelivery)},
		{name: "open", keys: keys("ctrl+o"), help: "open another scenario", run: do((*desk).leaveForList), instant: true},
		{name: "help", keys: keys("?"), help: "this help", run: do((*desk).openHelp), instant: true},
		{name: "quit", keys: keys("q"), help: "quit (ctrl+c quits at once, and keeps unsaved changes)", run: do((*desk).quit), instant: true},
	}
}

func topic(title string, commands []command) []command {
	for i := range commands {
		commands[i].topic = title
	}
	return commands
}

func keys(names ...string) []string { return names }
func all(needs ...need) []need      { return needs }

func do(run func(*desk)) func(*desk, string) { return func(d *desk, _ string) { run(d) } }

// by makes a command that goes one way or the other.
func by(run func(d *desk, direction int), backwards ...string) func(*desk, string) {
	return func(d *desk, key string) {
		if slices.Contains(backwards, key) {
			run(d, -1)
		} else {
			run(d, 1)
		}
	}
}

func (c *command) refusal(d *desk) string {
	for _, unmet := range c.needs {
		if reason := unmet(d); reason != "" {
			return reason
		}
	}
	return ""
}

// commandFor finds the command on a key that can run now. If none can, it gives one with its reason.
func (d *desk) commandFor(k tea.KeyMsg) (found *command, refusal string) {
	name := k.String()
	for i := range d.commands {
		c := &d.commands[i]
		if !slices.Contains(c.keys, name) {
			continue
		}
		reason := c.refusal(d)
		switch {
		case reason == "":
			return c, ""
		case found == nil && (name != "enter" || d.front() == d.actions):
			found, refusal = c, reason
		case found == nil:
			found, refusal = c, "There is nothing to open here."
		}
	}
	return found, refusal
}

func (d *desk) move(key string) { d.grid.move(d.front().state(), key, d.layout.pane.height) }
