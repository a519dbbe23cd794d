package blockage

import (
	"cmp"
	"slices"

	"allot/solver/internal/network"
)

// Shortage is a set of units whose minimums exceed the tasks that can reach them.
type Shortage struct {
	Units, Tasks     []int
	Needed, Unfilled int  // places under the minimums
	Guaranteed       bool // others wish for the units, but would be worse off than published

	// Under rules beyond the paper, these take the place of Needed.
	Counts  []int       // of quotas, whose minimums are among those that cannot be met
	Against *Bottleneck // the rules that stand against the minimums
}

// shortages gathers one for each piece of the cut's taking side.
func (c *cut) shortages() []Shortage {
	pieces, byPiece := c.pieces(c.taking), map[int32]*Shortage{}
	for u, unit := range c.Problem.Units {
		node := c.UnitNode(u)
		if !c.taking[node] {
			continue
		}
		s := cmp.Or(byPiece[pieces.Find(node)], &Shortage{})
		byPiece[pieces.Find(node)] = s
		s.Units = append(s.Units, u)
		s.Needed += unit.Minimum
		s.Unfilled += unit.Minimum - c.Load(u)
	}
	for i, pair := range c.Pairs {
		node := c.Edges[i].To // the hub, which is in one piece with all the units that lack
		if pair.Unit != network.Anywhere {
			node = c.UnitNode(int(pair.Unit))
		}
		if !c.taking[node] {
			continue
		}
		s := byPiece[pieces.Find(node)]
		if !c.Barred(i) {
			s.Tasks = append(s.Tasks, c.Task(pair))
		}
		if c.taking[c.Edges[i].From] && !c.taking[pair.Demand] {
			s.Guaranteed = s.Guaranteed || pair.Unit != network.Anywhere || c.hasUnlisted(c.Task(pair), s.Units)
		}
	}
	var all []Shortage
	for _, s := range byPiece {
		s.Tasks = network.SortedSet(s.Tasks)
		all = append(all, *s)
	}
	slices.SortFunc(all, func(a, b Shortage) int { return cmp.Or(b.Unfilled-a.Unfilled, a.Units[0]-b.Units[0]) })
	return all
}

// hasUnlisted reports whether the hub stands for one of some units, to a task.
func (c *cut) hasUnlisted(task int, units []int) bool {
	for w := range c.Problem.Unlisted(task) {
		if slices.Contains(units, w.Unit) && !slices.Contains(c.Problem.PublishedUnits(task), w.Unit) {
			return true
		}
	}
	return false
}
