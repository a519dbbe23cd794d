package timetables

import "math"

// Point is one trade-off. Its G1 is that of its choice.
type Point struct {
	Totals
	Proven bool // known to be non-dominated
}

// Result is an immutable frontier. One that is complete and has no points is a proven blockage.
type Result struct {
	Points   []Point // by rising first criterion, and so by falling G3
	Complete bool
	// Gap is the most by which any choice is cheaper than the cheapest point within
	// its first criterion. It is UnknownGap while one may come before the first point.
	Gap  int64
	Done float64 // an estimate of the share of the work that is finished

	choices []packedChoice
}

// UnknownGap is the Gap of which nothing is known.
const UnknownGap = math.MaxInt64

// Choice gives the choice of a point.
func (r *Result) Choice(i int) Choice { return r.choices[i].unpack() }

// result goes from the cheapest point to the dearest, since a floor also holds for the budgets before it.
func (s *sweep) result() *Result {
	n := len(s.archive.entries)
	r := &Result{Points: make([]Point, n), choices: make([]packedChoice, n)}
	floor := s.floor(anyBudget) // of all that comes before the next point
	var gap, open int64
	for i := n - 1; i >= 0; i-- {
		e := s.archive.entries[i]
		cheapest := floor >= e.cost
		gap = max(gap, e.cost-floor)
		if !cheapest {
			open += s.stepAfter(i)
		}
		fewerMoves, lessDissatisfaction := e.first.below()
		floor = max(floor, min(s.floor(fewerMoves), s.floor(lessDissatisfaction)))
		r.Points[i], r.choices[i] = Point{e.totals, cheapest && floor > e.cost}, e.choice
	}
	r.Gap = UnknownGap
	if floor == unlimited {
		r.Gap, r.Complete = gap*s.tree.gauges[cost].step, gap == 0
	}
	if r.Complete {
		r.Done = 1
	} else if n > 1 {
		r.Done = max(0, 1-float64(open+1)/float64(s.archive.entries[0].cost-s.archive.entries[n-1].cost))
	}
	return r
}

// stepAfter is by how much the next point is cheaper.
func (s *sweep) stepAfter(i int) int64 {
	if i+1 == len(s.archive.entries) {
		return 0
	}
	return s.archive.entries[i].cost - s.archive.entries[i+1].cost
}
