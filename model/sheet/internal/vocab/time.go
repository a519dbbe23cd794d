package vocab

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})[-/.](\d{1,2})[-/.](\d{2,4}|\d)(?:$|[ T,])`)
	easternDate = regexp.MustCompile(`^(\d{4}) ?[年년] ?(\d{1,2}) ?[月월] ?(\d{1,2})`)
	clock       = regexp.MustCompile(`(?i)(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?([ap]\.?m)?`)
	offset      = regexp.MustCompile(`:\d\d(?:\.\d+)? ?([-+])(\d\d):?(\d\d)$`)
	namedDate   = regexp.MustCompile(`(?:(\d{1,2})\.?[ -](\pL{3,})\.?|(\pL{3,})\.? (\d{1,2})),?[ -](\d{4})`)
	months      = tableOf(1, "jan january janvier januar", "feb february fevrier februar", "mar march mars marz", "apr april avril",
		"may mai", "jun june juin juni", "jul july juillet juli", "aug august aout", "sep sept september septembre",
		"oct october octobre okt oktober", "nov november novembre", "dec december decembre dez dezember")
)

// Moment reads a date, with its time if it has one. dayFirst settles 01/02/2026.
func Moment(cell string, dayFirst bool) (time.Time, bool) {
	if len(cell) < 6 || len(cell) > 60 {
		return time.Time{}, false
	}
	year, month, day := dateOf(cell, dayFirst)
	if month < 1 || month > 12 || day < 1 || day > 31 {
		return time.Time{}, false
	}
	if year < 100 {
		year += 2000
	}
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Add(timeOfDay(cell)), true
}

func dateOf(cell string, dayFirst bool) (year, month, day int) {
	if m := easternDate.FindStringSubmatch(cell); m != nil {
		return digits(m[1]), digits(m[2]), digits(m[3])
	}
	if m := numericDate.FindStringSubmatch(cell); m != nil {
		a, b, c := digits(m[1]), digits(m[2]), digits(m[3])
		switch {
		case len(m[1]) == 4:
			return a, b, c
		case dayFirst || strings.HasPrefix(cell[len(m[1]):], "."):
			return c, b, a
		}
		return c, a, b
	}
	if m := namedDate.FindStringSubmatch(cell); m != nil {
		return digits(m[5]), months[compact(m[2]+m[3])], digits(m[1] + m[4])
	}
	return 0, 0, 0
}

func timeOfDay(cell string) time.Duration {
	m := clock.FindStringSubmatch(cell)
	if m == nil {
		return 0
	}
	hour := digits(m[1])
	if m[4] != "" {
		hour = hour%12 + 12*count(strings.EqualFold(m[4][:1], "p"))
	}
	minutes := 60*hour + digits(m[2])
	if zone := offset.FindStringSubmatch(cell); zone != nil {
		minutes -= 60*digits(zone[1]+zone[2]) + digits(zone[1]+zone[3])
	}
	return time.Duration(60*minutes+digits(m[3])) * time.Second
}

func digits(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

// IsMoment reports whether a cell is a date in either order.
func IsMoment(cell string) bool {
	_, dayFirst := Moment(cell, true)
	_, monthFirst := Moment(cell, false)
	return dayFirst || monthFirst
}
