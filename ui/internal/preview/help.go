package preview

import (
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

func help(width int) []widget.Line {
	lines := widget.Wrap(theme.Plain, "allot turns your sheet into a scenario, a file of its own. Check the example against the sheet, "+
		"settle what is marked !, and save. The sheet itself is never changed.\n", width)
	for _, h := range []widget.Hint{
		widget.Does("↑ ↓", "move among the settings, or scroll the report"),
		widget.Does("enter", "change a setting"),
		widget.Does("backspace", "leave a setting to allot again"),
		widget.Does("click", "select a setting; a second click changes it. The wheel scrolls"),
		widget.Does("tab", "the report: how the sheet was read, and each judgement"),
		widget.Does("r", "read the sheets again, after you have mended them"),
		widget.Does("s", "save, and go on to the allocation"),
		widget.Does("q", "leave without saving"),
	} {
		lines = append(lines, widget.Hang(widget.Text(theme.Key, h.Keys).Fit(11), theme.Plain, h.Label, width)...)
	}
	return append(lines, widget.Wrap(theme.Plain, "\nDissatisfaction is how much a student minds a course: 0 for a first choice. "+
		"Extra places go beyond a course's capacity, at a cost; allot shows what each buys.", width)...)
}
