package jsonout

import (
	"encoding/json"

	"allot/model"
)

// Change is written with the keys of its [[change]] table: those that its verb reads.
type Change any

// ChangeOf shapes a change. A list of actions may have millions of allowed pairs,
// so those get a struct, which is written twice as fast.
func ChangeOf(c model.Change) Change {
	if c.Do == model.Allow {
		return &allowedPair{c.Do, c.Task, c.Unit, c.Dissatisfaction, c.Group, c.Note}
	}
	values := append([]model.Value{{Key: "do", Value: c.Do}}, c.Values()...)
	if c.Note != "" {
		values = append(values, model.Value{Key: "note", Value: c.Note})
	}
	return table(values)
}

type allowedPair struct {
	Do              model.Verb   `json:"do"`
	Task            string       `json:"task"`
	Unit            string       `json:"unit"`
	Dissatisfaction model.Number `json:"dissatisfaction"`
	Group           string       `json:"group,omitempty"`
	Note            string       `json:"note,omitempty"`
}

// table is an object that keeps its keys in the order of the file.
type table []model.Value

func (t table) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for i, v := range t {
		value, err := json.Marshal(v.Value)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, `"`+v.Key+`":`...)
		out = append(out, value...)
	}
	return append(out, '}'), nil
}
