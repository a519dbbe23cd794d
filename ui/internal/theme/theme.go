// Package theme names the screen's colours by their role.
//
// It uses only the terminal's own sixteen colours, which the user has already chosen to read well
// on her background. Nothing depends on colour alone, so NO_COLOR loses no meaning.
package theme

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
)

// Tone is the role of some text.
type Tone uint8

// The tones.
const (
	Plain    Tone = iota
	Strong        // a title
	Muted         // labels, frames, and whatever is stale
	Accent        // the current value
	Focus         // the frame that takes the keys
	Selected      // the row under the cursor
	Caret         // where typing goes
	Key           // a key in a footer or in the help
	Good
	Warning
	Bad

	Regular // places that cost nothing
	Money   // paid places, and costs
	Moved   // whoever differs from the published result

	firstChoice
	secondChoice
	thirdChoice
	laterChoice
)

var styles = [...]string{
	Strong:   ansi.Style{}.Bold().String(),
	Muted:    ansi.Style{}.Faint().String(),
	Accent:   colour(ansi.Cyan).Bold().String(),
	Focus:    colour(ansi.Cyan).String(),
	Selected: colour(ansi.Cyan).Reverse(true).String(),
	Caret:    ansi.Style{}.Reverse(true).String(),
	Key:      colour(ansi.Cyan).Bold().String(),
	Good:     colour(ansi.Green).String(),
	Warning:  colour(ansi.Yellow).Bold().String(),
	Bad:      colour(ansi.Red).Bold().String(),

	Regular: colour(ansi.BrightBlue).String(),
	Money:   colour(ansi.Magenta).String(),
	Moved:   colour(ansi.Yellow).String(),

	firstChoice:  colour(ansi.Green).String(),
	secondChoice: colour(ansi.Cyan).String(),
	thirdChoice:  colour(ansi.Yellow).String(),
	laterChoice:  colour(ansi.Red).String(),
}

func colour(c ansi.BasicColor) ansi.Style { return ansi.Style{}.ForegroundColor(c) }

// Choice is the tone of a rank, from 1. Rank 0, a unit that was not ranked, is like a late choice.
func Choice(rank int) Tone {
	if rank < 1 || rank > 3 {
		return laterChoice
	}
	return firstChoice + Tone(rank-1)
}

// Theme says what the terminal can show.
type Theme struct{ Colour, ASCII bool }

// New returns the theme for this terminal, which draws with ASCII only if ascii is set.
func New(ascii bool) Theme {
	return Theme{Colour: lipgloss.ColorProfile() != termenv.Ascii, ASCII: ascii}
}

// Paint writes text in a tone.
func (t Theme) Paint(out *strings.Builder, tone Tone, text string) {
	if t.ASCII {
		text = standIns.Replace(text)
	}
	if !t.Colour || tone == Plain {
		out.WriteString(text)
		return
	}
	out.WriteString(styles[tone])
	out.WriteString(text)
	out.WriteString(ansi.ResetStyle)
}

// Each stand-in is as wide as its symbol, so layout need not know of them. The letters of people's
// names are left as they are.
var standIns = strings.NewReplacer(
	"╭", "+", "╮", "+", "╰", "+", "╯", "+", "└", "+", "┬", "+", "┤", "+", "─", "-", "│", "|",
	"Ḡ", "G", "G\u0304", "G", "·", ".", "…", "~", "■", "#", "‹", "<", "›", ">",
	"←", "<", "→", ">", "↑", "^", "↓", "v", "′", "'", "−", "-", "–", "-", "×", "x", "•", "*",
	"“", `"`, "”", `"`, "‘", "'", "’", "'",
)
