package tradeoff

import (
	"slices"

	"allot/solver/internal/flow"
)

// corridor is the small part of a network that matters near one hull edge.
//
// Any assignment differs from one on the edge by a set of swaps, and its loss at
// the edge's rate is the sum of theirs. So an assignment that loses at most w
// alters only links on some swap that loses at most w. The rest is left out.
type corridor struct {
	width   float64 // every swap that loses no more lies inside
	nodes   int
	links   []link
	classes []class // by rising price
	steps   []step  // the walk along the edge, from the state that links describe
	joined  [][2]pairList
}

type link struct {
	flow.Link
	loss  float64  // the least loss of a swap through it
	pairs pairList // those that enter or leave the assignment when it is used
}

// pairList is a list of pairs in four bytes. From 0 up it is the pair of that edge of
// the part, and none is the empty list. Below none it stands for two lists in corridor.joined.
type pairList int32

func (p *part) pairListOf(edge int32) pairList {
	if int(edge) < len(p.pairs) {
		return pairList(edge)
	}
	return none
}

const firstJoined pairList = none - 1

func (c *corridor) join(a, b pairList) pairList {
	switch {
	case a == none:
		return b
	case b == none:
		return a
	}
	list := firstJoined - pairList(len(c.joined))
	c.joined = append(c.joined, [2]pairList{a, b})
	return list
}

func (c *corridor) appendPairs(pairs []int32, list pairList) []int32 {
	switch {
	case list == none:
		return pairs
	case list >= 0:
		return append(pairs, int32(list))
	}
	for _, half := range c.joined[firstJoined-list] {
		pairs = c.appendPairs(pairs, half)
	}
	return pairs
}

// crossing is a link of a corridor with a direction. Unlike an arc, it needs no graph.
type crossing int32

func crossingOf(link int32, backwards bool) crossing {
	if backwards {
		return crossing(2*link + 1)
	}
	return crossing(2 * link)
}

func (x crossing) link() int32     { return int32(x >> 1) }
func (x crossing) backwards() bool { return x&1 == 1 }

// arc gives the crossing's arc in a graph, given the arc that runs along each link.
func (x crossing) arc(g *flow.Graph, along []int32) int32 {
	if x.backwards() {
		return g.Mate[along[x.link()]]
	}
	return along[x.link()]
}

// step is a swap along the hull, in a form that outlasts a corridor's graph and classes.
type step struct {
	from, to int32 // class nodes
	change   totals
	path     []crossing
}

func (c *corridor) graph() *flow.Graph {
	return flow.NewGraph(c.nodes, len(c.links), func(i int) flow.Link { return c.links[i].Link })
}

// arena lays the corridor out for a brancher.
func (c *corridor) arena(p *part) arena {
	g := c.graph()
	a := arena{finder: newFinder(g, c.classes, p.longest), width: c.width, steps: make([]swap, len(c.steps))}
	for i, s := range c.steps {
		a.steps[i] = c.swapOf(s, g)
	}
	a.pairsOn = func(path []int32) (pairs []int32) {
		for _, arc := range path {
			pairs = c.appendPairs(pairs, c.links[g.LinkOf[arc]].pairs)
		}
		for i, edge := range pairs {
			pairs[i] = p.pairs[edge]
		}
		return pairs
	}
	return a
}

// swapOf gives a step in terms of the corridor's graph.
func (c *corridor) swapOf(s step, g *flow.Graph) swap {
	classAt := func(node int32) int32 {
		return int32(slices.IndexFunc(c.classes, func(k class) bool { return k.node == node }))
	}
	path := make([]int32, len(s.path))
	for i, x := range s.path {
		path[i] = x.arc(g, g.Forward)
	}
	return swap{from: classAt(s.from), to: classAt(s.to), change: s.change, path: path}
}

// advance makes a step on the links.
func (c *corridor) advance(s step) {
	for _, x := range s.path {
		forwards := int32(1)
		if x.backwards() {
			forwards = -1
		}
		c.links[x.link()].Room -= forwards
		c.links[x.link()].Back += forwards
	}
}
