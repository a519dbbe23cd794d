package tomlfile

import "strings"

// cursor takes small steps through a text.
type cursor struct {
	text string
	at   int
}

// peek gives the next byte, or 0 at the end.
func (c *cursor) peek() byte {
	if c.at < len(c.text) {
		return c.text[c.at]
	}
	return 0
}

func (c *cursor) take(prefix string) bool {
	found := strings.HasPrefix(c.text[c.at:], prefix)
	if found {
		c.at += len(prefix)
	}
	return found
}

// upTo gives the text before the next of the stops, without moving.
func (c *cursor) upTo(stops string) string {
	rest := c.text[c.at:]
	if end := strings.IndexAny(rest, stops); end >= 0 {
		return rest[:end]
	}
	return rest
}

func (c *cursor) restOfLine() string { return c.upTo("\r\n") }

func (c *cursor) atLineEnd() bool {
	return c.at == len(c.text) || c.peek() == '\n' || c.peek() == '\r'
}

func (c *cursor) takeLineEnd() bool { return c.take("\n") || c.take("\r\n") || c.take("\r") }

func (c *cursor) skipSpaces() {
	for c.peek() == ' ' || c.peek() == '\t' {
		c.at++
	}
}

// takeBare takes a key that has no quotes. It may be empty.
func (c *cursor) takeBare() string {
	start := c.at
	for isBare(c.peek()) {
		c.at++
	}
	return c.text[start:c.at]
}

// word gives the value without quotes or brackets that comes next, without moving.
func (c *cursor) word() string {
	end := c.at
	for i := c.at; i < len(c.text); i++ {
		switch c.text[i] {
		case ',', ']', '}', '#', '\r', '\n':
			return c.text[c.at:end]
		case ' ', '\t':
		default:
			end = i + 1
		}
	}
	return c.text[c.at:end]
}

// openingQuote gives the one or three quotes with which the next text begins.
func (c *cursor) openingQuote() string {
	if triple := c.text[c.at:min(c.at+3, len(c.text))]; triple == `"""` || triple == "'''" {
		return triple
	}
	return c.text[c.at : c.at+1]
}

// takeQuoted passes a text from its opening quote, and reports whether it is closed.
func (c *cursor) takeQuoted(quote string) bool {
	multiline := len(quote) > 1
	for c.at += len(quote); c.at < len(c.text) && (multiline || !c.atLineEnd()); c.at++ {
		if c.peek() == quote[0] && c.take(quote) {
			if multiline { // up to two quotes may end the text itself
				c.take(quote[:1])
				c.take(quote[:1])
			}
			return true
		}
		if quote[0] == '"' && c.peek() == '\\' && c.at+1 < len(c.text) {
			c.at++
		}
	}
	return false
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// isBare reports whether a key may hold the byte without quotes.
func isBare(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || isDigit(c) || c == '_' || c == '-'
}

// isDigits reports whether a word is digits alone, and at least one.
func isDigits(word string) bool {
	for i := range len(word) {
		if !isDigit(word[i]) {
			return false
		}
	}
	return word != ""
}

// isPlainNumber reports whether a word is a number such as 12 or 0.5.
func isPlainNumber(word string) bool {
	whole, fraction, hasPoint := strings.Cut(word, ".")
	return isDigits(whole) && (whole == "0" || whole[0] != '0') && (!hasPoint || isDigits(fraction))
}
