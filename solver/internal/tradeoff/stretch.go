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
	rate     slope
	hull     []point   // the ends of the steps
	unproven []budgets // by step; empty once the step is closed
	archive  archive
	floor    floor

	corridor *corridor
	offset   int // of the first step in the corridor
	round    int

	published *findings // guarded by the part's mutex
}

func newStretch(p *part, rate slope, hull []point, offset int, goal *Goal) *stretch {
	s := &stretch{part: p, rate: rate, hull: hull, archive: slices.Clone(hull), offset: offset}
	s.unproven = make([]budgets, len(hull)-1)
	for i := range s.unproven {
		s.unproven[i] = goal.budgetsAbove(p, rate, hull[0].totals).between(hull[i].g2, hull[i+1].g2)
	}
	return s
}

// openCorners yields the corners of a step that may still hide a point, with their loss.
func (s *stretch) openCorners(step int) iter.Seq2[totals, float64] {
	return func(yield func(totals, float64) bool) {
		for _, corner := range s.archive.corners(s.unproven[step]) {
			loss := s.rate.loss(corner.minus(s.hull[step].totals))
			if loss >= 0 && !s.floor.excludes(corner) && !yield(corner, loss) {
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

// roundedUp adds a margin to a loss that is large enough to have been rounded.
func roundedUp(loss float64) float64 { return loss + math.Floor(loss/(1<<30)) }

func (s *stretch) width() float64 {
	var width float64
	for step := range s.unproven {
		width = max(width, s.stepWidth(step))
	}
	return width
}

// report says what the stretch has found, and how much cheaper a missing point can be.
func (s *stretch) report() findings {
	found := findings{points: slices.Clone(s.archive), steps: len(s.unproven)}
	for step := range s.unproven {
		open := false
		for corner, loss := range s.openCorners(step) {
			// Straight down from the corner to the hull, and one more up to the known point.
			depth := min(int64(roundedUp(loss)/float64(s.rate.g2)), corner.g3-s.hull[step+1].g3)
			found.gap, open = max(found.gap, depth+1), true
		}
		if open {
			found.openSteps++
		}
		for i := s.archive.within(s.hull[step].g2) + 1; s.archive[i].g2 < s.hull[step+1].g2; i++ {
			found.points[i].proven = !open || s.rate.sign(s.archive[i].minus(s.hull[step].totals)) == 0
		}
	}
	return found
}
