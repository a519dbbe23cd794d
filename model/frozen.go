package model

import "encoding/json"

// Frozen holds a list, a table or an optional number in a form that can be
// compared with ==, as a [Change] must be. The zero value is one that is not given.
type Frozen[T Freezable] string

// Freezable is what a [Frozen] can hold.
type Freezable interface {
	int | Number | []Number | []string | [][]string | map[string]Number | map[string]string | map[string][]string
}

// Freeze packs a value. An empty list or table counts as not given.
func Freeze[T Freezable](value T) Frozen[T] {
	// JSON spells equal values alike, as it sorts a table's keys, and has a form for each of these types.
	packed, _ := json.Marshal(inThousandths(value))
	switch text := string(packed); text {
	case "[]", "{}", "null":
		return ""
	default:
		return Frozen[T](text)
	}
}

// inThousandths is needed because a Number is written as a decimal, but read as a plain integer.
func inThousandths(value any) any {
	switch value := value.(type) {
	case Number:
		return int64(value)
	case []Number:
		return mapped(value, func(n Number) int64 { return int64(n) })
	case map[string]Number:
		table := make(map[string]int64, len(value))
		for key, n := range value {
			table[key] = int64(n)
		}
		return table
	}
	return value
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
