package blockage

import (
	"sync"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// cut is the two sides of a maximum flow: the nodes that have a place to give,
// and those that could pass one on to where it is wanted. No chain of moves leads
// from the first to the second, and a new arc helps exactly when it does.
type cut struct {
	*network.Seated
	offering, taking []bool // by node

	// components numbers the nodes so that those that can pass a place to each other share a number.
	components func() []int32
	occupants  map[network.Rule]int32 // by exclusion: the node from which its seated pair starts
	newDegree  model.Number           // to propose for a new pair
}

// crowdedCut lies between the unassigned places and the units with room.
func crowdedCut(s *network.Seated) *cut {
	var takers []int32
	for u := range s.Problem.Units {
		if hasRoom(s, u) {
			takers = append(takers, s.UnitNode(u))
		}
	}
	return newCut(s, nil, takers)
}

// lackingCut lies between the places that could be spared and the unmet minimums.
func lackingCut(s *network.Seated) *cut {
	var offers, takers []int32
	for u, unit := range s.Problem.Units {
		switch load := s.Load(u); {
		case load > unit.Minimum:
			offers = append(offers, s.UnitNode(u))
		case load < unit.Minimum:
			takers = append(takers, s.UnitNode(u))
		}
	}
	return newCut(s, offers, takers)
}

// newCut counts the unassigned places among the offers.
func newCut(s *network.Seated, offers, takers []int32) *cut {
	for d := range int32(len(s.Demands)) {
		if s.LeftOut(d) > 0 {
			offers = append(offers, d)
		}
	}
	moves := s.Residual(s.Usage)
	return &cut{
		Seated: s, offering: moves.ReachableFrom(offers), taking: moves.Reaching(takers),
		components: sync.OnceValue(moves.StrongComponents),
		occupants:  occupants(s), newDegree: proposedDegree(s.Problem, s.Threshold),
	}
}

func occupants(s *network.Seated) map[network.Rule]int32 {
	byRule := map[network.Rule]int32{}
	for i, pair := range s.Pairs {
		if !s.Used(i) {
			continue
		}
		if rule, ok := network.ExclusionOf(s.Problem, s.Task(pair), int(pair.Unit)); ok {
			byRule[rule] = s.Edges[i].From
		}
	}
	return byRule
}

// proposedDegree is the dissatisfaction to propose for a new pair: the threshold,
// else the highest in the problem.
func proposedDegree(p *model.Problem, threshold model.Number) model.Number {
	if threshold != model.NoLimit {
		return min(threshold, model.MaxNumber)
	}
	var highest model.Number
	for t := range p.Tasks {
		highest = max(highest, p.Worst(t))
	}
	return highest
}

func hasRoom(s *network.Seated, unit int) bool {
	return s.Load(unit) < s.Problem.Units[unit].Maximum()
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
