package tradeoff

import (
	"iter"
	"slices"

	"allot/solver/internal/flow"
)

// face walks a hull edge from end to end. In a corridor of width zero every swap
// has the edge's rate, so a search by breadth finds each, with the fewest moves.
type face struct {
	*flow.Graph
	classes []class
	classAt []int32 // by node, or none
	via     []int32 // by node: the arc that reached it, or none
	queue   []int32
}

func newFace(c *corridor) *face {
	f := &face{
		Graph: c.graph(), classes: c.classes,
		classAt: slices.Repeat([]int32{none}, c.nodes), via: slices.Repeat([]int32{none}, c.nodes),
	}
	for k, class := range c.classes {
		f.classAt[class.node] = int32(k)
	}
	return f
}

// swaps makes and yields the swaps that save, until there is none. Their paths
// hold directed links.
func (f *face) swaps() iter.Seq[swap] {
	return func(yield func(swap) bool) {
		for from := int32(len(f.classes)) - 1; from > 0; from-- {
			for to := f.searchCheaper(from); to != none; to = f.searchCheaper(from) {
				if !yield(f.augment(from, to)) {
					return
				}
			}
		}
	}
}

// searchCheaper leaves its marks when it fails: what cannot reach a class
// cheaper than this one is of no use to the still cheaper classes that follow.
func (f *face) searchCheaper(from int32) int32 {
	const start = none - 1
	source := f.classes[from].node
	f.via[source], f.queue = start, append(f.queue[:0], source)
	for i := 0; i < len(f.queue); i++ {
		u := f.queue[i]
		for a := f.First[u]; a < f.First[u+1]; a++ {
			arc := f.Arcs[a]
			if arc.Room == 0 || f.via[arc.To] != none {
				continue
			}
			f.via[arc.To], f.queue = a, append(f.queue, arc.To)
			if k := f.classAt[arc.To]; k != none && k < from {
				return k
			}
		}
	}
	return none
}

func (f *face) augment(from, to int32) swap {
	s := swap{from: from, to: to, change: totals{g3: f.classes[to].price - f.classes[from].price}}
	for v := f.classes[to].node; v != f.classes[from].node; v = f.From(f.via[v]) {
		f.Push(f.via[v], 1)
		s.change.g2 += f.Arcs[f.via[v]].Cost
		s.path = append(s.path, directedLink(f.Graph, f.via[v]))
	}
	for _, v := range f.queue {
		f.via[v] = none
	}
	return s
}
