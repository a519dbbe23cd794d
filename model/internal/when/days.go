package when

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"allot/model/internal/suggest"
)

// dayNames are English, German, French, Spanish, Italian and Dutch. The first
// three letters of a name, or more, stand for it.
var dayNames = [7][]string{
	time.Monday:    {"monday", "montag", "lundi", "lunes", "lunedi", "maandag"},
	time.Tuesday:   {"tuesday", "dienstag", "mardi", "martes", "martedi", "dinsdag"},
	time.Wednesday: {"wednesday", "mittwoch", "mercredi", "miercoles", "mercoledi", "woensdag"},
	time.Thursday:  {"thursday", "donnerstag", "jeudi", "jueves", "giovedi", "donderdag"},
	time.Friday:    {"friday", "freitag", "vendredi", "viernes", "venerdi", "vrijdag"},
	time.Saturday:  {"saturday", "samstag", "samedi", "sabado", "sabato", "zaterdag"},
	time.Sunday:    {"sunday", "sonntag", "dimanche", "domingo", "domenica", "zondag"},
}

// shortDays may be run together, as in TuTh and MWF. A letter that two days share
// is the first of them that keeps the week's order.
var shortDays = [7][]string{
	time.Monday:    {"mo", "m", "lu"},
	time.Tuesday:   {"tu", "t", "di"},
	time.Wednesday: {"we", "w", "mi", "me", "wo"},
	time.Thursday:  {"th", "r", "t", "do", "je", "ju"},
	time.Friday:    {"fr", "f", "ve", "vi", "vr"},
	time.Saturday:  {"sa", "s", "za"},
	time.Sunday:    {"su", "u", "s", "so", "zo"},
}

var twoWords = regexp.MustCompile(`^(\pL+)\.? ?- ?(\pL+)`)

func readDays(text string) (t token, length int, err error) {
	if match := twoWords.FindStringSubmatch(text); match != nil {
		from, to := daysIn(match[1]), daysIn(match[2])
		// M-W-F is a list, and Mon-Fri a range.
		isList := twoWords.MatchString(text[len(match[0])-len(match[2]):])
		if len(from) == 1 && len(to) == 1 && !isList {
			return token{days: dayRange(from[0], to[0])}, len(match[0]), nil
		}
	}
	length = len(dashedWords.FindString(text))
	if days := daysIn(strings.NewReplacer("-", "", " ", "").Replace(text[:length])); days != nil {
		return token{days: days}, length, nil
	}
	first := word.FindString(text)
	if days := daysIn(first); days != nil {
		return token{days: days}, len(first), nil
	}
	return token{}, 0, nil
}

var dashedWords = regexp.MustCompile(`^\pL+( ?- ?\pL+){2,}`)

// daysIn reads one word, and gives nil if it is not days.
func daysIn(word string) []time.Weekday {
	switch word {
	case "":
		return nil
	case "daily", "taglich":
		return dayRange(time.Monday, time.Sunday)
	case "weekdays", "werktags":
		return dayRange(time.Monday, time.Friday)
	}
	return daysAmong(word, dayRange(time.Monday, time.Sunday))
}

// daysAmong splits a word into some of these days, in their order. Of the readings
// it takes the one that begins with the longest name.
func daysAmong(word string, days []time.Weekday) []time.Weekday {
	const longestName = 11
	for cut := min(len(word), longestName); cut > 0; cut-- {
		for i, day := range days {
			if !isNameOf(word[:cut], day) {
				continue
			}
			if cut == len(word) {
				return []time.Weekday{day}
			}
			if rest := daysAmong(word[cut:], days[i+1:]); rest != nil {
				return append([]time.Weekday{day}, rest...)
			}
		}
	}
	return nil
}

func isNameOf(word string, day time.Weekday) bool {
	return slices.Contains(shortDays[day], word) || len(word) >= 3 && slices.ContainsFunc(dayNames[day], func(name string) bool {
		return strings.HasPrefix(name+"s", word) || word == "weds" && day == time.Wednesday
	})
}

func dayRange(from, to time.Weekday) []time.Weekday {
	days := make([]time.Weekday, daysBetween(from, to)+1)
	for i := range days {
		days[i] = (from + time.Weekday(i)) % 7
	}
	return days
}

// nearestDay gives the day that a word may be a slip for, or nothing.
func nearestDay(word string) string {
	if len(word) < 5 {
		return ""
	}
	meant, _ := suggest.Nearest(word, slices.Concat(dayNames[:]...))
	return meant
}
