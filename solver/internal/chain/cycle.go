package chain

import (
	"context"
	"slices"
)

// cheapestCycle finds the cycle of least burden that starts with an arc out of a
// demand, by correcting labels (Bellman, Ford and Moore). It gives nil if there is none.
//
// A saved assignment need not be optimal any more, so cycles may be negative.
// The search never closes one, and so always gives a valid chain.
func (b *Board) cheapestCycle(ctx context.Context, first int32) ([]int32, error) {
	const unreached = -1
	g := b.graph
	demand, start := g.From(first), g.Arcs[first].To
	labels, via, queued := make([]burden, g.Nodes()), slices.Repeat([]int32{unreached}, g.Nodes()), make([]bool, g.Nodes())
	leadsTo := func(ancestor, v int32) bool {
		for v != ancestor && v != start {
			v = g.From(via[v])
		}
		return v == ancestor
	}
	via[start] = first
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		u := queue[0]
		queued[u] = false
		for a := g.First[u]; a < g.First[u+1]; a++ {
			v := g.Arcs[a].To
			if g.Arcs[a].Room == 0 || v == demand && !b.mayGiveUp(a, first) {
				continue
			}
			label := labels[u].plus(b.burdenOf(a))
			if via[v] != unreached && (slices.Compare(label[:], labels[v][:]) >= 0 || leadsTo(v, u)) {
				continue
			}
			if labels[v], via[v] = label, a; v != demand && !queued[v] {
				queued[v], queue = true, append(queue, v)
			}
		}
	}
	if via[demand] == unreached {
		return nil, nil
	}
	cycle := []int32{via[demand]}
	for cycle[len(cycle)-1] != first {
		cycle = append(cycle, via[g.From(cycle[len(cycle)-1])])
	}
	slices.Reverse(cycle)
	return cycle, nil
}

// mayGiveUp reports whether an arc back into the demand gives up something worse
// than the wanted pair: a worse unit, or an unassigned place.
func (b *Board) mayGiveUp(back, wanted int32) bool {
	return int(b.graph.LinkOf[back]) >= len(b.Pairs) || -b.graph.Arcs[back].Cost > b.graph.Arcs[wanted].Cost
}

func (b *Board) burdenOf(arc int32) burden {
	link, cost := b.graph.LinkOf[arc], b.graph.Arcs[arc].Cost
	if int(link) >= len(b.Edges) {
		return b.further[link].burden
	}
	if int(link) >= len(b.Pairs) {
		return burden{}
	}
	step := burden{dissatisfaction: cost, moves: 1}
	if cost > int64(b.worst) {
		step[aboveWorst] = 1
	}
	return step
}
