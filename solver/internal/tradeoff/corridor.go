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
	nodes   int
	links   []link
	classes []class // by rising price
	steps   []step  // the walk along the edge, from the state that links describe
}

type link struct {
	flow.Link
	loss  float64 // the least loss of a swap through it
	pairs []int32 // the pairs that enter or leave the assignment when it is used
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

// narrowed keeps steps first to last-1 and the links within a width, and joins
// the links that meet at a node with no other.
func (c *corridor) narrowed(width float64, first, last int) *corridor {
	links := slices.Clone(c.links)
	for _, s := range c.steps[:first] {
		take(links, s, 1)
	}
	kept := joinChains(links, c.throughNodes(width), width)

	narrow := &corridor{links: links[:0]}
	node := c.renumber(links, kept, narrow)
	newLink := make([]int32, len(links))
	for i, l := range links {
		if kept[i] {
			l.From, l.To, newLink[i] = node[l.From], node[l.To], int32(len(narrow.links))
			narrow.links = append(narrow.links, l)
		}
	}
	for _, s := range c.steps[first:last] {
		path := make([]int32, 0, len(s.path))
		for _, directed := range s.path {
			if kept[directed/2] {
				path = append(path, 2*newLink[directed/2]+directed%2)
			}
		}
		narrow.steps = append(narrow.steps, step{node[s.from], node[s.to], s.change, path})
	}
	return narrow
}

// throughNodes marks the nodes that have just two links and are no class.
func (c *corridor) throughNodes(width float64) []bool {
	degree := make([]int32, c.nodes)
	for _, l := range c.links {
		if l.loss <= width {
			degree[l.From]++
			degree[l.To]++
		}
	}
	through := make([]bool, c.nodes)
	for v := range through {
		through[v] = degree[v] == 2
	}
	for _, k := range c.classes {
		through[k.node] = false
	}
	return through
}

// joinChains grows the last link of each chain over the earlier ones, in place,
// and marks the links that remain.
func joinChains(links []link, through []bool, width float64) (kept []bool) {
	kept = make([]bool, len(links))
	waiting := slices.Repeat([]int32{none}, len(through)) // by node: a chain that ends there
	for i := range links {
		l := &links[i]
		if l.loss > width {
			continue
		}
		if other := waiting[l.To]; other != none {
			*l, kept[other] = l.followedBy(links[other]), false
		}
		if other := waiting[l.From]; other != none && l.From != l.To {
			*l, kept[other] = l.reversed().followedBy(links[other]).reversed(), false
		}
		kept[i] = l.From != l.To
		for _, end := range [...]int32{l.From, l.To} {
			if through[end] {
				waiting[end] = int32(i)
			}
		}
	}
	return kept
}

func (l link) reversed() link {
	l.Link = flow.Link{From: l.To, To: l.From, Room: l.Back, Back: l.Room, Cost: -l.Cost}
	return l
}

func (l link) followedBy(next link) link {
	if next.From != l.To {
		next = next.reversed()
	}
	l.Link = flow.Link{From: l.From, To: next.To, Room: min(l.Room, next.Room), Back: min(l.Back, next.Back), Cost: l.Cost + next.Cost}
	l.loss = max(l.loss, next.loss)
	if len(l.pairs) == 0 {
		l.pairs = next.pairs
	} else if len(next.pairs) > 0 {
		l.pairs = slices.Concat(l.pairs, next.pairs)
	}
	return l
}

// renumber gives the nodes that keep a link their numbers in the narrow corridor, in the same order.
func (c *corridor) renumber(links []link, kept []bool, narrow *corridor) []int32 {
	node := slices.Repeat([]int32{none}, c.nodes)
	for i, l := range links {
		if kept[i] {
			node[l.From], node[l.To] = 0, 0
		}
	}
	for v := range node {
		if node[v] != none {
			node[v] = int32(narrow.nodes)
			narrow.nodes++
		}
	}
	for _, k := range c.classes {
		if node[k.node] != none {
			narrow.classes = append(narrow.classes, class{node[k.node], k.price})
		}
	}
	return node
}
