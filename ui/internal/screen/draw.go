package screen

import (
	"slices"
	"strings"

	"allot/ui/internal/screen/pane"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// The desk, from the top: header, slider, the body, at least two lines of status, and the footer.
const (
	sliderRow   = 1
	bodyRow     = 2
	leastStatus = 2
	mostStatus  = 6
	margin      = 1
)

func (d *desk) draw() {
	c, window := d.frame.moment, d.env.window.Size()
	width := window.Width - 2*margin
	canvas := d.env.window.Canvas(footerHints(c, d.wait.slow)...)
	status := d.status(width)
	status = widget.Block(status, max(leastStatus, min(len(status), mostStatus)))
	body := widget.Rect{Y: bodyRow, Size: widget.Size{Width: window.Width, Height: window.Height - bodyRow - len(status) - 1}}
	d.board.DrawOn(canvas, body, c.Selected)
	if d.stale() {
		widget.Dim(canvas[body.Y:][:body.Height])
	}
	d.frame.slider = pane.NewSlider(c.View, width)
	widget.Paste(canvas, []widget.Line{pane.Header(c.View, width), d.frame.slider.Line}, margin, 0)
	widget.Paste(canvas, status, margin, body.Y+body.Height)
	d.frame.canvas = canvas
}

func (d *desk) view() []widget.Line {
	canvas := slices.Clone(d.frame.canvas)
	if d.dialogs.Any() {
		d.dialogs.DrawOn(canvas, d.env.window.Size(), d.env.window.Theme)
	}
	return canvas
}

// stale reports whether an outdated picture has been on screen long enough to be marked as such.
func (d *desk) stale() bool { return !d.frame.Fresh && (d.wait.slow || d.frame.Failed != nil) }

// status gives a line on the state, and then the notice or else a line on what comes next.
func (d *desk) status(width int) []widget.Line {
	v := d.frame.View
	var state widget.Line
	var next []widget.Line
	switch {
	case v.Failed != nil:
		state = widget.Text(theme.Bad, "The solver failed. Your changes are safe, and can be saved or undone.")
		next = widget.Wrap(theme.Plain, widget.Sentence(v.Failed.Error()), width)
	case d.stale() && v.Shown.Verdict != nil:
		state = widget.Text(theme.Warning, d.wait.working()+"  What you see is out of date.")
	case d.stale():
		state = widget.Text(theme.Warning, d.wait.working()+"  The first options will show as soon as they are found.")
	case v.Shown.Verdict != nil:
		state, next = pane.Status(v, d.frame.Selected, width)
	}
	switch notice := d.work.notice; {
	case d.courier.busy() && d.wait.slow:
		next = widget.Wrap(theme.Warning, d.courier.progress(), width)
	case notice.Text != "":
		next = widget.Wrap(notice.Tone, notice.sentences(v), width)
	}
	return append([]widget.Line{state}, next...)
}

// footerHints gives the commands that the pane in front names, less those that cannot run now.
func footerHints(c moment, slow bool) []widget.Hint {
	names := strings.Fields(c.Hints)
	if c.Arrangement.Filter != "" || c.Opened {
		names = slices.Insert(names, 0, "back")
	}
	if slow {
		names = slices.Insert(names, 0, "write_now")
	}
	var hints []widget.Hint
	for _, name := range append(names, "quit", "commands", "help") {
		command := commandNamed(name)
		// Hints do not blink while an answer is a moment away.
		if reason := command.refusal(c); reason == "" || reason == stillWorking && !slow {
			hints = append(hints, command.hint(c))
		}
	}
	return hints
}
