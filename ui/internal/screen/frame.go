package screen

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
)

func (d *desk) view() []string {
	lines := append([]string{d.header(), d.sliderLine(), d.tabBar()}, d.body()...)
	lines = block(lines, d.window.height-1)
	bottom := d.status()
	if len(d.dialogs) > 0 {
		bottom = d.dialogs[0].lines(d.env)
	}
	// Whatever needs more than the two lines of status covers the foot of the body, under a rule.
	if extra := len(bottom) - (rowsBelow - 1); extra > 0 && len(bottom) < len(lines) {
		bottom = append([]string{d.paint(muted, strings.Repeat("─", d.window.inner()))}, bottom...)
	}
	copy(lines[max(0, len(lines)-len(bottom)):], bottom)
	return indent(append(lines, d.footer(d.footerHints()...)), margin)
}

func (d *desk) header() string {
	state := ""
	if n := len(d.Changes); n > 0 {
		state = text.Count(n, "change")
	}
	if d.Unsaved() {
		state = d.paint(warning, cmp.Or(state, "no changes")+", unsaved")
	}
	room := d.window.inner() - ansi.StringWidth(state) - 2
	title := text.Clean(cmp.Or(d.Title, d.Document.Stem()))
	seed := fmt.Sprintf(" · seed %d", d.Seed)
	facts := text.Clean(" · "+d.Words.CountTasks(len(d.Tasks))+" · "+d.Words.CountUnits(len(d.Units))) + seed
	if ansi.StringWidth(title+facts) > room {
		facts = seed
	}
	return spread(d.paint(strong, cut(title, room-ansi.StringWidth(facts)))+d.paint(muted, facts), state, d.window.inner())
}

func (d *desk) body() []string {
	side, pane := d.layout.side, d.layout.pane
	lines := d.drawTable(d.grid, d.front().state(), pane.size)
	switch {
	case side.width == 0:
	case side.x == pane.x:
		lines = append(block(d.side(), side.height), lines...)
	default:
		lines = block(lines, side.height)
		for i, left := range block(d.side(), side.height) {
			lines[i] = text.Fit(left, side.width+gutter) + lines[i]
		}
	}
	if d.stale() {
		for i, line := range lines {
			lines[i] = d.paint(muted, ansi.Strip(line))
		}
	}
	return lines
}

func (d *desk) side() []string {
	switch {
	case d.shown.verdict == nil:
		return nil
	case d.blocked():
		return d.blockageInBrief(d.layout.side.size)
	}
	return d.scatter(d.layout.side.size)
}

// makeRoomForStatus shortens the table under a long message, so that what stands at its foot stays whole.
func (d *desk) makeRoomForStatus() {
	if extra := len(d.status()) - (rowsBelow - 1); extra > 0 {
		const rule = 1
		d.layout.pane.height -= extra + rule
		d.grid.reveal(d.front().state(), d.layout.pane.height)
	}
}
