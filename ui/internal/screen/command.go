package screen

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"allot/ui/internal/screen/board"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// moment is all that a command may look at.
type moment struct {
	*scene.View
	board.Front
	files fileState
	today time.Time
	key   string // that called it
}

// command is one thing that keys do on the desk. The table of them drives the keys, the footer, the
// list of commands and the help.
type command struct {
	keys    string // that do the same, with spaces between
	help    string // with {task}, {unit} and their plurals for the scenario's own words
	run     func(c moment) intent.Intent
	needs   []need
	instant bool // it depends on no answer of the solver

	name   string // by which panes ask for it in the footer, where _ stands for a space
	paired string // its keys there, if those of its opposite are shown too
	topic  string
}

// need gives the reason why a command cannot run now, or "".
type need func(c moment) string

func commandOn(key string) *command {
	return findCommand(func(c command) bool { return slices.Contains(strings.Fields(c.keys), key) })
}

func commandNamed(name string) *command {
	return findCommand(func(c command) bool { return c.name == name })
}

func findCommand(is func(command) bool) *command {
	if i := slices.IndexFunc(commands, is); i >= 0 {
		return &commands[i]
	}
	return nil
}

func (c *command) refusal(in moment) string {
	for _, unmet := range c.needs {
		if reason := unmet(in); reason != "" {
			return in.Fill(reason)
		}
	}
	return ""
}

// call ends the last message and runs the command, or says why it cannot.
func (c *command) call(in moment, key string) intent.Intent {
	if reason := c.refusal(in); reason != "" {
		return intent.Warn(reason)
	}
	in.key = key
	return intent.All{intent.Say{}, c.run(in)}
}

func (c *command) hint(in moment) widget.Hint {
	label := strings.ReplaceAll(c.name, "_", " ")
	if c.name == "open" {
		label = in.Selected.Verb
	}
	return widget.Hint{Keys: cmp.Or(c.paired, strings.Fields(c.keys)[0]), Label: label, Always: c.name == "help" || c.name == "commands"}
}

var arrows = strings.NewReplacer("left", "←", "right", "→", "pgup", "pgup", "pgdown", "pgdown", "up", "↑", "down", "↓")

func (c *command) keyNames(ascii bool) string {
	if ascii {
		return c.keys
	}
	return arrows.Replace(c.keys)
}
