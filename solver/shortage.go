package solver

import (
	"cmp"
	"fmt"
	"slices"
)

// Shortage is a set of units whose minimums exceed the tasks that can reach them.
type Shortage struct {
	Unfilled     int
	Units, Tasks []int
	Text         string // the above in plain words
}

func (d *Diagnosis) findShortages() {
	c, p := d.lacking, d.seated.Problem
	pieces, byPiece := c.pieces(c.taking), map[int32]*Shortage{}
	for u, unit := range p.Units {
		if node := c.UnitNode(u); c.taking[node] {
			piece := pieces.Find(node)
			s := cmp.Or(byPiece[piece], &Shortage{})
			s.Units, s.Unfilled, byPiece[piece] = append(s.Units, u), s.Unfilled+unit.Minimum-c.Loads[u], s
		}
	}
	for _, pair := range c.Pairs {
		if node := c.UnitNode(int(pair.Unit)); c.taking[node] {
			s := byPiece[pieces.Find(node)]
			s.Tasks = append(s.Tasks, c.Task(pair))
		}
	}
	for _, s := range byPiece {
		s.Tasks = sortedSet(s.Tasks)
		s.Text = d.shortageSentence(s)
		d.Shortages = append(d.Shortages, *s)
	}
	slices.SortFunc(d.Shortages, func(a, b Shortage) int { return cmp.Or(b.Unfilled-a.Unfilled, a.Units[0]-b.Units[0]) })
}

func (d *Diagnosis) shortageSentence(s *Shortage) string {
	p := d.seated.Problem
	needed := 0
	for _, u := range s.Units {
		needed += p.Units[u].Minimum
	}
	supply := fmt.Sprintf("the %s who can go there can fill only %s", p.Words.CountTasks(len(s.Tasks)), places(needed-s.Unfilled))
	if len(s.Tasks) == 0 {
		supply = fmt.Sprintf("no %s can go there", p.Words.Task)
	} else if len(s.Tasks) == needed-s.Unfilled {
		supply = fmt.Sprintf("only %s can go there", p.Words.CountTasks(len(s.Tasks)))
	}
	return fmt.Sprintf("%s %s at least %d%s, but %s: %d too few.", unitNames(p, s.Units),
		choose(len(s.Units) > 1, "need", "needs"), needed, choose(len(s.Units) > 1, " together", ""), supply, s.Unfilled)
}
