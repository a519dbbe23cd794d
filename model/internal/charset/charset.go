// Package charset reads text in the encodings that editors and spreadsheets
// save, and writes it back the same way.
package charset

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Encoding is how a file holds its text. The zero value is UTF-8 without a
// byte-order mark.
type Encoding struct {
	name  string
	mark  string            // the byte-order mark, as bytes
	codec encoding.Encoding // nil for UTF-8
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	windows1252 = Encoding{name: "Windows-1252", codec: charmap.Windows1252}

	// UTF-32 comes first, because one of its marks begins like one of UTF-16.
	marked = []Encoding{
		{"UTF-32", "\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"UTF-32", "\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"UTF-16", "\xff\xfe", utf16LE},
		{"UTF-16", "\xfe\xff", utf16BE},
		{"UTF-8", "\xef\xbb\xbf", nil},
	}
)

// String gives the usual name, such as "UTF-16".
func (e Encoding) String() string {
	if e.name == "" {
		return "UTF-8"
	}
	return e.name
}

// Guessed reports whether the encoding is only the likeliest of the old code
// pages, which nothing in a file tells apart.
func (e Encoding) Guessed() bool { return e.name == windows1252.name }

// Encode is the inverse of [Decode]. It fails if the encoding lacks a character.
func (e Encoding) Encode(text string) ([]byte, error) {
	if e.codec == nil {
		return []byte(e.mark + text), nil
	}
	encoded, err := e.codec.NewEncoder().String(text)
	if err != nil {
		return nil, fmt.Errorf("the text does not fit in %s: %w", e, err)
	}
	return []byte(e.mark + encoded), nil
}

// Error says where data stops being text.
type Error struct {
	Line   int
	Reason string // what is wrong, and how to mend it
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Reason) }

func errorAt(text string, offset int, reason string) *Error {
	return &Error{Line: 1 + strings.Count(text[:offset], "\n"), Reason: reason}
}

// Decode detects the encoding of data and returns its text, without the
// byte-order mark and with line ends untouched. The error is an [*Error].
func Decode(data []byte) (text string, enc Encoding, err error) {
	enc = detect(data)
	text = string(data[len(enc.mark):])
	if enc.codec != nil {
		if text, err = enc.codec.NewDecoder().String(text); err != nil {
			return "", enc, &Error{Line: 1, Reason: fmt.Sprintf("this is not %s text; save the file as UTF-8", enc)}
		}
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", enc, errorAt(text, i, "this holds binary data, not plain text; save the file as UTF-8 text")
	}
	if i := firstDamage(text, enc); i >= 0 {
		return "", enc, errorAt(text, i, fmt.Sprintf(
			"a character on this line is not %s, as the rest seems to be; type it again and save the file as UTF-8", enc))
	}
	return text, enc, nil
}

// firstDamage finds the first character that could not be decoded, or gives -1.
func firstDamage(text string, enc Encoding) int {
	switch {
	case enc.codec != nil:
		return strings.Index(text, string(utf8.RuneError))
	case utf8.ValidString(text):
		return -1
	}
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			return i
		}
	}
	return -1
}

func detect(data []byte) Encoding {
	for _, enc := range marked {
		if bytes.HasPrefix(data, []byte(enc.mark)) {
			return enc
		}
	}
	if codec := unmarkedUTF16(data); codec != nil {
		return Encoding{name: "UTF-16", codec: codec}
	}
	if utf8.Valid(data) || damagedUTF8(data) {
		return Encoding{}
	}
	return windows1252
}

// unmarkedUTF16 relies on ASCII characters, which all our formats are full of:
// each has a zero byte, always on the same side.
func unmarkedUTF16(data []byte) encoding.Encoding {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch few := len(sample) / 20; {
	case zeros[1] > few && zeros[1] > 4*zeros[0]:
		return utf16LE
	case zeros[0] > few && zeros[0] > 4*zeros[1]:
		return utf16BE
	}
	return nil
}

// damagedUTF8 tells UTF-8 with stray bytes from Windows-1252, in which two
// neighbours such as ß“ form a valid sequence now and then, but Ã© never occurs.
func damagedUTF8(data []byte) bool {
	valid, stray := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		data = data[size:]
		switch {
		case size == 1 && r == utf8.RuneError:
			stray++
		case 'À' <= r && r <= 'ž':
			return true
		case size > 1:
			valid++
		}
	}
	return valid > stray
}
