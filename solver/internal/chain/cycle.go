package chain

import (
	"context"
	"slices"
)

// cycleSearch finds the cycle of least burden that starts with an arc out of a
// demand, by correcting labels (Bellman, Ford and Moore).
//
// A saved assignment need not be optimal any more, so other cycles may be
// negative. A careful search never closes one, and so still gives a valid chain.
// That costs a walk for each correction, so it is done only once one is seen.
type cycleSearch struct {
	*Board
	first   int32
	careful bool
	labels  []burden
	via     []int32
	queued  []bool
	queue   []int32
}

const unreached = -1

// cheapestCycle gives nil if there is none.
func (b *Board) cheapestCycle(ctx context.Context, first int32, careful bool) ([]int32, error) {
	g := b.graph
	s := &cycleSearch{
		Board: b, first: first, careful: careful, queue: []int32{g.Arcs[first].To},
		labels: make([]burden, g.Nodes()), via: slices.Repeat([]int32{unreached}, g.Nodes()), queued: make([]bool, g.Nodes()),
	}
	s.via[g.Arcs[first].To] = first
	for scans := 1; len(s.queue) > 0 || s.buyPlace(); scans++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.scanNext(); !careful && scans%g.Nodes() == 0 && s.looped() {
			return b.cheapestCycle(ctx, first, true)
		}
	}
	if s.via[g.From(first)] == unreached {
		return nil, nil
	}
	cycle := []int32{s.via[g.From(first)]}
	for cycle[len(cycle)-1] != first {
		cycle = append(cycle, s.via[g.From(cycle[len(cycle)-1])])
	}
	slices.Reverse(cycle)
	return cycle, nil
}

func (s *cycleSearch) scanNext() {
	g, u := s.graph, s.queue[0]
	s.queue, s.queued[u] = s.queue[1:], false
	demand := g.From(s.first)
	for a := g.First[u]; a < g.First[u+1]; a++ {
		v := g.Arcs[a].To
		if g.Arcs[a].Room == 0 || v == demand && !s.mayGiveUp(a, s.first) {
			continue
		}
		label := s.labels[u].plus(s.burdenOf(a))
		if s.via[v] != unreached && (!label.below(s.labels[v]) || s.careful && s.leadsTo(v, u)) {
			continue
		}
		if s.labels[v], s.via[v] = label, a; v != demand && !s.queued[v] {
			s.queued[v], s.queue = true, append(s.queue, v)
		}
	}
}

// buyPlace goes on through the best further place, once nothing else is left to try.
func (s *cycleSearch) buyPlace() bool {
	sink := int32(s.Nodes)
	if s.via[sink] != unreached || s.via[s.graph.From(s.first)] != unreached {
		return false
	}
	for _, place := range s.further {
		arc := s.graph.Forward[place.link]
		if from := s.graph.From(arc); s.via[from] != unreached {
			if label := s.labels[from].plus(place.burden); s.via[sink] == unreached || label.below(s.labels[sink]) {
				s.labels[sink], s.via[sink], s.queue = label, arc, []int32{sink}
			}
		}
	}
	return len(s.queue) > 0
}

func (s *cycleSearch) leadsTo(ancestor, v int32) bool {
	for v != ancestor && s.via[v] != s.first {
		v = s.graph.From(s.via[v])
	}
	return v == ancestor
}

// looped reports whether the chains have closed a negative cycle.
func (s *cycleSearch) looped() bool {
	walk := make([]int, len(s.via)) // by node: the walk that passed it first
	for start := range s.via {
		v := int32(start)
		for walk[v] == 0 && s.via[v] != unreached && s.via[v] != s.first {
			walk[v], v = start+1, s.graph.From(s.via[v])
		}
		if walk[v] == start+1 {
			return true
		}
	}
	return false
}

// mayGiveUp reports whether an arc back into the demand gives up something worse
// than the wanted pair: a worse unit, or an unassigned place.
func (b *Board) mayGiveUp(back, wanted int32) bool {
	return int(b.graph.LinkOf[back]) >= len(b.Pairs) || -b.graph.Arcs[back].Cost > b.graph.Arcs[wanted].Cost
}

func (b *Board) burdenOf(arc int32) burden {
	link, cost := b.graph.LinkOf[arc], b.graph.Arcs[arc].Cost
	if int(link) >= len(b.Pairs) {
		return burden{}
	}
	step := burden{dissatisfaction: cost, moves: 1}
	if cost > int64(b.worst) {
		step[aboveWorst] = 1
	}
	return step
}
