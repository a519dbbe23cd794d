package screen

import (
	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// failure shows why a scenario cannot be read, while the user mends it.
type failure struct {
	loading *loading
	err     error
	list    widget.List
}

type mendedMsg struct{}

func (s *failure) update(msg tea.Msg) (stage, tea.Cmd) {
	key, e := "", s.loading.env
	switch msg := msg.(type) {
	case mendedMsg:
		key = "r"
	case tea.KeyMsg:
		key = msg.String()
	case tea.MouseMsg:
		turned, _ := widget.WheelKey(msg)
		key = turned.String()
	}
	switch key {
	case "q":
		return s, tea.Quit
	case "r":
		return load(e, s.loading.name, s.loading.read)
	case "ctrl+e":
		return s, e.edit(s.loading.name, func(error) tea.Msg { return mendedMsg{} })
	case "esc":
		return showList(e)
	}
	s.table().Move(&s.list, key)
	return s, nil
}

func (s *failure) frame() widget.Rect {
	at := widget.Rect{Size: s.loading.env.window.Size()}
	at.Height--
	return at
}

func (s *failure) table() *widget.Table {
	area := widget.InsideFlush(s.frame().Size)
	t := widget.Prose(widget.Wrap(theme.Plain, s.err.Error(), area.Width-widget.CursorWidth))
	t.Fit(&s.list, area)
	return t
}

func (s *failure) view() []widget.Line {
	canvas := s.loading.env.window.Canvas(widget.Does("ctrl+e", "edit it"), widget.Does("r", "try again"),
		widget.Does("↑ ↓", "scroll"), widget.Does("esc", "list of files"), widget.Does("q", "quit"))
	panel := s.table().Panel(&s.list, true)
	panel.Title = widget.Text(theme.Bad, "This file cannot be opened")
	panel.DrawOn(canvas, s.frame())
	return canvas
}
