package choice

import (
	"cmp"
	"slices"
	"time"

	"allot/model"
)

// Session is one entry of a person's week.
type Session struct {
	Unit int    // or None for a time at which she is busy
	Text string // the time as it was written
	// Span is when it falls. It is zero for a slot, such as "Block A", which has no clock time.
	Span model.Span
}

// IsSlot reports whether the session has a name instead of a clock time.
func (s Session) IsSlot() bool { return s.Span == model.Span{} }

// HasTimes reports whether any unit says when it meets.
func HasTimes(p *model.Problem) bool {
	return slices.ContainsFunc(p.Units, func(u model.Unit) bool { return len(u.Meets) > 0 })
}

// Week lists the sessions of a task's person, and her busy times, from Monday
// morning on. Slots come last, by name. A unit without a time has no session.
func Week(p *model.Problem, a model.Assignment, task int) []Session {
	tasks := p.Siblings(task)
	if len(tasks) == 0 {
		tasks = []int{task}
	}
	var week []Session
	for _, t := range tasks {
		week = appendSessions(week, None, p.Tasks[t].Busy)
		for _, u := range a[t] {
			week = appendSessions(week, u, p.Units[u].Meets)
		}
	}
	slices.SortFunc(week, func(a, b Session) int {
		return cmp.Or(
			cmp.Compare(a.Column(), b.Column()), cmp.Compare(a.Span.Start, b.Span.Start), a.Span.From.Compare(b.Span.From),
			cmp.Compare(a.Text, b.Text), cmp.Compare(a.Unit, b.Unit),
		)
	})
	return slices.Compact(week)
}

// SlotColumn is the column of a week that follows Sunday's.
const SlotColumn = 7

// Column is 0 for Monday to 6 for Sunday, or [SlotColumn].
func (s Session) Column() int {
	if s.IsSlot() {
		return SlotColumn
	}
	return int(s.Span.Day-time.Monday+7) % 7
}

func appendSessions(week []Session, unit int, times []model.Time) []Session {
	for _, when := range times {
		if len(when.Spans) == 0 {
			week = append(week, Session{Unit: unit, Text: when.Text})
		}
		for _, span := range when.Spans {
			week = append(week, Session{Unit: unit, Text: when.Text, Span: span})
		}
	}
	return week
}
