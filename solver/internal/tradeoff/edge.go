package tradeoff

import "math"

// The walk along one edge of the hull.

// walkEdge gives the points along the edge, its start included, and the stretches that have something to search.
func (w *hullWalk) walkEdge(first swap) ([]point, []*stretch) {
	if w.part.bundles != nil {
		points := w.record(w.makeSwapsFrom(first))
		return points, w.stretches(points)
	}
	guess := 0.0
	if w.hadGaps && len(w.cutter().chains.arcs) > largeArcs {
		// It will have gaps too, and no step saves more than the dearest place.
		widest := roundedUp(w.rate.loss(totals{-1, w.part.dearest() - 1}))
		guess = w.cutter().widthFor(w.held(widest), w.spare())
	}
	corridor := w.cutter().cut(guess)
	found := w.swapsOfFace(corridor)
	swaps := w.inWhole(found)
	points := w.record(swaps)
	pieces := w.stretches(points)
	w.hadGaps = len(pieces) > 0
	w.share(pieces, corridor, found)
	for i, s := range swaps {
		w.replica.apply(s)
		if w.window != nil {
			w.window.apply(found[i])
		}
	}
	return points, pieces
}

// largeArcs is the size from which one wide cut is quicker than a narrow one and then another.
const largeArcs = 16_000

// makeSwapsFrom finds those of the edge by one search each, which is quick among bundles.
func (w *hullWalk) makeSwapsFrom(first swap) (swaps []swap) {
	for s, found := first, true; found && rateOf(s.change).compare(w.rate) == 0; {
		w.replica.apply(s)
		swaps = append(swaps, s)
		s, found = w.replica.best(saving, saving.past(w.rate), w.rate, nil)
	}
	return swaps
}

// swapsOfFace finds those of the edge by one maximum flow, and makes none.
func (w *hullWalk) swapsOfFace(latest *corridor) (swaps []swap) {
	face := newFace(latest)
	w.lossless = len(face.origins)
	for s := range face.swaps() {
		for i, arc := range s.path {
			s.path[i] = w.cutter().wholeArc(face.crossing(arc))
		}
		swaps = append(swaps, s)
	}
	return swaps
}

func (w *hullWalk) cutter() *cutter {
	if w.window != nil {
		return w.window.cutter
	}
	return w.replica.cutterOf(w.part)
}

func (w *hullWalk) inWhole(found []swap) []swap {
	if w.window == nil {
		return found
	}
	swaps := make([]swap, len(found))
	for i, s := range found {
		swaps[i] = w.window.inWhole(s)
	}
	return swaps
}

// held gives as much of a width as the window holds.
func (w *hullWalk) held(width float64) float64 {
	if w.window != nil {
		width = min(width, w.window.widthAt(w.rate))
	}
	return max(0, width)
}

// spare is how many links that lose something the first rounds can use.
func (w *hullWalk) spare() int { return max(spareLinks(0, w.lossless), leastCut) }

// record adds some swaps to the walk, and gives the points from before the first to after the last.
func (w *hullWalk) record(swaps []swap) []point {
	points, r := []point{w.at}, w.replica
	for _, s := range swaps {
		w.at = point{totals: w.at.plus(s.change), trail: w.at.trail.then(w.part.pairsOn(r.graph, s.path)), proven: true}
		points = append(points, w.at)
	}
	r.walked = append(r.walked, swaps...)
	return points
}

// stretchSteps is the number of hull steps in a stretch. Setting one up costs as
// much as its edge has links, and each step as much as the stretch has steps,
// hence the root. It must not depend on the cores, or the results would.
func stretchSteps(links int) int { return max(48, int(math.Sqrt(float64(links)))) }

// stretches divides the edge just recorded, and keeps the pieces that have something to search.
func (w *hullWalk) stretches(points []point) (pieces []*stretch) {
	walked, steps := w.replica.walked, len(points)-1
	for first, size := 0, stretchSteps(w.lossless); first < steps; first += size {
		last := min(first+size, steps)
		piece := newStretch(w.part, w.rate, points[first:last+1], w.goal)
		piece.walk, piece.firstStep = walked[:len(walked)-steps+last], first
		if piece.open() {
			piece.published = new(piece.findings())
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// share gives the pieces one corridor. It is the latest, unless they need more and that is tiny or holds only the face.
func (w *hullWalk) share(pieces []*stretch, latest *corridor, swaps []swap) {
	if len(pieces) == 0 {
		return
	}
	var needed float64
	for _, piece := range pieces {
		needed = max(needed, piece.width())
	}
	needed, spare := w.held(needed), w.spare()
	if latest.width == 0 && needed > 0 {
		latest = w.cutter().cut(w.cutter().widthFor(needed, spare))
	}
	// The cutter's estimate can be far too careful, as many arcs lead to no class.
	for latest.width < needed && len(latest.links) < leastCut/4 {
		spare *= 4
		latest = w.cutter().cut(w.cutter().widthFor(needed, spare))
	}
	shared := w.cutter().withSteps(latest, swaps)
	for _, piece := range pieces {
		piece.corridor = shared
	}
}
