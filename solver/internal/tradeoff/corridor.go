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

// pairList is one pair, or none, or further below zero, two lists that were joined.
type pairList int32

func (c *corridor) join(a, b pairList) pairList {
	if a == none || b == none {
		return a + b - none
	}
	c.joined = append(c.joined, [2]pairList{a, b})
	return none - pairList(len(c.joined))
}

func (c *corridor) appendPairs(pairs []int32, list pairList) []int32 {
	switch {
	case list == none:
		return pairs
	case list >= 0:
		return append(pairs, int32(list))
	}
	halves := c.joined[none-list-1]
	return c.appendPairs(c.appendPairs(pairs, halves[0]), halves[1])
}

// step is a swap along the hull. Its path holds 2·link, plus 1 if backwards.
type step struct {
	from, to int32 // class nodes
	change   totals
	path     []int32
}

func (c *corridor) graph() *flow.Graph {
	return flow.NewGraph(c.nodes, len(c.links), func(i int) flow.Link { return c.links[i].Link })
}

// swapOf gives a step in terms of the corridor's graph.
func (c *corridor) swapOf(s step, g *flow.Graph) swap {
	classAt := func(node int32) int32 {
		return int32(slices.IndexFunc(c.classes, func(k class) bool { return k.node == node }))
	}
	path := make([]int32, len(s.path))
	for i, directed := range s.path {
		if path[i] = g.Forward[directed/2]; directed%2 == 1 {
			path[i] = g.Mate[path[i]]
		}
	}
	return swap{from: classAt(s.from), to: classAt(s.to), change: s.change, path: path}
}

func directedLink(g *flow.Graph, arc int32) int32 {
	l := g.LinkOf[arc]
	if g.Forward[l] == arc {
		return 2 * l
	}
	return 2*l + 1
}

// take makes a step on the links (times = 1) or takes it back (times = -1).
func take(links []link, s step, times int32) {
	for _, directed := range s.path {
		amount := times * (1 - 2*(directed%2))
		links[directed/2].Room -= amount
		links[directed/2].Back += amount
	}
}
