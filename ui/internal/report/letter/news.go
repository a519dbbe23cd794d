package letter

import (
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
)

// Change is how a letter differs from what its reader was told before. It is empty
// in the first letters, when nobody has been told anything.
type Change string

// The changes.
const (
	Unchanged Change = "unchanged"
	Moved     Change = "moved" // she loses a place that she was told of
	New       Change = "new"   // she came late, or gains a place and loses none
)

// news goes by the person, so a swap between two of her tasks is no change.
func (w writer) news() (Change, string) {
	if w.Since == nil {
		return "", ""
	}
	var lost, gained []string
	late := true
	for _, t := range w.tasks {
		move, differs := w.Since.Of(t)
		lost = append(lost, move.From...)
		gained = append(gained, move.To...)
		late = late && differs && move.Kind == model.New && move.Trend == choice.Even
	}
	gone := slices.DeleteFunc(slices.Clone(lost), func(id string) bool { return slices.Contains(gained, id) })
	switch {
	case late:
		return New, ""
	case len(gone) > 0:
		return Moved, w.say("news.moved", choice.None, blanks{"before": w.unitNames(gone)})
	case len(gained) > len(lost):
		return New, w.say("news.gained", choice.None, nil)
	}
	return Unchanged, w.say("news.unchanged", choice.None, nil)
}

// growth gives, by unit id, how many more it holds than were told of it.
func (f Facts) growth() map[string]int {
	growth := map[string]int{}
	if f.Since == nil {
		return growth
	}
	for _, move := range f.Since.Moves {
		for _, id := range move.To {
			growth[id]++
		}
		for _, id := range move.From {
			growth[id]--
		}
	}
	return growth
}
