package widget

import (
	"runtime"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// SingleKeys undoes the terminal's batching: fast letters come as one message, and a letter just after
// Esc comes as Alt and that letter.
func SingleKeys(k tea.KeyMsg) []tea.KeyMsg { return singleKeys(k, runtime.GOOS == "windows") }

// On Windows, Esc is an event of its own. There Alt is set on a character typed with AltGr, and Alt
// alone arrives as the character 0.
func singleKeys(k tea.KeyMsg, onWindows bool) []tea.KeyMsg {
	var keys []tea.KeyMsg
	if k.Alt && slices.Contains([]tea.KeyType{tea.KeyRunes, tea.KeyEsc, tea.KeyTab, tea.KeyEnter}, k.Type) {
		k.Alt = false
		if !onWindows {
			keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
		}
	}
	switch {
	case k.Type == tea.KeyCtrlJ: // Enter, typed before the terminal was in raw mode
		return append(keys, tea.KeyMsg{Type: tea.KeyEnter})
	case k.Type != tea.KeyRunes || k.Paste:
		return append(keys, k)
	}
	for _, r := range k.Runes {
		if r != 0 {
			keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
		}
	}
	return keys
}

// Clicked reports whether the left button went down.
func Clicked(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action == tea.MouseActionPress
}

// Wheel gives -1 for a turn up, 1 for a turn down, and 0 for anything else.
func Wheel(m tea.MouseMsg) int {
	return map[tea.MouseButton]int{tea.MouseButtonWheelUp: -1, tea.MouseButtonWheelDown: 1}[m.Button]
}

// WheelKey gives the arrow key that a turn of the wheel stands for.
func WheelKey(m tea.MouseMsg) (k tea.KeyMsg, turned bool) {
	k.Type, turned = map[int]tea.KeyType{-1: tea.KeyUp, 1: tea.KeyDown}[Wheel(m)]
	return k, turned
}
