package tradeoff

import (
	"iter"
	"math"
	"slices"

	"allot/solver/internal/flow"
)

// class is the node through which all places of one price pass.
type class struct {
	node  int32
	price int64
}

// swap gives up a place of one class and takes one of another, by a chain of moves.
type swap struct {
	from, to int32 // classes
	change   totals
	path     []int32 // arcs
}

// dearer is the class with the higher price.
func (s swap) dearer() int32 {
	if headingOf(s.change) == saving {
		return s.from
	}
	return s.to
}

// finder finds and makes swaps in one flow.
//
// It looks for the best rate by Dinkelbach's iteration: one search from all
// classes at once finds the swaps that gain at a trial rate, and the best of them
// sets the next rate.
type finder struct {
	graph  *flow.Graph // which the paths of swaps are in
	ground ground
	chains *labeller
	// By class: how many more places may be given up or taken.
	mayGive, mayTake []int32
}

const unlimited = math.MaxInt32 / 2

// ground stands between a finder's graph and that of its labels, which may be smaller.
type ground interface {
	// send pushes one place along an arc of the finder's graph.
	send(arc int32)
	// appendArcs appends those that an arc of the labels' graph stands for.
	appendArcs(path []int32, arc int32) []int32
}

func newFinder(g *flow.Graph, classes []class, longest int64) *finder {
	chains := newLabeller(g, classes, longest)
	return finderOn(g, chains, chains)
}

func finderOn(g *flow.Graph, on ground, chains *labeller) *finder {
	return &finder{
		graph: g, ground: on, chains: chains,
		mayGive: slices.Repeat([]int32{unlimited}, len(chains.classes)),
		mayTake: slices.Repeat([]int32{unlimited}, len(chains.classes)),
	}
}

// longestPath is the most arcs that a swap can have.
func (f *finder) longestPath() int { return 2 * len(f.chains.labels) }

// best finds the swap that a walk meets first, if that is before the limit. It
// stops early at one that equals the unbeatable rate. The path is built in buffer.
func (f *finder) best(h heading, limit, unbeatable rate, buffer []int32) (best swap, found bool) {
	for {
		f.chains.search(limit, f.mayGive)
		target := f.bestTarget(h)
		if target == none {
			return best, found
		}
		best, found = f.trace(target, buffer), true
		limit = rateOf(best.change)
		if limit.compare(unbeatable) == 0 {
			return best, true
		}
	}
}

// next finds the first swap of the hull's edge after those with two rates, and leaves the labels best at its own.
func (f *finder) next(earlier, last rate) (swap, bool) {
	for guess := range guessesAfter(earlier, last) {
		if best, found := f.best(saving, guess, anyRate, nil); found {
			return best, true
		}
	}
	return swap{}, false
}

// guessesAfter yields rising rates. One just above the truth saves iterations, and
// disturbs the fewest labels. So the first rises by a few times as much as the last rate did.
func guessesAfter(earlier, last rate) iter.Seq[rate] {
	const coarsest, finest, largest = 4, 1 << 12, 1 << 50
	return func(yield func(rate) bool) {
		rise := 1 - earlier.float()/last.float()
		parts := int64(coarsest)
		for rise > 0 && parts < finest && float64(8*parts)*rise < 1 && parts < largest/max(last.g2, last.g3) {
			parts *= 2
		}
		for ; parts > coarsest; parts /= coarsest {
			if !yield(rate{(parts + 1) * last.g2, parts * last.g3}) {
				return
			}
		}
		for _, guess := range [...]rate{{5 * last.g2, 4 * last.g3}, {3 * last.g2, last.g3}, anyRate} {
			if !yield(guess) {
				return
			}
		}
	}
}

// bestTarget gives the class in which the best labelled swap ends, or none if no swap gains.
func (f *finder) bestTarget(h heading) int32 {
	best, toBeat := int32(none), f.chains.rate
	for k := range int32(len(f.mayTake)) {
		change, ok := f.changeTo(k)
		if ok && f.mayTake[k] > 0 && h.follows(change) && toBeat.sign(change) < 0 {
			best, toBeat = k, rateOf(change)
		}
	}
	return best
}

// changeTo gives the effect of the labelled swap that ends in class k, if there is one.
func (f *finder) changeTo(k int32) (totals, bool) {
	classes := f.chains.classes
	l := f.chains.labels[classes[k].node]
	if l.source == none || l.source == k {
		return totals{}, false
	}
	return totals{l.distance, classes[k].price - classes[l.source].price}, true
}

// trace gives the labelled swap that ends in class k. Its path is built in buffer.
func (f *finder) trace(k int32, buffer []int32) swap {
	labels, arcs := f.chains.labels, f.chains.arcs
	end := labels[f.chains.classes[k].node]
	path := buffer[:0]
	for arc := end.via; arc != none; arc = labels[arcs[arc].from].via {
		path = f.ground.appendArcs(path, arc)
	}
	change, _ := f.changeTo(k)
	return swap{from: end.source, to: k, change: change, path: path}
}

// apply makes a swap.
func (f *finder) apply(s swap) {
	for _, arc := range s.path {
		f.ground.send(arc)
	}
	f.count(s.from, s.to)
}

// undo takes back the latest swap.
func (f *finder) undo(s swap) {
	for _, arc := range slices.Backward(s.path) {
		f.ground.send(f.graph.Mate[arc])
	}
	f.count(s.to, s.from)
}

func (f *finder) count(giver, taker int32) {
	f.mayGive[giver]--
	f.mayTake[giver]++
	f.mayGive[taker]++
	f.mayTake[taker]--
}

// bestSwaps yields the swap of least G2 from each class to each other one, whatever
// the bounds. Until the next is asked for, trace gives its path.
func (f *finder) bestSwaps() iter.Seq2[int32, totals] {
	return func(yield func(to int32, change totals) bool) {
		givers := make([]int32, len(f.mayGive))
		for from := range givers {
			givers[from] = 1
			f.chains.search(onlyG2, givers)
			givers[from] = 0
			for to := range int32(len(givers)) {
				if change, ok := f.changeTo(to); ok && !yield(to, change) {
					return
				}
			}
		}
	}
}
