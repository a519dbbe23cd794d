package widget

import (
	"slices"
	"strings"

	"allot/ui/internal/theme"
)

// Hint is a key, and a word on what it does.
type Hint struct {
	Keys, Label string
	Always      bool // it stays when the others give way
}

// Does makes a hint.
func Does(keys, label string) Hint { return Hint{Keys: keys, Label: label} }

// mostHints keeps the footer calm in a wide window too.
const mostHints = 13

// In ASCII an arrow would pass for the key < or >, so the letters that do the same stand in.
var lettersForArrows = strings.NewReplacer("← →", "h l", "↑ ↓", "up down")

// Footer draws the hints that fit. They give way from the right.
func Footer(hints []Hint, width int, th theme.Theme) Line {
	hints = slices.Clone(hints)
	for {
		line := joinHints(hints, th)
		last := len(hints) - 1
		for last >= 0 && hints[last].Always {
			last--
		}
		if last < 0 || line.Width() <= width && len(hints) <= mostHints {
			return line
		}
		hints = slices.Delete(hints, last, last+1)
	}
}

func joinHints(hints []Hint, th theme.Theme) Line {
	line := Space(1)
	for i, h := range hints {
		if th.ASCII {
			h.Keys = lettersForArrows.Replace(h.Keys)
		}
		line = Join(line, Space(min(i, 1)*2), Text(theme.Key, h.Keys), Plain(" "+h.Label))
	}
	return line
}
