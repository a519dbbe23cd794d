package tomlfile

import (
	"regexp"
	"strings"
)

// The scanner's small steps through the text.

// peek gives the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.at < len(s.text) {
		return s.text[s.at]
	}
	return 0
}

func (s *scanner) take(prefix string) bool {
	found := strings.HasPrefix(s.text[s.at:], prefix)
	if found {
		s.at += len(prefix)
	}
	return found
}

// upTo gives the text before the next of the stops, without moving.
func (s *scanner) upTo(stops string) string {
	rest := s.text[s.at:]
	if end := strings.IndexAny(rest, stops); end >= 0 {
		return rest[:end]
	}
	return rest
}

func (s *scanner) restOfLine() string { return s.upTo("\r\n") }

func (s *scanner) atLineEnd() bool {
	return s.at == len(s.text) || s.peek() == '\n' || s.peek() == '\r'
}

func (s *scanner) takeLineEnd() bool { return s.take("\n") || s.take("\r\n") || s.take("\r") }

func (s *scanner) skipSpaces() {
	for s.peek() == ' ' || s.peek() == '\t' {
		s.at++
	}
}

func (s *scanner) skipComment() {
	if s.skipSpaces(); s.peek() == '#' {
		comment := s.restOfLine()
		s.at += len(comment)
		if s.onStatement != nil {
			s.comments = append(s.comments, comment)
		}
	}
}

// skipGap passes spaces, comments and line ends.
func (s *scanner) skipGap() {
	s.skipComment()
	for s.takeLineEnd() {
		s.skipComment()
	}
}

func (s *scanner) endLine() bool {
	s.skipComment()
	return s.takeLineEnd() || s.at == len(s.text) || s.failTrailing()
}

var (
	headerStart    = regexp.MustCompile(`^\[\[?(unit|task|group|team|quota|change|words|decision|published|bookmark|import)\b`)
	statementStart = regexp.MustCompile(`^[ \t]*(\[\[?[A-Za-z]|[\w-]+[ \t]*=)`)
)

func (s *scanner) atHeader() bool { return s.peek() == '[' && headerStart.MatchString(s.text[s.at:]) }

// skipToNextStatement passes the rest of a broken one, lest its lines be blamed too.
func (s *scanner) skipToNextStatement() {
	for {
		s.at += len(s.restOfLine())
		if !s.takeLineEnd() || statementStart.MatchString(s.text[s.at:]) {
			return
		}
	}
}

// lineOf counts from the last offset asked for, so many remarks stay cheap.
func (s *scanner) lineOf(offset int) int {
	if last := s.counted.offset; offset >= last {
		s.counted.lines += strings.Count(s.text[last:offset], "\n")
	} else {
		s.counted.lines -= strings.Count(s.text[offset:last], "\n")
	}
	s.counted.offset = offset
	return s.counted.lines + 1
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// isBare reports whether a key may hold the byte without quotes.
func isBare(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || isDigit(c) || c == '_' || c == '-'
}

var scalarSyntax = regexp.MustCompile(`^(true|false` +
	`|[+-]?(inf|nan|(0|[1-9][\d_]*)(\.[\d_]+)?([eE][+-]?[\d_]+)?|0[xob][[:xdigit:]_]+)` +
	`|\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d[\d:.Zz+-]*)?|\d\d:\d\d[\d:.]*)$`)

// isScalar reports whether a word is a value that needs no quotes.
func isScalar(word string) bool {
	plainNumber := word == "0" || word != "" && word[0] != '0' && strings.Trim(word, "0123456789") == ""
	return plainNumber || scalarSyntax.MatchString(word)
}
