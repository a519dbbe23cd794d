package tradeoff

import (
	"math"
	"slices"
)

// window is a corridor in which the walk can stay for many edges. With finely graded
// scores there is an edge for almost every place, and each would take passes over all arcs.
//
// Take an assignment that loses w at a later rate. It differs from the window's first
// flow by swaps that each lose at most w there, and so at the window's own rate at most
// w more than the difference of the rates makes on the dearest place.
type window struct {
	*finder
	cutter *cutter

	wholeArc []int32 // by arc
	rate     rate
	width    float64
	dearest  int64
}

// These were tuned, and do not affect exactness.
const (
	leastWindowLinks = 3000
	windowShare      = 20 // a window has about one in so many links
	leastWindowEdges = 12 // it is opened if it seems to last for so many
)

// openWindow gives nil if it is not worth it. The replica's labels must be best at the later of two rates in a row.
func (r *replica) openWindow(p *part, earlier rate) *window {
	links, whole := len(r.graph.Forward), r.cutterOf(p)
	spare := max(leastWindowLinks, links/windowShare)
	if links < 3*spare || earlier.compare(r.chains.rate) == 0 {
		return nil
	}
	w := &window{rate: r.chains.rate, width: whole.widthFor(math.MaxFloat64, spare), dearest: p.dearest()}
	if w.width <= leastWindowEdges*w.drift(earlier, w.rate)*float64(w.rate.g3) {
		return nil
	}
	c := whole.cut(w.width)
	w.finder = newFinder(c.graph(), c.classes, p.longest)
	w.wholeArc = make([]int32, len(w.graph.Arcs))
	pairs := make([]pairList, len(c.links))
	for l, arc := range w.graph.Forward {
		w.wholeArc[arc] = whole.wholeArc(crossingOf(int32(l), false))
		w.wholeArc[w.graph.Mate[arc]] = whole.wholeArc(crossingOf(int32(l), true))
		pairs[l] = c.links[l].pairs
	}
	w.cutter = newCutter(w.chains, func(link int32) pairList { return pairs[link] })
	w.chains.search(w.rate, w.mayGive)
	return w
}

// drift is the most G2 by which the loss of a swap differs between two rates, rounded up.
func (w *window) drift(from, to rate) float64 {
	const margin = 1 + 1e-12
	return (margin*to.float() - from.float()) * float64(w.dearest)
}

// widthAt gives that of the corridors that the window holds whole at a later rate. It may be negative.
func (w *window) widthAt(r rate) float64 {
	const margin = 1 - 1e-12
	return math.Floor((margin*w.width/float64(w.rate.g3) - w.drift(w.rate, r)) * float64(r.g3))
}

// serves reports whether enough of its width is left at a later rate for the first rounds.
func (w *window) serves(r rate) bool {
	return 4*w.widthAt(r)/float64(r.g3) >= w.width/float64(w.rate.g3)
}

// inWhole gives a swap in the part's residual graph.
func (w *window) inWhole(s swap) swap {
	s.path = slices.Clone(s.path)
	for i, arc := range s.path {
		s.path[i] = w.wholeArc[arc]
	}
	return s
}
