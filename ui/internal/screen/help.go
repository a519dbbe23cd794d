package screen

import (
	"strings"

	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

const introduction = "Every option places everyone, and none is better than another on both wishes and cost. " +
	"Limit the worst that anyone gets, walk the options, and export the one you want. " +
	"A colon searches all commands. The mouse selects points, rows, tabs and limits."

var legend = [][2]string{
	{"@", "the option that the tables show"},
	{"*", "an option on the convex hull (supported)"},
	{"o", "an option between those, which no weighting would find (non-supported)"},
	{"?", "an option that a better one may still replace"},
	{".", "the options with no limit on the worst"},
	{"A B S", "bookmarks, and the saved decision"},
	{"■ + · !", "in a bar: regular places taken, paid places taken, free places, and what a minimum lacks"},
	{"17/12", "a {unit} that holds 17 and has 12 regular places, so 5 are extra places, which cost"},
	{pane.PinMark, "before a name: pinned there by you"},
	{pane.MovedMark + " " + pane.LateMark, "before a name: moved since the result was published; new since then"},
}

var glossary = [][2]string{
	{"wanted", "how many have a {unit} as their first choice"},
	{"turned away", "those who would rather have a {unit} than something that they got"},
	{"dissatisfaction", "how much a {task} minds a {unit}; 0 is best. The scale (press a comma) says what each choice counts for"},
	{"worst (G1)", "the highest dissatisfaction of anyone in an option"},
	{"total (G2)", "the sum of everyone's dissatisfaction"},
	{"cost (G3)", "the price of the extra places that an option uses, and of running its {units}"},
	{"limit (Ḡ1)", "the worst that you allow: wishes below it are not used. Files and commands call it the threshold"},
	{"G1*", "the lowest limit at which everyone fits; the slider is dotted below it"},
	{"exact", "proven: no option is missing, and none can be improved"},
	{"settling", "looking for the fairest assignment with this total and this cost"},
	{"balanced", "the option nearest to both the best total and the best cost"},
	{"move", "a place that someone was told, and does not keep"},
	{"blocked", "not everyone can be placed, or a minimum size cannot be met"},
	{"bottleneck", "{tasks} (B) who can only use full {units} (D) or taken groups (C′); {rho} is how many are left over"},
	{"type 1 to 6", "the paper's kinds of way out: 1 adds a place to a crowded {unit}; 2 allows a {unit} with room that was not asked for; " +
		"3 lets a group share one; 4 does either and adds a place; 5 and 6 do so while others move aside"},
	{"quota", "bounds on how many of some {tasks} are in some {units}, perhaps with a price for going beyond"},
	{"team", "{tasks} who all take the same {units}"},
	{"group", "{tasks} of which at most one may be in a {unit}"},
	{"seed", "the number that draws the lottery among equally good assignments"},
}

func showHelp(c moment) intent.Intent {
	return intent.Page("Help", func(width int) []widget.Line { return helpText(c, width) })
}

func helpText(c moment, width int) []widget.Line {
	lines := widget.Wrap(theme.Plain, introduction, width)
	section := func(title string) { lines = append(lines, nil, widget.Text(theme.Strong, title)) }
	define := func(term, meaning string) {
		const termWidth = 21
		lines = append(lines, widget.Hang(widget.Text(theme.Key, term).Fit(termWidth), theme.Plain, c.Fill(meaning), width)...)
	}
	for i, command := range commands {
		if i == 0 || command.topic != commands[i-1].topic {
			section(command.topic)
		}
		define(command.keyNames(c.Theme.ASCII), command.help)
	}
	section("Marks")
	for _, entry := range legend {
		define(entry[0], entry[1])
	}
	section("Glossary")
	for _, entry := range glossary {
		define(entry[0], entry[1])
	}
	if warnings := c.Document.Warnings(); len(warnings) > 0 {
		section("Remarks on the file")
		lines = append(lines, widget.Wrap(theme.Plain, strings.Join(warnings, "\n"), width)...)
	}
	return lines
}

// listCommands offers every command, with its key. Those that cannot run now come last, and say why.
func listCommands(c moment) intent.Intent {
	menu := widget.Menu{Title: "All commands", Verb: "run", Search: true}
	for _, command := range commands {
		key, _, _ := strings.Cut(command.keyNames(c.Theme.ASCII), " ")
		menu.Items = append(menu.Items, widget.Item{Label: text.Capital(c.Fill(command.help)), Detail: key, Refusal: command.refusal(c)})
	}
	return intent.Menu(menu, func(item int) intent.Intent { return commands[item].call(c, strings.Fields(commands[item].keys)[0]) })
}
