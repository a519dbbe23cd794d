package network

import (
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/lottery"
)

// Fits reports whether a complete assignment exists within a lower threshold.
func (n *Network) Fits(ctx context.Context, threshold model.Number) (bool, error) {
	_, err := n.realised(ctx, func(n *Network) (r routing, err error) {
		r.flows, err = n.closedWithin(threshold).Cheapest(ctx, flow.Free)
		return r, err
	})
	if errors.Is(err, flow.ErrInfeasible) {
		return false, nil
	}
	return err == nil, err
}

func (n *Network) closedWithin(threshold model.Number) flow.Network {
	closed := flow.Network{Supply: n.Supplies(), Edges: slices.Grow(slices.Clip(n.Edges), 2*len(n.Outlets))}
	for i, pair := range n.Pairs {
		if pair.Dissatisfaction > threshold {
			closed.Edges[i].Capacity = 0
		}
	}
	sink := closed.AddSink()
	for exit := range n.Exits() {
		if exit.Kind != RequiredPlace { // the supplies hold those
			closed.AddEdge(exit.From, sink, exit.Places)
		}
	}
	return closed
}

// Degrees lists the dissatisfactions of the pairs, rising and each once.
func (n *Network) Degrees() []model.Number {
	// Most problems have so few degrees that a small cache catches every repeat before the sort.
	const cacheSize = 64
	cache := slices.Repeat([]model.Number{-1}, cacheSize)
	var degrees []model.Number
	for _, pair := range n.Pairs {
		slot := lottery.Mix(uint64(pair.Dissatisfaction)) % cacheSize
		if cache[slot] != pair.Dissatisfaction {
			cache[slot] = pair.Dissatisfaction
			degrees = append(degrees, pair.Dissatisfaction)
		}
	}
	slices.Sort(degrees)
	return slices.Compact(degrees)
}

// UnavoidableDegree is a lower bound on G1: the worst that any demand gets even
// if it has its own way.
func (n *Network) UnavoidableDegree() model.Number {
	var worst model.Number
	for d, demand := range n.Demands {
		if first, end := n.PairsOf(int32(d)); first < end {
			lastNeeded := min(first+demand.Count, end) - 1
			worst = max(worst, n.Pairs[lastNeeded].Dissatisfaction)
		}
	}
	return worst
}
