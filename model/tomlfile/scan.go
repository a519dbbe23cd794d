package tomlfile

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"allot/model"
)

const (
	maxNesting = 16
	// The TOML library copies a table's whole name for each of its keys.
	maxTableName = 200
)

// scanner walks the grammar of TOML without decoding values. It supplies what
// decoding does not: where each value is, all slips of syntax at once in
// plain words, and limits that hold before any memory is spent.
//
// Its methods return false after a mistake, which abandons the statement.
type scanner struct {
	cursor
	onValue     func(path []string, offset int) // for every header, key and list item
	onStatement func(statement)

	mistakes, warnings remarks
	spellings          map[string]string // by path, the numbers that are not plain digits

	path     []string       // of the value being scanned
	section  []string       // the path that the last header opened
	counts   map[string]int // of each kind of [[table]]
	pairs    int
	comments []string // of the current statement
	halted   bool
	counted  struct{ offset, lines int } // line ends before an offset
}

// statement is a header, or a key with its value, in whole lines.
type statement struct {
	start, end int
	path       []string // valid only during the call
	header     bool
	comments   []string
}

func (s *scanner) scan() {
	s.counts = map[string]int{}
	for s.at < len(s.text) && !s.halted && !s.mistakes.full() {
		if !s.line() {
			s.skipToNextStatement()
		}
	}
}

func (s *scanner) line() bool {
	start := s.at
	s.comments = nil
	s.skipSpaces()
	if s.atLineEnd() || s.peek() == '#' {
		return s.endLine()
	}
	header := s.peek() == '['
	s.path = append(s.path[:0], s.section...)
	if header && !s.header() || !header && !s.keyValue() || !s.endLine() {
		return false
	}
	if s.onStatement != nil {
		s.onStatement(statement{start, s.at, s.path, header, s.comments})
	}
	return true
}

func (s *scanner) header() bool {
	start, closing := s.at, "]"
	if s.take("[[") {
		closing = "]]"
	} else {
		s.at++
	}
	s.path = s.path[:0]
	if !s.key() {
		return false
	}
	if !s.take(closing) {
		return s.fail(start, "this header is not closed; end it with %s", closing)
	}
	kind, alone := s.path[0], len(s.path) == 1
	if alone && closing == "]]" {
		s.counts[kind]++
	} else if alone && isRepeated(kind) {
		return s.fail(start, "[%s] needs double brackets; write [[%[1]s]]", kind)
	}
	s.section = append(s.section[:0], kind)
	if n := s.counts[kind]; n > 0 {
		s.section = append(s.section, strconv.Itoa(n-1))
	}
	s.section = append(s.section, s.path[1:]...)
	s.path = append(s.path[:0], s.section...)
	return s.visit(start)
}

// keyValue leaves the key on the path.
func (s *scanner) keyValue() bool {
	start := s.at
	if !s.key() {
		return false
	}
	if !s.take("=") {
		return s.failKey(start)
	}
	s.skipSpaces()
	return s.visit(start) && s.value()
}

func (s *scanner) key() bool {
	start := s.at
	for {
		s.skipSpaces()
		part, ok := s.keyPart(start)
		if !ok {
			return false
		}
		if len(s.path) > 0 && len(s.path[len(s.path)-1]) > maxTableName {
			return s.halt(start, "a scenario has no table named %s; remove it", excerpt(s.path[len(s.path)-1]))
		}
		if s.path = append(s.path, part); len(s.path) > maxNesting {
			return s.haltNesting()
		}
		if s.skipSpaces(); !s.take(".") {
			return true
		}
	}
}

func (s *scanner) keyPart(keyStart int) (string, bool) {
	start := s.at
	if c := s.peek(); c == '"' || c == '\'' {
		if !s.quoted(s.text[start : start+1]) {
			return "", false
		}
		if unescaped, err := strconv.Unquote(s.text[start:s.at]); c == '"' && err == nil {
			return unescaped, true
		}
		return s.text[start+1 : s.at-1], true
	}
	if bare := s.takeBare(); bare != "" {
		return bare, true
	}
	return "", s.failKey(keyStart)
}

func (s *scanner) value() bool {
	switch c := s.peek(); c {
	case '[':
		return s.items("]")
	case '{':
		return s.items("}")
	case '"', '\'':
		s.countPair()
		return s.quoted(s.openingQuote())
	}
	return s.scalar()
}

// items scans a list or an inline table, from its opening bracket.
func (s *scanner) items(closing string) bool {
	open, depth := s.at, len(s.path)
	s.at++
	for i := 0; ; i++ {
		if s.skipGap(); s.take(closing) {
			s.checkCommas(open)
			return true
		}
		if s.at == len(s.text) || s.atHeader() {
			return s.failUnclosed(open, closing)
		}
		if closing == "}" && !s.keyValue() || closing == "]" && !s.listItem(i) {
			return false
		}
		s.path = s.path[:depth]
		end := s.at
		if s.skipGap(); !s.take(",") && s.peek() != closing[0] {
			return s.failSeparator(open, end, closing)
		}
	}
}

func (s *scanner) listItem(i int) bool {
	if s.path = append(s.path, strconv.Itoa(i)); len(s.path) > maxNesting {
		return s.haltNesting()
	}
	return s.visit(s.at) && s.value()
}

func (s *scanner) quoted(quote string) bool {
	start := s.at
	if s.takeQuoted(quote) {
		return true
	}
	return s.failUnclosedText(start, quote)
}

// scalarSyntax is that of any value that needs no quotes.
var scalarSyntax = regexp.MustCompile(`^(true|false` +
	`|[+-]?(inf|nan|(0|[1-9][\d_]*)(\.[\d_]+)?([eE][+-]?[\d_]+)?|0[xob][[:xdigit:]_]+)` +
	`|\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d[\d:.Zz+-]*)?|\d\d:\d\d[\d:.]*)$`)

func (s *scanner) scalar() bool {
	word := s.word()
	plain := isPlainNumber(word)
	if !plain && !scalarSyntax.MatchString(word) {
		return s.failScalar(s.at, word)
	}
	if !plain && word[0] <= '9' && strings.ContainsAny(word, "eExob_+") {
		if s.spellings == nil {
			s.spellings = map[string]string{}
		}
		s.spellings[pathKey(s.path)] = word
	}
	if s.at += len(word); !strings.HasSuffix(word, "inf") {
		s.countPair()
	}
	return true
}

func (s *scanner) countPair() {
	if len(s.path) > 3 && (s.path[2] == "wishes" || s.path[2] == "ranking") {
		s.pairs++
	}
}

// visit announces the value at the current path, and refuses a scenario that has
// outgrown a limit.
func (s *scanner) visit(offset int) bool {
	if s.onValue != nil {
		s.onValue(s.path, offset)
	}
	if s.pairs > model.MaxPairs {
		return s.halt(offset, "%s", tooManyPairs)
	}
	if len(s.path) != 2 {
		return true
	}
	switch index, _ := strconv.Atoi(s.path[1]); {
	case s.path[0] == "unit" && index >= model.MaxUnits:
		return s.halt(offset, "there are more than %d units; split the scenario", model.MaxUnits)
	case s.path[0] == "task" && index >= model.MaxPlaces:
		return s.halt(offset, "there are more than %d places to assign; split the scenario", model.MaxPlaces)
	}
	return true
}

var tooManyPairs = fmt.Sprintf(
	"there are more than %d possible pairs; shorten the wishes, do without otherwise, or split the scenario", model.MaxPairs)

func (s *scanner) haltNesting() bool {
	return s.halt(s.at, "brackets or dotted keys are nested more than %d deep; a scenario needs only a few levels", maxNesting)
}

func (s *scanner) halt(offset int, format string, args ...any) bool {
	s.halted = true
	return s.fail(offset, format, args...)
}

func (s *scanner) fail(offset int, format string, args ...any) bool {
	s.mistakes.add(remark{line: s.lineOf(offset), message: fmt.Sprintf(format, args...)})
	// Go on from the line at fault, which may lie before the place where it showed.
	s.at = offset
	return false
}
