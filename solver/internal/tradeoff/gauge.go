package tradeoff

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// gauge follows G1 and G3 from one assignment to the next, move by move.
//
// G3 is measured anew because branching may leave a cheap place empty beside a
// dear one. Such a point is never proven, but it may be shown.
type gauge struct {
	*network.Network
	degrees []model.Number // rising
	level   []int32        // by pair: an index in degrees

	at     *trail
	used   []bool  // by pair
	counts []int32 // by level
	top    int32   // no level above is in use
	loads  []int   // by unit
	cost   model.Number
}

func newGauge(n *network.Network) *gauge {
	g := &gauge{
		Network: n, degrees: n.Degrees(), level: make([]int32, len(n.Pairs)),
		used: make([]bool, len(n.Pairs)), loads: make([]int, len(n.Units)),
	}
	for i, pair := range n.Pairs {
		level, _ := slices.BinarySearch(g.degrees, pair.Dissatisfaction)
		g.level[i] = int32(level)
	}
	g.counts = make([]int32, len(g.degrees))
	return g
}

func (g *gauge) measure(t *trail) (worst, cost model.Number) {
	flipBetween(g.at, t, g.flip)
	g.at = t
	for g.top > 0 && g.counts[g.top] == 0 {
		g.top--
	}
	return g.degrees[g.top], g.cost
}

func (g *gauge) flip(pair int32) {
	level, u, change := g.level[pair], g.Pairs[pair].Unit, -1
	if g.used[pair] = !g.used[pair]; g.used[pair] {
		g.top, change = max(g.top, level), 1
	}
	g.counts[level] += int32(change)
	if unit := &g.Problem.Units[u]; g.loads[u] >= unit.Capacity {
		g.cost += unit.Cost(g.loads[u]+change) - unit.Cost(g.loads[u])
	}
	g.loads[u] += change
}
