package screen

import (
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// tangled has what term lacks: groups, a person with two tasks, a count, a minimum and a silent task.
var tangled = crowded + `
[[unit]]
id = "empty"
capacity = 2
minimum = 2
[[task]]
id = "twin"
person = "ada"
count = 2
wishes = { art = 0.5, law = 1, fin = 9 }
[[task]]
id = "silent"
[[group]]
unit = "ml"
tasks = ["bo", "cy", "v"]
`

// FuzzKeysAndWindows reads its input as a scenario's number, and then as keys, clicks and window sizes.
func FuzzKeysAndWindows(f *testing.F) {
	random := rand.New(rand.NewPCG(1, 2))
	for seed := range 40 {
		script := []byte{byte(seed)}
		for range 400 {
			script = append(script, byte(random.UintN(256)))
		}
		f.Add(script)
	}
	keys := []string{"enter", "esc", "esc", "tab", "tab", "tab", "tab", "down", "p", "a"}
	for _, c := range commands {
		keys = append(keys, strings.Fields(c.keys)...)
	}
	f.Fuzz(func(t *testing.T, script []byte) {
		next := func() (b int) {
			if len(script) > 0 {
				b, script = int(script[0]), script[1:]
			}
			return b
		}
		scenarios := []string{term, crowded, tangled, programme}
		u := opens(t, scenarios[next()%len(scenarios)])
		u.edits = func(string) error { return nil }
		for len(script) > 0 {
			switch b := next(); {
			case b < 170:
				u.hits(pickKey(u, keys, next()))
			case b < 200:
				u.send(tea.MouseMsg{X: next() % 100, Y: next() % 30, Button: tea.MouseButton(1 + b%2*(3+b/2%2))})
			case b < 208:
				u.send(tea.WindowSizeMsg{Width: 1 + next(), Height: 1 + next()%70})
			case b < 216:
				u.resizes(80+next()%70, 24+next()%20)
			case b < 220:
				writeText(t, "term.toml", scenarios[b%len(scenarios)])
			case b < 226:
				u.letsTimePass()
			default:
				u.idle()
			}
			checkFrame(t, u)
		}
		u.idle()
		u.doesNotSee("nternal error")
	})
}

// pickKey mostly answers a dialog that is open, so that a script does not spend itself on typing.
func pickKey(u *user, keys []string, n int) string {
	if d, ok := u.app.stage.(*desk); !ok || d.dialogs.Any() {
		keys = []string{"enter", "enter", "enter", "esc", "esc", "y", "n", "o", "r", "tab", "0", "2", "backspace", "down", "k", "p", "a"}
	} else if keys[n%len(keys)] == "/" && len(d.held) > 0 {
		return "esc" // a held slash could end up in a file's name, and lead out of the folder
	}
	return keys[n%len(keys)]
}
