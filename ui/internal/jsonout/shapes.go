package jsonout

import (
	"allot/model"
	"allot/solver"
)

// Change has the keys of a [[change]] table: those that its verb reads.
type Change struct {
	Do              model.Verb    `json:"do"`
	Task            string        `json:"task,omitempty"`
	Unit            string        `json:"unit"`
	Group           string        `json:"group,omitempty"`
	Cost            *model.Number `json:"cost,omitempty"`
	Dissatisfaction *model.Number `json:"dissatisfaction,omitempty"`
	Value           *int          `json:"value,omitempty"`
	Note            string        `json:"note,omitempty"`
}

// ChangeOf shapes a change.
func ChangeOf(c model.Change) Change {
	shape := Change{Do: c.Do, Task: c.Task, Unit: c.Unit, Group: c.Group, Note: c.Note}
	switch c.Do {
	case model.Raise:
		shape.Cost = new(c.Cost)
	case model.Allow:
		shape.Dissatisfaction = new(c.Dissatisfaction)
	case model.SetMinimum:
		shape.Value = new(c.Value)
	}
	return shape
}

// Point is one trade-off of a frontier.
type Point struct {
	G1         model.Number `json:"g1"`
	G2         model.Number `json:"g2"`
	G3         model.Number `json:"g3"`
	Supported  bool         `json:"supported"`
	Proven     bool         `json:"proven"`
	Assignment [][2]string  `json:"assignment,omitzero"`
}

// PointOf shapes a point, without its assignment.
func PointOf(p solver.Point) Point {
	return Point{G1: p.G1, G2: p.G2, G3: p.G3, Supported: p.Supported, Proven: p.Proven}
}

// Criteria adds the fields g1, g2 and g3.
func (o *Object) Criteria(c model.Criteria) {
	o.Field("g1", c.G1)
	o.Field("g2", c.G2)
	o.Field("g3", c.G3)
}

// Pairs lists an assignment as pairs of a task's id and a unit's id.
func Pairs(p *model.Problem, a model.Assignment) [][2]string {
	pairs := make([][2]string, 0, p.Places())
	for t, units := range a {
		for _, u := range units {
			pairs = append(pairs, [2]string{p.Tasks[t].ID, p.Units[u].ID})
		}
	}
	return pairs
}

// Each shapes every item. The result is never nil, which would be written as null.
func Each[Item, Shape any](items []Item, shape func(Item) Shape) []Shape {
	shapes := make([]Shape, len(items))
	for i, item := range items {
		shapes[i] = shape(item)
	}
	return shapes
}
