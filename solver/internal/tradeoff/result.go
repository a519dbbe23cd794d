package tradeoff

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Point is one trade-off between the score and G3.
type Point struct {
	model.Criteria
	Moves             int
	Supported, Proven bool

	picks *pick
}

// Result is an immutable frontier, complete or not.
type Result struct {
	Points   []Point // by rising score
	Complete bool
	Gap      model.Number // the most by which a missing point is cheaper than the best within its score
	Done     float64
	// Unproven holds, as falling ranges, every limit on G3 for which a lower score may
	// exist. Above the first point's cost there is none.
	Unproven []CostRange

	AtSpot bool // it is complete only around the [Spot]

	network *network.Network
	score   network.Score
	sole    *part // nil if there are several; then its hull and its walk so far
	hull    []point
	walk    []swap
	firsts  []*trail     // by part: the assignment of least score
	snag    network.Snag // of the points that are left out because their guests found no seats
}

// result adds up what is known of the parts. While hurried says so, it settles
// for a sample of a sum that would take long.
func (s *search) result(hurried func() bool) *Result {
	// Seats depend on the readings before, and how many there were depends on the clock.
	if s.gauge == nil || s.network.HasHub() {
		s.gauge = newGauge(s.network)
	}
	r := &Result{network: s.network, score: s.options.Score, Complete: true, AtSpot: s.options.Spot != nil}
	parts := make([][]term, len(s.parts))
	hullsDone := true
	for i, p := range s.parts {
		known := p.progress.snapshot()
		var snag network.Snag
		parts[i], snag = p.terms(known.points, s.gauge)
		r.snag = r.snag.With(snag)
		if len(parts[i]) == 0 {
			return &Result{Gap: model.NoLimit, snag: r.snag}
		}
		if len(parts) == 1 {
			r.sole, r.hull, r.walk = p, known.hull, known.walk
		}
		r.firsts = append(r.firsts, parts[i][0].trail)
		r.Complete = r.Complete && known.complete
		r.Gap += p.cost(known.gap)
		r.Done += known.done / float64(len(s.parts))
		hullsDone = hullsDone && known.hullDone
		for _, open := range known.open {
			r.Unproven = append(r.Unproven, CostRange{p.cost(open.low), p.cost(open.high+1) - 1})
		}
	}
	if r.snag.Found() {
		r.Complete, hullsDone = false, false
	}
	if len(parts) == 1 {
		r.Points = s.points(sumsOfOne(parts[0]), func(i int, _ bool) bool { return parts[0][i].proven })
	} else {
		s.addUp(r, parts, hullsDone, hurried)
	}
	if !r.Complete && (!hullsDone || len(parts) > 1) {
		r.Unproven = []CostRange{{r.Points[len(r.Points)-1].G3, r.Points[0].G3}}
	}
	if !hullsDone {
		r.Unproven[0].Low = 0
	}
	if r.AtSpot {
		r.Gap = model.NoLimit
	}
	if r.snag.Found() {
		r.doubtAll()
	}
	return r
}

// doubtAll withdraws every claim, as points are missing whose place is not known.
func (r *Result) doubtAll() {
	r.Gap, r.Unproven = model.NoLimit, []CostRange{{0, model.NoLimit}}
	for i := range r.Points {
		r.Points[i].Supported, r.Points[i].Proven = false, false
	}
}

func (s *search) addUp(r *Result, parts [][]term, hullsDone bool, hurried func() bool) {
	sums := addExactly(parts, hurried)
	if sums == nil {
		hull := addHulls(parts)
		sums = addRoughly(parts, hull)
		r.Complete = false
		r.Gap += model.Number(largestDrop(hull))
		r.Done /= 2
	}
	r.Points = s.points(sums, func(i int, onHull bool) bool { return r.Complete || i == 0 || onHull && hullsDone })
}

// terms gives a part's points in the whole problem's measures. A point whose true
// cost turns out lower may dominate the next ones, which are then dropped.
func (p *part) terms(points []point, g *gauge) (terms []term, snags network.Snag) {
	terms = make([]term, 0, len(points))
	for _, point := range points {
		read, snag := g.read(point.trail)
		if snag.Found() {
			snags = snags.With(snag)
			continue
		}
		if len(terms) > 0 && int64(read.cost) >= terms[len(terms)-1].g3 {
			continue
		}
		terms = append(terms, term{
			totals: totals{p.score(point.g2), int64(read.cost)},
			worst:  int32(read.worst), kept: read.kept, trail: read.trail, proven: point.proven,
		})
	}
	return terms, snags
}

func sumsOfOne(terms []term) []sum {
	sums := make([]sum, len(terms))
	for i := range terms {
		sums[i] = sum{}.with(0, terms, i)
	}
	return sums
}

func (s *search) points(sums []sum, isProven func(i int, onHull bool) bool) []Point {
	points := make([]Point, len(sums))
	published := s.network.Problem.PublishedPairs()
	for i, onHull := range onHull(sums) {
		total, proven := sums[i], isProven(i, onHull)
		moves := published - int(total.kept)
		points[i] = Point{
			Criteria: model.Criteria{G1: model.Number(total.worst), G2: s.options.Score.G2(total.g2, moves), G3: model.Number(total.g3)},
			Moves:    moves, Supported: onHull && proven, Proven: proven, picks: total.picks,
		}
	}
	return points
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
	used, seats := r.pairsOf(i)
	return r.network.Assignment(func(pair int) bool { return used[pair] }, seats)
}

func (r *Result) pairsOf(i int) (used []bool, seats network.Seats) {
	trails := slices.Clone(r.firsts)
	for p := r.Points[i].picks; p != nil; p = p.earlier {
		// A part can be picked several times. The latest pick comes first, and counts.
		if trails[p.part] == r.firsts[p.part] {
			trails[p.part] = p.trail
		}
	}
	used, seats = make([]bool, len(r.network.Pairs)), network.Seats{}
	for _, t := range trails {
		flipBetween(emptyTrail, t, func(pair int32) {
			if int(pair) < len(used) {
				used[pair] = !used[pair]
			} else {
				seats.Flip(pair)
			}
		})
	}
	return used, seats
}
