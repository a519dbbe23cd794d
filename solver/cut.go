package solver

import (
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// cut is the two sides of a maximum flow: the nodes that have a place to give,
// and those that could pass one on to where it is wanted. No chain of moves leads
// from the first to the second, and a new arc helps exactly when it does.
type cut struct {
	*network.Seated
	moves            *flow.Graph
	offering, taking []bool                      // by node
	occupants        map[network.Exclusion]int32 // the demand that is seated under each exclusion
}

func newCut(s *network.Seated, unitOffers, unitTakes func(unit int) bool) *cut {
	var offers, takers []int32
	for d, places := range s.LeftOut {
		if places > 0 {
			offers = append(offers, int32(d))
		}
	}
	for u := range s.Loads {
		if unitOffers(u) {
			offers = append(offers, s.UnitNode(u))
		} else if unitTakes(u) {
			takers = append(takers, s.UnitNode(u))
		}
	}
	c := &cut{Seated: s, moves: s.Moves(), occupants: map[network.Exclusion]int32{}}
	c.offering, c.taking = c.moves.ReachableFrom(offers), c.moves.Reaching(takers)
	for i, pair := range s.Pairs {
		if !s.Used(i) {
			continue
		}
		if exclusion, ok := network.ExclusionOf(s.Problem, s.Task(pair), int(pair.Unit)); ok {
			c.occupants[exclusion] = pair.Demand
		}
	}
	return c
}

// crowdedCut lies between the unassigned places and the units with room.
func crowdedCut(s *network.Seated) *cut {
	return newCut(s, func(int) bool { return false }, func(u int) bool { return hasRoom(s, u) })
}

// lackingCut lies between the places that could be spared and the unmet minimums.
func lackingCut(s *network.Seated) *cut {
	spare := func(u int) int { return s.Loads[u] - s.Problem.Units[u].Minimum }
	return newCut(s, func(u int) bool { return spare(u) > 0 }, func(u int) bool { return spare(u) < 0 })
}

func hasRoom(s *network.Seated, unit int) bool {
	return s.Loads[unit] < s.Problem.Units[unit].Maximum()
}

// pieces groups the nodes of one side that are connected within it, whatever the direction.
func (c *cut) pieces(side []bool) flow.Sets {
	sets := flow.NewSets(c.Nodes)
	for _, edge := range c.Edges {
		if side[edge.From] && side[edge.To] {
			sets.Join(edge.From, edge.To)
		}
	}
	return sets
}
