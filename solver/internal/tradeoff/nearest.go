package tradeoff

import (
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// nearest gives an assignment of a part at a lower threshold, with the totals of one that was
// found there, and as like a point's own as its class counts allow. Both are marked by pair.
//
// A probe settles all ties afresh. Neighbouring points would then differ by hundreds of needless moves.
func (s *search) nearest(ctx context.Context, free *part, threshold model.Number, own, found []bool) (*Result, error) {
	var best *part
	var at point
	// The point's own counts need the fewest moves, but only the others are sure to reach its totals.
	for _, used := range [][]bool{own, found} {
		counts, err := free.classCounts(ctx, used)
		if err != nil {
			return nil, err
		}
		lower := free.within(s.network, threshold)
		p, err := lower.mostAlike(ctx, counts, own)
		switch {
		case errors.Is(err, flow.ErrInfeasible):
			continue
		case err != nil:
			return nil, err
		}
		if best, at = lower, p; lower.score(p.g2) == s.options.Goal.Most {
			break
		}
	}
	best.progress.extendHull([]point{at}, nil, nil)
	best.progress.finishHull(false)
	return s.restart(best).result(always), nil
}

// classCounts gives how many places of each class some pairs take.
func (p *part) classCounts(ctx context.Context, used []bool) ([]int32, error) {
	only := flow.Network{Supply: p.network.Supply, Edges: slices.Clone(p.network.Edges)}
	for e, pair := range p.pairs {
		if !used[pair] {
			only.Edges[e].Capacity = 0
		}
	}
	flows, err := only.Cheapest(ctx, p.price)
	if err != nil {
		return nil, err
	}
	return flows[p.innerEdges():], nil
}

// mostAlike holds the part to some class counts, and gives its least G2 that keeps the most of some pairs.
func (p *part) mostAlike(ctx context.Context, counts []int32, kept []bool) (point, error) {
	for k, count := range counts {
		p.network.Edges[p.innerEdges()+k].Capacity = count
	}
	isNew := func(edge int) int64 {
		if pair := p.pairOf(int32(edge)); pair != none && !kept[pair] {
			return 1
		}
		return 0
	}
	flows, err := p.network.Cheapest(ctx, p.dissatisfaction, isNew)
	if err != nil {
		return point{}, err
	}
	return p.pointOf(flows), nil
}
