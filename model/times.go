package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"allot/model/internal/suggest"
	"allot/model/internal/when"
)

// Time is when a unit meets, or when a task is busy.
type Time struct {
	Text string // as it was written
	// Spans is empty for a text without a clock time, such as "Block A". That is
	// a slot, which overlaps only itself.
	Spans []Span
}

// Span is a time on one day of the week. Spans that only touch do not overlap.
type Span struct {
	Day        time.Weekday
	Start, End int       // minutes after midnight
	From, To   time.Time // the first and the last date on which it falls; both zero for every week
}

// ParseTime reads a time as people write it, such as "MWF 1:25-2:15pm", "Mo
// 14.00-15.30", "lundi 13h-15h" or "2027-03-01 9:00-12:00".
func ParseTime(text string) (Time, error) {
	if strings.TrimSpace(text) == "" {
		return Time{}, errors.New("a time is empty; remove it, or write one such as Mon 10:00-11:15")
	}
	spans, err := when.Parse(text)
	if err != nil {
		return Time{}, fmt.Errorf("the time %q cannot be read: %w", text, err)
	}
	t := Time{Text: text}
	for _, span := range spans {
		t.Spans = append(t.Spans, Span(span))
	}
	return t, nil
}

// Texts gives times as they were written.
func Texts(times []Time) []string {
	texts := make([]string, len(times))
	for i, t := range times {
		texts[i] = t.Text
	}
	return texts
}

// Overlaps reports whether two times have a moment in common.
func (t Time) Overlaps(other Time) bool {
	if len(t.Spans)+len(other.Spans) == 0 {
		return t.slot() == other.slot()
	}
	return slices.ContainsFunc(t.Spans, func(s Span) bool { return slices.ContainsFunc(other.Spans, s.overlaps) })
}

func (t Time) isMalformed() bool {
	return slices.ContainsFunc(t.Spans, func(s Span) bool {
		return s.Day < time.Sunday || s.Day > time.Saturday || s.End <= s.Start || s.To.Before(s.From)
	})
}

func (t Time) slot() string { return suggest.Fold(t.Text) }

func (s Span) overlaps(other Span) bool {
	sameWeeks := s.From.IsZero() || other.From.IsZero() || !s.From.After(other.To) && !other.From.After(s.To)
	return s.Day == other.Day && s.Start < other.End && other.Start < s.End && sameWeeks
}

func anyOverlap(times, others []Time) bool {
	return slices.ContainsFunc(times, func(t Time) bool { return slices.ContainsFunc(others, t.Overlaps) })
}

// Clash reports whether two units meet at the same time.
func (p *Problem) Clash(unit, other int) bool {
	return unit != other && anyOverlap(p.Units[unit].Meets, p.Units[other].Meets)
}

// Busy reports whether a unit meets while a task is busy, and no change waives that.
// Such a pair stays among the wishes, and is [Problem.Forbidden].
func (p *Problem) Busy(task, unit int) bool {
	busy := p.Tasks[task].Busy
	return len(busy) > 0 && anyOverlap(busy, p.Units[unit].Meets) && !slices.Contains(p.steering[task].freed, unit)
}
