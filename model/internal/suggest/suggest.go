// Package suggest matches names as people mistype them.
package suggest

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Fold gives one spelling to names that differ only in letter case, in stray
// or invisible spaces, or in how their accents are encoded.
func Fold(s string) string {
	if isASCII(s) {
		return strings.Join(strings.Fields(strings.ToLower(s)), " ")
	}
	s = norm.NFC.String(cases.Fold().String(norm.NFD.String(without(unicode.Cf, s))))
	return strings.Join(strings.Fields(s), " ")
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII })
}

func without(class *unicode.RangeTable, s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(class, r) {
			return -1
		}
		return r
	}, s)
}

// longest bounds the letters compared, and so the quadratic work.
const longest = 100

// Nearest finds the candidate that word is most likely a slip for: one with up
// to a third of its letters mistyped, or else one that begins like it. Of equally
// near candidates it gives the first.
func Nearest(word string, candidates []string) (string, bool) {
	letters := bare(word)
	best, least := -1, 0
	for i, candidate := range candidates {
		if d, near := remoteness(letters, bare(candidate)); near && (best < 0 || d < least) {
			best, least = i, d
		}
	}
	if best < 0 {
		return "", false
	}
	return candidates[best], true
}

// bare is the folded spelling without accents.
func bare(s string) []rune {
	if s = Fold(s); !isASCII(s) {
		s = without(unicode.Mn, norm.NFD.String(s))
	}
	letters := []rune(s)
	return letters[:min(len(letters), longest)]
}

func remoteness(a, b []rune) (d int, near bool) {
	if len(a) > len(b) {
		a, b = b, a
	}
	allowed := len(b) / 3
	if len(b) == 2 {
		allowed = 1
	}
	if len(b)-len(a) <= allowed {
		if d := distance(a, b); d <= allowed {
			return d, true
		}
	}
	const shortestPrefix = 3
	return longest + len(b) - len(a), len(a) >= shortestPrefix && string(b[:len(a)]) == string(a)
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b []rune) int {
	var rows [3][longest + 1]int
	older, previous, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			replace := previous[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
