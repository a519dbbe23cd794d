package flow

import "slices"

// ReachableFrom marks the nodes to which flow can be sent from any start.
func (g *Graph) ReachableFrom(starts []int32) []bool {
	return g.reach(starts, func(arc int32) bool { return g.Arcs[arc].Room > 0 })
}

// Reaching marks the nodes from which flow can be sent to any end.
func (g *Graph) Reaching(ends []int32) []bool {
	return g.reach(ends, g.openInwards)
}

func (g *Graph) openInwards(arc int32) bool { return g.Arcs[g.Mate[arc]].Room > 0 }

func (g *Graph) reach(starts []int32, open func(arc int32) bool) []bool {
	marked := make([]bool, g.Nodes())
	for _, start := range starts {
		g.spread(start, marked, open, func(int32) {})
	}
	return marked
}

// spread marks what is newly reached from start, and reports each node after its successors.
func (g *Graph) spread(start int32, marked []bool, open func(arc int32) bool, finish func(node int32)) {
	if marked[start] {
		return
	}
	marked[start] = true
	for a := g.First[start]; a < g.First[start+1]; a++ {
		if next := g.Arcs[a].To; !marked[next] && open(a) {
			g.spread(next, marked, open, finish)
		}
	}
	finish(start)
}

// StrongComponents numbers the nodes so that two share a number exactly when
// each can send flow to the other (Kosaraju's two searches).
func (g *Graph) StrongComponents() []int32 {
	marked, order := make([]bool, g.Nodes()), make([]int32, 0, g.Nodes())
	for v := range int32(g.Nodes()) {
		g.spread(v, marked, g.openInwards, func(node int32) { order = append(order, node) })
	}
	clear(marked)
	component := make([]int32, g.Nodes())
	for _, root := range slices.Backward(order) {
		g.spread(root, marked, func(arc int32) bool { return g.Arcs[arc].Room > 0 }, func(node int32) { component[node] = root })
	}
	return component
}
