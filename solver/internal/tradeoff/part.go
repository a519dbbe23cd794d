package tradeoff

import (
	"allot/model"
	"allot/solver/internal/flow"
)

// part is an independent piece of a problem, as a network in which every place
// passes through the node of its price class.
//
// Its totals are small integers: each demand's best dissatisfaction is taken
// off, and common factors are divided out. That makes rounding a strong bound.
type part struct {
	network flow.Network // the last node is the sink, and the last edges lead to it from the classes
	pairs   []int32      // by edge, for the first edges: the index in the whole network
	costs   []int64      // likewise: the dissatisfaction
	classes []class      // by rising price, from 0
	longest int64        // no chain of moves changes G2 by more

	base           model.Number // G2 if everyone had the best
	scale2, scale3 model.Number

	progress
}

func (p *part) dissatisfaction(edge int) int64 {
	if edge < len(p.costs) {
		return p.costs[edge]
	}
	return 0
}

func (p *part) innerEdges() int { return len(p.network.Edges) - len(p.classes) }

func (p *part) price(edge int) int64 {
	if k := edge - p.innerEdges(); k >= 0 {
		return p.classes[k].price
	}
	return 0
}

func (p *part) dearest() int64 { return p.classes[len(p.classes)-1].price }

// residual leaves the sink out, so a path from class to class is a swap.
func (p *part) residual(flows []int32) *flow.Graph {
	inner := flow.Network{Supply: p.network.Supply[:len(p.network.Supply)-1], Edges: p.network.Edges[:p.innerEdges()]}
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
		if e < len(p.pairs) {
			used = append(used, p.pairs[e])
		}
	}
	return point{totals: t, trail: (*trail)(nil).then(used), proven: true}
}

// unscaledG2 gives a part's G2 in thousandths.
func (p *part) unscaledG2(g2 int64) int64 { return int64(p.base) + g2*int64(p.scale2) }
