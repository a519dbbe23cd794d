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
	if s.change.g3 < 0 {
		return s.from
	}
	return s.to
}

// finder looks for the swap with the best rate, by Dinkelbach's iteration: one
// search from all classes at once finds the swaps that gain at a trial rate, and
// the best of them sets the next rate.
type finder struct {
	*labeller
	// By class: how many more places may be given up or taken.
	mayGive, mayTake []int32
}

const unlimited = math.MaxInt32 / 2

func newFinder(g *flow.Graph, classes []class, longest int64) *finder {
	return &finder{
		labeller: newLabeller(g, classes, longest),
		mayGive:  slices.Repeat([]int32{unlimited}, len(classes)),
		mayTake:  slices.Repeat([]int32{unlimited}, len(classes)),
	}
}

// best finds the swap that a walk meets first, if that is before the limit. It
// stops early at one that equals the unbeatable rate. The path is built in buffer.
func (f *finder) best(h heading, limit, unbeatable slope, buffer []int32) (best swap, found bool) {
	for {
		f.search(limit, f.mayGive)
		target := f.bestTarget(h)
		if target == none {
			return best, found
		}
		best, found = f.trace(target, buffer), true
		if limit = slopeOf(best.change); limit.compare(unbeatable) == 0 {
			return best, true
		}
	}
}

func (f *finder) bestTarget(h heading) int32 {
	best, rate := int32(none), f.rate
	for k := range int32(len(f.classes)) {
		if change, ok := f.changeTo(k); ok && f.mayTake[k] > 0 && change.g3*int64(h) < 0 && rate.sign(change) < 0 {
			best, rate = k, slopeOf(change)
		}
	}
	return best
}

// changeTo gives the effect of the labelled swap that ends in class k.
func (f *finder) changeTo(k int32) (totals, bool) {
	l := f.labels[f.classes[k].node]
	if l.source == none || l.source == k {
		return totals{}, false
	}
	return totals{l.distance, f.classes[k].price - f.classes[l.source].price}, true
}

func (f *finder) trace(k int32, buffer []int32) swap {
	end := f.labels[f.classes[k].node]
	path := buffer[:0]
	for arc := end.via; arc != none; arc = f.labels[f.ways[arc].from].via {
		path = append(path, arc)
	}
	change, _ := f.changeTo(k)
	return swap{from: end.source, to: k, change: change, path: path}
}

// make carries out a swap.
func (f *finder) make(s swap) {
	for _, arc := range s.path {
		f.send(arc)
	}
	f.count(s.from, s.to)
}

func (f *finder) undo(s swap) {
	for _, arc := range s.path {
		f.send(f.Mate[arc])
	}
	f.count(s.to, s.from)
}

func (f *finder) count(giver, taker int32) {
	f.mayGive[giver]--
	f.mayTake[giver]++
	f.mayGive[taker]++
	f.mayTake[taker]--
}

// all yields the best swap from each class to each other one, whatever the bounds.
// The labels hold its chain until the next is asked for.
func (f *finder) all() iter.Seq2[int32, totals] {
	return func(yield func(to int32, change totals) bool) {
		only := make([]int32, len(f.classes))
		for from := range only {
			only[from] = 1
			f.search(slope{g2: 0, g3: 1}, only)
			only[from] = 0
			for to := range int32(len(only)) {
				if change, ok := f.changeTo(to); ok && !yield(to, change) {
					return
				}
			}
		}
	}
}
