package tradeoff

import (
	"math"

	"allot/solver/internal/flow"
)

// labeller keeps, for each node, the best chain of moves that reaches it from any
// class, where giving up a place earns its price at some rate.
//
// It corrects labels (Bellman, Ford and Moore) and so needs no potentials, which
// would have to be undone when branching backtracks. Old labels are kept for as
// long as their chains exist, so most searches are one sweep and a few repairs.
// The flow must be optimal for its class counts: then no cycle is negative.
//
// This is the inner loop of the engine. Floating-point keys screen the arcs, and
// wherever a key could have been rounded, integers decide.
type labeller struct {
	*flow.Graph
	classes []class
	longest int64 // no chain changes G2 by more

	rate      slope
	tolerance float64 // 0 while keys are exact
	ways      []way   // by arc
	keys      []float64
	labels    []label
	broken    []bool    // by source + 1: its chains may no longer exist
	credit    []float64 // by source + 1: its price at the rate
	queue     []int32
	searches  int
}

// way is an arc as the inner loop wants it: with no room, its cost is infinite.
type way struct {
	from, to int32
	cost     float64
}

// label is a chain. Its key is its loss at the rate.
type label struct {
	distance int64
	source   int32 // a class, or none
	via      int32 // the last arc, or none
	queued   bool
}

const none = -1

func newLabeller(g *flow.Graph, classes []class, longest int64) *labeller {
	l := &labeller{
		Graph: g, classes: classes, longest: longest, ways: make([]way, len(g.Arcs)),
		keys: make([]float64, g.Nodes()), labels: make([]label, g.Nodes()), queue: make([]int32, 0, 2*g.Nodes()),
		broken: make([]bool, len(classes)+1), credit: make([]float64, len(classes)+1),
	}
	for v := range int32(g.Nodes()) {
		l.labels[v].source = none
		for a := g.First[v]; a < g.First[v+1]; a++ {
			l.ways[a] = way{from: v, to: g.Arcs[a].To}
			l.price(a)
		}
	}
	return l
}

func (l *labeller) price(arc int32) {
	if l.ways[arc].cost = math.Inf(1); l.Arcs[arc].Room > 0 {
		l.ways[arc].cost = float64(l.Arcs[arc].Cost)
	}
}

// send pushes one unit along an arc, and notes the chains that this cuts.
func (l *labeller) send(arc int32) {
	l.Push(arc, 1)
	l.price(arc)
	l.price(l.Mate[arc])
	if end := l.labels[l.Arcs[arc].To]; end.via == arc && l.Arcs[arc].Room == 0 {
		l.broken[end.source+1] = true
	}
}

// search makes all labels best at a rate, among the chains from the classes that may give.
func (l *labeller) search(rate slope, mayGive []int32) {
	l.searches++
	l.setRate(rate)
	for k, spare := range mayGive {
		l.broken[k+1] = l.broken[k+1] || spare <= 0
	}
	weight := float64(rate.g3)
	for v := range l.labels {
		label := &l.labels[v]
		if l.broken[label.source+1] {
			label.source = none
		}
		l.keys[v] = weight*float64(label.distance) - l.credit[label.source+1]
	}
	clear(l.broken)
	for k, c := range l.classes {
		if mayGive[k] > 0 && -l.credit[k+1]-l.tolerance < l.keys[c.node] {
			l.improve(c.node, label{source: int32(k), via: none})
		}
	}
	l.drain()
	l.sweep()
	l.drain()
}

func (l *labeller) setRate(rate slope) {
	l.rate, l.tolerance = rate, 0
	l.credit[0] = math.Inf(-1)
	for k, c := range l.classes {
		l.credit[k+1] = float64(c.price) * float64(rate.g2)
	}
	if size := float64(rate.g3)*float64(l.longest) + l.credit[len(l.classes)]; size > 1<<51 {
		l.tolerance = size / (1 << 45)
	}
}

// sweep relaxes every arc once.
func (l *labeller) sweep() {
	keys, weight, tolerance := l.keys, float64(l.rate.g3), l.tolerance
	for arc, w := range l.ways {
		if keys[w.from]+(weight*w.cost-tolerance) < keys[w.to] {
			l.extend(int32(arc))
		}
	}
}

func (l *labeller) extend(arc int32) {
	from := &l.labels[l.ways[arc].from]
	l.improve(l.ways[arc].to, label{distance: from.distance + l.Arcs[arc].Cost, source: from.source, via: arc})
}

func (l *labeller) improve(v int32, better label) {
	old := &l.labels[v]
	if l.tolerance > 0 && old.source != none && l.rate.sign(l.against(better.distance, better.source, v)) >= 0 {
		return
	}
	if !old.queued {
		l.queue = append(l.queue, v)
	}
	*old, old.queued = better, true
	l.keys[v] = float64(l.rate.g3)*float64(better.distance) - l.credit[better.source+1]
}

// drain relaxes the arcs out of improved nodes until there are none.
func (l *labeller) drain() {
	keys, weight := l.keys, float64(l.rate.g3)
	for next := 0; next < len(l.queue); next++ {
		if next == len(l.labels) { // keeps the queue within twice the nodes
			l.queue, next = l.queue[:copy(l.queue, l.queue[next:])], 0
		}
		v := l.queue[next]
		l.labels[v].queued = false
		base, first := keys[v]-l.tolerance, l.First[v]
		for i, w := range l.ways[first:l.First[v+1]] {
			if base+weight*w.cost < keys[w.to] {
				l.extend(first + int32(i))
			}
		}
	}
	l.queue = l.queue[:0]
}

// against gives the difference between a chain and the label of v.
func (l *labeller) against(distance int64, source, v int32) totals {
	old := l.labels[v]
	return totals{distance - old.distance, l.classes[old.source].price - l.classes[source].price}
}
