// Package jsonout writes the JSON of the commands and the exports. It streams,
// because a list can have millions of items, and it holds the shapes that
// several documents share.
package jsonout

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"unicode"
	"unicode/utf8"
)

// Object writes one JSON object, with a line for each field and for each item
// of a [List]. The first error stops the writing, and [Object.Close] returns it.
type Object struct {
	out       *bufio.Writer
	scratch   bytes.Buffer
	encoder   *json.Encoder
	separator string
	err       error
}

// NewObject starts an object on w.
func NewObject(w io.Writer) *Object {
	o := &Object{out: bufio.NewWriterSize(w, 64<<10), separator: "\n  "}
	o.encoder = json.NewEncoder(&o.scratch)
	o.encoder.SetEscapeHTML(false)
	o.raw("{")
	return o
}

// Field adds a value, as package json encodes it.
func (o *Object) Field(key string, value any) {
	o.key(key)
	o.encode(value)
}

// List adds an array with the shape of each item, and holds one at a time.
func List[Item, Shape any](o *Object, key string, items iter.Seq[Item], shape func(Item) Shape) {
	o.key(key)
	o.raw("[")
	separator, end := "\n    ", "]"
	for item := range items {
		if o.err != nil {
			return
		}
		o.raw(separator)
		o.encode(shape(item))
		separator, end = ",\n    ", "\n  ]"
	}
	o.raw(end)
}

// Fail stops the writing, unless err is nil. The output is then not valid JSON.
func (o *Object) Fail(err error) { o.err = cmp.Or(o.err, err) }

// Close ends the object and flushes it.
func (o *Object) Close() error {
	if o.raw("\n}\n"); o.err != nil {
		return o.err
	}
	return o.out.Flush()
}

func (o *Object) key(key string) {
	o.raw(o.separator)
	o.encode(key)
	o.raw(": ")
	o.separator = ",\n  "
}

func (o *Object) raw(s string) {
	if o.err == nil {
		_, o.err = o.out.WriteString(s)
	}
}

func (o *Object) encode(value any) {
	if o.err != nil {
		return
	}
	o.scratch.Reset()
	if o.err = o.encoder.Encode(value); o.err == nil {
		_, o.err = o.out.Write(escapeControls(bytes.TrimSuffix(o.scratch.Bytes(), []byte("\n"))))
	}
}

// escapeControls covers the characters that package json leaves as they are,
// although a terminal obeys them.
func escapeControls(encoded []byte) []byte {
	var escaped []byte
	for {
		i := bytes.IndexFunc(encoded, func(r rune) bool {
			return r >= unicode.MaxASCII && unicode.In(r, unicode.Cc, unicode.Bidi_Control)
		})
		if i < 0 && escaped == nil {
			return encoded
		} else if i < 0 {
			return append(escaped, encoded...)
		}
		r, size := utf8.DecodeRune(encoded[i:])
		escaped, encoded = fmt.Appendf(escaped, `%s\u%04x`, encoded[:i], r), encoded[i+size:]
	}
}
