package when

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// monthNames are English, German, French and Spanish. The first three letters of a
// name, or more, stand for it.
var monthNames = [12][]string{
	{"january", "januar", "janvier", "enero"}, {"february", "februar", "fevrier", "febrero"},
	{"march", "marz", "mars", "marzo"}, {"april", "avril", "abril"},
	{"may", "mai", "mayo"}, {"june", "juni", "juin", "junio"},
	{"july", "juli", "juillet", "julio"}, {"august", "aout", "agosto"},
	{"september", "septembre", "septiembre"}, {"october", "oktober", "octobre", "octubre"},
	{"november", "novembre", "noviembre"}, {"december", "dezember", "decembre", "diciembre"},
}

// datePatterns name their parts y, m and d. Where a and b stand, either may be the day.
var datePatterns = []*regexp.Regexp{
	regexp.MustCompile(`^(?P<y>\d{4})[-/.](?P<m>\d\d?)[-/.](?P<d>\d\d?)\b`),
	regexp.MustCompile(`^(?P<d>\d\d?)\. ?(?P<m>\d\d?)\. ?(?P<y>\d{4}|\d\d)\b`),
	regexp.MustCompile(`^(?P<a>\d\d?)/(?P<b>\d\d?)/(?P<y>\d{4}|\d\d)\b`),
	regexp.MustCompile(`^(?P<d>\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de )?(?P<m>\pL{3,})\.?,?[ -](?:de )?(?P<y>20\d\d)\b`),
	regexp.MustCompile(`^(?P<m>\pL{3,})\.? (?P<d>\d\d?)(?:st|nd|rd|th)?,? (?P<y>20\d\d)\b`),
}

var dash = regexp.MustCompile(`^ ?- ?`)

// date has a reading with the day first and one with the month first, which are
// the same unless it has slashes. One that does not exist is zero.
type date [2]time.Time

func readDate(text string) (d date, length int) {
	for _, pattern := range datePatterns {
		match := pattern.FindStringSubmatch(text)
		if match == nil {
			continue
		}
		part := func(name string) string { return match[pattern.SubexpIndex(name)] }
		if pattern.SubexpIndex("a") >= 0 {
			return date{dayOf(part("y"), part("b"), part("a")), dayOf(part("y"), part("a"), part("b"))}, len(match[0])
		}
		if monthOf(part("m")) > 0 {
			day := dayOf(part("y"), part("m"), part("d"))
			return date{day, day}, len(match[0])
		}
	}
	return date{}, 0
}

// monthOf gives 0 for a word that is no month, or may be two.
func monthOf(word string) int {
	if n, err := strconv.Atoi(word); err == nil {
		return n
	}
	found := 0
	for i, names := range monthNames {
		if slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, word) }) {
			if found > 0 {
				return 0
			}
			found = i + 1
		}
	}
	return found
}

func dayOf(year, month, day string) time.Time {
	if len(year) == 2 {
		year = "20" + year
	}
	parsed, _ := time.Parse("2006-1-2", fmt.Sprintf("%s-%d-%s", year, monthOf(month), day))
	return parsed
}

// readDates reads a date, or a period between two.
func readDates(text string) (t token, length int, err error) {
	from, length := readDate(text)
	if length == 0 {
		return token{}, 0, nil
	}
	to, isPeriod := from, false
	if between := len(dash.FindString(text[length:])); between > 0 {
		if second, more := readDate(text[length+between:]); more > 0 {
			to, isPeriod, length = second, true, length+between+more
		}
	}
	var readings [][2]time.Time
	for order := range from {
		if !from[order].IsZero() && !to[order].Before(from[order]) {
			readings = append(readings, [2]time.Time{from[order], to[order]})
		}
	}
	readings = slices.Compact(readings)
	switch {
	case len(readings) == 0:
		return token{}, length, fmt.Errorf("%s is not in the calendar, or runs backwards; mend it", text[:length])
	case len(readings) > 1:
		return token{}, length, fmt.Errorf("%s may have the day or the month first; write dates as 2027-03-01", text[:length])
	case isPeriod:
		return token{periods: readings}, length, nil
	}
	return token{dates: readings[0][:1]}, length, nil
}
