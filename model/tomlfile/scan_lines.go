package tomlfile

import (
	"regexp"
	"strings"
)

// How the scanner gets from one statement to the next.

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
