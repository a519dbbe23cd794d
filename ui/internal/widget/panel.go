package widget

import "allot/ui/internal/theme"

// Panel is a frame with text in its borders.
type Panel struct {
	Title, Aside Line // in the top border, at its left and right
	Caption      Line // in the bottom border, at its right
	Body         []Line
	Focused      bool // it takes the keys
	Flush        bool // the body starts at the frame, as a table's cursor does
}

// Inside is the room for the body of a panel that is not flush.
func Inside(panel Size) Size { return Size{max(0, panel.Width-4), max(0, panel.Height-2)} }

// InsideFlush is the room for the body of a flush panel.
func InsideFlush(panel Size) Size { return Size{max(0, panel.Width-3), max(0, panel.Height-2)} }

// Draw gives the panel at a size, its frame included.
func (p Panel) Draw(size Size) []Line {
	tone := theme.Muted
	if p.Focused {
		tone = theme.Focus
	}
	left, right, inside := Text(tone, "│").Add(theme.Plain, " "), Space(1).Add(tone, "│"), Inside(size)
	if p.Flush {
		left, inside = Text(tone, "│"), InsideFlush(size)
	}
	lines := make([]Line, 0, size.Height)
	lines = append(lines, Join(Text(tone, "╭"), border(tone, p.Title, p.Aside, size.Width-2), Text(tone, "╮")))
	for _, line := range Block(p.Body, inside.Height) {
		lines = append(lines, Join(left, line.Fit(inside.Width), right))
	}
	return append(lines, Join(Text(tone, "╰"), border(tone, nil, p.Caption, size.Width-2), Text(tone, "╯")))
}

// DrawOn pastes the panel onto a canvas.
func (p Panel) DrawOn(canvas []Line, at Rect) {
	if !at.Empty() {
		Paste(canvas, p.Draw(at.Size), at.X, at.Y)
	}
}

// border sets two texts into a rule. The left one gives way.
func border(tone theme.Tone, left, right Line, width int) Line {
	right = padded(right.Cut(width - 2))
	left = padded(left.Cut(width - right.Width() - 2))
	return Join(left, Repeat(tone, "─", width-left.Width()-right.Width()), right)
}

func padded(l Line) Line {
	if len(l) == 0 {
		return nil
	}
	return Join(Space(1), l, Space(1))
}

// Tabs is a row of names for the top border of a panel. Brackets mark the one in front.
type Tabs struct {
	Names []string
	Front int
}

// Draw gives as many tabs around the one in front as fit the panel, and the tab under each cell.
// They stand at the right, so that they hold still when the panel grows to the left.
func (t Tabs) Draw(panelWidth int) (line Line, under []int) {
	first, end := 0, len(t.Names)
	for {
		line, under = t.between(first, end)
		switch {
		case line.Width() <= panelWidth-4 || end-first == 1:
			return line, under
		case end-1-t.Front >= t.Front-first:
			end--
		default:
			first++
		}
	}
}

func (t Tabs) between(first, end int) (line Line, under []int) {
	add := func(tone theme.Tone, s string, tab int) {
		line = line.Add(tone, s)
		for len(under) < line.Width() {
			under = append(under, tab)
		}
	}
	if first > 0 {
		add(theme.Muted, "‹ ", first-1)
	}
	for i := first; i < end; i++ {
		if i > first {
			add(theme.Plain, " ", i)
		}
		if i == t.Front {
			add(theme.Accent, "["+t.Names[i]+"]", i)
		} else {
			add(theme.Plain, t.Names[i], i)
		}
	}
	if end < len(t.Names) {
		add(theme.Muted, " ›", end)
	}
	return line, under
}

// At gives the tab at a distance from the panel's left edge.
func (t Tabs) At(x, panelWidth int) (tab int, ok bool) {
	_, under := t.Draw(panelWidth)
	x -= panelWidth - 2 - len(under)
	if x < 0 || x >= len(under) {
		return 0, false
	}
	return under[x], true
}
