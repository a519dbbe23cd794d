package screen

import (
	"strconv"
	"strings"

	"allot/model"
	"allot/ui/internal/text"
)

// choices draws how many get their first, second and later choices. Its height does not depend on the
// option, so the table above it holds still.
func (d *desk) choices(area size) []string {
	type bar struct {
		label string
		count int
	}
	o := d.shown.outcome
	ranks, unranked := d.shown.situation.At(model.NoLimit).WorstRank()
	var last []bar
	if unranked {
		last = append(last, bar{text.Choice(0), o.Count(0)})
	}
	if o.Unplaced > 0 {
		last = append(last, bar{"not placed", o.Unplaced})
	}
	var bars []bar
	for rank := 1; rank <= ranks; rank++ {
		if len(bars) < max(2, area.height*2/9-len(last)) {
			bars = append(bars, bar{text.Choice(rank), o.Count(rank)})
		} else {
			bars[len(bars)-1] = bar{text.Ordinal(len(bars)) + " or lower", bars[len(bars)-1].count + o.Count(rank)}
		}
	}
	bars = append(bars, last...)
	most := 1
	for _, b := range bars {
		most = max(most, b.count)
	}
	const labelWidth = 13
	digits := len(strconv.Itoa(d.shown.situation.Places()))
	width := min(40, area.width-cursorWidth-labelWidth-digits-1)
	lines := make([]string, len(bars))
	for i, b := range bars {
		lines[i] = "  " + text.Fit(b.label, labelWidth) + alignRight(strconv.Itoa(b.count), digits) + " " +
			strings.Repeat("█", (b.count*width+most-1)/most)
	}
	return lines
}
