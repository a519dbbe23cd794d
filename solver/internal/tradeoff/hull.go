package tradeoff

import (
	"context"
	"slices"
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
	earlier, rate rate // the first is of the edge before
	lossless      int  // its links that lose nothing
	hadGaps       bool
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
		points, stretches := w.walkEdge(first)
		stretches = slices.DeleteFunc(stretches, func(s *stretch) bool { return !w.spot.liesIn(s) })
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
