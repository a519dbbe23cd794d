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
	flows, err := p.network.Cheapest(ctx, p.price, p.dissatisfaction)
	if err != nil {
		return err
	}
	p.addPreview(p.pointOf(flows))
	tried := map[totals]bool{}
	for range previewPoints {
		left, right, ok := p.widestUnwalked(tried)
		if !ok {
			break
		}
		tried[left.plus(right)] = true
		weights := p.roughWeights(slopeOf(right.minus(left)))
		flows, err := p.network.Cheapest(ctx, func(e int) int64 { return weights.g3*p.dissatisfaction(e) + weights.g2*p.price(e) })
		if err != nil {
			return err
		}
		p.addPreview(p.pointOf(flows))
	}
	return nil
}

// widestUnwalked finds the neighbours, beyond the walk, that span the largest box.
func (p *progress) widestUnwalked(tried map[totals]bool) (left, right totals, ok bool) {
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
		if area := float64(b.g2-a.g2) * float64(a.g3-b.g3); area > widest && !tried[a.plus(b)] {
			left, right, widest = a, b, area
		}
	}
	return left, right, widest > 0
}

// roughWeights rounds a rate to positive weights that are small enough to be
// summed along any path. Any positive weights lead to a supported point.
func (p *part) roughWeights(rate slope) slope {
	const significant, headroom = 3, 38
	length := func(x int64) int { return bits.Len64(uint64(x)) }
	shift := max(0, min(length(rate.g2), length(rate.g3))-significant,
		length(rate.g2)+length(p.dearest())-headroom, length(rate.g3)+length(slices.Max(p.costs))-headroom)
	return slope{max(1, rate.g2>>shift), max(1, rate.g3>>shift)}
}
