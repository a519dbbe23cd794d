package blockage

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Shape tells the kinds of bottleneck apart.
type Shape uint8

// The shapes.
const (
	Crowd    Shape = iota // its tasks compete for too few places
	Stranded              // one task, none of whose wishes is usable
	Loners                // many tasks that compete with nobody, but have too few usable wishes
	NoWishes              // all the tasks that gave no wishes
	Misfit                // one person or team, whose wishes the rules do not let fit together
	Conflict              // its rules cannot all hold
	Unproven              // no assignment was found that does better, and its rules are those that are full
)

// Bottleneck is an independent part of the blocking configuration.
type Bottleneck struct {
	Shape                Shape
	Tasks, Groups, Units []int
	Needed, Unassigned   int  // places of its tasks
	Pinned               bool // some of those are pinned
	Guaranteed           bool // they have other wishes, which would leave somebody worse off than published
	Repeats              bool // they could have more if a person could take a unit twice
	Rules
}

// Rules are those beyond the paper that a bottleneck is due to.
type Rules struct {
	Counts, Teams   []int
	Times, Sections bool
}

// Any reports whether there is one.
func (r Rules) Any() bool { return len(r.Counts)+len(r.Teams) > 0 || r.Times || r.Sections }

// mostLoners is how many loners are still listed one by one. A low threshold can
// make thousands, which would hide the real bottlenecks.
const mostLoners = 4

// survey gathers a bottleneck for each piece of a cut's offering side.
type survey struct {
	*cut
	sets    flow.Sets
	byPiece map[int32]*Bottleneck
	found   []*Bottleneck
}

func (c *cut) bottlenecks() []Bottleneck {
	s := &survey{cut: c, sets: c.pieces(c.offering), byPiece: map[int32]*Bottleneck{}}
	s.addDemands()
	s.addPairs()
	s.addGates()
	s.addUnits()
	return ordered(gatherLoners(s.found))
}

// ordered puts the largest shortfall first.
func ordered(found []*Bottleneck) []Bottleneck {
	var all []Bottleneck
	for _, b := range found {
		b.Tasks, b.Groups, b.Units = network.SortedSet(b.Tasks), network.SortedSet(b.Groups), network.SortedSet(b.Units)
		all = append(all, *b)
	}
	slices.SortStableFunc(all, func(a, b Bottleneck) int {
		return cmp.Or(b.Unassigned-a.Unassigned, slices.Compare(a.Tasks, b.Tasks), slices.Compare(a.Units, b.Units))
	})
	return all
}

// at gives the bottleneck of a node on the offering side.
func (s *survey) at(node int32) *Bottleneck { return s.byPiece[s.sets.Find(node)] }

func (s *survey) addDemands() {
	const withoutWishes = -1 // these tasks share one bottleneck, though nothing connects them
	for d, demand := range s.Demands {
		if !s.offering[d] {
			continue
		}
		piece, shape := s.sets.Find(int32(d)), Stranded // until a pair is seen
		if s.Problem.CountPossible(int(demand.Task)) == 0 {
			piece, shape = withoutWishes, NoWishes
		}
		b := s.byPiece[piece]
		if b == nil {
			b = &Bottleneck{Shape: shape}
			s.byPiece[piece] = b
			s.found = append(s.found, b)
		}
		b.Tasks = append(b.Tasks, int(demand.Task))
		b.Needed += int(demand.Count)
		b.Unassigned += s.LeftOut(int32(d))
		b.Pinned = b.Pinned || demand.Pinned
	}
}

// addPairs notes what keeps the tasks from the units outside the bottleneck.
func (s *survey) addPairs() {
	for i, pair := range s.Pairs {
		start, unit := s.Edges[i].From, int(pair.Unit)
		if !s.offering[start] {
			continue
		}
		b := s.at(start)
		b.Shape = Crowd
		if unit == network.Anywhere || s.offering[s.UnitNode(unit)] {
			continue
		}
		if g := s.Problem.GroupOf(s.Task(pair), unit); g != model.NoGroup {
			b.Groups = append(b.Groups, g)
		} else {
			b.Repeats = true
		}
	}
}

// addGates notes the guarantees that keep a task from one of its wishes.
func (s *survey) addGates() {
	for i, pair := range s.Pairs {
		start := s.Edges[i].From
		if !s.offering[pair.Demand] || s.offering[start] {
			continue
		}
		for g := range s.GatesBeyond(start) {
			if gate := s.Gates[g]; gate.Kind == network.Guarantee && s.offering[gate.Outer] {
				b := s.at(pair.Demand)
				b.Guaranteed = true
				if s.Loads[pair.Demand] > 0 {
					b.Shape = Crowd
				}
			}
		}
	}
}

func (s *survey) addUnits() {
	for u := range s.Problem.Units {
		if node := s.UnitNode(u); s.offering[node] {
			b := s.at(node)
			b.Units = append(b.Units, u)
		}
	}
}

// alone reports whether a bottleneck's tasks compete with nobody.
func (b *Bottleneck) alone() bool {
	switch b.Shape {
	case Crowd, Stranded:
		return len(b.Tasks) == 1 && len(b.Units)+len(b.Groups) == 0 && !b.Pinned
	default:
		return b.Shape == Misfit
	}
}

// gatherLoners merges the bottlenecks of single tasks, if there are many.
func gatherLoners(all []*Bottleneck) []*Bottleneck {
	loners := &Bottleneck{Shape: Loners}
	var others []*Bottleneck
	for _, b := range all {
		if !b.alone() {
			others = append(others, b)
			continue
		}
		loners.Tasks = append(loners.Tasks, b.Tasks...)
		loners.Needed += b.Needed
		loners.Unassigned += b.Unassigned
		loners.Guaranteed = loners.Guaranteed || b.Guaranteed
		loners.Counts = append(loners.Counts, b.Counts...)
		loners.Teams = append(loners.Teams, b.Teams...)
		loners.Times = loners.Times || b.Times
		loners.Sections = loners.Sections || b.Sections
	}
	loners.Counts, loners.Teams = network.SortedSet(loners.Counts), network.SortedSet(loners.Teams)
	if len(all)-len(others) <= mostLoners {
		return all
	}
	return append(others, loners)
}
