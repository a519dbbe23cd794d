// Package widget holds what all screens are made of: lines of toned text, panels, tables, the footer
// and dialogs. It knows nothing of scenarios.
//
// Everything is drawn as a [Line], whose text is made safe on the way in and is styled only by
// [Render]. So no name can reach the terminal as a control sequence.
package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// Line is a row of text in several tones. Its methods never alter it.
type Line []span

type span struct {
	text  string
	width int
	tone  theme.Tone
}

// Text makes a line of any text, a user's included.
func Text(tone theme.Tone, s string) Line {
	if s == "" {
		return nil
	}
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' }) {
		return Line{{s, len(s), tone}}
	}
	s = text.Clean(s)
	return Line{{s, ansi.StringWidth(s), tone}}
}

// Plain makes a line without a tone.
func Plain(s string) Line { return Text(theme.Plain, s) }

// Muted makes a line that stands back.
func Muted(s string) Line { return Text(theme.Muted, s) }

// Repeat draws a glyph, which is one cell wide, n times.
func Repeat(tone theme.Tone, glyph string, n int) Line {
	if n <= 0 {
		return nil
	}
	return Line{{strings.Repeat(glyph, n), n, tone}}
}

// Space is n empty cells.
func Space(n int) Line { return Repeat(theme.Plain, " ", n) }

// Join sets lines one after another.
func Join(lines ...Line) Line { return slices.Concat(lines...) }

// Spread sets two lines at the ends of a width. The left one gives way.
func Spread(left, right Line, width int) Line {
	if len(right) == 0 {
		return left.Fit(width)
	}
	return Join(left.Fit(width-right.Width()-1), Space(1), right)
}

// Add gives the line with more text at its end.
func (l Line) Add(tone theme.Tone, s string) Line { return Join(l, Text(tone, s)) }

// Width counts the cells.
func (l Line) Width() (width int) {
	for _, s := range l {
		width += s.width
	}
	return width
}

// String gives the text without its tones.
func (l Line) String() string { return Render([]Line{l}, theme.Theme{}) }

// In gives the line in one tone.
func (l Line) In(tone theme.Tone) Line {
	toned := slices.Clone(l)
	for i := range toned {
		toned[i].tone = tone
	}
	return toned
}

// Slice gives the cells from one up to another. Half of a wide letter becomes a space.
func (l Line) Slice(from, to int) Line {
	var sliced Line
	for _, s := range l {
		switch start, end := max(0, from), min(s.width, to); {
		case start == 0 && end == s.width:
			sliced = append(sliced, s)
		case start < end:
			sliced = append(sliced, s.slice(start, end))
		}
		from, to = from-s.width, to-s.width
	}
	return sliced
}

func (s span) slice(from, to int) span {
	var kept strings.Builder
	for rest, at := s.text, 0; rest != "" && at < to; {
		letter, width := ansi.FirstGraphemeCluster(rest, ansi.GraphemeWidth)
		if from <= at && at+width <= to {
			kept.WriteString(letter)
		} else if inside := min(to, at+width) - max(from, at); inside > 0 {
			kept.WriteString(strings.Repeat(" ", inside))
		}
		rest, at = rest[len(letter):], at+width
	}
	return span{kept.String(), to - from, s.tone}
}

// Cut ends the line with an ellipsis if it is wider than width.
func (l Line) Cut(width int) Line { return l.cutKeeping(0, width) }

// CutName is like Cut, but keeps the end that tells a name from its like: a closing parenthesis, or
// else its last few letters.
func (l Line) CutName(width int) Line {
	if l.Width() <= width {
		return l
	}
	name, tail := l.String(), width/4
	if at := strings.LastIndex(name, " ("); at > 0 && strings.HasSuffix(name, ")") {
		if bracket := ansi.StringWidth(name[at:]); bracket <= width*2/3 {
			tail = bracket
		}
	}
	return l.cutKeeping(tail, width)
}

func (l Line) cutKeeping(tail, width int) Line {
	used := l.Width()
	switch {
	case used <= width:
		return l
	case width <= 0:
		return nil
	}
	ellipsis := Repeat(l[len(l)-1].tone, "…", 1)
	return Join(l.Slice(0, width-tail-1), ellipsis, l.Slice(used-tail, used))
}

// Fit cuts or pads the line to exactly width cells.
func (l Line) Fit(width int) Line {
	l = l.Cut(width)
	return Join(l, Space(width-l.Width()))
}

// Right is like Fit, but pads on the left.
func (l Line) Right(width int) Line {
	l = l.Cut(width)
	return Join(Space(width-l.Width()), l)
}

// Render gives the lines as the terminal takes them.
func Render(lines []Line, th theme.Theme) string {
	rendered := make([]string, len(lines))
	for i, line := range lines {
		var out strings.Builder
		for _, s := range line {
			th.Paint(&out, s.tone, s.text)
		}
		rendered[i] = strings.TrimRight(out.String(), " ")
	}
	return strings.Join(rendered, "\n")
}
