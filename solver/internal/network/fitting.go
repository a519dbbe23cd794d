package network

import (
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/lottery"
)

// Fitting is the network within a lower threshold, closed by a sink. It has a
// flow exactly when a complete assignment exists.
func (n *Network) Fitting(threshold model.Number) flow.Network {
	fitting := flow.Network{Supply: n.Supplies(), Edges: make([]flow.Edge, 0, len(n.Edges)+2*len(n.Outlets))}
	for e, edge := range n.Edges {
		if role := n.Role(e); role.Kind != PairEdge || n.Pairs[role.Index].Dissatisfaction <= threshold {
			fitting.Edges = append(fitting.Edges, edge)
		}
	}
	sink := fitting.AddSink()
	for exit := range n.Exits() {
		if exit.Kind != RequiredPlace { // the supplies hold those
			fitting.AddEdge(exit.From, sink, exit.Places)
		}
	}
	return fitting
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
