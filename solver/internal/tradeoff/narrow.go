package tradeoff

import (
	"slices"

	"allot/solver/internal/flow"
)

// widthFor gives the largest width, up to a needed one, at which a freshly cut
// corridor has no more than some links beyond those that lose nothing.
func (c *corridor) widthFor(needed float64, spare func(lossless int) int) float64 {
	losses := make([]float64, 0, len(c.links))
	lossless := 0
	for _, l := range c.links {
		if l.loss == 0 {
			lossless++
		} else if l.loss <= needed {
			losses = append(losses, l.loss)
		}
	}
	if len(losses) <= spare(lossless) {
		return needed
	}
	slices.Sort(losses)
	return losses[spare(lossless)] - 1 // losses are whole numbers
}

// narrowed keeps the links of a freshly cut corridor within a width, and its
// steps from first to last-1. It joins links that meet at a node with no other.
func (c *corridor) narrowed(width float64, first, last int) *corridor {
	within, count := make([]bool, len(c.links)), 0
	for i, l := range c.links {
		if within[i] = l.loss <= width; within[i] {
			count++
		}
	}
	walked := *c
	walked.width, walked.steps = width, c.steps[:last]
	narrow := walked.only(within, make([]link, 0, count))
	for _, s := range narrow.steps[:first] {
		take(narrow.links, s, 1)
	}
	narrow.steps = narrow.steps[first:]
	return narrow.only(narrow.joinChains(narrow.throughNodes()), narrow.links[:0])
}

// skeleton keeps just the steps and some marked links. It proves nothing, but
// where ties are many it finds the same points in a hundredth of the links.
func (c *corridor) skeleton(marked []bool) *corridor {
	for _, s := range c.steps {
		for _, directed := range s.path {
			marked[directed/2] = true
		}
	}
	bare := c.only(marked, nil)
	bare.width = -1
	return bare
}

// throughNodes marks the nodes that are no class and have just two links.
func (c *corridor) throughNodes() []bool {
	degree := make([]int32, c.nodes)
	for _, l := range c.links {
		degree[l.From]++
		degree[l.To]++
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

// joinChains grows the last link of each chain over the earlier ones. It marks
// the links that remain; a chain that closes on itself is no swap, and goes too.
func (c *corridor) joinChains(through []bool) (kept []bool) {
	kept = make([]bool, len(c.links))
	waiting := slices.Repeat([]int32{none}, len(through)) // by node: a chain that ends there
	for i := range c.links {
		l := &c.links[i]
		if other := waiting[l.To]; other != none {
			*l, kept[other] = c.extended(*l, c.links[other]), false
		}
		if other := waiting[l.From]; other != none && l.From != l.To {
			*l, kept[other] = c.extended(l.reversed(), c.links[other]).reversed(), false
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

func (c *corridor) extended(l, next link) link {
	if next.From != l.To {
		next = next.reversed()
	}
	l.Link = flow.Link{From: l.From, To: next.To, Room: min(l.Room, next.Room), Back: min(l.Back, next.Back), Cost: l.Cost + next.Cost}
	l.pairs = c.join(l.pairs, next.pairs)
	return l
}

// only gives the corridor of the kept links, which it appends to space.
func (c *corridor) only(kept []bool, space []link) *corridor {
	rest := &corridor{width: c.width, links: space, joined: c.joined}
	node, newLink := slices.Repeat([]int32{none}, c.nodes), make([]int32, len(c.links))
	renumbered := func(v int32) int32 {
		if node[v] == none {
			node[v] = int32(rest.nodes)
			rest.nodes++
		}
		return node[v]
	}
	for i, l := range c.links {
		if kept[i] {
			l.From, l.To, newLink[i] = renumbered(l.From), renumbered(l.To), int32(len(rest.links))
			rest.links = append(rest.links, l)
		}
	}
	for _, k := range c.classes {
		if node[k.node] != none {
			rest.classes = append(rest.classes, class{node[k.node], k.price})
		}
	}
	for _, s := range c.steps {
		path := make([]int32, 0, len(s.path))
		for _, directed := range s.path {
			if kept[directed/2] {
				path = append(path, 2*newLink[directed/2]+directed%2)
			}
		}
		rest.steps = append(rest.steps, step{node[s.from], node[s.to], s.change, path})
	}
	return rest
}
