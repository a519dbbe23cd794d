package flow

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomNetwork has a feasible flow by construction.
func randomNetwork(r *rand.Rand, nodes, edges int) Network {
	n := Network{Supply: make([]int32, nodes)}
	for range edges {
		from := r.Int32N(int32(nodes - 1))
		edge := Edge{From: from, To: from + 1 + r.Int32N(int32(nodes-1)-from), Capacity: r.Int32N(4)}
		amount := r.Int32N(edge.Capacity + 1)
		n.Supply[edge.From] += amount
		n.Supply[edge.To] -= amount
		n.Edges = append(n.Edges, edge)
	}
	return n
}

// hasNegativeCycle is the optimality test of Klein, by Bellman and Ford's passes.
func hasNegativeCycle(n Network, flows []int32, cost Objective) bool {
	distance := make([]int64, len(n.Supply))
	for range len(distance) + 1 {
		before := slices.Clone(distance)
		for e, edge := range n.Edges {
			if flows[e] < edge.Capacity {
				distance[edge.To] = min(distance[edge.To], distance[edge.From]+cost(e))
			}
			if flows[e] > 0 {
				distance[edge.From] = min(distance[edge.From], distance[edge.To]-cost(e))
			}
		}
		if slices.Equal(before, distance) {
			return false
		}
	}
	return true
}

func TestCheapestFlowsAreFeasibleAndOptimal(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		n := randomNetwork(r, 2+r.IntN(12), 1+r.IntN(40))
		if seed%50 == 0 {
			n = randomNetwork(r, 400, smallGraphArcs) // large enough for scaling
		}
		first, second := make([]int64, len(n.Edges)), make([]int64, len(n.Edges))
		for e := range first {
			first[e], second[e] = r.Int64N(3), r.Int64N(1000)
		}
		combined := func(e int) int64 { return first[e]<<30 + second[e] }
		inTurn := []Objective{func(e int) int64 { return first[e] }, func(e int) int64 { return second[e] }}
		for _, objectives := range [][]Objective{inTurn, {combined}} {
			flows, err := n.Cheapest(t.Context(), objectives...)
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			left := slices.Clone(n.Supply)
			for e, edge := range n.Edges {
				if flows[e] < 0 || flows[e] > edge.Capacity {
					t.Fatalf("seed %d: edge %v carries %d", seed, edge, flows[e])
				}
				left[edge.From] -= flows[e]
				left[edge.To] += flows[e]
			}
			if slices.Max(left) != 0 || hasNegativeCycle(n, flows, combined) {
				t.Fatalf("seed %d: the flow is not balanced, or not the cheapest", seed)
			}
		}
	}
}

func TestUnmetSuppliesAndDemandsAreInfeasible(t *testing.T) {
	for _, supply := range [][]int32{{2, -2}, {1, 0}, {0, -1}, {-1, 1}} {
		n := Network{Supply: supply, Edges: []Edge{{0, 1, 1}}}
		if _, err := n.Cheapest(t.Context(), Free); !errors.Is(err, ErrInfeasible) {
			t.Errorf("supplies %v: got %v", supply, err)
		}
	}
}

func TestStrongComponentsAreMutualReach(t *testing.T) {
	for seed := range uint64(50) {
		r := rand.New(rand.NewPCG(seed, 0))
		g := NewGraph(12, 20, func(i int) Link {
			draw := rand.New(rand.NewPCG(seed, uint64(i)))
			return Link{From: draw.Int32N(12), To: draw.Int32N(12), Room: 1}
		})
		v, component := r.Int32N(12), g.StrongComponents()
		from, to := g.ReachableFrom([]int32{v}), g.Reaching([]int32{v})
		for w := range component {
			if (component[w] == component[v]) != (from[w] && to[w]) {
				t.Fatalf("seed %d: nodes %d and %d are wrongly grouped", seed, v, w)
			}
		}
	}
}
