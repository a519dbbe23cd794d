package theme

import (
	"strings"
	"testing"
)

func painted(t Theme, tone Tone, text string) string {
	var out strings.Builder
	t.Paint(&out, tone, text)
	return out.String()
}

func TestASCIIKeepsWidthsAndNames(t *testing.T) {
	const frame = "╭─ Ḡ1 ■■· Zoë 王… (C′)"
	if got := painted(Theme{ASCII: true}, Accent, frame); got != "+- G1 ##. Zoë 王~ (C')" {
		t.Errorf("in ASCII: %q", got)
	}
	if got := painted(Theme{}, Accent, frame); got != frame {
		t.Errorf("otherwise: %q", got)
	}
}

func TestWhatStandsSideBySideHasColoursOfItsOwn(t *testing.T) {
	for _, together := range [][]Tone{{Regular, Money, Muted, Bad}, {Choice(1), Choice(2), Choice(3), Choice(4)}} {
		seen := map[string]bool{"x": true}
		for _, tone := range together {
			text := painted(Theme{Colour: true}, tone, "x")
			if seen[text] {
				t.Errorf("tone %d among %v is painted as %q, like another", tone, together, text)
			}
			seen[text] = true
		}
	}
}
