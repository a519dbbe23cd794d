package flow

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"
)

// router solves one minimum-cost flow by the primal-dual method with bit
// scaling (Ahuja, Magnanti and Orlin, Network Flows, 9.8 and 10.3).
//
// Invariant: every arc with room has a reduced cost of at least zero. A phase
// runs Dijkstra's search and then Dinic's blocking flows on the arcs of zero
// reduced cost, in O(m log n) plus O(m) a level graph.
//
// The graph is the network reversed. Our networks have many sources and one
// sink, so a single search from the sink then serves every source at once.
type router struct {
	*Graph
	costs     []int64 // by link, unscaled
	shift     int     // the bits of them that the arcs still lack
	excess    []int32
	potential []int64

	distance  []int64
	heap      nodeHeap
	queue     []int32
	level     []int32
	free      []freeArc
	firstFree []int32 // by node, like First
	current   []int32 // by node: the next free arc to try in this level graph
}

const (
	// With few distinct costs there are few phases, so scaling would only add work.
	unscaledBits = 4
	bitsPerRound = 2
	// A small graph has too few paths to need scaling.
	smallGraphArcs = 10_000
)

func newRouter(n Network, supply, edges []int32, objective Objective) *router {
	nodes := len(supply)
	r := &router{
		costs: make([]int64, len(edges)), excess: make([]int32, nodes), potential: make([]int64, nodes),
		distance: make([]int64, nodes), queue: make([]int32, 0, nodes),
		free:  make([]freeArc, 0, len(edges)),
		level: make([]int32, nodes), current: make([]int32, nodes), firstFree: make([]int32, nodes+1),
	}
	for link, e := range edges {
		r.costs[link] = objective(int(e))
	}
	if 2*len(edges) > smallGraphArcs {
		r.shift = max(0, bits.Len64(uint64(slices.Max(r.costs)))-unscaledBits)
	}
	r.Graph = NewGraph(nodes, len(edges), func(link int) Link {
		edge := n.Edges[edges[link]]
		return Link{From: edge.To, To: edge.From, Room: edge.Capacity, Cost: r.costs[link] >> r.shift}
	})
	for v, s := range supply {
		r.excess[v] = -s
	}
	return r
}

func (r *router) flow(link int) int32 { return r.Arcs[r.Mate[r.Forward[link]]].Room }

// indifferent reports whether the flow on a link may change at no cost to this objective.
func (r *router) indifferent(link int) bool {
	arc := r.Forward[link]
	return r.reduced(r.From(arc), r.Arcs[arc]) == 0
}

func (r *router) reduced(from int32, arc Arc) int64 {
	return arc.Cost + r.potential[from] - r.potential[arc.To]
}

// solve works with the leading bits of the costs first, and brings in a few more each round.
func (r *router) solve(ctx context.Context) error {
	r.serveGreedily()
	for {
		if err := r.balance(ctx); err != nil {
			return err
		}
		if r.shift == 0 {
			return nil
		}
		step := min(r.shift, bitsPerRound)
		r.shift -= step
		r.scaleCosts()
		for v := range r.potential {
			r.potential[v] <<= step
		}
		r.saturateNegativeArcs()
	}
}

func (r *router) scaleCosts() {
	for link, cost := range r.costs {
		arc := r.Forward[link]
		r.Arcs[arc].Cost = cost >> r.shift
		r.Arcs[r.Mate[arc]].Cost = -r.Arcs[arc].Cost
	}
}

func (r *router) send(from, arc, amount int32) {
	r.Push(arc, amount)
	r.excess[from] -= amount
	r.excess[r.Arcs[arc].To] += amount
}

// serveGreedily gives each pure source its cheapest edges, so that only the
// overflow is left to route.
func (r *router) serveGreedily() {
	var outward []int32
	for v := range int32(r.Nodes()) {
		if r.excess[v] >= 0 || !r.pureSource(v) {
			continue
		}
		// It sorts the arcs that leave v, which lie together. Their mates cost the opposite.
		outward = outward[:0]
		for a := r.First[v]; a < r.First[v+1]; a++ {
			outward = append(outward, a)
		}
		slices.SortStableFunc(outward, func(a, b int32) int { return cmp.Compare(r.Arcs[b].Cost, r.Arcs[a].Cost) })
		for _, out := range outward {
			if r.excess[v] == 0 {
				break
			}
			a := r.Mate[out]
			r.potential[v] = r.Arcs[a].Cost
			r.send(r.From(a), a, min(r.Arcs[a].Room, -r.excess[v]))
		}
	}
}

// pureSource reports whether no edge of the network enters v.
func (r *router) pureSource(v int32) bool {
	for a := r.First[v]; a < r.First[v+1]; a++ {
		if r.Forward[r.LinkOf[a]] == a {
			return false
		}
	}
	return true
}

// saturateNegativeArcs restores the invariant after the costs have gained bits.
func (r *router) saturateNegativeArcs() {
	for v := range int32(r.Nodes()) {
		for a := r.First[v]; a < r.First[v+1]; a++ {
			if arc := r.Arcs[a]; arc.Room > 0 && r.reduced(v, arc) < 0 {
				r.send(v, a, arc.Room)
			}
		}
	}
}

// balance sends every excess to a deficit, along free arcs, repricing whenever those run out.
func (r *router) balance(ctx context.Context) error {
	for {
		r.listFreeArcs()
		for r.buildLevels() {
			if err := ctx.Err(); err != nil {
				return err
			}
			copy(r.current, r.firstFree)
			for v, excess := range r.excess {
				if excess > 0 {
					r.excess[v] -= r.deliver(int32(v), excess)
				}
			}
		}
		wanting := r.wanting()
		if wanting == 0 && slices.Max(r.excess) == 0 {
			return nil
		}
		if wanting == 0 || !r.reprice(wanting) {
			return ErrInfeasible
		}
	}
}

// wanting counts the nodes with a deficit.
func (r *router) wanting() int {
	count := 0
	for _, excess := range r.excess {
		if excess < 0 {
			count++
		}
	}
	return count
}

// reprice raises potentials until a free path leads to every deficit. It fails
// if one cannot be reached at all.
func (r *router) reprice(wanting int) bool {
	ready := r.queue[:0] // at the present distance; they skip the heap
	r.heap = r.heap[:0]
	for v, excess := range r.excess {
		r.distance[v] = math.MaxInt64
		if excess > 0 {
			r.distance[v] = 0
			ready = append(ready, int32(v))
		}
	}
	var reached int64
	for wanting > 0 {
		if len(ready) == 0 {
			if len(r.heap) == 0 {
				return false
			}
			top := r.heap.pop()
			if top.key == r.distance[top.node] { // else the entry is outdated
				reached = top.key
				ready = append(ready, top.node)
			}
			continue
		}
		v := ready[len(ready)-1]
		if r.excess[v] < 0 {
			wanting--
		}
		ready = r.relax(v, ready[:len(ready)-1])
	}
	for v, distance := range r.distance {
		r.potential[v] += min(distance, reached)
	}
	return true
}

func (r *router) relax(v int32, ready []int32) []int32 {
	for _, arc := range r.Arcs[r.First[v]:r.First[v+1]] {
		if arc.Room == 0 {
			continue
		}
		if distance := r.distance[v] + r.reduced(v, arc); distance < r.distance[arc.To] {
			r.distance[arc.To] = distance
			if distance == r.distance[v] {
				ready = append(ready, arc.To)
			} else {
				r.heap.push(distance, arc.To)
			}
		}
	}
	return ready
}
