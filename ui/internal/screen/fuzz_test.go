package screen

import (
	"math/rand/v2"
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
	for seed := range 12 {
		script := []byte{byte(seed)}
		for range 300 {
			script = append(script, byte(random.UintN(256)))
		}
		f.Add(script)
	}
	keys := []string{"0", "3", "y", "enter", "enter", "esc", "esc", "tab", "tab", "down", "backspace"}
	for _, c := range commandTable() {
		keys = append(keys, c.keys...)
	}
	f.Fuzz(func(t *testing.T, script []byte) {
		next := func() (b int) {
			if len(script) > 0 {
				b, script = int(script[0]), script[1:]
			}
			return b
		}
		scenarios := []string{term, crowded, tangled}
		u := opens(t, scenarios[next()%len(scenarios)])
		for len(script) > 0 {
			switch b := next(); {
			case b < 2*len(keys):
				// A slash could make a file's name point outside the folder.
				if d, ok := u.app.stage.(*desk); keys[b/2] != "/" || ok && len(d.dialogs)+len(d.held) == 0 && !d.wait.busy {
					u.hits(keys[b/2])
				}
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
