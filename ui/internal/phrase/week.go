package phrase

import (
	"fmt"
	"strings"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

// Meets gives a unit's times as they were written, or nothing.
func Meets(unit model.Unit) string { return strings.Join(model.Texts(unit.Meets), "; ") }

// Day heads a column of a week; see [choice.Session.Column].
func Day(column int) string {
	if column == choice.SlotColumn {
		return "Slots"
	}
	return ((time.Monday + time.Weekday(column)) % 7).String()
}

// Hours gives a session's time within its column: "10:00–11:15", with its dates if
// it has any, or the name of a slot.
func Hours(s choice.Session) string {
	if s.IsSlot() {
		return s.Text
	}
	const day = "2 Jan"
	hours := clock(s.Span.Start) + "–" + clock(s.Span.End)
	switch from, to := s.Span.From, s.Span.To; {
	case from.IsZero():
		return hours
	case from.Equal(to):
		return hours + ", " + from.Format(day)
	default:
		return hours + ", " + from.Format(day) + " to " + to.Format(day)
	}
}

func clock(minutes int) string { return fmt.Sprintf("%d:%02d", minutes/60, minutes%60) }
