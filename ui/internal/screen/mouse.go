package screen

import tea "github.com/charmbracelet/bubbletea"

func clicked(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action == tea.MouseActionPress
}

// wheel gives -1 for a turn up, 1 for a turn down, and 0 for anything else.
func wheel(m tea.MouseMsg) int {
	return map[tea.MouseButton]int{tea.MouseButtonWheelUp: -1, tea.MouseButtonWheelDown: 1}[m.Button]
}

func (d *desk) mouse(m tea.MouseMsg) {
	if len(d.dialogs) > 0 {
		if p, ok := d.dialogs[0].(*page); ok {
			p.scroll(d.env, m)
		}
		return
	}
	// Dragging moves the slider and the cursor of the plot.
	held := m.Button == tea.MouseButtonLeft && m.Action != tea.MouseActionRelease
	if !held && wheel(m) == 0 {
		return
	}
	d.notice = notice{}
	side, pane := d.layout.side, d.layout.pane
	onPlot := side.holds(m.X, m.Y) && aFrontier(d) == ""
	switch {
	case wheel(m) != 0 && onPlot:
		d.step(wheel(m))
	case wheel(m) != 0:
		l := d.front().state()
		l.cursor, l.top = l.cursor+3*wheel(m), l.top+3*wheel(m)
		d.grid.reveal(l, pane.height)
	case m.Y == sliderRow:
		d.clickSlider(m.X)
	case onPlot:
		d.clickPlot(m.X-side.x, m.Y-side.y)
	case clicked(m) && m.Y == tabsRow:
		d.clickTab(m.X)
	case clicked(m) && pane.holds(m.X, m.Y):
		d.clickPane(m.X-pane.x, m.Y-pane.y)
	}
}

// clickPane selects a row, or opens it if it was selected already. A click on a heading sorts by it.
func (d *desk) clickPane(x, y int) {
	l := d.front().state()
	if i, ok := d.grid.rowAt(l, y, d.layout.pane.height); ok {
		if i == l.cursor {
			d.press(tea.KeyMsg{Type: tea.KeyEnter})
		} else {
			l.cursor = i
		}
		return
	}
	c, ok := d.grid.columnAt(x)
	if !ok || !d.grid.headed() || y != d.grid.firstRow()-1 {
		return
	}
	if order := d.grid.columns[c].sortBy; order != "" {
		d.sortBy(order, order == l.sortBy && !l.reversed)
	} else if d.front() == d.compare && c > 1 && d.compare.sides[c-1].letter != 0 {
		d.goTo(d.compare.sides[c-1])
	}
}
