package screen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/x/ansi"
)

// mostHints keeps the footer calm in a wide window too.
const mostHints = 10

func hint(keys, label string) key.Binding {
	return key.NewBinding(key.WithKeys(keys), key.WithHelp(keys, label))
}

// In ASCII an arrow would pass for the key < or >, so the letters that do the same stand in.
var lettersForArrows = strings.NewReplacer("← →", "h l", "↑ ↓", "k j")

// footer draws hints. The last is always there; those before it give way, from the right.
func (e *env) footer(hints ...key.Binding) string {
	const gap = "  "
	room, fitting := e.window.inner()+len(gap), []key.Binding{}
	for _, h := range slices.Concat(hints[len(hints)-1:], hints[:len(hints)-1]) {
		keys, label := h.Help().Key, h.Help().Desc
		if e.theme.ASCII {
			keys = lettersForArrows.Replace(keys)
		}
		if room -= ansi.StringWidth(keys + " " + label + gap); room < 0 || len(fitting) == mostHints {
			break
		}
		fitting = append(fitting, hint(keys, label))
	}
	drawer := help.Model{ShortSeparator: gap, Styles: help.Styles{ShortKey: e.theme.Key, ShortDesc: e.theme.Muted}}
	return drawer.ShortHelpView(append(fitting[1:], fitting[0]))
}

// footerHints gives the commands that the pane in front names, less those that cannot run now.
func (d *desk) footerHints() []key.Binding {
	if len(d.dialogs) > 0 {
		return d.dialogs[0].hints()
	}
	names := d.front().hints(d)
	if d.front().state().filter != "" || len(d.stack) > 1 {
		names = "back " + names
	}
	if d.wait.slow {
		names = "write_now " + names
	}
	var hints []key.Binding
	for name := range strings.FieldsSeq(names + " quit help") {
		c := &d.commands[slices.IndexFunc(d.commands, func(c command) bool { return c.name == name })]
		// Hints do not blink while an answer is a moment away.
		if reason := c.refusal(d); reason == "" || reason == stillWorking && !d.wait.slow {
			hints = append(hints, hint(cmp.Or(c.shown, c.keys[0]), strings.ReplaceAll(name, "_", " ")))
		}
	}
	return hints
}
