package tradeoff

import (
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
// shortest-path search from all classes at once finds the swaps that gain at a
// trial rate, and the best of them sets the next rate.
//
// The search corrects labels (Bellman, Ford and Moore), so it needs no
// potentials that would have to be undone when branching backtracks. The flow
// must be optimal for its class counts: then no cycle is negative.
type finder struct {
	*flow.Graph
	classes []class
	longest int64 // no path costs more

	// By class: how many more places may be given up or taken.
	mayGive, mayTake []int32

	rate      slope
	tolerance float64 // 0 while keys are exact
	keys      []float64
	labels    []label
	queue     []int32
	searches  int
}

// label is the best known chain to a node. Its key is its loss at the rate.
type label struct {
	distance int64
	source   int32 // a class
	via      int32 // the last arc, or none
	queued   bool
}

const (
	none      = -1
	unlimited = math.MaxInt32 / 2
)

func newFinder(g *flow.Graph, classes []class, longest int64) *finder {
	return &finder{
		Graph: g, classes: classes, longest: longest,
		mayGive: slices.Repeat([]int32{unlimited}, len(classes)),
		mayTake: slices.Repeat([]int32{unlimited}, len(classes)),
		keys:    make([]float64, g.Nodes()), labels: make([]label, g.Nodes()), queue: make([]int32, g.Nodes()+1),
	}
}

// forget drops the labels, which is needed whenever the flow or a bound has changed.
func (f *finder) forget() {
	for v := range f.labels {
		f.labels[v].source = none
	}
}

// best finds the swap that a walk meets first, if that is before the limit. It
// stops early at one that equals the unbeatable rate. The path is built in buffer.
func (f *finder) best(h heading, limit, unbeatable slope, buffer []int32) (best swap, found bool) {
	for f.search(limit); ; f.search(limit) {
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
	for arc := end.via; arc != none; arc = f.labels[f.From(arc)].via {
		path = append(path, arc)
	}
	change, _ := f.changeTo(k)
	return swap{from: end.source, to: k, change: change, path: path}
}

// search makes all labels best at a rate. Labels from another rate are real
// chains, so they serve as a start.
func (f *finder) search(rate slope) {
	f.setRate(rate)
	for k, c := range f.classes {
		if f.mayGive[k] > 0 && (f.labels[c.node].source == none || f.beats(0, int32(k), c.node)) {
			f.labels[c.node] = label{source: int32(k), via: none}
		}
	}
	f.propagate()
}

// searchFrom labels the chains from one class alone.
func (f *finder) searchFrom(k int32) {
	f.forget()
	f.setRate(slope{g2: 0, g3: 1})
	f.labels[f.classes[k].node] = label{source: k, via: none}
	f.propagate()
}

func (f *finder) setRate(rate slope) {
	f.rate, f.tolerance = rate, 0
	dearest := f.classes[len(f.classes)-1].price
	if size := float64(rate.g3)*float64(f.longest) + float64(rate.g2)*float64(dearest); size > 1<<51 {
		f.tolerance = size / (1 << 45)
	}
}

func (f *finder) key(l label) float64 {
	return float64(l.distance)*float64(f.rate.g3) - float64(f.classes[l.source].price)*float64(f.rate.g2)
}

// against gives the difference between a chain and the label of v.
func (f *finder) against(distance int64, source, v int32) totals {
	l := f.labels[v]
	return totals{distance - l.distance, f.classes[l.source].price - f.classes[source].price}
}

func (f *finder) beats(distance int64, source, v int32) bool {
	return f.rate.sign(f.against(distance, source, v)) < 0
}

// propagate is the inner loop of the whole engine. Floating-point keys only
// screen the arcs: where they could have been rounded, integers decide.
func (f *finder) propagate() {
	f.searches++
	keys, labels, queue := f.keys, f.labels, f.queue
	head, tail := 0, 0
	for v := len(labels) - 1; v >= 0; v-- {
		if keys[v] = math.Inf(1); labels[v].source != none {
			keys[v], labels[v].queued, queue[tail] = f.key(labels[v]), true, int32(v)
			tail++
		}
	}
	weight, tolerance := float64(f.rate.g3), f.tolerance
	for head != tail {
		u := queue[head]
		if head++; head == len(queue) {
			head = 0
		}
		labels[u].queued = false
		from, base, first := labels[u], keys[u]-tolerance, f.First[u]
		for i, arc := range f.Arcs[first:f.First[u+1]] {
			key := base + weight*float64(arc.Cost)
			if arc.Room == 0 || key >= keys[arc.To] {
				continue
			}
			to := &labels[arc.To]
			next := label{distance: from.distance + arc.Cost, source: from.source, via: first + int32(i), queued: true}
			if tolerance > 0 {
				if to.source != none && !f.beats(next.distance, next.source, arc.To) {
					continue
				}
				key = f.key(next)
			}
			if !to.queued {
				queue[tail] = arc.To
				if tail++; tail == len(queue) {
					tail = 0
				}
			}
			keys[arc.To], *to = key, next
		}
	}
}

// detour is the reduced cost of an arc from u to v: the loss, at the rate, of
// reaching v that way instead of the best. Both ends must be labelled.
func (f *finder) detour(u, v int32, cost int64) float64 {
	if f.tolerance == 0 {
		return f.keys[u] + float64(f.rate.g3)*float64(cost) - f.keys[v]
	}
	return f.rate.loss(f.against(f.labels[u].distance+cost, f.labels[u].source, v))
}

// apply makes a swap (times = 1) or takes it back (times = -1).
func (f *finder) apply(s swap, times int32) {
	for _, arc := range s.path {
		f.Push(arc, times)
	}
	f.mayGive[s.from] -= times
	f.mayTake[s.from] += times
	f.mayGive[s.to] += times
	f.mayTake[s.to] -= times
}
