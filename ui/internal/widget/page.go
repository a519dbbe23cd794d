package widget

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/theme"
)

// Page is a dialog with a text that scrolls.
type Page struct {
	Title   string
	Content func(width int) []Line
	Replies []Reply // what she can do besides going back

	list  List
	table *Table
	width int // that the table was filled for
}

// PlainText is the content of a page that has only words.
func PlainText(content string) func(width int) []Line {
	return func(width int) []Line { return Wrap(theme.Plain, content, width) }
}

// Press implements [Dialog].
func (p *Page) Press(k tea.KeyMsg) bool {
	if (&Question{Replies: p.Replies}).Press(k) {
		return true
	}
	key := k.String()
	if key == " " {
		key = "pgdown"
	}
	p.table.Move(&p.list, key)
	return slices.Contains([]string{"esc", "q", "?"}, key) || key == "enter" && len(p.Replies) == 0
}

// Place implements [Dialog].
func (p *Page) Place(room Size) (Panel, Rect) {
	width := min(room.Width, 120)
	if width != p.width {
		p.table, p.width = Prose(p.Content(InsideFlush(Size{Width: width}).Width-CursorWidth)), width
	}
	at := centred(room, width, p.table.Count)
	p.table.Fit(&p.list, InsideFlush(at.Size))
	panel := p.table.Panel(&p.list, true)
	panel.Title = Text(theme.Strong, p.Title)
	return panel, at
}

// Hints implements [Dialog].
func (p *Page) Hints() []Hint {
	hints := (&Question{Replies: p.Replies}).Hints()
	if p.table.Count > p.table.room() {
		hints = append(hints, Does("↑ ↓", "scroll"), Does("space", "next page"))
	}
	return append(hints, Hint{"esc", "back", true})
}
