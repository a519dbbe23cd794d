package tradeoff

import (
	"context"
	"math"
	"slices"
)

// hullWalk follows a part's convex hull from the least G2 to the least G3, one
// edge at a time, and hands over the gaps that each edge leaves.
type hullWalk struct {
	*cutter
	part *part
	at   point
	path []int32
}

// stretchSteps is the number of hull steps in one piece of work. Setting a piece
// up costs as much as its edge has links, and each step as much as the piece has
// steps, hence the root. It must not depend on the cores, or the results would.
func stretchSteps(links int) int { return max(48, int(math.Sqrt(float64(links)))) }

func (s *search) walkHull(ctx context.Context, p *part) error {
	flows, err := p.network.Cheapest(ctx, p.dissatisfaction, p.price)
	if err != nil {
		return err
	}
	w := &hullWalk{part: p, at: p.pointOf(flows)}
	p.extendHull([]point{w.at}, nil)
	if w.at.g3 > 0 {
		w.cutter = newCutter(newFinder(p.residual(flows), p.classes, p.longest), p.pairs)
	}
	for rate := (slope{g2: 1, g3: p.dearest()}); w.at.g3 > 0 && !s.goal.passedBy(p, w.at); {
		if err := ctx.Err(); err != nil {
			return err
		}
		var found bool
		if rate, found = w.nextRate(rate); !found {
			break
		}
		points, swaps := w.walkEdge()
		stretches := w.stretches(points, swaps, s.goal)
		p.extendHull(points[1:], stretches)
		for _, stretch := range stretches {
			s.scheduleGaps(stretch)
		}
	}
	p.finishHull()
	return nil
}

// nextRate finds the rate of the next edge, and leaves the labels best at it.
func (w *hullWalk) nextRate(last slope) (slope, bool) {
	// A guess just above the truth saves iterations.
	for _, limit := range [...]slope{{5 * last.g2, 4 * last.g3}, {3 * last.g2, last.g3}, anyRate} {
		if best, found := w.best(saving, limit, anyRate, w.path); found {
			w.path = best.path
			return w.rate, true
		}
	}
	return last, false
}

// walkEdge returns the points along the edge, its start included, and the swaps between them.
func (w *hullWalk) walkEdge() (points []point, swaps []swap) {
	points = append(points, w.at)
	for s := range newFace(w.cut(0)).swaps() {
		var pairs []int32
		for i, directed := range s.path {
			s.path[i] = w.wholeArc(directed)
			if l := w.LinkOf[s.path[i]]; int(l) < len(w.pairs) {
				pairs = append(pairs, w.pairs[l])
			}
		}
		w.make(s)
		w.at = point{totals: w.at.plus(s.change), trail: w.at.trail.then(pairs), proven: true}
		points, swaps = append(points, w.at), append(swaps, s)
	}
	return points, swaps
}

// stretches divides the edge just walked into pieces that have something to search.
func (w *hullWalk) stretches(points []point, swaps []swap, goal *Goal) []*stretch {
	var pieces []*stretch
	var width float64
	size := stretchSteps(len(w.links))
	for first := 0; first < len(swaps); first += size {
		last := min(first+size, len(swaps))
		if piece := newStretch(w.part, w.rate, points[first:last+1], first, goal); piece.open() {
			pieces, width = append(pieces, piece), max(width, piece.width())
		}
	}
	if len(pieces) == 0 {
		return nil
	}
	// The labels stay valid along the edge, so the corridor can be cut at its end and wound back.
	shared := w.cut(width)
	shared.links, shared.steps = slices.Clone(shared.links), make([]step, len(swaps))
	for i, s := range slices.Backward(swaps) {
		shared.steps[i] = w.stepOf(s)
		take(shared.links, shared.steps[i], -1)
	}
	for _, piece := range pieces {
		piece.corridor, piece.published = shared, new(piece.report())
	}
	return pieces
}
