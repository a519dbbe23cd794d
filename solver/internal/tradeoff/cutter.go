package tradeoff

import (
	"math"
	"slices"

	"allot/solver/internal/flow"
)

// cutter cuts corridors out of a part's whole network, or a window. The labels must be best at
// the rate of the hull edge.
//
// The detour of an arc is how much more a chain loses by it than by the best way
// to the same node. A swap loses the sum of its detours, and the best way to the
// start of any arc has none. So it is enough to search backwards from the classes,
// adding up detours for as long as they stay within the width.
type cutter struct {
	chains   *labeller
	pairsOf  func(link int32) pairList
	capacity []int32 // by arc: its room and its mate's, which would be a cache miss to read

	onward  []float64 // by node: the least loss on the way on to a class
	reached []int32   // nodes, in the order of their numbers in the corridor
	pending []waypoint

	// The latest corridor.
	links  []link
	origin []int32 // by its links: the arc that runs the same way
	nodeIn []int32 // by node: its number there
	linkIn []int32 // by link: likewise, or none
}

// waypoint is a node whose arcs are still to be followed. It is outdated if the node was reached better since.
type waypoint struct {
	node   int32
	onward float64
}

func newCutter(chains *labeller, pairsOf func(link int32) pairList) *cutter {
	g := chains.graph
	c := &cutter{
		chains: chains, pairsOf: pairsOf, capacity: make([]int32, len(g.Arcs)),
		onward: slices.Repeat([]float64{math.Inf(1)}, g.Nodes()),
		nodeIn: make([]int32, g.Nodes()), linkIn: slices.Repeat([]int32{none}, len(g.Forward)),
	}
	for a, arc := range g.Arcs {
		c.capacity[a] = arc.Room + g.Arcs[g.Mate[a]].Room
	}
	return c
}

// cut gives the corridor of the swaps that lose at most width. The next cut reuses its links.
func (c *cutter) cut(width float64) *corridor {
	c.reset()
	classes := slices.Clone(c.chains.classes)
	for k := range classes {
		c.reach(classes[k].node, 0)
		classes[k].node = c.nodeIn[classes[k].node]
	}
	for done := 0; done != len(c.pending); done++ { // the list grows meanwhile
		if next := c.pending[done]; next.onward == c.onward[next.node] {
			c.searchInto(next.node, width)
		}
	}
	return &corridor{width: width, nodes: len(c.reached), links: c.links, classes: classes}
}

// withSteps gives the latest corridor for keeping, with the swaps that follow along its edge.
func (c *cutter) withSteps(latest *corridor, swaps []swap) *corridor {
	kept := *latest
	kept.links, kept.steps = slices.Clone(latest.links), make([]step, len(swaps))
	for i, s := range swaps {
		kept.steps[i] = c.stepOf(s)
	}
	return &kept
}

// widthFor gives the needed width, or a smaller one at which only so many links lose something.
// It judges by the detours of a sample of the arcs. No link loses less than its detour.
func (c *cutter) widthFor(needed float64, spare int) float64 {
	const stride = 17
	l := c.chains
	if len(l.arcs) <= 2*spare {
		return needed
	}
	var detours []float64
	for a := 0; a < len(l.arcs); a += stride {
		arc := l.arcs[a]
		if detour := l.keys[arc.from] + float64(l.rate.g3)*arc.cost - l.keys[arc.to]; l.tolerance < detour && detour <= needed {
			detours = append(detours, detour)
		}
	}
	return widthAmong(detours, spare/stride, needed)
}

func (c *cutter) reset() {
	for _, v := range c.reached {
		c.onward[v] = math.Inf(1)
	}
	for _, arc := range c.origin {
		c.linkIn[c.chains.graph.LinkOf[arc]] = none
	}
	c.reached, c.pending = c.reached[:0], c.pending[:0]
	c.links, c.origin = c.links[:0], c.origin[:0]
}

func (c *cutter) reach(v int32, onward float64) {
	if math.IsInf(c.onward[v], 1) {
		c.nodeIn[v] = int32(len(c.reached))
		c.reached = append(c.reached, v)
	}
	c.onward[v] = onward
	c.pending = append(c.pending, waypoint{v, onward})
}

// searchInto follows backwards the arcs into v that lie on a swap within the width.
// It reads each from its mate, which leaves v and so lies next to the others.
func (c *cutter) searchInto(v int32, width float64) {
	l, g := c.chains, c.chains.graph
	onward, first := c.onward[v], g.First[v]
	keys, weight, slack := l.keys, float64(l.rate.g3), width-onward+l.tolerance
	for i, out := range g.Arcs[first:g.First[v+1]] {
		// Only an arc without room can have a negative detour. So the size of the
		// detour screens out nearly all arcs, those without room too, in one test.
		detour := keys[out.To] - weight*float64(out.Cost) - keys[v]
		arc := first + int32(i)
		if math.Abs(detour) > slack || out.Room == c.capacity[arc] {
			continue
		}
		if l.tolerance > 0 {
			chain := l.labels[out.To]
			chain.distance -= out.Cost
			detour = l.rate.loss(l.excess(chain, v))
		}
		if loss := onward + detour; loss <= width {
			if loss < c.onward[out.To] {
				c.reach(out.To, loss)
			}
			c.keep(v, arc, loss)
		}
	}
}

// keep puts an arc's link into the corridor.
func (c *cutter) keep(from, arc int32, loss float64) {
	g := c.chains.graph
	whole := g.LinkOf[arc]
	if known := c.linkIn[whole]; known != none {
		c.links[known].loss = min(c.links[known].loss, loss)
		return
	}
	out := g.Arcs[arc]
	c.linkIn[whole] = int32(len(c.links))
	c.origin = append(c.origin, arc)
	c.links = append(c.links, link{
		Link: flow.Link{From: c.nodeIn[from], To: c.nodeIn[out.To], Room: out.Room, Back: c.capacity[arc] - out.Room, Cost: out.Cost},
		loss: loss, pairs: c.pairsOf(whole),
	})
}

// wholeArc translates a crossing of the latest corridor to an arc of the whole network.
func (c *cutter) wholeArc(x crossing) int32 { return x.arc(c.chains.graph, c.origin) }

// stepOf translates a swap in the whole network to a step in the latest corridor.
func (c *cutter) stepOf(s swap) step {
	path := make([]crossing, len(s.path))
	for i, arc := range s.path {
		l := c.linkIn[c.chains.graph.LinkOf[arc]]
		path[i] = crossingOf(l, c.origin[l] != arc)
	}
	classes := c.chains.classes
	return step{c.nodeIn[classes[s.from].node], c.nodeIn[classes[s.to].node], s.change, path}
}
