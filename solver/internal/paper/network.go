package paper

import "slices"

// network is N′: source → row → group → unit → sink, with an arc to the sink for
// each copy of a unit. Every arc carries 0 or 1.
type network struct {
	arcs    []arc   // arc a^1 is the reverse of arc a
	leaving [][]int // by vertex
}

type arc struct {
	to   int
	cost wide
	open bool
}

const source, sink, firstRow = 0, 1, 2

func (n *network) add(from, to int, cost wide) (index int) {
	index = len(n.arcs)
	n.arcs = append(n.arcs, arc{to, cost, true}, arc{from, wide{}.minus(cost), false})
	n.leaving[from] = append(n.leaving[from], index)
	n.leaving[to] = append(n.leaving[to], index+1)
	return index
}

// cheapestFlow solves Pλ within the limits, or gives nil if nothing is feasible.
func (s *search) cheapestFlow(w weights, within limits) *solution {
	if s.ctx.Err() != nil {
		return nil
	}
	n, choices := s.buildNetwork(w, within)
	for range s.d {
		if s.ctx.Err() != nil {
			return nil
		}
		if sent := n.augment(); !sent {
			return nil
		}
	}
	unitOf := make([]int, len(s.d))
	for _, c := range choices {
		if !n.arcs[c.arc].open {
			unitOf[c.row] = c.unit
		}
	}
	x := s.measure(unitOf)
	for j, load := range x.loads {
		if load < within.least[j] {
			return nil
		}
	}
	return x
}

// choice is the arc that puts a row into a unit.
type choice struct{ arc, row, unit int }

func (m *matrices) buildNetwork(w weights, within limits) (*network, []choice) {
	firstUnit := firstRow + len(m.d)
	firstGroup := firstUnit + len(m.c)
	n := &network{leaving: make([][]int, firstGroup+m.groups)}
	var choices []choice
	for h, row := range m.d {
		n.add(source, firstRow+h, wide{})
		for j, d := range row {
			if d == never {
				continue
			}
			group := firstGroup + m.group[h][j]
			if n.leaving[group] == nil {
				n.add(group, firstUnit+j, wide{})
			}
			choices = append(choices, choice{n.add(firstRow+h, group, w.of(d, 0)), h, j})
		}
	}
	for j, costs := range m.c {
		for k, c := range costs[:within.most[j]] {
			cost := w.of(0, c)
			// The copies that must be filled come before all others.
			if k >= within.least[j] {
				cost = cost.plus(huge)
			}
			n.add(firstUnit+j, sink, cost)
		}
	}
	return n, choices
}

// augment sends one unit along a cheapest path, found by Bellman and Ford's method.
func (n *network) augment() bool {
	const unreached = -1
	via := slices.Repeat([]int{unreached}, len(n.leaving))
	distance, queued := make([]wide, len(via)), make([]bool, len(via))
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		queued[from] = false
		for _, a := range n.leaving[from] {
			to, through := n.arcs[a].to, distance[from].plus(n.arcs[a].cost)
			if !n.arcs[a].open || to == source || via[to] != unreached && !through.less(distance[to]) {
				continue
			}
			via[to], distance[to] = a, through
			if !queued[to] && to != sink {
				queued[to] = true
				queue = append(queue, to)
			}
		}
	}
	if via[sink] == unreached {
		return false
	}
	for v := sink; v != source; v = n.arcs[via[v]^1].to {
		n.arcs[via[v]].open, n.arcs[via[v]^1].open = false, true
	}
	return true
}
