package flow

import (
	"context"
	"errors"
	"slices"
)

// ErrInfeasible says that no flow meets all supplies and demands.
var ErrInfeasible = errors.New("no feasible flow")

// Edge carries between 0 and Capacity units.
type Edge struct{ From, To, Capacity int32 }

// Network is a flow problem. A negative supply is a demand.
type Network struct {
	Supply []int32
	Edges  []Edge
}

// AddNode adds a node with a supply.
func (n *Network) AddNode(supply int32) int32 {
	n.Supply = append(n.Supply, supply)
	return int32(len(n.Supply) - 1)
}

// AddEdge adds an edge.
func (n *Network) AddEdge(from, to, capacity int32) {
	n.Edges = append(n.Edges, Edge{from, to, capacity})
}

// AddSink adds a node that takes what the others have to spare. If they lack
// something instead, it takes nothing, and there is no flow.
func (n *Network) AddSink() int32 {
	var spare int64
	for _, supply := range n.Supply {
		spare += int64(supply)
	}
	return n.AddNode(-int32(max(spare, 0)))
}

// Objective gives the cost of one unit on an edge, which must not be negative.
// The costs along any path must sum to less than 2^60.
type Objective func(edge int) int64

// Cheapest finds the flow on each edge that minimises the first objective,
// among those the second, and so on. It needs at least one.
//
// Each stage fixes the edges whose reduced cost is not zero. What stays free is
// exactly the set of optimal flows, so no weights are needed and none overflow.
func (n Network) Cheapest(ctx context.Context, objectives ...Objective) ([]int32, error) {
	flows := make([]int32, len(n.Edges))
	supply := slices.Clone(n.Supply)
	free := make([]int32, 0, len(n.Edges))
	for e, edge := range n.Edges {
		if edge.Capacity > 0 {
			free = append(free, int32(e))
		}
	}
	for stage, objective := range objectives {
		costsSomething := func(e int32) bool { return objective(int(e)) > 0 }
		if stage > 0 && !slices.ContainsFunc(free, costsSomething) {
			continue
		}
		r := newRouter(n, supply, free, objective)
		if err := r.solve(ctx); err != nil {
			return nil, err
		}
		stillFree := free[:0]
		for link, e := range free {
			flows[e] = r.flow(link)
			if r.indifferent(link) {
				stillFree = append(stillFree, e)
			} else {
				supply[n.Edges[e].From] -= flows[e]
				supply[n.Edges[e].To] += flows[e]
			}
		}
		free = stillFree
	}
	return flows, nil
}

// Residual gives the residual graph of a flow, with one link for each edge.
func (n Network) Residual(flows []int32, cost Objective) *Graph {
	return NewGraph(len(n.Supply), len(n.Edges), func(e int) Link {
		edge := n.Edges[e]
		return Link{From: edge.From, To: edge.To, Room: edge.Capacity - flows[e], Back: flows[e], Cost: cost(e)}
	})
}

// Free is the objective under which all flows are equally good.
func Free(int) int64 { return 0 }
