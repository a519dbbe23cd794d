// Package text prepares words for people to read, in a terminal or a report.
package text

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/norm"
)

// Clean makes a user's text safe for one terminal line. Line breaks and tabs
// become spaces, other controls and invalid bytes become U+FFFD, and the marks
// that reverse the direction of writing are dropped.
func Clean(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < ' ' && unicode.IsSpace(r), r == '\u0085', r == '\u2028', r == '\u2029':
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		case r > unicode.MaxASCII && unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, s)
}

// Printable is for documents, whose text may have several lines. It replaces with
// U+FFFD the controls that a terminal would obey, and the marks that override the
// direction of writing. The marks that only hint at it are part of many names.
func Printable(r rune) rune {
	switch {
	case r == '\n', r == '\r', r == '\t':
		return r
	case unicode.IsControl(r), '\u202a' <= r && r <= '\u202e', '\u2066' <= r && r <= '\u2069':
		return unicode.ReplacementChar
	}
	return r
}

// Fit cuts s with an ellipsis, or pads it, to exactly width cells. Styles in s
// are kept, so a user's text goes through [Clean] first.
func Fit(s string, width int) string {
	if width <= 0 {
		return ""
	}
	used := ansi.StringWidth(s)
	if used > width {
		s = ansi.Truncate(s, width, "…")
		used = ansi.StringWidth(s)
	}
	return s + strings.Repeat(" ", max(0, width-used))
}

// Ordinal gives "1st", "2nd", "3rd", "4th" and so on.
func Ordinal(n int) string {
	suffix := "th"
	if last := n % 10; 1 <= last && last <= 3 && n%100/10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}

// Capital puts the first letter in upper case, for a noun that heads a column
// or opens a sentence.
func Capital(s string) string {
	for _, first := range s {
		return string(unicode.ToTitle(first)) + strings.TrimPrefix(s, string(first))
	}
	return s
}

// Count gives, for instance, "1 place" or "3 places", for a noun whose plural
// adds an s.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// These letters are not a plain letter with an accent, as far as Unicode goes.
var struck = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ß", "ss", "ı", "i", "æ", "ae", "œ", "oe")

// Fold spells a name as it is searched for: without case, accents or stray spaces.
func Fold(s string) string {
	s = strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(s))
	return strings.Join(strings.Fields(struck.Replace(s)), " ")
}

// Choice names a wish's rank: "1st choice", or "not ranked" for rank 0.
func Choice(rank int) string {
	if rank == 0 {
		return "not ranked"
	}
	return Ordinal(rank) + " choice"
}
