package when

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"allot/model/internal/suggest"
)

var (
	dashes    = regexp.MustCompile(`[\p{Pd}−~]+|\b(to|until|till|through|thru|bis|au|tot|hasta|alle)\b`)
	spanishTo = regexp.MustCompile(`(\S) a (\d|[a-z]{5})`) // also the French à
	meridiem  = regexp.MustCompile(`(\d) ?([ap])\.? ?m\b\.?`)
	noon      = regexp.MustCompile(`\b(12 ?)?(noon|midi)\b`)
	isoTime   = regexp.MustCompile(`(\d{4}-\d\d-\d\d)t`)
)

// plain gives small letters without accents, and one spelling to "to" and "p.m.".
func plain(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(suggest.Fold(text)))
	text = meridiem.ReplaceAllString(text, "$1${2}m")
	text = spanishTo.ReplaceAllString(text, "$1-$2")
	text = noon.ReplaceAllString(text, "12pm")
	text = isoTime.ReplaceAllString(text, "$1 ")
	return dashes.ReplaceAllString(text, "-")
}

const separators = " ,;/&+|()[].:@"

var (
	fillers = strings.Fields("and und et y e en from von vom van de du da dalle le les on at um am every each jeden weekly hrs uhr uur")
	word    = regexp.MustCompile(`^\pL+`)
)

// unknownWord is a piece of text that is no day, hours or date.
type unknownWord struct{ word, meant string }

func (u *unknownWord) Error() string {
	switch {
	case u.meant != "":
		return fmt.Sprintf("%q is no day; did you mean %s?", u.word, u.meant)
	case unicode.IsDigit(rune(u.word[0])):
		return fmt.Sprintf("%q is not understood; give hours a start and an end, as in 10:00-11:15, and a date its year, as in 2027-03-01", u.word)
	}
	return fmt.Sprintf("%q is not understood; write only days, hours and dates, as in Mon Wed 10:00-11:15", u.word)
}

// tokenise goes on after a mistake, so that the caller can see what kind of text it is.
func tokenise(text string) (tokens []token, first error) {
	for text = strings.TrimLeft(text, separators+"-"); text != ""; text = strings.TrimLeft(text, separators+"-") {
		t, length, err := nextToken(text)
		if first == nil {
			first = err
		}
		if t.isHours() || t.isDay() || len(t.periods) > 0 {
			tokens = append(tokens, t)
		}
		text = text[length:]
	}
	return tokens, first
}

func nextToken(text string) (t token, length int, err error) {
	for _, read := range []func(string) (token, int, error){readDates, readHours, readDays} {
		if t, length, err = read(text); length > 0 {
			return t, length, err
		}
	}
	piece := word.FindString(text)
	if slices.Contains(fillers, piece) {
		return token{}, len(piece), nil
	}
	if piece == "" {
		piece, _, _ = strings.Cut(text, " ")
	}
	return token{}, len(piece), &unknownWord{piece, nearestDay(piece)}
}
