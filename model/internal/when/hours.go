package when

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
)

const (
	hour     = 60
	halfDay  = 12 * hour
	midnight = 24 * hour
)

// A clock time is 9, 9:30, 9:30:00, 9.30, 0930, 9h or 9h30, with am, pm or Uhr after it.
const clockPattern = `(\d\d?)(?:(?:[:.]| ?h ?)?(\d\d(?::00)?))?(am|pm|a\b|p\b| ?h\b| ?uhr\b)?`

var hoursPattern = regexp.MustCompile(`^` + clockPattern + ` ?- ?` + clockPattern + `(?:$|[^\d])`)

// clock is one end of some hours.
type clock struct {
	hours, minutes int
	half           byte // 'a' or 'p', or else 0
	bare           bool // a number alone
}

func newClock(hours, minutes, suffix string) clock {
	c := clock{bare: minutes == "" && suffix == ""}
	c.hours, _ = strconv.Atoi(hours)
	c.minutes, _ = strconv.Atoi(minutes[:min(len(minutes), 2)])
	if suffix != "" && (suffix[0] == 'a' || suffix[0] == 'p') {
		c.half = suffix[0]
	}
	return c
}

func (c clock) exists() bool {
	return c.minutes < hour && c.hours*hour+c.minutes <= midnight && (c.half != 'a' || c.hours <= 12)
}

func (c clock) in(half byte) int {
	minutes := c.hours*hour + c.minutes
	switch {
	case half == 'a' && c.hours == 12:
		return minutes - halfDay
	case half == 'p' && c.hours < 12:
		return minutes + halfDay
	}
	return minutes
}

func readHours(text string) (t token, length int, err error) {
	at := hoursPattern.FindStringSubmatchIndex(text)
	if at == nil {
		return token{}, 0, nil
	}
	var parts [6]string
	for i := range parts {
		if from, to := at[2*i+2], at[2*i+3]; from >= 0 {
			parts[i], length = text[from:to], to
		}
	}
	start, end, err := minutesOf(newClock(parts[0], parts[1], parts[2]), newClock(parts[3], parts[4], parts[5]))
	if err != nil {
		err = fmt.Errorf("%s %w", text[:length], err)
	}
	return token{hours: [][2]int{{start, end}}}, length, err
}

// minutesOf lets one am or pm serve for both ends, as in 1:25-2:15pm and 11-1pm.
func minutesOf(from, to clock) (start, end int, err error) {
	start, end = from.in(from.half), to.in(to.half)
	switch {
	case from.half == 0 && to.half != 0 && from.in(to.half) < end:
		start = from.in(to.half)
	case to.half == 0 && from.half != 0 && end <= start:
		end = to.in('p')
	}
	if end == 0 {
		end = midnight
	}
	const earliestLecture = 7
	switch {
	case !from.exists() || !to.exists():
		err = errors.New("is not on the clock; write hours from 0:00 to 24:00")
	case end <= start:
		err = errors.New("ends before it starts; use the 24-hour clock or am and pm, and write a night as two days")
	case from.bare && to.bare && from.hours < earliestLecture:
		err = errors.New("may be hours or periods; write hours as 14:00-16:00, or list each period as a name, such as \"Mon 1\"")
	}
	return start, end, err
}
