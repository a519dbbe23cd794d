// Package when reads meeting times as people write them.
//
// A text is cut into tokens: days, hours, single dates and periods. Those that
// belong together make a meeting, which has a span for each day and each hours.
package when

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"time"
)

// Span is a time on one day of the week.
type Span struct {
	Day        time.Weekday
	Start, End int       // minutes after midnight
	From, To   time.Time // the first and the last date on which it falls; both zero for every week
}

var (
	clockTime = regexp.MustCompile(`\d:\d\d|\d ?h\d\d|\dh\b|\d ?[ap]m\b|\d ?uhr\b|\b\d\d?\.\d\d ?- ?\d\d?\.\d\d($|[^.\d])`)
	bareHours = regexp.MustCompile(`\d ?- ?\d`)
)

// Parse gives no spans, and no error, for a text without a clock time.
func Parse(text string) ([]Span, error) {
	text = plain(text)
	tokens, err := tokenise(text)
	var spans []Span
	if err == nil {
		spans, err = spansOf(tokens)
	}
	// Bare numbers are hours after a day, and else part of a name such as "Week 1-6".
	unknown, isUnknown := errors.AsType[*unknownWord](err)
	dayAndHours := slices.ContainsFunc(tokens, token.isHours) && slices.ContainsFunc(tokens, token.isDay) ||
		isUnknown && unknown.meant != "" && bareHours.MatchString(text)
	if !dayAndHours && !clockTime.MatchString(text) {
		return nil, nil
	}
	return spans, err
}

// meeting is some hours on each of some days.
type meeting struct {
	days    []time.Weekday
	dates   []time.Time
	hours   [][2]int
	periods [][2]time.Time
}

func (m *meeting) add(t token) {
	m.days, m.dates = append(m.days, t.days...), append(m.dates, t.dates...)
	m.hours, m.periods = append(m.hours, t.hours...), append(m.periods, t.periods...)
}

// token is a meeting of which one field is set.
type token meeting

func (t token) isHours() bool { return len(t.hours) > 0 }

func (t token) isDay() bool { return len(t.days)+len(t.dates) > 0 }

// meetingsOf begins a meeting wherever a complete one is followed by what the text began with.
func meetingsOf(tokens []token) []meeting {
	var meetings []meeting
	first := slices.IndexFunc(tokens, func(t token) bool { return t.isHours() || t.isDay() })
	hoursFirst, periodFirst := first >= 0 && tokens[first].isHours(), first > 0
	var m meeting
	for _, t := range tokens {
		complete := len(m.hours) > 0 && (token(m).isDay() || len(m.periods) > 0)
		leads := t.isHours() && hoursFirst || t.isDay() && !hoursFirst || len(t.periods) > 0 && periodFirst
		if complete && leads {
			meetings, m = append(meetings, m), meeting{}
		}
		m.add(t)
	}
	return append(meetings, m)
}

func spansOf(tokens []token) ([]Span, error) {
	var whole meeting
	for _, t := range tokens {
		whole.add(t)
	}
	meetings := meetingsOf(tokens)
	var spans []Span
	for _, m := range meetings {
		if len(whole.periods) == 1 {
			m.periods = whole.periods
		}
		switch {
		case len(m.hours) == 0:
			return nil, errors.New("a day has no hours; write both, as in Mon 10:00-11:15")
		case !token(m).isDay() && token(whole).isDay() && len(m.periods) == 0:
			return nil, errors.New("some hours have no day; write both, as in Mon 10:00-11:15")
		}
		days, err := m.occasions()
		if err != nil {
			return nil, err
		}
		for _, span := range days {
			for _, hours := range m.hours {
				span.Start, span.End = hours[0], hours[1]
				spans = append(spans, span)
			}
		}
	}
	return spans, nil
}

// occasions gives the meeting's spans without their hours. With no day it is daily.
func (m meeting) occasions() ([]Span, error) {
	var spans []Span
	for _, date := range m.dates {
		if len(m.days) > 0 && !slices.Contains(m.days, date.Weekday()) {
			return nil, fmt.Errorf("%s is a %s; mend the day or the date", date.Format(time.DateOnly), date.Weekday())
		}
		spans = append(spans, Span{Day: date.Weekday(), From: date, To: date})
	}
	days := m.days
	if !token(m).isDay() {
		days = dayRange(time.Monday, time.Sunday)
	}
	for _, day := range days {
		if len(m.periods)+len(m.dates) == 0 {
			spans = append(spans, Span{Day: day})
		}
		for _, period := range m.periods {
			first := period[0].AddDate(0, 0, daysBetween(period[0].Weekday(), day))
			last := period[1].AddDate(0, 0, -daysBetween(day, period[1].Weekday()))
			if !first.After(last) {
				spans = append(spans, Span{Day: day, From: first, To: last})
			}
		}
	}
	if len(spans) == 0 {
		return nil, errors.New("none of its days falls between its dates; mend the one or the other")
	}
	return spans, nil
}

func daysBetween(from, to time.Weekday) int { return int(to-from+7) % 7 }
