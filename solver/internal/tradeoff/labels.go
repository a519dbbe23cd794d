package tradeoff

import (
	"math"

	"allot/solver/internal/flow"
)

const none = -1

// label is the best known chain of moves from a class to a node.
type label struct {
	distance int64 // its change in G2
	source   int32 // the class that gives up a place, or none if no chain is known
	via      int32 // its last arc, or none
	queued   bool
}

// hotArc is an arc as the inner loop wants it: with no room, its cost is infinite.
type hotArc struct {
	from, to int32
	cost     float64
}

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
	graph   *flow.Graph
	classes []class
	longest int64 // no chain changes G2 by more

	rate      rate
	tolerance float64   // the most by which a key can be off; 0 while keys are exact
	arcs      []hotArc  // by arc
	labels    []label   // by node
	keys      []float64 // by node: the loss of its label at the rate
	sources   []source  // by class + 1, so that none has an entry too
	queue     []int32
	searches  int
}

// source is what a labeller knows of the chains from one class.
type source struct {
	credit float64 // the class's price at the rate; for none, minus infinity
	broken bool    // some of its chains may no longer exist
}

func newLabeller(g *flow.Graph, classes []class, longest int64) *labeller {
	l := &labeller{
		graph: g, classes: classes, longest: longest, arcs: make([]hotArc, len(g.Arcs)),
		labels: make([]label, g.Nodes()), keys: make([]float64, g.Nodes()),
		sources: make([]source, len(classes)+1), queue: make([]int32, 0, 2*g.Nodes()),
	}
	l.source(none).credit = math.Inf(-1)
	for v := range int32(g.Nodes()) {
		l.labels[v].source = none
		for a := g.First[v]; a < g.First[v+1]; a++ {
			l.arcs[a] = hotArc{from: v, to: g.Arcs[a].To}
			l.refresh(a)
		}
	}
	return l
}

func (l *labeller) source(class int32) *source { return &l.sources[class+1] }

// refresh brings an arc's copy up to date with its room.
func (l *labeller) refresh(arc int32) {
	if a := l.graph.Arcs[arc]; a.Room > 0 {
		l.arcs[arc].cost = float64(a.Cost)
	} else {
		l.arcs[arc].cost = math.Inf(1)
	}
}

// send pushes one place along an arc, and notes the chains that this cuts.
func (l *labeller) send(arc int32) {
	g := l.graph
	g.Push(arc, 1)
	l.refresh(arc)
	l.refresh(g.Mate[arc])
	if end := l.labels[g.Arcs[arc].To]; end.via == arc && g.Arcs[arc].Room == 0 {
		l.source(end.source).broken = true
	}
}

// appendArcs completes the [ground] that a labeller is for its own graph.
func (l *labeller) appendArcs(path []int32, arc int32) []int32 { return append(path, arc) }

// reprice gives an arc another cost, or closes it, whatever its mate does.
func (l *labeller) reprice(arc int32, cost int64, open bool) {
	a := &l.graph.Arcs[arc]
	if end := l.labels[a.To]; end.via == arc && (!open || cost > a.Cost) {
		l.source(end.source).broken = true
	}
	a.Cost, a.Room = cost, 0
	if open {
		a.Room = 1
	}
	l.refresh(arc)
}

// forget drops all labels.
func (l *labeller) forget() {
	for k := range l.sources {
		l.sources[k].broken = true
	}
}

// search makes all labels best at a rate, among the chains from the classes that may give.
func (l *labeller) search(r rate, mayGive []int32) {
	l.searches++
	l.setRate(r)
	l.dropBrokenChains(mayGive)
	l.startChains(mayGive)
	l.drain()
	l.sweep()
	l.drain()
}

const (
	exactFloats   = 1 << 51 // below this, the sum of a few keys is exact
	roundingShare = 1 << 45 // above it, rounding stays far below one part in so many
)

func (l *labeller) setRate(r rate) {
	l.rate, l.tolerance = r, 0
	var dearest float64
	for k, c := range l.classes {
		dearest = float64(c.price) * float64(r.g2)
		l.source(int32(k)).credit = dearest
	}
	if largestKey := float64(r.g3)*float64(l.longest) + dearest; largestKey > exactFloats {
		l.tolerance = largestKey / roundingShare
	}
}

// dropBrokenChains also gives the remaining chains their keys at the new rate.
func (l *labeller) dropBrokenChains(mayGive []int32) {
	for k, spare := range mayGive {
		if spare <= 0 {
			l.source(int32(k)).broken = true
		}
	}
	weight := float64(l.rate.g3)
	for v := range l.labels {
		label := &l.labels[v]
		if l.source(label.source).broken {
			label.source = none
		}
		l.keys[v] = weight*float64(label.distance) - l.source(label.source).credit
	}
	for k := range l.sources {
		l.sources[k].broken = false
	}
}

// startChains offers each class that may give its own, empty chain.
func (l *labeller) startChains(mayGive []int32) {
	for k, c := range l.classes {
		key := -l.source(int32(k)).credit
		if mayGive[k] > 0 && key-l.tolerance < l.keys[c.node] {
			l.improve(c.node, label{source: int32(k), via: none})
		}
	}
}

// sweep relaxes every arc once.
func (l *labeller) sweep() {
	keys, weight, tolerance := l.keys, float64(l.rate.g3), l.tolerance
	for i, arc := range l.arcs {
		if keys[arc.from]+(weight*arc.cost-tolerance) < keys[arc.to] {
			l.extend(int32(i))
		}
	}
}

// drain relaxes the arcs out of improved nodes until there are none.
func (l *labeller) drain() {
	keys, weight, firstArc := l.keys, float64(l.rate.g3), l.graph.First
	for next := 0; next < len(l.queue); next++ {
		if next == len(l.labels) {
			// Dropping what is done keeps the queue within twice the nodes.
			waiting := copy(l.queue, l.queue[next:])
			l.queue, next = l.queue[:waiting], 0
		}
		v := l.queue[next]
		l.labels[v].queued = false
		base, first := keys[v]-l.tolerance, firstArc[v]
		for i, arc := range l.arcs[first:firstArc[v+1]] {
			if base+weight*arc.cost < keys[arc.to] {
				l.extend(first + int32(i))
			}
		}
	}
	l.queue = l.queue[:0]
}

// extend offers the end of an arc the chain that leads along it.
func (l *labeller) extend(arc int32) {
	from := &l.labels[l.arcs[arc].from]
	l.improve(l.arcs[arc].to, label{distance: from.distance + l.graph.Arcs[arc].Cost, source: from.source, via: arc})
}

// improve takes a chain whose key seems better than that of v. If keys may be rounded, it checks.
func (l *labeller) improve(v int32, better label) {
	old := &l.labels[v]
	if l.tolerance > 0 && old.source != none && l.rate.sign(l.excess(better, v)) >= 0 {
		return
	}
	if !old.queued {
		l.queue = append(l.queue, v)
	}
	better.queued = true
	*old = better
	l.keys[v] = float64(l.rate.g3)*float64(better.distance) - l.source(better.source).credit
}

// excess gives the totals of a chain to v, less those of v's label.
func (l *labeller) excess(chain label, v int32) totals {
	old := l.labels[v]
	return totals{chain.distance - old.distance, l.classes[old.source].price - l.classes[chain.source].price}
}
