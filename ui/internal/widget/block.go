package widget

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// Size is counted in cells.
type Size struct{ Width, Height int }

// Rect is a part of the window.
type Rect struct {
	X, Y int
	Size
}

// Holds reports whether a cell is in the rectangle.
func (r Rect) Holds(x, y int) bool {
	return r.X <= x && x < r.X+r.Width && r.Y <= y && y < r.Y+r.Height
}

// Empty reports whether the rectangle has no cell.
func (r Rect) Empty() bool { return r.Width <= 0 || r.Height <= 0 }

// SplitLeft divides the rectangle after some columns.
func (r Rect) SplitLeft(width int) (left, right Rect) {
	return Rect{r.X, r.Y, Size{width, r.Height}}, Rect{r.X + width, r.Y, Size{r.Width - width, r.Height}}
}

// SplitTop divides the rectangle after some rows.
func (r Rect) SplitTop(height int) (top, bottom Rect) {
	return Rect{r.X, r.Y, Size{r.Width, height}}, Rect{r.X, r.Y + height, Size{r.Width, r.Height - height}}
}

// Wrap breaks text into lines. Its own line breaks are kept.
func Wrap(tone theme.Tone, s string, width int) []Line {
	var lines []Line
	for paragraph := range strings.SplitSeq(s, "\n") {
		for line := range strings.SplitSeq(ansi.Wrap(text.Clean(paragraph), max(2, width), ""), "\n") {
			lines = append(lines, Text(tone, line))
		}
	}
	return lines
}

// Hang wraps text beside a label, which stands on its first line.
func Hang(label Line, tone theme.Tone, s string, width int) []Line {
	indent := label.Width()
	lines := Wrap(tone, s, width-indent)
	for i, line := range lines {
		lines[i] = Join(label, line)
		label = Space(indent)
	}
	return lines
}

// Block cuts or pads lines to a height.
func Block(lines []Line, height int) []Line {
	fitted := make([]Line, max(0, height))
	copy(fitted, lines)
	return fitted
}

// Paste draws a block over a canvas, with its corner at a cell. What falls outside is left out.
func Paste(canvas, block []Line, x, y int) {
	for i, line := range block {
		if row := y + i; 0 <= row && row < len(canvas) {
			under := canvas[row]
			canvas[row] = Join(under.Slice(0, x), Space(x-under.Width()), line, under.Slice(x+line.Width(), under.Width()))
		}
	}
}

// Dim makes every line stand back.
func Dim(lines []Line) {
	for i, line := range lines {
		lines[i] = line.In(theme.Muted)
	}
}

// Columns sets as many of n items as fit side by side, down each column. The last cell counts the rest.
func Columns(n int, item func(i int) Line, itemWidth int, area Size) []Line {
	const gap = 2
	if n == 0 || area.Width <= 0 || area.Height <= 0 {
		return nil
	}
	// The widest items lose a few letters, if that makes room for another column.
	columns := max(1, (area.Width+gap)/(itemWidth*9/10+gap))
	itemWidth = min(itemWidth, (area.Width+gap)/columns-gap)
	lines := make([]Line, min(area.Height, (n+columns-1)/columns))
	shown := min(n, columns*len(lines))
	for i := range shown {
		row, x := i%len(lines), i/len(lines)*(itemWidth+gap)
		cell := item(i).CutName(itemWidth)
		if i == shown-1 && shown < n {
			cell = countOfRest(n-i, area.Width-x)
		}
		lines[row] = Join(lines[row].Fit(x), cell)
	}
	return lines
}

// countOfRest gives up its words before any digit.
func countOfRest(n, width int) Line {
	if whole := Muted(fmt.Sprintf("and %d more", n)); whole.Width() <= width {
		return whole
	}
	return Muted(fmt.Sprintf("+%d", n)).Cut(width)
}

// Flow sets n items one after another like words, as far as they fit. An ellipsis stands for the rest.
func Flow(n int, item func(i int) Line, area Size) []Line {
	const gap = 2
	lines := []Line{nil}
	for i := range n {
		last, next := &lines[len(lines)-1], item(i).Cut(area.Width)
		switch {
		case *last == nil:
			*last = next
		case last.Width()+gap+next.Width() <= area.Width:
			*last = Join(*last, Space(gap), next)
		case len(lines) < area.Height:
			lines = append(lines, next)
		default:
			*last = last.Add(theme.Muted, " …").Cut(area.Width)
			return lines
		}
	}
	return lines
}
