package tradeoff

import (
	"math"
	"slices"

	"allot/solver/internal/flow"
)

// cutter cuts corridors out of a part's whole network. It needs the finder's
// labels to be best at the rate of the hull edge.
type cutter struct {
	*finder
	pairs    []int32 // by link, for the first links
	capacity []int32 // by arc: its room and its mate's, which is seldom in the cache

	onward  []float64 // by node: the least loss on the way on to a class
	reached []int32
	pending []waypoint

	// The latest corridor.
	links  []link
	origin []int32 // by its links: the arc that runs the same way
	node   []int32 // by node: its number there
	link   []int32 // by link: likewise, or none
}

type waypoint struct {
	node   int32
	onward float64
}

func newCutter(f *finder, pairs []int32) *cutter {
	c := &cutter{
		finder: f, pairs: pairs, capacity: make([]int32, len(f.Arcs)), onward: slices.Repeat([]float64{math.Inf(1)}, f.Nodes()),
		node: make([]int32, f.Nodes()), link: slices.Repeat([]int32{none}, len(f.Forward)),
	}
	for a, arc := range f.Arcs {
		c.capacity[a] = arc.Room + f.Arcs[f.Mate[a]].Room
	}
	return c
}

// cut gives the corridor of the swaps that lose at most width. The next cut reuses its links.
func (c *cutter) cut(width float64) *corridor {
	c.reset()
	classes := slices.Clone(c.classes)
	for k := range classes {
		c.reach(classes[k].node, 0)
		classes[k].node = c.node[classes[k].node]
	}
	for done := 0; done != len(c.pending); done++ { // the list grows meanwhile
		if next := c.pending[done]; next.onward == c.onward[next.node] {
			c.searchInto(next.node, width)
		}
	}
	return &corridor{width: width, nodes: len(c.reached), links: c.links, classes: classes}
}

func (c *cutter) reset() {
	for _, v := range c.reached {
		c.onward[v] = math.Inf(1)
	}
	for _, arc := range c.origin {
		c.link[c.LinkOf[arc]] = none
	}
	c.reached, c.pending, c.links, c.origin = c.reached[:0], c.pending[:0], c.links[:0], c.origin[:0]
}

func (c *cutter) reach(v int32, onward float64) {
	if math.IsInf(c.onward[v], 1) {
		c.node[v], c.reached = int32(len(c.reached)), append(c.reached, v)
	}
	c.onward[v], c.pending = onward, append(c.pending, waypoint{v, onward})
}

// searchInto follows backwards the arcs into v that lie on a swap within the width.
func (c *cutter) searchInto(v int32, width float64) {
	onward, first := c.onward[v], c.First[v]
	weight, slack := float64(c.rate.g3), width-onward+c.tolerance
	for i, out := range c.Arcs[first:c.First[v+1]] {
		// Arcs without room are the ones with a negative detour, so one test screens out nearly all.
		detour := c.keys[out.To] - weight*float64(out.Cost) - c.keys[v]
		arc := first + int32(i)
		if math.Abs(detour) > slack || out.Room == c.capacity[arc] {
			continue
		}
		if c.tolerance > 0 {
			from := c.labels[out.To]
			detour = c.rate.loss(c.against(from.distance-out.Cost, from.source, v))
		}
		if loss := onward + detour; loss <= width {
			if loss < c.onward[out.To] {
				c.reach(out.To, loss)
			}
			c.keep(v, arc, loss)
		}
	}
}

func (c *cutter) keep(from, arc int32, loss float64) {
	l := c.LinkOf[arc]
	if known := c.link[l]; known != none {
		c.links[known].loss = min(c.links[known].loss, loss)
		return
	}
	out := c.Arcs[arc]
	kept := link{loss: loss, pairs: none, Link: flow.Link{
		From: c.node[from], To: c.node[out.To], Room: out.Room, Back: c.capacity[arc] - out.Room, Cost: out.Cost,
	}}
	if int(l) < len(c.pairs) {
		kept.pairs = pairList(c.pairs[l])
	}
	c.link[l] = int32(len(c.links))
	c.links, c.origin = append(c.links, kept), append(c.origin, arc)
}

// wholeArc translates a directed link of the latest corridor to an arc of the whole network.
func (c *cutter) wholeArc(directed int32) int32 {
	if directed%2 == 1 {
		return c.Mate[c.origin[directed/2]]
	}
	return c.origin[directed/2]
}

// stepOf translates a swap in the whole network to a step in the latest corridor.
func (c *cutter) stepOf(s swap) step {
	path := make([]int32, len(s.path))
	for i, arc := range s.path {
		l := c.link[c.LinkOf[arc]]
		if path[i] = 2 * l; c.origin[l] != arc {
			path[i]++
		}
	}
	return step{c.node[c.classes[s.from].node], c.node[c.classes[s.to].node], s.change, path}
}
