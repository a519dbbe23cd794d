// Package denial finds why a task did not get its better wishes, as data.
package denial

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Case is an assignment, complete or partial, to be accounted for.
type Case struct {
	Problem    *model.Problem
	Threshold  model.Number
	Assignment model.Assignment
	Criteria   model.Criteria
	Loads      []int
	CountLoads []int

	occupants map[network.Rule]int // by exclusion: the task that is seated under it
	counts    countIndex
}

// NewCase fails if the assignment is not valid. It may break guarantees, for a
// decision that was made under one move rule can be asked about under another.
func NewCase(p *model.Problem, threshold model.Number, a model.Assignment) (*Case, error) {
	if err := p.WithMoveRule(model.AnyMoves).VerifyPartial(a, threshold); err != nil {
		return nil, err
	}
	c := &Case{
		Problem: p, Threshold: threshold, Assignment: a, Criteria: p.Criteria(a), Loads: p.Loads(a),
		occupants: map[network.Rule]int{}, CountLoads: p.CountLoads(a), counts: indexCounts(p),
	}
	for task, units := range a {
		for _, u := range units {
			for _, rule := range network.ExclusionsOf(p, task, u) {
				c.occupants[rule] = task
			}
		}
	}
	return c, nil
}

// Missing counts the unassigned places of a task.
func (c *Case) Missing(task int) int { return c.Problem.Tasks[task].Count - len(c.Assignment[task]) }

// BetterWishes lists what a task would take for its worst unit or for an unassigned place, the best first.
func (c *Case) BetterWishes(task int) []model.Wish {
	held := c.Assignment[task]
	var worst model.Number
	for _, u := range held {
		worst = max(worst, c.degree(task, u))
	}
	if c.Missing(task) > 0 {
		worst = model.NoLimit
	}
	var better []model.Wish
	wishes := c.Problem.Tasks[task].Wishes
	if otherwise := c.Problem.Tasks[task].Otherwise; otherwise != nil && *otherwise < worst {
		wishes = c.Problem.Possible(task)
	}
	for _, w := range wishes {
		if w.Dissatisfaction < worst && !slices.Contains(held, w.Unit) {
			better = append(better, w)
		}
	}
	return better
}

func (c *Case) degree(task, unit int) model.Number {
	w, _ := c.Problem.Wish(task, unit)
	return w.Dissatisfaction
}
