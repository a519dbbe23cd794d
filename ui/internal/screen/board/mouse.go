package board

import (
	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/widget"
)

// Mouse follows a click, a drag or a turn of the wheel. A second click on a row acts as Enter.
func (b *Board) Mouse(m tea.MouseMsg) (next intent.Intent, enter bool) {
	if b.content == nil {
		return nil, false
	}
	const wheelRows = 3
	v, side, at := b.view, b.layout.side, b.layout.pane
	onPlot := side.Holds(m.X, m.Y) && v.Fresh && !b.showsReasons()
	switch turn := widget.Wheel(m); {
	case turn != 0 && onPlot:
		return steer.Step(v, turn), false
	case turn != 0:
		b.content.Scroll(b.tabs.front().List(), wheelRows*turn)
	case onPlot:
		return pane.ClickScatter(v, widget.InsideFlush(side.Size), m.X-side.X-1, m.Y-side.Y-1), false
	case !widget.Clicked(m) || !at.Holds(m.X, m.Y):
	case m.Y == at.Y:
		return b.clickTitle(m.X - at.X), false
	default:
		return b.clickTable(m.X-at.X-1, m.Y-at.Y-1)
	}
	return nil, false
}

func (b *Board) clickTitle(x int) intent.Intent {
	if len(b.tabs.stack) > 1 {
		return intent.Back{}
	}
	bar := b.tabs.bar(b.view)
	if tab, ok := bar.At(x, b.layout.pane.Width); ok {
		return intent.Turn{By: tab - bar.Front}
	}
	return nil
}

// clickTable selects a row, or sorts by a heading.
func (b *Board) clickTable(x, y int) (next intent.Intent, enter bool) {
	list := b.tabs.front().List()
	if row, ok := b.content.RowAt(list, y); ok {
		enter = row == list.Cursor
		list.Cursor = row
		return nil, enter
	}
	column, ok := b.content.HeadingAt(x, y)
	switch {
	case !ok:
	case b.content.Heading != nil:
		return b.content.Heading(column), false
	case b.content.Columns[column].SortBy != "":
		order := b.content.Columns[column].SortBy
		return intent.Arrange{As: widget.Arrangement{Filter: list.Filter, SortBy: order, Reversed: order == list.SortBy && !list.Reversed}}, false
	}
	return nil, false
}
