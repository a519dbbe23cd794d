// Package theme names the screen's styles and glyphs by their role.
//
// It uses only the terminal's own sixteen colours, which the user has already chosen to read well
// on her background. Nothing depends on colour alone, so NO_COLOR loses no meaning.
package theme

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Theme is a set of styles and glyphs.
type Theme struct {
	Title    lipgloss.Style // the name of a screen or pane
	Muted    lipgloss.Style // labels, hints, and whatever is stale
	Accent   lipgloss.Style // the current value
	Selected lipgloss.Style // the row under the cursor
	Key      lipgloss.Style // a key in a footer or in the help
	Good     lipgloss.Style
	Warning  lipgloss.Style
	Error    lipgloss.Style

	Glyphs Glyphs
	ASCII  bool
}

// Glyphs are the marks that the screen draws with. Each is one cell wide.
type Glyphs struct {
	Cursor        string // before the selected row
	Rule, Divider string // horizontal and vertical lines
	Empty         string // a dotted line
}

// New returns the theme, with glyphs from ASCII only if ascii is set.
func New(ascii bool) Theme {
	const red, green, yellow, cyan = lipgloss.Color("1"), lipgloss.Color("2"), lipgloss.Color("3"), lipgloss.Color("6")
	plain := lipgloss.NewStyle()
	t := Theme{
		Title:    plain.Bold(true),
		Muted:    plain.Faint(true),
		Accent:   plain.Bold(true).Foreground(cyan),
		Selected: plain.Reverse(true),
		Key:      plain.Bold(true),
		Good:     plain.Foreground(green),
		Warning:  plain.Bold(true).Foreground(yellow),
		Error:    plain.Bold(true).Foreground(red),
		Glyphs:   Glyphs{">", "─", "│", "·"},
		ASCII:    ascii,
	}
	if ascii {
		t.Glyphs = Glyphs{">", "-", "|", "."}
	}
	return t
}

// Each stand-in is as wide as the symbol, so that a finished frame can be translated.
var standIns = strings.NewReplacer(
	"Ḡ", "G", "G\u0304", "G", "·", "-", "…", "~", "─", "-", "│", "|", "█", "#",
	"←", "<", "→", ">", "↑", "^", "↓", "v", "′", "'", "−", "-", "–", "-", "×", "x", "•", "*",
	"“", `"`, "”", `"`, "‘", "'", "’", "'",
)

// Translate replaces the program's own symbols by ASCII ones of the same width, if the theme asks
// for ASCII. The letters of people's names are left as they are.
func (t Theme) Translate(s string) string {
	if !t.ASCII {
		return s
	}
	return standIns.Replace(s)
}
