// Package screentest helps tests to press keys, and to read a screen as a person would.
package screentest

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
)

var namedKeys = func() map[string]tea.KeyType {
	named := map[string]tea.KeyType{}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		named[k.String()] = k
	}
	delete(named, "")
	named["space"] = tea.KeySpace
	return named
}()

// Key gives a key by its name, or else the letters of a text.
func Key(name string) tea.KeyMsg {
	if k, ok := namedKeys[name]; ok && k == tea.KeySpace {
		return tea.KeyMsg{Type: k, Runes: []rune{' '}}
	} else if ok {
		return tea.KeyMsg{Type: k}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// Squeeze reduces all spacing to single spaces, so that a story does not depend on it.
func Squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

// Words gives the text of each panel on its own, and then that of the whole screen. So a sentence reads
// on from line to line, whatever stands beside it.
func Words(screen string) string {
	return Squeeze(strings.Join(Panels(screen), " ¦ ") + " ¦ " + screen)
}

// Panels gives the text of each frame that is whole, with its borders' but without its lines.
func Panels(screen string) []string {
	var panels []string
	rows := cellsOf(screen)
	for top, row := range rows {
		for left, corner := range row {
			if corner == "╭" {
				panels = append(panels, panelAt(rows[top:], left))
			}
		}
	}
	return panels
}

func panelAt(rows [][]string, left int) string {
	right := left + slices.Index(rows[0][left:], "╮")
	var text strings.Builder
	for _, row := range rows {
		if right <= left || len(row) <= right {
			break
		}
		text.WriteString(strings.ReplaceAll(strings.Join(row[left+1:right], ""), "─", " ") + "\n")
		if row[left] == "╰" {
			break
		}
	}
	return text.String()
}

// cellsOf gives each cell's letter. The second cell of a wide letter is empty.
func cellsOf(screen string) [][]string {
	var rows [][]string
	for line := range strings.SplitSeq(screen, "\n") {
		var row []string
		for line != "" {
			letter, width := ansi.FirstGraphemeCluster(line, ansi.GraphemeWidth)
			if width > 0 {
				row = append(append(row, letter), make([]string, width-1)...)
			}
			line = line[len(letter):]
		}
		rows = append(rows, row)
	}
	return rows
}

// Find gives the first cell at which a text stands.
func Find(screen, text string) (x, y int, found bool) {
	for y, line := range strings.Split(screen, "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return ansi.StringWidth(before), y, true
		}
	}
	return 0, 0, false
}
