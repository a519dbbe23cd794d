package pane

import (
	"fmt"

	"allot/model"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// A square leaves a gap above and below, so the bars of neighbouring rows do not merge.
const (
	takenGlyph   = "■"
	paidGlyph    = "+"
	freeGlyph    = "·"
	lackingGlyph = "!"
)

// loadBar draws how full a unit is. Its regular places take the same cells in every row, and paid places
// stand beyond them. Each kind of place that there is gets a cell at least.
func loadBar(u model.Unit, load, width int) widget.Line {
	regular := width * 3 / 4
	if u.Capacity == 0 {
		return widget.Repeat(theme.Money, paidGlyph, min(load, width))
	}
	share := func(places int) int {
		if places <= 0 {
			return 0
		}
		return max(1, (places*regular+u.Capacity/2)/u.Capacity)
	}
	lacking := min(share(u.Minimum-load), regular-min(load, 1))
	taken := min(share(load), regular-lacking)
	if load < u.Capacity {
		taken = min(taken, regular-1)
	}
	return widget.Join(
		widget.Repeat(theme.Regular, takenGlyph, taken), widget.Repeat(theme.Bad, lackingGlyph, lacking),
		widget.Repeat(theme.Muted, freeGlyph, regular-taken-lacking), widget.Repeat(theme.Money, paidGlyph, min(share(load-u.Capacity), width-regular)),
	)
}

// loadFigures gives "28/24": the load, and the regular places.
func loadFigures(u model.Unit, load int) widget.Line {
	tone := theme.Plain
	switch {
	case load < u.Minimum:
		tone = theme.Bad
	case load > u.Capacity:
		tone = theme.Money
	}
	return count(tone, load).Add(theme.Muted, fmt.Sprint("/", u.Capacity))
}

// fullness puts a load into words.
func fullness(u model.Unit, load int) string {
	switch {
	case load < u.Minimum:
		return fmt.Sprintf("%d, needs %d", load, u.Minimum)
	case load > u.Capacity:
		return fmt.Sprintf("%d (%d regular + %d extra)", load, u.Capacity, load-u.Capacity)
	}
	return fmt.Sprintf("%d of %d", load, u.Capacity)
}

// countBar draws a count, where most fills the width.
func countBar(tone theme.Tone, n, most, width int) widget.Line {
	return widget.Repeat(tone, takenGlyph, (n*width+most-1)/max(1, most))
}
