package tomlfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"allot/model/internal/charset"
)

// maxRemarks is as many as anyone mends in one go. One more is collected, to
// know that the list is cut.
const maxRemarks = 20

// remark is a mistake or a warning. It has a line, or a path that leads to one.
type remark struct {
	line    int
	path    []string // keys and indices from the top of the file
	message string
	repeats int // further places with the same mistake
}

type remarks []remark

func (list remarks) full() bool { return len(list) > maxRemarks }

// add notes a remark, or counts it if it repeats an earlier one.
func (list *remarks) add(r remark) {
	if i := slices.IndexFunc(*list, func(old remark) bool { return old.message == r.message }); i >= 0 {
		(*list)[i].repeats++
	} else if !list.full() {
		*list = append(*list, r)
	}
}

// locate gives each remark the line of its path or, for a key that is missing,
// of the nearest table around it.
func locate(text string, list []remark) []remark {
	if len(list) == 0 {
		return nil
	}
	matched, offsets := make([]int, len(list)), make([]int, len(list))
	s := scanner{cursor: cursor{text: text}, onValue: func(path []string, offset int) {
		for i := range list {
			if n := sharedPrefix(path, list[i].path); n > matched[i] {
				matched[i], offsets[i] = n, offset
			}
		}
	}}
	s.scan()
	for i := range list {
		list[i].line = lineAt(text, offsets[i])
	}
	return list
}

func sharedPrefix(a, b []string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

func lineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func withLineFeeds(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	return lineEnds.Replace(text)
}

func failure(name string, mistakes []remark) error {
	return errors.New(strings.Join(render(name, mistakes), "\n"))
}

func render(name string, list []remark) []string {
	slices.SortStableFunc(list, func(a, b remark) int { return cmp.Compare(a.line, b.line) })
	var lines []string
	for _, r := range list[:min(len(list), maxRemarks)] {
		line := fmt.Sprintf("%s:%d: %s", name, r.line, printable(r.message))
		if r.repeats > 0 {
			line += fmt.Sprintf(" (and %d more like it)", r.repeats)
		}
		lines = append(lines, line)
	}
	if len(list) > maxRemarks {
		lines = append(lines, name+": there is more; mend the above and try again")
	}
	return lines
}

// printable keeps a message on its line whatever names it holds.
func printable(message string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, shorten(message, 500))
}

// excerpt quotes a piece of the file for a message.
func excerpt(s string) string { return strconv.Quote(shorten(s, 60)) }

func shorten(s string, letters int) string {
	for i := range s {
		if letters--; letters < 0 {
			return s[:i] + "…"
		}
	}
	return s
}

// guessedEncoding shows a word that depends on the guess, for her to check.
func guessedEncoding(text string, encoding charset.Encoding) remark {
	at := strings.IndexFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	const separators = " \t\n\"'"
	word := text[strings.LastIndexAny(text[:at], separators)+1:]
	if end := strings.IndexAny(word, separators); end >= 0 {
		word = word[:end]
	}
	return remark{line: lineAt(text, at), message: fmt.Sprintf(
		"the file is not UTF-8, so it is read as %s; if %s looks wrong, save it as UTF-8", encoding, excerpt(word))}
}
