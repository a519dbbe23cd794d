package jsonout

import (
	"allot/model"
	"allot/solver"
)

// Point is one trade-off of a frontier.
type Point struct {
	G1         model.Number `json:"g1"`
	G2         model.Number `json:"g2"`
	G3         model.Number `json:"g3"`
	Moves      *int         `json:"moves,omitempty"`
	Supported  bool         `json:"supported"`
	Proven     bool         `json:"proven"`
	Assignment [][2]string  `json:"assignment,omitzero"`
}

// PointOf shapes a point, without its assignment. It has moves once something is published.
func PointOf(problem *model.Problem, p solver.Point) Point {
	shape := Point{G1: p.G1, G2: p.G2, G3: p.G3, Supported: p.Supported, Proven: p.Proven}
	if problem.Published != nil {
		shape.Moves = new(p.Moves)
	}
	return shape
}

// MoveRule adds the field move_rule, once something is published.
func (o *Object) MoveRule(p *model.Problem) {
	if p.Published != nil {
		o.Field("move_rule", p.MoveRule())
	}
}

// Moves adds the fields move_rule and moves, once something is published.
func (o *Object) Moves(p *model.Problem, moves int) {
	if p.Published != nil {
		o.MoveRule(p)
		o.Field("moves", moves)
	}
}

// Count names one count of a quota, as a change does.
type Count struct {
	Quota string   `json:"quota"`
	At    []string `json:"at"`
}

// CountOf shapes one of a problem's counts.
func CountOf(p *model.Problem, i int) Count {
	count := p.Counts()[i]
	return Count{p.Quotas[count.Quota].ID, append([]string{}, count.At...)}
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
