// Package frontier gives the frontier of a problem under its move rule, and what
// follows from frontiers: the one over all thresholds, and the least G1 of a point.
// It chooses the engine, so its callers need not know of any.
package frontier

import (
	"cmp"
	"context"
	"slices"
	"sort"

	"allot/model"
	"allot/solver/internal/tradeoff"
)

// Point is one trade-off.
type Point struct {
	model.Criteria
	Supported, Proven bool
	Moves             int
}

// Set is a frontier, or what is known of it. It is immutable.
type Set struct {
	Problem   *model.Problem
	Threshold model.Number
	Points    []Point // in the order of ByMerit, and so by falling G3
	Complete  bool
	Gap       model.Number
	Done      float64

	AtSpot bool // it is complete only around one point; see [Options.Spot]

	Assignment      func(i int) model.Assignment
	ofAllThresholds bool
	// lowest is a quick way to a point's assignment of least G1. It may be nil, or give nil.
	lowest func(ctx context.Context, i int) (model.Assignment, error)
}

func blocked(p *model.Problem, threshold model.Number) *Set {
	return &Set{Problem: p, Threshold: threshold, Complete: true, Done: 1}
}

// Blocked reports whether it is proven that no complete assignment exists.
func (s *Set) Blocked() bool { return s.Complete && len(s.Points) == 0 }

// ByMerit orders points by what is traded against their cost: G2, and before it
// the moves if they are to be fewest.
func ByMerit(rule model.MoveRule, a, b Point) int {
	if rule == model.FewestMoves && a.Moves != b.Moves {
		return cmp.Compare(a.Moves, b.Moves)
	}
	return cmp.Compare(a.G2, b.G2)
}

func sameTotals(p *model.Problem, a, b Point) bool {
	return ByMerit(p.MoveRule(), a, b) == 0 && a.G3 == b.G3
}

// cheapestWithin gives the index of the cheapest point with at least the merit of another, or -1.
func (s *Set) cheapestWithin(limit Point) int {
	rule := s.Problem.MoveRule()
	return sort.Search(len(s.Points), func(i int) bool { return ByMerit(rule, s.Points[i], limit) > 0 }) - 1
}

// find gives the index of the point with the merit and the cost of another, or -1.
func (s *Set) find(p Point) int {
	i := s.cheapestWithin(p)
	if i < 0 || !sameTotals(s.Problem, s.Points[i], p) {
		return -1
	}
	return i
}

// Measure gives the point of an assignment, with nothing claimed for it.
func Measure(p *model.Problem, a model.Assignment) Point {
	return Point{Criteria: p.Criteria(a), Moves: p.CountMoves(a)}
}

// markSupported marks the points of a complete set that lie on its convex hull:
// that of G2 × G3, or of moves × G3 if they are to be fewest. In the second, only
// the cheapest of the points with one number of moves can.
func (s *Set) markSupported() {
	byMoves := s.Problem.MoveRule() == model.FewestMoves
	var candidates []*Point
	var positions []model.Criteria
	for i := range s.Points {
		p := &s.Points[i]
		p.Supported = false
		position := p.Criteria
		if byMoves {
			position.G2 = model.Number(p.Moves)
		}
		if last := len(positions) - 1; last >= 0 && positions[last].G2 == position.G2 {
			candidates, positions = candidates[:last], positions[:last]
		}
		candidates, positions = append(candidates, p), append(positions, position)
	}
	for k, onHull := range tradeoff.OnHull(positions) {
		candidates[k].Supported = onHull && s.Complete && !s.AtSpot
	}
}

// sourced is a point that knows the set that has its assignment.
type sourced struct {
	Point
	from  *Set
	index int
}

func (s *Set) sourced() []sourced {
	points := make([]sourced, len(s.Points))
	for i, p := range s.Points {
		points[i] = sourced{p, s, i}
	}
	return points
}

// best sorts points and keeps those that are not dominated; of equals, the earliest.
func best(rule model.MoveRule, points []sourced) []sourced {
	slices.SortStableFunc(points, func(a, b sourced) int {
		return cmp.Or(ByMerit(rule, a.Point, b.Point), cmp.Compare(a.G3, b.G3))
	})
	kept := points[:0]
	for _, p := range points {
		if len(kept) == 0 || p.G3 < kept[len(kept)-1].G3 {
			kept = append(kept, p)
		}
	}
	return kept
}

// with gives the set with other points.
func (s Set) with(points []sourced) *Set {
	s.Points, s.lowest = make([]Point, len(points)), nil
	for i, p := range points {
		s.Points[i] = p.Point
	}
	s.Assignment = func(i int) model.Assignment { return points[i].from.Assignment(points[i].index) }
	return &s
}

// bestWithin gives the first point that costs at most a limit, if there is one.
func (s *Set) bestWithin(limit model.Number) (Point, bool) {
	i := sort.Search(len(s.Points), func(i int) bool { return s.Points[i].G3 <= limit })
	if i == len(s.Points) {
		return Point{}, false
	}
	return s.Points[i], true
}
