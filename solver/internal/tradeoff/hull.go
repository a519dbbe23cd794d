package tradeoff

import (
	"context"
	"math"
	"slices"
)

// hullWalk follows a part's convex hull from the least G2 to the least G3, one
// edge at a time, and hands over the gaps that each edge leaves.
type hullWalk struct {
	part   *part
	goal   *Goal
	finder *finder
	cutter *cutter
	at     point
	rate   rate    // of the latest edge
	buffer []int32 // for paths
}

func (s *search) walkHull(ctx context.Context, p *part) error {
	flows, err := p.network.Cheapest(ctx, p.dissatisfaction, p.price)
	if err != nil {
		return err
	}
	// No swap can have a lower rate than the least G2 for the dearest place.
	w := &hullWalk{part: p, goal: s.options.Goal, at: p.pointOf(flows), rate: rate{g2: 1, g3: p.dearest()}}
	p.progress.extendHull([]point{w.at}, nil)
	if w.goesOn() {
		w.finder = newFinder(p.residual(flows), p.classes, p.longest)
		w.cutter = newCutter(w.finder.chains, p)
	}
	for w.goesOn() {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !w.findNextRate() {
			break
		}
		points, swaps := w.walkEdge()
		stretches := w.stretches(points, swaps)
		p.progress.extendHull(points[1:], stretches)
		for _, stretch := range stretches {
			s.scheduleRound(stretch)
		}
	}
	p.progress.finishHull()
	return nil
}

func (w *hullWalk) goesOn() bool {
	return !w.part.wanted.passedBy(w.at) && !w.goal.passedBy(w.part, w.at)
}

// findNextRate reports whether there is a further edge, and leaves the labels best at its rate.
func (w *hullWalk) findNextRate() bool {
	// A guess just above the truth saves iterations.
	last := w.rate
	guesses := [...]rate{{5 * last.g2, 4 * last.g3}, {3 * last.g2, last.g3}, anyRate}
	for _, guess := range guesses {
		if best, found := w.finder.best(saving, guess, anyRate, w.buffer); found {
			w.buffer = best.path
			w.rate = w.finder.chains.rate
			return true
		}
	}
	return false
}

// walkEdge returns the points along the edge, its start included, and the swaps between them.
func (w *hullWalk) walkEdge() (points []point, swaps []swap) {
	points = append(points, w.at)
	face := newFace(w.cutter.cut(0))
	for s := range face.swaps() {
		for i, arc := range s.path {
			s.path[i] = w.cutter.wholeArc(face.crossing(arc))
		}
		w.finder.apply(s)
		w.at = point{totals: w.at.plus(s.change), trail: w.at.trail.then(w.pairsOf(s)), proven: true}
		points = append(points, w.at)
		swaps = append(swaps, s)
	}
	return points, swaps
}

func (w *hullWalk) pairsOf(s swap) []int32 {
	var pairs []int32
	for _, arc := range s.path {
		if pair := w.part.pairOf(w.finder.chains.graph.LinkOf[arc]); pair != none {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// stretchSteps is the number of hull steps in a stretch. Setting one up costs as
// much as its edge has links, and each step as much as the stretch has steps,
// hence the root. It must not depend on the cores, or the results would.
func stretchSteps(links int) int { return max(48, int(math.Sqrt(float64(links)))) }

// stretches divides the edge just walked, and keeps the pieces that have something to search.
func (w *hullWalk) stretches(points []point, swaps []swap) []*stretch {
	var pieces []*stretch
	var width float64
	size := stretchSteps(len(w.cutter.links))
	for first := 0; first < len(swaps); first += size {
		last := min(first+size, len(swaps))
		if piece := newStretch(w.part, w.rate, points[first:last+1], first, w.goal); piece.open() {
			pieces = append(pieces, piece)
			width = max(width, piece.width())
		}
	}
	if len(pieces) == 0 {
		return nil
	}
	shared := w.corridorOfEdge(width, swaps)
	for _, piece := range pieces {
		piece.corridor = shared
		piece.published = new(piece.findings())
	}
	return pieces
}

// corridorOfEdge gives a corridor in the state at the start of the edge just walked.
// The labels stay valid along the edge, so it can be cut at the end and wound back.
func (w *hullWalk) corridorOfEdge(width float64, swaps []swap) *corridor {
	c := w.cutter.cut(width)
	c.links = slices.Clone(c.links)
	c.steps = make([]step, len(swaps))
	for i, s := range slices.Backward(swaps) {
		c.steps[i] = w.cutter.stepOf(s)
		c.rewind(c.steps[i])
	}
	return c
}
