package screen

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// tone is the role of some text, which the theme turns into a style.
type tone int

const (
	plain tone = iota
	strong
	muted
	accent
	good
	warning
	bad
)

func (t tone) paint(th *theme.Theme, s string) string {
	if t == plain || s == "" {
		return s
	}
	return [...]*lipgloss.Style{nil, &th.Title, &th.Muted, &th.Accent, &th.Good, &th.Warning, &th.Error}[t].Render(s)
}

func (e *env) paint(t tone, s string) string { return t.paint(&e.theme, s) }

// prose wraps any text, a user's included, and paints its lines.
func (e *env) prose(t tone, s string, width int) []string {
	lines := wrap(s, width)
	for i, line := range lines {
		lines[i] = e.paint(t, line)
	}
	return lines
}

// wrap breaks text into safe lines. Its own line breaks are kept.
func wrap(s string, width int) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(s, "\n") {
		lines = append(lines, strings.Split(ansi.Wrap(text.Clean(paragraph), max(2, width), ""), "\n")...)
	}
	return lines
}

// cut makes a user's text safe, and no wider than width.
func cut(s string, width int) string { return ansi.Truncate(text.Clean(s), max(0, width), "…") }

// fitName makes a name safe and exactly as wide as width. Its end is what tells it from its like, so a
// long one is cut before a closing parenthesis, or else in the middle.
func fitName(name string, width int) string {
	name = text.Clean(name)
	if used := ansi.StringWidth(name); used > width && width > 2 {
		tail := ansi.TruncateLeft(name, used-width/3, "")
		if at := strings.LastIndex(name, " ("); at > 0 && strings.HasSuffix(name, ")") && ansi.StringWidth(name[at:]) <= width*2/3 {
			tail = name[at:]
		}
		name = ansi.Truncate(name, width-ansi.StringWidth(tail), "…") + tail
	}
	return text.Fit(name, width)
}

// spread sets two texts at the ends of a line. The left one gives way.
func spread(left, right string, width int) string {
	return text.Fit(left, width-ansi.StringWidth(right)-1) + " " + right
}

func alignRight(s string, width int) string {
	return text.Fit(strings.Repeat(" ", max(0, width-ansi.StringWidth(s)))+s, width)
}

// block cuts or pads lines to a height.
func block(lines []string, height int) []string {
	fitted := make([]string, max(0, height))
	copy(fitted, lines)
	return fitted
}

func indent(lines []string, by int) []string {
	for i, line := range lines {
		lines[i] = strings.Repeat(" ", by) + line
	}
	return lines
}
