package model

import "encoding/json"

// Frozen holds a list, a table or an optional number in a form that can be
// compared with ==, as a [Change] must be. The zero value is one that is not given.
type Frozen[T any] string

// Freeze packs a value. An empty list or table counts as not given.
func Freeze[T any](value T) Frozen[T] {
	// JSON spells equal values alike, since it sorts the keys of a table.
	packed, err := json.Marshal(value)
	if err != nil {
		panic("model: " + err.Error())
	}
	switch text := string(packed); {
	case text == "[]", text == "{}":
		return ""
	case text == "null" && any(value) != any(NoLimit):
		return ""
	default:
		return Frozen[T](text)
	}
}

// Given reports whether there is a value.
func (f Frozen[T]) Given() bool { return f != "" }

// Get unpacks a copy of the value, or gives the zero value if there is none.
func (f Frozen[T]) Get() T {
	var value T
	_ = json.Unmarshal([]byte(f), &value)
	return value
}

func (f Frozen[T]) thawed() any { return f.Get() }
