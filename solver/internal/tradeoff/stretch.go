package tradeoff

import (
	"iter"
	"math"
	"slices"
)

// stretch is a piece of work: the gaps under some consecutive steps of one hull
// edge. It shares nothing that changes, so its result does not depend on what
// else runs, or when.
type stretch struct {
	part     *part
	rate     rate
	hull     []point   // the ends of the steps
	unproven []budgets // by step; empty once the step is closed
	archive  archive
	floor    floor

	walk      []swap    // from the hull's first point to the stretch's last
	corridor  *corridor // of the whole edge, until it gets its own; nil in a bundled part
	firstStep int       // in the corridor
	round     int

	published *findings // guarded by the mutex of the part's progress
}

func newStretch(p *part, r rate, hull []point, goal *Goal) *stretch {
	s := &stretch{part: p, rate: r, hull: hull, archive: slices.Clone(hull)}
	wanted := goal.budgetsAbove(p, r, s.first())
	s.unproven = make([]budgets, len(hull)-1)
	for i := range s.unproven {
		s.unproven[i] = wanted.between(hull[i].g2, hull[i+1].g2)
	}
	return s
}

func (s *stretch) first() totals { return s.hull[0].totals }
func (s *stretch) last() totals  { return s.hull[len(s.hull)-1].totals }
func (s *stretch) span() totals  { return s.last().minus(s.first()) }

// steps gives the swaps along the stretch, in the part's residual graph.
func (s *stretch) steps() []swap { return s.walk[len(s.walk)-len(s.unproven):] }

// openCorners yields the corners of a step that may still hide a point, with their loss.
func (s *stretch) openCorners(step int) iter.Seq2[totals, float64] {
	return func(yield func(totals, float64) bool) {
		for _, corner := range s.archive.corners(s.unproven[step], s.part.wanted) {
			loss := s.rate.loss(corner.minus(s.hull[step].totals))
			if loss < 0 || s.floor.excludes(corner) {
				continue
			}
			if !yield(corner, loss) {
				return
			}
		}
	}
}

func (s *stretch) stepOpen(step int) bool {
	for range s.openCorners(step) {
		return true
	}
	return false
}

func (s *stretch) open() bool {
	for step := range s.unproven {
		if s.stepOpen(step) {
			return true
		}
	}
	return false
}

// stepWidth is the most that a point missing from a step can lose.
func (s *stretch) stepWidth(step int) float64 {
	var width float64
	for _, loss := range s.openCorners(step) {
		width = max(width, loss)
	}
	return roundedUp(width)
}

func (s *stretch) width() float64 {
	var width float64
	for step := range s.unproven {
		width = max(width, s.stepWidth(step))
	}
	return width
}

// roundedUp adds a margin to a loss that is large enough to have been rounded.
func roundedUp(loss float64) float64 {
	const marginShare = 1 << 30
	return loss + math.Floor(loss/marginShare)
}

// stepGap is the most by which a point missing from a step is cheaper than a known one.
func (s *stretch) stepGap(step int) int64 {
	var gap int64
	for corner, loss := range s.openCorners(step) {
		// A missing point lies neither below the hull nor below the step's cheaper end.
		aboveHull := int64(roundedUp(loss) / float64(s.rate.g2))
		aboveEnd := corner.g3 - s.hull[step+1].g3
		gap = max(gap, min(aboveHull, aboveEnd)+1) // the known point lies 1 above its corner
	}
	return gap
}

// findings says what the stretch has found, and how much cheaper a missing point can be.
func (s *stretch) findings() findings {
	found := findings{points: slices.Clone(s.archive), steps: len(s.unproven)}
	for step := range s.unproven {
		start, end := s.hull[step].totals, s.hull[step+1].totals
		gap := s.stepGap(step)
		found.gap = max(found.gap, gap)
		if gap > 0 {
			found.open = append(found.open, budgets{end.g3, start.g3 - 1})
		}
		for i := s.archive.within(start.g2) + 1; s.archive[i].g2 < end.g2; i++ {
			onEdge := s.rate.sign(s.archive[i].minus(start)) == 0
			found.points[i].proven = gap == 0 || onEdge
		}
	}
	return found
}
