package tomlfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Where the syntax breaks, these work out what was probably meant.

const curlyQuotes = "“”„‟‘’‚«»‹›`´"

var (
	leadingZero = regexp.MustCompile(`^0\d+(\.\d+)?$`)
	brokenPoint = regexp.MustCompile(`^(\.\d+|\d+\.)$`)
	digitGroups = regexp.MustCompile(`^\d{1,3}([ .'’\x{a0}\x{202f}]\d{3})+$`)
	decimalTail = regexp.MustCompile(`^,\d+[ \t]*([,}\]#\r\n]|$)`)
	numberList  = regexp.MustCompile(`^\[[\d., \t]*\]$`)
	tightComma  = regexp.MustCompile(`\d+,\d+`)
)

// failOddCharacter names what word processors and web pages put into text.
func (s *scanner) failOddCharacter(start int, piece string) (failed bool) {
	first, _ := utf8.DecodeRuneInString(piece)
	last, _ := utf8.DecodeLastRuneInString(piece)
	for _, r := range []rune{first, last} {
		switch {
		case strings.ContainsRune(curlyQuotes, r):
			return !s.fail(start, `curly quotes cannot enclose text; type straight ones (")`)
		case r != ' ' && r != '\t' && !unicode.IsPrint(r):
			return !s.fail(start, "there is an invisible character (%U) here; delete it, or type an ordinary space", r)
		}
	}
	return false
}

// failCommaInNumber names the comma at offset if it stands within a number.
func (s *scanner) failCommaInNumber(offset int) (failed bool) {
	if offset < 1 || !isDigit(s.text[offset-1]) || !decimalTail.MatchString(s.text[offset:]) {
		return false
	}
	before, after := s.text[:offset], s.text[offset+1:]
	whole := before[len(strings.TrimRight(before, "0123456789")):]
	fraction := after[:len(after)-len(strings.TrimLeft(after, "0123456789"))]
	if len(fraction) == 3 {
		return !s.fail(offset, "a number cannot hold a comma; write %s,%s as %[1]s%[2]s or as %[1]s.%[2]s", whole, fraction)
	}
	return !s.fail(offset, "%s,%s has a decimal comma; write %[1]s.%[2]s", whole, fraction)
}

func (s *scanner) failKey(start int) bool {
	s.at = start
	written := s.upTo("=,]}#\r\n")
	key, next := strings.Trim(written, " \t"), s.text[start+len(written):]
	switch {
	case strings.HasPrefix(key, "```"):
		return s.fail(start, "this line of backticks is Markdown, not part of a scenario; remove it")
	case s.failOddCharacter(start, key), s.failCommaInNumber(start - 1):
		return false
	case key != "" && strings.HasPrefix(next, "=") && !strings.ContainsAny(key, `"'`):
		return s.fail(start, "a key with spaces, accents or signs needs quotes; write %s", excerpt(key))
	}
	return s.fail(start, "%s is not of the form key = value; mend it, or put # before a comment", excerpt(s.restOfLine()))
}

func (s *scanner) failScalar(start int, word string) bool {
	switch lower := strings.ToLower(word); {
	case word == "":
		return s.fail(start, "a value is missing; write one, or remove its key or comma")
	case s.failOddCharacter(start, word), s.failCommaInNumber(start - 1):
		return false
	case lower == "true" || lower == "false" || lower == "inf":
		return s.fail(start, "%s must be in small letters; write %s", word, lower)
	case lower == "yes" || lower == "no":
		return s.fail(start, "%s is not a value; write true or false, or put text in quotes", word)
	case leadingZero.MatchString(word):
		return s.fail(start, "a number cannot begin with 0; drop the zero or, for an id, write %s", excerpt(word))
	case brokenPoint.MatchString(word):
		return s.fail(start, "%s needs a digit on both sides of its point, as in 0.5", word)
	case digitGroups.MatchString(word):
		return s.fail(start, "%s has its digits in groups; write them without separators", excerpt(word))
	case strings.Contains(word, ";"):
		return s.fail(start, "%s holds a semicolon; separate values with commas, and put text in quotes", excerpt(word))
	case isDigit(word[0]):
		return s.fail(start, "%s is not a number; write the number alone, or put text in quotes", excerpt(word))
	}
	return s.fail(start, "text needs quotes; write %s", excerpt(word))
}

func (s *scanner) failTrailing() bool {
	at, rest := s.at, s.restOfLine()
	switch {
	case s.failOddCharacter(at, rest), s.failCommaInNumber(at):
		return false
	case rest[0] == ',':
		return s.fail(at, "a comma follows the value; remove it, or put a list in [brackets]")
	}
	return s.fail(at, `%s follows the value; remove it, or write a quote within text as \"`, excerpt(rest))
}

// failSeparator is for a list or inline table whose item, ending at end, is
// followed by neither a comma nor the closing bracket.
func (s *scanner) failSeparator(open, end int, closing string) bool {
	rest := s.restOfLine()
	nextLine := strings.Contains(s.text[end:s.at], "\n")
	switch {
	case rest == "" || s.atHeader() || nextLine && closing == "]" && statementStart.MatchString(rest):
		return s.failUnclosed(open, closing)
	case !nextLine && s.failOddCharacter(end, rest):
		return false
	}
	return s.fail(end, "a comma or the closing %s is missing before %s", closing, excerpt(rest))
}

func (s *scanner) failUnclosed(open int, closing string) bool {
	return s.fail(open, "the %c on this line is never closed; add %s", s.text[open], closing)
}

func (s *scanner) failUnclosedText(start int, quote string) bool {
	if len(quote) > 1 {
		return s.halt(start, "the text that begins here is never closed; end it with %s", quote)
	}
	if strings.ContainsAny(s.text[start:s.at], curlyQuotes) {
		return s.fail(start, "curly quotes cannot close text; type a straight one (%s)", quote)
	}
	return s.fail(start, "a text on this line is not closed; end it with %s", quote)
}

// checkCommas warns of a list such as [1,5, 7], which is valid, and three numbers.
func (s *scanner) checkCommas(open int) {
	list := s.text[open:s.at]
	spaced := strings.Count(list, ", ")
	if spaced == 0 || spaced == strings.Count(list, ",") || !numberList.MatchString(list) {
		return
	}
	if tight := tightComma.FindString(list); tight != "" {
		s.warnings.add(remark{line: s.lineOf(open), message: fmt.Sprintf(
			"%s is read as two numbers; for one with decimals, write %s", tight, strings.Replace(tight, ",", ".", 1))})
	}
}
