package screen

import (
	"strings"

	"allot/ui/internal/text"
)

const introduction = "Every option places everyone, and none is better than another on both total dissatisfaction " +
	"and cost. Limit the worst dissatisfaction, walk the options, and export the one you want. " +
	"The mouse selects points, rows, tabs and limits."

var legend = [][2]string{
	{"@", "the option that the tables show"},
	{"*", "an option on the convex hull (supported)"},
	{"o", "an option between those, which no weighting would find (non-supported)"},
	{"?", "an option that a better one may still replace"},
	{".", "the options with no limit on the worst dissatisfaction"},
	{"A B S", "bookmarks, and the saved decision"},
}

var glossary = [][2]string{
	{"dissatisfaction", "how much a {task} minds a {unit}; 0 is best"},
	{"worst (G1)", "the highest dissatisfaction of anyone in an option"},
	{"total (G2)", "the sum of everyone's dissatisfaction"},
	{"cost (G3)", "the price of the extra places that an option uses"},
	{"limit (Ḡ1)", "the worst dissatisfaction that you allow: wishes above it are not used. Files and commands call it the threshold"},
	{"G1*", "the lowest limit at which everyone fits, starred on the slider"},
	{"exact", "proven: no option is missing, and none can be improved"},
	{"settling", "looking for the fairest assignment with this total and this cost"},
	{"balanced", "the option nearest to both the best total and the best cost"},
	{"blocked", "not everyone can be placed, or a minimum size cannot be met"},
	{"bottleneck", "{tasks} (B) who can only use full {units} (D) or taken groups (C′); {rho} is how many are left over"},
	{"type 1 to 6", "the kinds of way out: 1 adds a place to a crowded {unit}; 2 allows a {unit} with room that was not asked for; " +
		"3 lets a group share one; 4 does either and adds a place; 5 and 6 do so while others move aside"},
	{"17/12", "a {unit} that holds 17 and has 12 regular places, so 5 are extra places, which cost"},
	{pinMark, "before a name: pinned there by you"},
	{"group", "{tasks} of which at most one may be in a {unit}"},
	{"seed", "the number that draws the lottery among equally good assignments; set it in the file"},
}

var arrows = strings.NewReplacer("left", "←", "right", "→", "pgup", "pgup", "pgdown", "pgdown", "up", "↑", "down", "↓")

func (d *desk) openHelp() { d.open(newPage("Help", d.helpText)) }

func (d *desk) helpText(e *env, width int) []string {
	lines := wrap(introduction, width)
	section := func(title string) { lines = append(lines, "", e.paint(accent, title)) }
	define := func(term, meaning string) {
		const termWidth = 22
		for _, line := range wrap(d.inWords(meaning), width-termWidth) {
			lines, term = append(lines, e.paint(strong, text.Fit(term, termWidth))+line), ""
		}
	}
	for i, c := range d.commands {
		if i == 0 || c.topic != d.commands[i-1].topic {
			section(c.topic)
		}
		define(c.keyNames(e.theme.ASCII), c.help)
	}
	section("The plot")
	for _, entry := range legend {
		define(entry[0], entry[1])
	}
	section("Glossary")
	for _, entry := range glossary {
		define(entry[0], entry[1])
	}
	if warnings := d.Document.Warnings(); len(warnings) > 0 {
		section("Remarks on the file")
		lines = append(lines, wrap(strings.Join(warnings, "\n"), width)...)
	}
	return lines
}

func (c *command) keyNames(ascii bool) string {
	names := strings.Replace(strings.Join(c.keys, " "), "left shift+right", "left/right", 1)
	if ascii {
		return names
	}
	return arrows.Replace(names)
}
