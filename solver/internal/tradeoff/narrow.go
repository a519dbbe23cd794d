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
	return widthAmong(losses, spare(lossless), needed)
}

// widthAmong gives a width that admits only so many of some losses, all of which are within the needed one.
func widthAmong(losses []float64, allowed int, needed float64) float64 {
	if len(losses) <= allowed {
		return needed
	}
	return nthSmallest(losses, allowed) - 1 // just below the first link too many, as losses are whole numbers
}

// nthSmallest counts from 0, and reorders the list (Hoare's selection).
func nthSmallest(list []float64, n int) float64 {
	for low, high := 0, len(list)-1; low < high; {
		pivot, i, j := list[n], low, high
		for i <= j {
			for list[i] < pivot {
				i++
			}
			for list[j] > pivot {
				j--
			}
			if i <= j {
				list[i], list[j] = list[j], list[i]
				i++
				j--
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
	return list[n]
}

// narrowed gives the links of a corridor that is not contracted within a width, in the state
// at its step first, and with the steps from there to end-1.
func (c *corridor) narrowed(width float64, first, end int) *corridor {
	within, count := make([]bool, len(c.links)), 0
	for i, l := range c.links {
		if l.loss <= width {
			within[i] = true
			count++
		}
	}
	shorter := *c
	shorter.width, shorter.steps = width, c.steps[:end]
	narrow := shorter.only(within, make([]link, 0, count))
	for _, s := range narrow.steps[:first] {
		narrow.advance(s)
	}
	narrow.steps = narrow.steps[first:]
	return narrow
}

// provesNothing is the width of a corridor that lacks even some swaps without loss.
const provesNothing = -1

// skeleton keeps just the steps and some marked links. It proves nothing, but
// where ties are many it finds the same points in a hundredth of the links.
func (c *corridor) skeleton(marked []bool) *corridor {
	for _, s := range c.steps {
		for _, x := range s.path {
			marked[x.link()] = true
		}
	}
	bare := c.only(marked, nil)
	bare.width = provesNothing
	return bare
}

// contracted replaces each run of links that has no branch by one link. It uses up c.
//
// The latest link of a run grows over the earlier ones, which are dropped. A run
// that closes on itself is no swap, and goes too.
func (c *corridor) contracted() *corridor {
	through := c.throughNodes()
	kept := make([]bool, len(c.links))
	runAt := slices.Repeat([]int32{none}, c.nodes) // by through node: the link that ends there so far
	for i := range c.links {
		l := &c.links[i]
		if other := runAt[l.To]; other != none {
			*l = c.extended(*l, c.links[other])
			kept[other] = false
		}
		if other := runAt[l.From]; other != none && l.From != l.To {
			*l = c.extended(l.reversed(), c.links[other]).reversed()
			kept[other] = false
		}
		kept[i] = l.From != l.To
		for _, end := range [...]int32{l.From, l.To} {
			if through[end] {
				runAt[end] = int32(i)
			}
		}
	}
	return c.only(kept, c.links[:0])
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

func (l link) reversed() link {
	l.Link = flow.Link{From: l.To, To: l.From, Room: l.Back, Back: l.Room, Cost: -l.Cost}
	return l
}

// extended gives one link for l and another that meets it at its end.
func (c *corridor) extended(l, next link) link {
	if next.From != l.To {
		next = next.reversed()
	}
	l.To = next.To
	l.Room, l.Back = min(l.Room, next.Room), min(l.Back, next.Back)
	l.Cost += next.Cost
	l.pairs = c.join(l.pairs, next.pairs)
	return l
}

// only gives the corridor of the kept links, which it appends to space.
func (c *corridor) only(kept []bool, space []link) *corridor {
	rest := &corridor{width: c.width, links: space, joined: c.joined}
	newNode := slices.Repeat([]int32{none}, c.nodes)
	renumbered := func(v int32) int32 {
		if newNode[v] == none {
			newNode[v] = int32(rest.nodes)
			rest.nodes++
		}
		return newNode[v]
	}
	newLink := make([]int32, len(c.links))
	for i, l := range c.links {
		if kept[i] {
			l.From = renumbered(l.From)
			l.To = renumbered(l.To)
			newLink[i] = int32(len(rest.links))
			rest.links = append(rest.links, l)
		}
	}
	for _, k := range c.classes {
		if newNode[k.node] != none {
			rest.classes = append(rest.classes, class{newNode[k.node], k.price})
		}
	}
	for _, s := range c.steps {
		path := make([]crossing, 0, len(s.path))
		for _, x := range s.path {
			if kept[x.link()] {
				path = append(path, crossingOf(newLink[x.link()], x.backwards()))
			}
		}
		rest.steps = append(rest.steps, step{newNode[s.from], newNode[s.to], s.change, path})
	}
	return rest
}
