package widget

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/theme"
)

// SaveAs is a dialog with a file's name, under a list of the kinds that the file can be.
type SaveAs struct {
	Title, Verb string
	Kinds       []Item
	// Name gives the file's name for a kind. Typed is "" until she has typed one.
	Name func(kind int, typed string) string
	// Submit gets what she chose. After an error the dialog stays open.
	Submit func(kind int, name string) error

	kind  int
	input *input
	typed bool
	err   error
}

func (s *SaveAs) choose(kind int) {
	typed := ""
	if s.typed {
		typed = strings.TrimSpace(s.input.value())
	}
	s.kind = (kind + len(s.Kinds)) % len(s.Kinds)
	s.input = newInput(s.Name(s.kind, typed), true)
}

// Press implements [Dialog].
func (s *SaveAs) Press(k tea.KeyMsg) bool {
	s.err = nil
	switch k.String() {
	case "esc":
		return true
	case "enter":
		if s.Kinds[s.kind].Refusal != "" {
			return false
		}
		s.err = s.Submit(s.kind, strings.TrimSpace(s.input.value()))
		return s.err == nil
	case "tab", "down":
		s.choose(s.kind + 1)
	case "shift+tab", "up":
		s.choose(s.kind - 1)
	default:
		s.typed = true
		s.input.press(k)
	}
	return false
}

// Click chooses the kind on a line.
func (s *SaveAs) Click(line int) bool {
	if 0 <= line && line < len(s.Kinds) {
		s.choose(line)
	}
	return false
}

// Place implements [Dialog].
func (s *SaveAs) Place(room Size) (Panel, Rect) {
	if s.input == nil {
		s.choose(0)
	}
	const label, remarkHeight = "  File  ", 2
	width := dialogWidth(room)
	area := InsideFlush(Size{width, len(s.Kinds) + 2})
	table, list := itemTable(s.Kinds, area.Width), List{Cursor: s.kind}
	table.Fit(&list, area)
	panel := table.Panel(&list, true)
	remark := s.Kinds[s.kind].Refusal
	if s.err != nil {
		remark = Sentence(s.err.Error())
	}
	panel.Title = Text(theme.Strong, s.Title)
	panel.Body = append(panel.Body, nil, Join(Muted(label), s.input.draw(area.Width-len(label))))
	panel.Body = append(panel.Body, Block(Hang(Space(CursorWidth), theme.Warning, remark, area.Width), remarkHeight)...)
	return panel, centred(room, width, len(panel.Body))
}

// Hints implements [Dialog].
func (s *SaveAs) Hints() []Hint {
	return []Hint{Does("↑ ↓", "format"), Does("enter", s.Verb), Does("ctrl+u", "clear the name"), {"esc", "cancel", true}}
}
