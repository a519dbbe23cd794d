package preview

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// readings is a dialog in which she picks one way to read the sheet, by a sample of each.
type readings struct {
	question  string
	proposals []sheet.Proposal
	pick      func(sheet.Proposal)
	otherwise func() // the last item

	list   widget.List
	itemAt []int // by line in view; -1 for one that is no item's
}

func (r *readings) Press(k tea.KeyMsg) bool {
	switch key := k.String(); {
	case key == "esc":
		return true
	case key == "enter" && r.list.Cursor == len(r.proposals):
		r.otherwise()
		return true
	case key == "enter":
		r.pick(r.proposals[r.list.Cursor])
		return true
	default:
		r.list.Move(key, len(r.proposals), 1)
		r.list.Reveal(len(r.proposals)+1, 1)
	}
	return false
}

// Click selects an item, and takes it on a second click.
func (r *readings) Click(line int) bool {
	if line < 0 || line >= len(r.itemAt) || r.itemAt[line] < 0 {
		return false
	}
	again := r.list.Cursor == r.itemAt[line]
	r.list.Cursor = r.itemAt[line]
	return again && r.Press(tea.KeyMsg{Type: tea.KeyEnter})
}

func (r *readings) item(i, width int) []widget.Line {
	marker, tone := widget.Space(widget.CursorWidth), theme.Plain
	if i == r.list.Cursor {
		marker, tone = widget.Text(theme.Accent, "> "), theme.Accent
	}
	if i == len(r.proposals) {
		return widget.Hang(marker, tone, "None of these: I will say myself…", width)
	}
	lines := widget.Hang(marker, tone, text.Capital(r.proposals[i].Text), width)
	return append(append(lines, widget.Hang(widget.Space(2*widget.CursorWidth), theme.Muted, r.proposals[i].Sample, width)...), nil)
}

func (r *readings) Place(room widget.Size) (widget.Panel, widget.Rect) {
	inside := widget.Inside(dialogRect(room, room.Height).Size)
	body := append(widget.Wrap(theme.Plain, widget.Sentence(r.question), inside.Width), nil)
	var owners []int
	for range body {
		owners = append(owners, -1)
	}
	end := 0 // of the selected item
	for i := range len(r.proposals) + 1 {
		for _, line := range r.item(i, inside.Width) {
			body, owners = append(body, line), append(owners, i)
		}
		if i == r.list.Cursor {
			end = len(body)
		}
	}
	top := max(0, end-inside.Height)
	panel := widget.Panel{Title: widget.Text(theme.Strong, "How is the sheet meant?"), Body: body[top:]}
	if len(body) > inside.Height {
		panel.Caption = widget.Muted(fmt.Sprintf("%d of %d", r.list.Cursor+1, len(r.proposals)+1))
	}
	r.itemAt = owners[top:]
	return panel, dialogRect(room, len(body))
}

func (r *readings) Hints() []widget.Hint {
	return []widget.Hint{widget.Does("↑ ↓", "move"), widget.Does("enter", "read it so"), {Keys: "esc", Label: "cancel", Always: true}}
}

// dialogRect centres a panel with some lines.
func dialogRect(room widget.Size, lines int) widget.Rect {
	size := widget.Size{Width: min(room.Width-2, 100), Height: min(lines+2, room.Height)}
	return widget.Rect{X: (room.Width - size.Width) / 2, Y: (room.Height - size.Height) * 2 / 5, Size: size}
}
