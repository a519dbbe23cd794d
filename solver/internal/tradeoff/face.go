package tradeoff

import (
	"iter"
	"slices"

	"allot/solver/internal/flow"
)

// face walks a hull edge from end to end. In a corridor of width zero every swap
// has the edge's rate, so this is a maximum flow from dear classes to cheaper
// ones. Dinic's level graphs find it, the swaps with the fewest moves first.
type face struct {
	*flow.Graph
	classes []class
	classAt []int32 // by node, or none
	level   []int32 // by node, or none
	current []int32 // by node: the next arc to try
	queue   []int32
}

func newFace(c *corridor) *face {
	f := &face{
		Graph: c.graph(), classes: c.classes, current: make([]int32, c.nodes),
		classAt: slices.Repeat([]int32{none}, c.nodes), level: slices.Repeat([]int32{none}, c.nodes),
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
			for f.buildLevels(from) {
				for s := (swap{from: from}); f.descend(f.classes[from].node, &s); s = (swap{from: from}) {
					if !yield(s) {
						return
					}
				}
				for _, v := range f.queue {
					f.level[v] = none
				}
			}
		}
	}
}

func (f *face) cheaper(v, from int32) bool { return f.classAt[v] != none && f.classAt[v] < from }

// buildLevels reports whether it met a cheaper class. If not, it leaves what it
// reached as dead ends, for they are of no use to the still cheaper classes that follow.
func (f *face) buildLevels(from int32) bool {
	const deadEnd = none - 1
	source := f.classes[from].node
	f.level[source], f.current[source], f.queue = 0, f.First[source], append(f.queue[:0], source)
	for done := 0; done != len(f.queue); done++ { // the queue grows meanwhile
		u := f.queue[done]
		if f.cheaper(u, from) {
			return true
		}
		for _, arc := range f.Arcs[f.First[u]:f.First[u+1]] {
			if v := arc.To; arc.Room > 0 && f.level[v] == none {
				f.level[v], f.current[v], f.queue = f.level[u]+1, f.First[v], append(f.queue, v)
			}
		}
	}
	for _, v := range f.queue {
		f.level[v] = deadEnd
	}
	return false
}

// descend sends one unit from v down the levels to a cheaper class, and records it in s.
func (f *face) descend(v int32, s *swap) bool {
	if f.cheaper(v, s.from) {
		s.to = f.classAt[v]
		s.change.g3 = f.classes[s.to].price - f.classes[s.from].price
		return true
	}
	for a := &f.current[v]; *a < f.First[v+1]; *a++ {
		if arc := f.Arcs[*a]; arc.Room > 0 && f.level[arc.To] == f.level[v]+1 && f.descend(arc.To, s) {
			f.Push(*a, 1)
			s.change.g2, s.path = s.change.g2+arc.Cost, append(s.path, directedLink(f.Graph, *a))
			return true
		}
	}
	return false
}
