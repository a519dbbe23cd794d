package board

import (
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/widget"
)

// From these widths on, the side stands beside any pane, and then a third column does too.
const (
	wideWindow = 124
	hugeWindow = 180
)

// From these heights of the body on, the side has the option's summary, and then its next step too.
const (
	tallBody   = 26
	tallerBody = 32
)

// layout divides the body. What is not shown is empty.
type layout struct {
	side          widget.Rect // the scatter, or the reasons for a blockage
	summary, step widget.Rect
	pane, detail  widget.Rect
	spare         []widget.Rect // for a glance at other tabs
}

// needs are the heights that the panels would like, frames included.
type needs struct {
	pane, summary int
	reasons       int // 0 unless the scenario is blocked
	detail        bool
	brief         bool // the detail has no use for much room
}

// columns divides the width. The side has none if it is not beside the pane.
func columns(body widget.Rect, shape pane.Shape) (side, main, third widget.Rect) {
	switch {
	case shape == pane.Whole:
	case body.Width >= hugeWindow:
		side, main = body.SplitLeft(body.Width * 33 / 100)
		main, third = main.SplitLeft(body.Width * 40 / 100)
		return side, main, third
	case body.Width >= wideWindow:
		side, main = body.SplitLeft(body.Width * 40 / 100)
		return side, main, third
	case shape == pane.Beside:
		side, main = body.SplitLeft(body.Width * 3 / 8)
		return side, main, third
	}
	return side, body, third
}

func arrange(body widget.Rect, shape pane.Shape, n needs) layout {
	side, main, third := columns(body, shape)
	var l layout
	if side.Empty() && shape == pane.Under {
		l.side, main = main.SplitTop(min(n.reasons, main.Height*5/9))
		n.detail = n.detail && body.Height >= tallBody
	} else if !side.Empty() {
		l.arrangeSide(side, n)
	}
	l.arrangeMain(main, n)
	l.leave(third)
	return l
}

// leastGlance is the height of the smallest table worth showing.
const leastGlance = 7

func (l *layout) leave(spare widget.Rect) {
	if !spare.Empty() {
		l.spare = append(l.spare, spare)
	}
}

func (l *layout) arrangeSide(side widget.Rect, n needs) {
	const stepHeight = 7
	l.side = side
	switch {
	case side.Height < tallBody:
	case n.reasons > 0 && side.Height-n.reasons-n.summary >= leastGlance:
		var rest widget.Rect
		l.side, rest = side.SplitTop(n.reasons)
		l.summary, rest = rest.SplitTop(n.summary)
		l.leave(rest)
	case n.reasons > 0 || side.Height < tallerBody:
		l.side, l.summary = side.SplitTop(side.Height - n.summary)
	default:
		l.side, l.summary = side.SplitTop(side.Height - n.summary - stepHeight)
		l.summary, l.step = l.summary.SplitTop(n.summary)
	}
}

// arrangeMain gives the table what it needs, and the detail the rest, though at least a share.
func (l *layout) arrangeMain(main widget.Rect, n needs) {
	const leastDetail, briefDetail, leastPane = 4, 6, 7
	detail := 0
	switch {
	case !n.detail:
	case main.Height < tallBody && !n.brief:
		detail = max(leastDetail, main.Height-max(n.pane, leastPane))
	case main.Height < tallBody:
		detail = leastDetail
	case n.brief:
		detail = briefDetail
	default:
		detail = max(main.Height*2/5, main.Height-max(n.pane, leastPane))
	}
	if spare := main.Height - detail - max(n.pane, leastPane); main.Height >= tallBody && spare >= leastGlance {
		var rest widget.Rect
		main, rest = main.SplitTop(main.Height - spare)
		l.leave(rest)
	}
	l.pane, l.detail = main.SplitTop(main.Height - detail)
}
