package tradeoff

import (
	"iter"
	"slices"

	"allot/solver/internal/flow"
)

// face walks a hull edge from end to end. On the links of a corridor that lose nothing,
// every swap has the edge's rate, so this is a maximum flow from dear classes to cheaper
// ones. Dinic's level graphs find it, the swaps with the fewest moves first.
type face struct {
	graph   *flow.Graph
	origins []int32 // by link: its number in the corridor
	classes []class
	classAt []int32 // by node, or none
	level   []int32 // by node: the arcs on the shortest way to it, or none, or deadEnd
	current []int32 // by node: the next arc to try
	queue   []int32 // the nodes that have a level
}

const deadEnd = none - 1

func newFace(c *corridor) *face {
	f := &face{
		classes: c.classes, current: make([]int32, c.nodes),
		classAt: slices.Repeat([]int32{none}, c.nodes), level: slices.Repeat([]int32{none}, c.nodes),
	}
	for i := range c.links {
		if c.links[i].loss == 0 {
			f.origins = append(f.origins, int32(i))
		}
	}
	f.graph = flow.NewGraph(c.nodes, len(f.origins), func(i int) flow.Link { return c.links[f.origins[i]].Link })
	for k, class := range c.classes {
		f.classAt[class.node] = int32(k)
	}
	return f
}

// swaps makes and yields the swaps that save, from the dearest class first, until there is none.
func (f *face) swaps() iter.Seq[swap] {
	return func(yield func(swap) bool) {
		for from := int32(len(f.classes)) - 1; from > 0; from-- {
			for f.buildLevels(from) {
				if !f.drainLevels(from, yield) {
					return
				}
				f.setLevels(none)
			}
			// What leads to no class below this one leads to none below the next either.
			f.setLevels(deadEnd)
		}
	}
}

func (f *face) setLevels(level int32) {
	for _, v := range f.queue {
		f.level[v] = level
	}
}

// isCheaperClass reports whether v is the node of a class below another.
func (f *face) isCheaperClass(v, than int32) bool { return f.classAt[v] != none && f.classAt[v] < than }

// buildLevels searches by breadth from a class, and reports whether it met a cheaper one.
func (f *face) buildLevels(from int32) bool {
	g := f.graph
	f.queue = f.queue[:0]
	f.visit(f.classes[from].node, 0)
	for done := 0; done != len(f.queue); done++ { // the queue grows meanwhile
		u := f.queue[done]
		if f.isCheaperClass(u, from) {
			return true
		}
		for _, arc := range g.Arcs[g.First[u]:g.First[u+1]] {
			if arc.Room > 0 && f.level[arc.To] == none {
				f.visit(arc.To, f.level[u]+1)
			}
		}
	}
	return false
}

func (f *face) visit(v, level int32) {
	f.level[v], f.current[v] = level, f.graph.First[v]
	f.queue = append(f.queue, v)
}

// drainLevels yields every swap down the levels. It returns false if yield does.
func (f *face) drainLevels(from int32, yield func(swap) bool) bool {
	for {
		s := swap{from: from}
		if !f.descend(f.classes[from].node, &s) {
			return true
		}
		if !yield(s) {
			return false
		}
	}
}

// descend sends one place from v down the levels to a cheaper class, and records it in s.
func (f *face) descend(v int32, s *swap) bool {
	if f.isCheaperClass(v, s.from) {
		s.to = f.classAt[v]
		s.change.g3 = f.classes[s.to].price - f.classes[s.from].price
		return true
	}
	g := f.graph
	for ; f.current[v] < g.First[v+1]; f.current[v]++ {
		a := f.current[v]
		arc := g.Arcs[a]
		if arc.Room == 0 || f.level[arc.To] != f.level[v]+1 {
			continue
		}
		if f.descend(arc.To, s) {
			g.Push(a, 1)
			s.change.g2 += arc.Cost
			s.path = append(s.path, a)
			return true
		}
	}
	return false
}

// crossing gives an arc of the face in terms of its corridor.
func (f *face) crossing(arc int32) crossing {
	l := f.graph.LinkOf[arc]
	return crossingOf(f.origins[l], f.graph.Forward[l] != arc)
}
