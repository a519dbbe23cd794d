// Package flow has the network algorithms that the solver stands on: residual
// graphs, reachability and minimum-cost flow. It knows nothing of tasks or units.
package flow

// Link describes an edge of a residual graph: how much more can be sent along
// it, how much can be sent back, and the cost of one unit forwards.
type Link struct {
	From, To   int32
	Room, Back int32
	Cost       int64
}

// Arc is one direction of a link.
type Arc struct {
	To, Room int32
	Cost     int64
}

// Graph is a residual graph. The arcs that leave node v are First[v] to First[v+1].
type Graph struct {
	First   []int32
	Arcs    []Arc
	Mate    []int32 // by arc: the opposite arc
	LinkOf  []int32 // by arc
	Forward []int32 // by link: its forward arc
}

// NewGraph lays out the links 0 to count-1, keeping their order at each node.
func NewGraph(nodes, count int, link func(int) Link) *Graph {
	// One allocation holds all the lists of indices, as corridors make thousands of small graphs.
	block := make([]int32, nodes+2+5*count)
	carve := func(n int) (part []int32) {
		part = block[:n:n]
		block = block[n:]
		return part
	}
	next := carve(nodes + 2)
	g := &Graph{
		First: next[:nodes+1], Arcs: make([]Arc, 2*count),
		Mate: carve(2 * count), LinkOf: carve(2 * count), Forward: carve(count),
	}
	// A counting sort. The arcs of v are counted in next[v+2], so that after summing next[v+1] is where they start.
	for i := range count {
		l := link(i)
		next[l.From+2]++
		next[l.To+2]++
	}
	for v := 2; v < len(next); v++ {
		next[v] += next[v-1]
	}
	// Filling moves next[v+1] from the start of v's arcs to their end, which leaves First right.
	for i := range count {
		l := link(i)
		out := next[l.From+1]
		next[l.From+1]++
		back := next[l.To+1]
		next[l.To+1]++
		g.Arcs[out], g.Arcs[back] = Arc{l.To, l.Room, l.Cost}, Arc{l.From, l.Back, -l.Cost}
		g.Mate[out], g.Mate[back] = back, out
		g.LinkOf[out], g.LinkOf[back] = int32(i), int32(i)
		g.Forward[i] = out
	}
	return g
}

// Nodes counts the nodes.
func (g *Graph) Nodes() int { return len(g.First) - 1 }

// From is the node that an arc leaves.
func (g *Graph) From(arc int32) int32 { return g.Arcs[g.Mate[arc]].To }

// Push sends flow along an arc; a negative amount takes it back.
func (g *Graph) Push(arc, amount int32) {
	g.Arcs[arc].Room -= amount
	g.Arcs[g.Mate[arc]].Room += amount
}
