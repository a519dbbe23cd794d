package widget

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/theme"
)

// Dialog is a panel over the screen, which takes the keys while it is open.
type Dialog interface {
	// Press takes a key, and reports whether the dialog is done.
	Press(k tea.KeyMsg) (done bool)
	// Place draws the dialog, somewhere in the room that it may cover.
	Place(room Size) (Panel, Rect)
	Hints() []Hint
}

// clickable is a dialog that takes the mouse, on a line of its body.
type clickable interface{ Click(line int) (done bool) }

// Dialogs shows one dialog after another, so that none takes keys that were meant for the one before.
type Dialogs struct{ waiting []Dialog }

// Open adds a dialog.
func (d *Dialogs) Open(next Dialog) { d.waiting = append(d.waiting, next) }

// Any reports whether a dialog is open. The other methods need one.
func (d *Dialogs) Any() bool { return len(d.waiting) > 0 }

// Take passes on a key or the mouse.
func (d *Dialogs) Take(msg tea.Msg, window Size) {
	front, done := d.waiting[0], false
	_, at := front.Place(roomIn(window))
	switch msg := msg.(type) {
	case tea.KeyMsg:
		done = front.Press(msg)
	case tea.MouseMsg:
		target, takesClicks := front.(clickable)
		if key, turned := WheelKey(msg); turned {
			done = front.Press(key)
		} else if takesClicks && Clicked(msg) && at.Holds(msg.X, msg.Y) {
			done = target.Click(msg.Y - at.Y - 1)
		}
	}
	if done {
		d.waiting = d.waiting[1:]
	}
}

// DrawOn draws the dialog over a finished screen, and its hints in place of the footer.
func (d *Dialogs) DrawOn(canvas []Line, window Size, th theme.Theme) {
	front := d.waiting[0]
	panel, at := front.Place(roomIn(window))
	if form, isForm := front.(*Form); !isForm || form.Typed == nil {
		Dim(canvas)
	}
	panel.Focused = true
	panel.DrawOn(canvas, at)
	canvas[len(canvas)-1] = Footer(front.Hints(), window.Width, th)
}

// roomIn leaves the footer free.
func roomIn(window Size) Size { return Size{window.Width, window.Height - 1} }

// dialogWidth is a comfortable measure for reading.
func dialogWidth(room Size) int { return min(room.Width-4, 84) }

// centred places a panel with some lines a little above the middle.
func centred(room Size, width, lines int) Rect {
	size := Size{width, min(lines+2, room.Height)}
	return Rect{(room.Width - size.Width) / 2, (room.Height - size.Height) * 2 / 5, size}
}

// Question is answered with one key.
type Question struct {
	Title, Text string
	Replies     []Reply
}

// Reply is one answer to a question.
type Reply struct {
	Keys  []string // the first is shown
	Label string
	Then  func() // nil to do nothing
}

// Press implements [Dialog].
func (q *Question) Press(k tea.KeyMsg) bool {
	i := slices.IndexFunc(q.Replies, func(r Reply) bool { return slices.Contains(r.Keys, k.String()) })
	if i >= 0 && q.Replies[i].Then != nil {
		q.Replies[i].Then()
	}
	return i >= 0
}

// Place implements [Dialog].
func (q *Question) Place(room Size) (Panel, Rect) {
	width := dialogWidth(room)
	body := append(Wrap(theme.Plain, q.Text, Inside(Size{Width: width}).Width), nil)
	for _, r := range q.Replies {
		body = append(body, Text(theme.Key, r.Keys[0]).Fit(6).Add(theme.Plain, r.Label))
	}
	return Panel{Title: Text(theme.Warning, q.Title), Body: body}, centred(room, width, len(body))
}

// Hints implements [Dialog].
func (q *Question) Hints() []Hint {
	hints := make([]Hint, len(q.Replies))
	for i, r := range q.Replies {
		hints[i] = Does(r.Keys[0], r.Label)
	}
	return hints
}
