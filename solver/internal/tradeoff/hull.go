package tradeoff

import (
	"context"
	"iter"
	"math"
)

// hullWalk follows a part's convex hull from the least G2 to the least G3, one
// edge at a time, and hands over the gaps that each edge leaves.
type hullWalk struct {
	part    *part
	goal    *Goal
	spot    *spot // nil unless only one is wanted
	replica *replica
	window  *window // if it is not nil, the swaps are found there
	at      point

	// Of the latest edge.
	earlier, rate rate      // the first is of the edge before
	corridor      *corridor // nil in a bundled part
	swaps         []swap    // in the graph where they were found
	lossless      int       // its links that lose nothing
}

// mostWaiting bounds the stretches that wait for their first round, as each holds a corridor. The walk then helps out.
const mostWaiting = 256

func (s *search) walkHull(ctx context.Context, p *part, edgeDone func()) error {
	w, err := s.startWalk(ctx, p)
	if err != nil {
		return err
	}
	for w.goesOn() {
		if err := ctx.Err(); err != nil {
			return err
		}
		first, found := w.firstSwap()
		if !found {
			break
		}
		points := w.walkEdge(first)
		stretches := w.stretches(points)
		p.progress.extendHull(points[1:], w.replica.walked, stretches)
		for _, stretch := range stretches {
			if s.pool.waitingAt(gapStage) < mostWaiting {
				s.scheduleRound(stretch)
			} else {
				s.searchRound(ctx, stretch)
			}
		}
		edgeDone()
	}
	p.progress.finishHull(w.spot != nil)
	if w.replica != nil {
		p.depot.put(w.replica)
	}
	return nil
}

func (s *search) startWalk(ctx context.Context, p *part) (w *hullWalk, err error) {
	if p.start, err = p.network.Cheapest(ctx, p.dissatisfaction, p.price); err != nil {
		return nil, err
	}
	w = &hullWalk{part: p, goal: s.options.Goal, at: p.pointOf(p.start), earlier: p.leastRate(), rate: p.leastRate()}
	p.progress.extendHull([]point{w.at}, nil, nil)
	w.spot, err = s.spotFrom(p, w.at.totals)
	if err == nil && w.goesOn() {
		p.bundles = p.bundling(s.bundlingGain)
		w.replica = p.newReplica(p.bundles != nil)
	}
	return w, err
}

// leastRate is one at which the first point is best: no swap gains less G2 than 1, or saves more than the dearest place.
func (p *part) leastRate() rate { return rate{g2: 1, g3: max(p.dearest(), 1)} }

func (w *hullWalk) goesOn() bool {
	return !w.part.wanted.passedBy(w.at) && !w.goal.passedBy(w.part, w.at) && !w.spot.passedBy(w.at.totals)
}

// firstSwap finds that of the next edge, if there is one, and leaves the labels best at its rate.
func (w *hullWalk) firstSwap() (first swap, found bool) {
	before := w.earlier
	w.earlier = w.rate
	if w.window != nil {
		if first, found = w.window.next(before, w.rate); found && w.window.serves(rateOf(first.change)) {
			w.rate = w.window.chains.rate
			return first, true
		}
		w.window = nil
	}
	if first, found = w.replica.next(before, w.rate); !found {
		return first, false
	}
	w.rate = w.replica.chains.rate
	if w.part.bundles == nil {
		w.window = w.replica.openWindow(w.part, w.earlier)
	}
	return first, true
}

// walkEdge returns the points along the edge, its start included.
func (w *hullWalk) walkEdge(first swap) []point {
	points, r := []point{w.at}, w.replica
	swaps := w.swapsOfFace
	if w.part.bundles != nil {
		swaps = w.swapsFrom(first)
	}
	w.swaps = w.swaps[:0]
	for s := range swaps {
		w.swaps = append(w.swaps, s)
		if w.window != nil {
			w.window.apply(s)
			s = w.window.inWhole(s)
		}
		r.apply(s)
		r.walked = append(r.walked, s)
		w.at = point{totals: w.at.plus(s.change), trail: w.at.trail.then(w.part.pairsOn(r.graph, s.path)), proven: true}
		points = append(points, w.at)
	}
	return points
}

func (w *hullWalk) cutter() *cutter {
	if w.window != nil {
		return w.window.cutter
	}
	return w.replica.cutterOf(w.part)
}

// swapsOfFace yields all those of the edge by one maximum flow.
func (w *hullWalk) swapsOfFace(yield func(swap) bool) {
	// The gaps are not known yet, but no step saves more than the dearest place.
	widest := roundedUp(max(0, w.rate.loss(totals{-1, w.part.dearest() - 1})))
	if w.window != nil {
		widest = min(widest, w.window.widthAt(w.rate))
	}
	cutter := w.cutter()
	w.corridor = cutter.cut(cutter.widthFor(widest, max(spareLinks(0, w.lossless), leastCut)))
	face := newFace(w.corridor)
	w.lossless = len(face.origins)
	for s := range face.swaps() {
		for i, arc := range s.path {
			s.path[i] = cutter.wholeArc(face.crossing(arc))
		}
		if !yield(s) {
			return
		}
	}
}

// swapsFrom yields them by one search each, which is quick among bundles.
func (w *hullWalk) swapsFrom(first swap) iter.Seq[swap] {
	return func(yield func(swap) bool) {
		for s, found := first, true; found && rateOf(s.change).compare(w.rate) == 0 && yield(s); {
			s, found = w.replica.best(saving, saving.past(w.rate), w.rate, nil)
		}
	}
}

// stretchSteps is the number of hull steps in a stretch. Setting one up costs as
// much as its edge has links, and each step as much as the stretch has steps,
// hence the root. It must not depend on the cores, or the results would.
func stretchSteps(links int) int { return max(48, int(math.Sqrt(float64(links)))) }

// stretches divides the edge just walked, and keeps the pieces that have something to search.
func (w *hullWalk) stretches(points []point) []*stretch {
	var pieces []*stretch
	walked, steps := w.replica.walked, len(points)-1
	before := len(walked) - steps
	for first, size := 0, stretchSteps(w.lossless); first < steps; first += size {
		last := min(first+size, steps)
		piece := newStretch(w.part, w.rate, points[first:last+1], w.goal)
		piece.walk, piece.firstStep = walked[:before+last], first
		if piece.open() && w.spot.liesIn(piece) {
			pieces = append(pieces, piece)
		}
	}
	var shared *corridor
	if len(pieces) > 0 && w.corridor != nil {
		shared = w.cutter().withSteps(w.corridor, w.swaps)
	}
	for _, piece := range pieces {
		piece.corridor = shared
		piece.published = new(piece.findings())
	}
	return pieces
}
