package preview

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
)

type item struct{ value, label, detail string }

type listMode int

const (
	pickOne listMode = iota
	tickMany
	typeFigures
)

// list is a dialog in which she picks an item, ticks several in order, or types a figure for each.
type list struct {
	title  string
	mode   listMode
	items  []item
	accept func() (tea.Cmd, error)

	cursor int
	ticked []int
	typing bool // the first digit replaces the figure, and further ones extend it
}

func (l *list) key(m *preview, key tea.KeyMsg) tea.Cmd {
	switch typed := string(key.Runes); {
	case key.Type == tea.KeyEsc:
		m.dialog = nil
	case key.Type == tea.KeyEnter && l.typing && l.cursor+1 < len(l.items):
		l.cursor, l.typing = l.cursor+1, false
	case key.Type == tea.KeyEnter:
		return m.submit(l.accept)
	case key.Type == tea.KeySpace && l.mode == tickMany:
		l.toggle()
	case key.Type == tea.KeyBackspace && l.mode == tickMany:
		l.ticked = nil
	case key.Type == tea.KeyBackspace && l.mode == typeFigures:
		figure := &l.items[l.cursor].value
		*figure, l.typing = (*figure)[:max(0, len(*figure)-1)], true
	case l.mode == typeFigures && typed != "" && strings.Trim(typed, "0123456789") == "":
		if !l.typing {
			l.items[l.cursor].value = ""
		}
		l.items[l.cursor].value += typed
		l.typing = true
	default:
		l.cursor, l.typing = moved(key, l.cursor, len(l.items), m.bodyHeight()/2), false
	}
	return nil
}

func (l *list) toggle() {
	if at := slices.Index(l.ticked, l.cursor); at >= 0 {
		l.ticked = slices.Delete(l.ticked, at, at+1)
	} else {
		l.ticked = append(l.ticked, l.cursor)
	}
}

func (l *list) view(m *preview, width, height int) []string {
	lines := []string{m.theme.Title.Render(l.title), ""}
	labelWidth := 0
	for _, i := range l.items {
		labelWidth = min(max(labelWidth, ansi.StringWidth(i.label)), width*3/5)
	}
	first, end := window(l.cursor, len(l.items), height-len(lines)-1)
	for at := first; at < end; at++ {
		i := l.items[at]
		label := text.Clean(i.label)
		if i.detail != "" {
			label = text.Fit(label, labelWidth)
		}
		lines = append(lines, m.row(at == l.cursor, l.prefix(at)+label)+"  "+m.theme.Muted.Render(text.Clean(i.detail)))
	}
	if end-first < len(l.items) {
		lines = append(lines, m.theme.Muted.Render(fmt.Sprintf("  %d to %d of %d", first+1, end, len(l.items))))
	}
	return lines
}

func (l *list) prefix(at int) string {
	switch place := slices.Index(l.ticked, at); {
	case l.mode == typeFigures:
		return fmt.Sprintf("[%4s] ", l.items[at].value)
	case l.mode == pickOne:
		return ""
	case place >= 0:
		return fmt.Sprintf("[%2d] ", place+1)
	}
	return "[  ] "
}

func (l *list) hints() []hint {
	switch {
	case l.mode == tickMany:
		return []hint{{"↑↓", "move"}, {"space", "tick"}, {"backspace", "untick all"}, {"enter", "done"}, {"esc", "back"}}
	case l.typing && l.cursor+1 < len(l.items):
		return []hint{{"↑↓", "move"}, {"0-9", "type the places"}, {"enter", "next"}, {"esc", "back"}}
	case l.mode == typeFigures:
		return []hint{{"↑↓", "move"}, {"0-9", "type the places"}, {"enter", "done"}, {"esc", "back"}}
	}
	return []hint{{"↑↓", "move"}, {"enter", "choose"}, {"esc", "back"}}
}
