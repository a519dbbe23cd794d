package tradeoff

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Lowest gives an assignment with the totals of point i, at the least G1 that reaches
// them. It gives nil if it cannot tell: in several parts, beyond the walk, or after a snag.
//
// At the rate of the hull's edge, an assignment loses the sum of the detours of the arcs
// by which it differs from the hull. So every link whose detour exceeds the point's loss
// stays as it is, and lower thresholds are searched in the few that remain.
func (r *Result) Lowest(ctx context.Context, i int) (model.Assignment, error) {
	wanted := r.Points[i]
	free := r.freePart(wanted)
	if free == nil {
		return nil, nil
	}
	score := r.score.Of(wanted.G2, wanted.Moves)
	goal := Options{Score: r.score, Goal: &Goal{score, score, wanted.G3}}
	probe := &search{network: r.network, options: goal, bundlingGain: bundlingGain}
	degrees := free.degreesBelow(r.network, wanted.G1)
	best, at := r, i
	// Most points cannot go lower at all, so the first probe is just below.
	for low, high, level := 0, len(degrees), len(degrees)-1; low < high; level = (low + high) / 2 {
		lower, err := probe.restart(free.within(r.network, degrees[level])).run(ctx)
		switch {
		case errors.Is(err, flow.ErrInfeasible):
			low = level + 1
			continue
		case err != nil || !lower.Complete:
			return nil, cmp.Or(err, ctx.Err())
		}
		found := slices.IndexFunc(lower.Points, func(p Point) bool { return p.G2 == wanted.G2 && p.G3 == wanted.G3 })
		if found < 0 {
			low = level + 1
			continue
		}
		best, at = lower, found
		high, _ = slices.BinarySearch(degrees, lower.Points[found].G1)
	}
	if best == r {
		return r.Assignment(i), nil
	}
	own, _ := r.pairsOf(i)
	found, _ := best.pairsOf(at)
	near, err := probe.nearest(ctx, free, best.Points[at].G1, own, found)
	if err != nil || !near.Complete {
		return nil, err
	}
	return near.Assignment(0), nil
}

// freePart gives what can differ between the assignments with a point's totals, or nil.
func (r *Result) freePart(wanted Point) *part {
	p := r.sole
	if p == nil {
		return nil
	}
	at := totals{(r.score.Of(wanted.G2, wanted.Moves) - p.base) / p.scale2, int64(wanted.G3) / p.scale3}
	end, _ := slices.BinarySearchFunc(r.hull, at.g2, func(h point, g2 int64) int { return cmp.Compare(h.g2, g2) })
	if end == len(r.hull) {
		return nil
	}
	edge := p.leastRate()
	if end > 0 {
		edge = rateOf(r.walk[end-1].change)
	}
	whole := p.newReplica(false)
	whole.moveTo(r.walk[:end])
	whole.chains.search(edge, whole.mayGive)
	return p.keeping(whole.graph, whole.chains.freeLinks(roundedUp(edge.loss(at.minus(r.hull[end].totals)))))
}

// freeLinks marks those that lie on a swap or a cycle whose arcs each have a detour within a loss.
func (l *labeller) freeLinks(loss float64) []bool {
	g := l.graph
	var links []flow.Link
	var origins []int32
	for a, arc := range l.arcs {
		if g.Arcs[a].Room > 0 && l.mayLoseAtMost(int32(a), loss) {
			links = append(links, flow.Link{From: arc.from, To: arc.to, Room: 1})
			origins = append(origins, g.LinkOf[a])
		}
	}
	for _, k := range l.classes { // a swap is a cycle through the sink
		links = append(links, flow.Link{From: k.node, To: int32(g.Nodes()), Room: 1, Back: 1})
	}
	component := flow.NewGraph(g.Nodes()+1, len(links), func(i int) flow.Link { return links[i] }).StrongComponents()
	free := make([]bool, len(g.Forward))
	for i, link := range origins {
		free[link] = free[link] || component[links[i].From] == component[links[i].To]
	}
	return free
}

// mayLoseAtMost holds for an arc that no chain reaches, too, since nothing is known of its detour.
func (l *labeller) mayLoseAtMost(arc int32, loss float64) bool {
	chain := l.labels[l.arcs[arc].from]
	chain.distance += l.graph.Arcs[arc].Cost
	return chain.source == none || l.rate.loss(l.excess(chain, l.arcs[arc].to)) <= loss
}

// keeping gives the part in which only some links can change from a flow.
func (p *part) keeping(state *flow.Graph, free []bool) *part {
	q := &part{classes: slices.Clone(p.classes), longest: p.longest, base: p.base, scale2: p.scale2, scale3: p.scale3}
	supply, needed := slices.Clone(p.network.Supply), make([]bool, len(p.network.Supply))
	var fixed []int32
	for e, edge := range p.network.Edges {
		if e >= len(free) || free[e] {
			q.network.Edges = append(q.network.Edges, edge)
			needed[edge.From], needed[edge.To] = true, true
			if e < len(p.pairs) {
				q.pairs, q.costs = append(q.pairs, p.pairs[e]), append(q.costs, p.costs[e])
			}
			continue
		}
		places := state.Arcs[state.Mate[state.Forward[e]]].Room
		supply[edge.From] -= places
		supply[edge.To] += places
		if e < len(p.pairs) && places > 0 {
			fixed = append(fixed, p.pairs[e])
			q.base += p.costs[e] * p.scale2
		}
	}
	q.fixed = emptyTrail.then(fixed)
	q.renumber(p, supply, needed)
	return q
}

// renumber gives a part the needed nodes of the one that it was cut from.
func (p *part) renumber(from *part, supply []int32, needed []bool) {
	number := make([]int32, len(supply))
	for v := range supply {
		if needed[v] {
			number[v] = p.network.AddNode(supply[v])
			p.gated = append(p.gated, from.gated[v])
		}
	}
	for e, edge := range p.network.Edges {
		p.network.Edges[e].From, p.network.Edges[e].To = number[edge.From], number[edge.To]
	}
	for k := range p.classes {
		p.classes[k].node = number[p.classes[k].node]
	}
}

// degreesBelow lists, rising, the thresholds under a G1 that differ for the part and that its fixed pairs keep to.
func (p *part) degreesBelow(n *network.Network, g1 model.Number) []model.Number {
	var floor model.Number
	for _, pair := range p.fixed.flipped {
		floor = max(floor, n.Pairs[pair].Dissatisfaction)
	}
	degrees := []model.Number{floor}
	for _, pair := range p.pairs {
		degrees = append(degrees, max(floor, n.Pairs[pair].Dissatisfaction))
	}
	slices.Sort(degrees)
	below, _ := slices.BinarySearch(degrees, g1)
	return slices.Compact(degrees[:below])
}

// within gives a fresh copy of the part without the pairs above a threshold.
func (p *part) within(n *network.Network, threshold model.Number) *part {
	q := &part{
		network: flow.Network{Supply: p.network.Supply, Edges: slices.Clone(p.network.Edges)},
		pairs:   p.pairs, costs: p.costs, fixed: p.fixed, gated: p.gated, classes: p.classes,
		longest: p.longest, base: p.base, scale2: p.scale2, scale3: p.scale3,
	}
	for e, pair := range p.pairs {
		if n.Pairs[pair].Dissatisfaction > threshold {
			q.network.Edges[e].Capacity = 0
		}
	}
	return q
}
