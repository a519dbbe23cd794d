package tradeoff

import (
	"context"
	"math/bits"
	"slices"
)

const (
	// Below this size the walk reaches the far end before a preview would.
	previewEdges  = 20_000
	previewPoints = 7
)

// preview finds the far end of a large part's hull and then points between,
// from coarse to fine, so that the whole range shows while the walk is under
// way. The walk replaces them, so they have no influence on a complete result.
func (p *part) preview(ctx context.Context) error {
	if _, err := p.farEnd(ctx); err != nil {
		return err
	}
	tried := map[[2]totals]bool{}
	for range previewPoints {
		left, right, ok := p.progress.widestUnwalked(tried)
		if !ok {
			break
		}
		tried[[2]totals{left, right}] = true
		weights := p.roughWeights(rateOf(right.minus(left)))
		weighted := func(e int) int64 { return weights.g3*p.dissatisfaction(e) + weights.g2*p.price(e) }
		flows, err := p.network.Cheapest(ctx, weighted)
		if err != nil {
			return err
		}
		p.progress.addPreview(p.pointOf(flows))
	}
	return nil
}

// farEnd finds the point of least G3, and shows it.
func (p *part) farEnd(ctx context.Context) (point, error) {
	flows, err := p.network.Cheapest(ctx, p.price, p.dissatisfaction)
	if err != nil {
		return point{}, err
	}
	far := p.pointOf(flows)
	p.progress.addPreview(far)
	return far, nil
}

// widestUnwalked finds the neighbours, beyond the walk, that span the largest box.
func (p *progress) widestUnwalked(tried map[[2]totals]bool) (left, right totals, ok bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.hull) == 0 || p.hullDone {
		return left, right, false
	}
	front := p.hull[len(p.hull)-1]
	points := archive(nondominated(append(slices.Clone(p.previews), front)))
	var widest float64
	for i := points.within(front.g2) + 1; i < len(points); i++ {
		a, b := points[i-1].totals, points[i].totals
		area := float64(b.g2-a.g2) * float64(a.g3-b.g3)
		if area > widest && !tried[[2]totals{a, b}] {
			left, right, widest = a, b, area
		}
	}
	return left, right, widest > 0
}

// roughWeights rounds a rate to positive weights that are small enough to be
// summed along any path. Any positive weights lead to a supported point.
func (p *part) roughWeights(r rate) rate {
	const (
		significantBits = 3  // more would only add rounds of scaling to the flow
		productBits     = 38 // of a weight times a cost
	)
	length := func(x int64) int { return bits.Len64(uint64(x)) }
	forPrecision := min(length(r.g2), length(r.g3)) - significantBits
	forPrices := length(r.g2) + length(p.dearest()) - productBits
	forCosts := length(r.g3) + length(slices.Max(p.costs)) - productBits
	shift := max(0, forPrecision, forPrices, forCosts)
	return rate{max(1, r.g2>>shift), max(1, r.g3>>shift)}
}
