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
	pairs []int32 // by link, for the first links

	onward  []float64 // by node: the least loss on the way on to a class
	reached []int32
	pending []int32
	node    []int32 // by node: its number in the latest corridor
	link    []int32 // by link: likewise
	origin  []int32 // by link of the latest corridor
}

func newCutter(f *finder, pairs []int32) *cutter {
	return &cutter{
		finder: f, pairs: pairs, onward: slices.Repeat([]float64{math.Inf(1)}, f.Nodes()),
		node: make([]int32, f.Nodes()), link: slices.Repeat([]int32{none}, len(f.Forward)),
	}
}

// cut gives the corridor of the swaps that lose at most width.
func (c *cutter) cut(width float64) *corridor {
	c.searchBack(width)
	slices.Sort(c.reached)
	for i, v := range c.reached {
		c.node[v] = int32(i)
	}
	for _, l := range c.origin {
		c.link[l] = none
	}
	cut := &corridor{nodes: len(c.reached), links: make([]link, 0, len(c.origin)), classes: slices.Clone(c.classes)}
	for k := range cut.classes {
		cut.classes[k].node = c.node[cut.classes[k].node]
	}
	c.origin = c.origin[:0]
	for _, v := range c.reached {
		c.eachWayInto(v, width, func(arc int32, loss float64) { c.keep(cut, c.LinkOf[arc], loss) })
	}
	return cut
}

func (c *cutter) searchBack(width float64) {
	for _, v := range c.reached {
		c.onward[v] = math.Inf(1)
	}
	c.reached = c.reached[:0]
	for _, k := range c.classes {
		c.onward[k.node], c.reached = 0, append(c.reached, k.node)
	}
	c.pending = append(c.pending[:0], c.reached...)
	for i := 0; i < len(c.pending); i++ {
		c.eachWayInto(c.pending[i], width, func(arc int32, loss float64) {
			u := c.Arcs[arc].To
			if math.IsInf(c.onward[u], 1) {
				c.reached = append(c.reached, u)
			}
			if loss < c.onward[u] {
				c.onward[u], c.pending = loss, append(c.pending, u)
			}
		})
	}
}

// eachWayInto visits the arcs out of v whose mates lie on a swap within the width.
func (c *cutter) eachWayInto(v int32, width float64, visit func(arc int32, loss float64)) {
	for a := c.First[v]; a < c.First[v+1]; a++ {
		arc := c.Arcs[a]
		if c.labels[arc.To].source == none {
			continue
		}
		// Room is looked up last, because it is seldom in the cache.
		if loss := c.onward[v] + c.detour(arc.To, v, -arc.Cost); loss <= width && c.Arcs[c.Mate[a]].Room > 0 {
			visit(a, loss)
		}
	}
}

func (c *cutter) keep(cut *corridor, l int32, loss float64) {
	if known := c.link[l]; known != none {
		cut.links[known].loss = min(cut.links[known].loss, loss)
		return
	}
	forward := c.Arcs[c.Forward[l]]
	backward := c.Arcs[c.Mate[c.Forward[l]]]
	kept := link{loss: loss, Link: flow.Link{
		From: c.node[backward.To], To: c.node[forward.To], Room: forward.Room, Back: backward.Room, Cost: forward.Cost,
	}}
	if int(l) < len(c.pairs) {
		kept.pairs = c.pairs[l : l+1]
	}
	c.link[l], c.origin = int32(len(cut.links)), append(c.origin, l)
	cut.links = append(cut.links, kept)
}

// wholeArc translates a directed link of the latest corridor to an arc of the whole network.
func (c *cutter) wholeArc(directed int32) int32 {
	arc := c.Forward[c.origin[directed/2]]
	if directed%2 == 1 {
		return c.Mate[arc]
	}
	return arc
}

// stepOf translates a swap in the whole network to a step in the latest corridor.
func (c *cutter) stepOf(s swap) step {
	path := make([]int32, len(s.path))
	for i, arc := range s.path {
		directed := directedLink(c.Graph, arc)
		path[i] = 2*c.link[directed/2] + directed%2
	}
	return step{c.node[c.classes[s.from].node], c.node[c.classes[s.to].node], s.change, path}
}
