package widget

import (
	"cmp"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/theme"
)

// Smallest is the least window that a screen is laid out for.
var Smallest = Size{80, 24}

// Window is the terminal: its size, and what it can show.
type Window struct {
	Theme theme.Theme
	size  Size
}

// NewWindow has the smallest size, until the terminal tells its own.
func NewWindow(th theme.Theme) *Window { return &Window{th, Smallest} }

// Resize takes the terminal's size. Some terminals do not know theirs, and say 0.
func (w *Window) Resize(msg tea.WindowSizeMsg) {
	w.size = Size{cmp.Or(msg.Width, Smallest.Width), cmp.Or(msg.Height, Smallest.Height)}
}

// TooSmall reports whether no screen can be shown.
func (w *Window) TooSmall() bool { return w.size != w.Size() }

// Size is that to lay out for, also while the window is too small.
func (w *Window) Size() Size {
	return Size{max(w.size.Width, Smallest.Width), max(w.size.Height, Smallest.Height)}
}

// Canvas gives empty lines to draw on, with some hints in the last.
func (w *Window) Canvas(hints ...Hint) []Line {
	canvas := make([]Line, w.Size().Height)
	canvas[len(canvas)-1] = Footer(hints, w.Size().Width, w.Theme)
	return canvas
}

// Frame renders a screen, or asks for a larger window.
func (w *Window) Frame(draw func() []Line) string {
	var lines []Line
	if w.TooSmall() {
		lines = Wrap(theme.Plain, fmt.Sprintf("This window is too small: it is %d × %d, and allot needs %d × %d. Enlarge it to go on, or press q to quit.",
			w.size.Width, w.size.Height, Smallest.Width, Smallest.Height), w.size.Width)
	} else {
		lines = draw()
	}
	lines = lines[:min(len(lines), w.size.Height)]
	for i, line := range lines {
		lines[i] = line.Slice(0, w.size.Width)
	}
	return Render(lines, w.Theme)
}
