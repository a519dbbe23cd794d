package jsonout

import (
	"encoding/json"
	"strings"

	"allot/model"
)

// Change is written with the keys of its [[change]] table: those that its verb reads.
type Change model.Change

// ChangeOf shapes a change.
func ChangeOf(c model.Change) Change { return Change(c) }

// MarshalJSON keeps the keys in the order of the file.
func (c Change) MarshalJSON() ([]byte, error) {
	values := model.Change(c).Values()
	if c.Note != "" {
		values = append(values, model.Value{Key: "note", Value: c.Note})
	}
	const usualSize = 128
	out := append(make([]byte, 0, usualSize), `{"do":`...)
	out, err := appendValue(out, string(c.Do))
	for i := 0; i < len(values) && err == nil; i++ {
		out = append(out, `,"`+values[i].Key+`":`...)
		out, err = appendValue(out, values[i].Value)
	}
	return append(out, '}'), err
}

// appendValue has a short way for plain ids, since a list may have millions of changes.
func appendValue(out []byte, value any) ([]byte, error) {
	if text, ok := value.(string); ok && !strings.ContainsFunc(text, needsEscape) {
		out = append(out, '"')
		out = append(out, text...)
		return append(out, '"'), nil
	}
	encoded, err := json.Marshal(value)
	return append(out, encoded...), err
}

func needsEscape(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }
