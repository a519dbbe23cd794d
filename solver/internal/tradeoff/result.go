package tradeoff

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Point is one trade-off.
type Point struct {
	model.Criteria
	Supported, Proven bool

	picks *pick
}

// Result is an immutable frontier, complete or not.
type Result struct {
	Points   []Point
	Complete bool
	Gap      model.Number // the most by which a missing point is cheaper than the best within its G2
	Done     float64

	network *network.Network
	firsts  []*trail // by part: the assignment of least G2
}

// result adds up what is known.
func (s *search) result(hurried func() bool) *Result {
	r := &Result{network: s.network, Complete: true}
	parts := make([][]term, len(s.parts))
	if s.gauge == nil {
		s.gauge = newGauge(s.network)
	}
	hullsDone := true
	for i, p := range s.parts {
		known := p.snapshot()
		if len(known.points) == 0 {
			return &Result{Gap: model.NoLimit}
		}
		parts[i] = p.terms(known.points, s.gauge)
		r.firsts = append(r.firsts, known.points[0].trail)
		r.Complete, hullsDone = r.Complete && known.complete, hullsDone && known.hullDone
		r.Gap += model.Number(known.gap) * p.scale3
		r.Done += known.done / float64(len(s.parts))
	}
	if len(parts) == 1 {
		r.list(sumsOfOne(parts[0]), func(i int, _ bool) bool { return parts[0][i].proven })
		return r
	}
	sums := addExactly(parts, hurried)
	if sums == nil {
		hull := addHulls(parts)
		sums, r.Complete, r.Gap, r.Done = addRoughly(parts, hull), false, r.Gap+model.Number(largestDrop(hull)), r.Done/2
	}
	r.list(sums, func(i int, supported bool) bool { return r.Complete || i == 0 || supported && hullsDone })
	return r
}

func (p *part) terms(points []point, g *gauge) []term {
	terms := make([]term, 0, len(points))
	for _, point := range points {
		worst, cost := g.measure(point.trail)
		if len(terms) == 0 || int64(cost) < terms[len(terms)-1].g3 {
			terms = append(terms, term{totals{p.unscaledG2(point.g2), int64(cost)}, worst, point.trail, point.proven})
		}
	}
	return terms
}

func sumsOfOne(terms []term) []sum {
	sums := make([]sum, len(terms))
	for i := range terms {
		sums[i] = sum{}.with(0, terms, i)
	}
	return sums
}

func (r *Result) list(sums []sum, proven func(i int, onHull bool) bool) {
	r.Points = make([]Point, len(sums))
	for i, supported := range onHull(sums) {
		s, proven := sums[i], proven(i, supported)
		r.Points[i] = Point{model.Criteria{G1: s.worst, G2: model.Number(s.g2), G3: model.Number(s.g3)}, supported && proven, proven, s.picks}
	}
}

// OnHull marks the non-dominated points, by rising G2, that lie on their convex hull.
func OnHull(points []model.Criteria) []bool { return onHull(totalsOf(points)) }

// LargestDrop is the largest saving from one such point to the next.
func LargestDrop(points []model.Criteria) model.Number {
	return model.Number(largestDrop(totalsOf(points)))
}

func totalsOf(points []model.Criteria) []totals {
	all := make([]totals, len(points))
	for i, p := range points {
		all[i] = totals{int64(p.G2), int64(p.G3)}
	}
	return all
}

// Assignment rebuilds the assignment of a point from its trails.
func (r *Result) Assignment(i int) model.Assignment {
	trails := slices.Clone(r.firsts)
	for p := r.Points[i].picks; p != nil; p = p.earlier {
		// The latest pick of a part counts, and none leads back to its first point.
		if trails[p.part] == r.firsts[p.part] {
			trails[p.part] = p.trail
		}
	}
	used := make([]bool, len(r.network.Pairs))
	for _, t := range trails {
		flipBetween(nil, t, func(pair int32) { used[pair] = !used[pair] })
	}
	return r.network.Assignment(func(pair int) bool { return used[pair] })
}
