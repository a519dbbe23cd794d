package screen

type size struct{ width, height int }

var smallest = size{80, 24}

func (s size) tooSmall() bool { return s.width < smallest.width || s.height < smallest.height }

// usable is the size to lay out for, also while the window is too small to show it.
func (s size) usable() size {
	return size{max(s.width, smallest.width), max(s.height, smallest.height)}
}

// inner is the width between the margins.
func (s size) inner() int { return s.usable().width - 2*margin }

type rect struct {
	x, y int
	size
}

func (r rect) holds(x, y int) bool {
	return r.x <= x && x < r.x+r.width && r.y <= y && y < r.y+r.height
}

// The desk, from the top: header, slider, tabs, the body, two lines of status, and the footer.
const (
	sliderRow = 1
	tabsRow   = 2
	bodyRow   = 3
	rowsBelow = 3
	margin    = 1
	gutter    = 2
	// From this width there is room for the side beside any pane.
	wideWindow = 132
)

// shape is how a pane shares a narrow window with the side: the scatter, or the blockage in brief.
type shape int

const (
	besideWide shape = iota
	besideSlim
	under
	alone
	whole // alone in a wide window too
)

type layout struct{ side, pane rect }

func arrange(window size, s shape) layout {
	body := rect{margin, bodyRow, size{window.inner(), window.usable().height - bodyRow - rowsBelow}}
	switch {
	case window.width >= wideWindow && s != whole:
		return splitAt(body, body.width*41/100)
	case s == besideWide:
		return splitAt(body, body.width*40/100)
	case s == besideSlim:
		return splitAt(body, body.width*35/100)
	case s == under:
		side, pane := body, body
		side.height = body.height * 5 / 9
		pane.y, pane.height = body.y+side.height, body.height-side.height
		return layout{side, pane}
	}
	return layout{pane: body}
}

func splitAt(body rect, width int) layout {
	side, pane := body, body
	side.width = width
	pane.x, pane.width = body.x+width+gutter, body.width-width-gutter
	return layout{side, pane}
}
