package network

import (
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// Fitting is the network within a lower threshold, closed by a sink. It has a
// flow exactly when a complete assignment exists.
func (n *Network) Fitting(threshold model.Number) flow.Network {
	sink := int32(n.Nodes)
	fitting := flow.Network{Supply: make([]int32, n.Nodes+1), Edges: make([]flow.Edge, 0, len(n.Edges)+len(n.Units))}
	for e, edge := range n.Edges {
		if e >= len(n.Pairs) || n.Pairs[e].Dissatisfaction <= threshold {
			fitting.Edges = append(fitting.Edges, edge)
		}
	}
	for d, demand := range n.Demands {
		fitting.Supply[d] = demand.Count
		fitting.Supply[sink] -= demand.Count
	}
	for u, unit := range n.Problem.Units {
		fitting.Supply[n.unitNode[u]] = -int32(unit.Minimum)
		// If the minimums exceed the places there is no flow, whatever the sink's share.
		fitting.Supply[sink] = min(fitting.Supply[sink]+int32(unit.Minimum), 0)
		fitting.Edges = append(fitting.Edges, flow.Edge{From: n.unitNode[u], To: sink, Capacity: int32(unit.Maximum() - unit.Minimum)})
	}
	return fitting
}

// Degrees lists the dissatisfactions of the pairs, rising and each once.
func (n *Network) Degrees() []model.Number {
	var degrees []model.Number
	var recent [64]model.Number // degree + 1; most problems have so few that this catches all repeats
	for _, pair := range n.Pairs {
		if slot := &recent[mix(uint64(pair.Dissatisfaction))%64]; *slot != pair.Dissatisfaction+1 {
			*slot, degrees = pair.Dissatisfaction+1, append(degrees, pair.Dissatisfaction)
		}
	}
	slices.Sort(degrees)
	return slices.Compact(degrees)
}

// UnavoidableDegree is a lower bound on G1: the worst that any demand gets even
// if it has its own way.
func (n *Network) UnavoidableDegree() model.Number {
	var worst model.Number
	first := 0
	for i, pair := range n.Pairs {
		if pair.Demand != n.Pairs[first].Demand {
			first = i
		}
		if i-first < int(n.Demands[pair.Demand].Count) {
			worst = max(worst, pair.Dissatisfaction)
		}
	}
	return worst
}
