package tradeoff

import (
	"allot/model"
	"allot/solver/internal/flow"
)

// part is an independent piece of a problem, as a network in which every place
// passes through the node of its price class.
//
// Its totals are small integers: each demand's best score is taken off, and
// common factors are divided out. That makes rounding a strong bound.
type part struct {
	// The first edges are the pairs, and the last lead from the classes to the sink, which is the last node.
	network flow.Network
	pairs   []int32 // by edge, for the pairs: the index in the whole network
	costs   []int64 // likewise: what the pair adds to G2
	gated   []bool  // by node: it is a gate
	fixed   *trail  // the pairs of every assignment that are not among the edges
	classes []class // by rising price, from 0
	longest int64   // no chain of moves changes G2 by more

	base           int64 // the score if every demand had its best
	scale2, scale3 int64 // the factors that were divided out of G2 and G3

	start   []int32   // by edge: the flow at the hull's first point
	bundles *bundling // nil if it is searched in corridors
	depot   depot

	wanted   costLimits
	progress progress
}

// pairOf gives the pair of an edge, or none.
func (p *part) pairOf(edge int32) int32 {
	if int(edge) < len(p.pairs) {
		return p.pairs[edge]
	}
	return none
}

// pairsOn gives the pairs on a path in the part's residual graph.
func (p *part) pairsOn(g *flow.Graph, path []int32) []int32 {
	var pairs []int32
	for _, arc := range path {
		if pair := p.pairOf(g.LinkOf[arc]); pair != none {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// dissatisfaction is the objective G2.
func (p *part) dissatisfaction(edge int) int64 {
	if edge < len(p.costs) {
		return p.costs[edge]
	}
	return 0
}

// price is the objective G3.
func (p *part) price(edge int) int64 {
	if k := edge - p.innerEdges(); k >= 0 {
		return p.classes[k].price
	}
	return 0
}

// innerEdges counts those that do not lead to the sink.
func (p *part) innerEdges() int { return len(p.network.Edges) - len(p.classes) }

func (p *part) dearest() int64 { return p.classes[len(p.classes)-1].price }

// residual leaves the sink out, so a path from class to class is a swap.
func (p *part) residual(flows []int32) *flow.Graph {
	inner := flow.Network{
		Supply: p.network.Supply[:len(p.network.Supply)-1],
		Edges:  p.network.Edges[:p.innerEdges()],
	}
	return inner.Residual(flows, p.dissatisfaction)
}

// pointOf records a flow that is optimal at some rate.
func (p *part) pointOf(flows []int32) point {
	var t totals
	var used []int32
	for e, amount := range flows {
		if amount == 0 {
			continue
		}
		t = t.plus(totals{p.dissatisfaction(e), int64(amount) * p.price(e)})
		if pair := p.pairOf(int32(e)); pair != none {
			used = append(used, pair)
		}
	}
	return point{totals: t, trail: p.fixed.then(used), proven: true}
}

// score turns a part's G2 into a score of the whole problem.
func (p *part) score(g2 int64) int64 { return p.base + g2*p.scale2 }

// cost turns a part's G3 into money.
func (p *part) cost(g3 int64) model.Number { return model.Number(g3 * p.scale3) }
