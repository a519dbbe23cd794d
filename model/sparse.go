package model

import (
	"iter"
	"slices"
)

// Possible lists all the possible pairs of a task, even where the scenario is
// [Scenario.Sparse]; in a [Problem], the best first. The list must not be modified.
func (s *Scenario) Possible(task int) []Wish { return s.possible(&s.Tasks[task]) }

func (s *Scenario) possible(task *Task) []Wish {
	if !s.hasUnlisted(task) {
		return task.Wishes
	}
	asGood := 0
	for asGood < len(task.Wishes) && task.Wishes[asGood].Dissatisfaction <= *task.Otherwise {
		asGood++
	}
	all := append(make([]Wish, 0, len(s.Units)), task.Wishes[:asGood]...)
	return append(slices.AppendSeq(all, s.unlisted(task)), task.Wishes[asGood:]...)
}

// Unlisted yields, by rising unit, the possible pairs that a task's Wishes leave
// out. There are none unless the scenario is [Scenario.Sparse].
func (s *Scenario) Unlisted(task int) iter.Seq[Wish] { return s.unlisted(&s.Tasks[task]) }

func (s *Scenario) unlisted(task *Task) iter.Seq[Wish] {
	return func(yield func(Wish) bool) {
		if !s.hasUnlisted(task) {
			return
		}
		named := task.named()
		for u := range s.Units {
			if len(named) > 0 && named[0] == u {
				named = named[1:]
			} else if !yield(Wish{Unit: u, Dissatisfaction: *task.Otherwise}) {
				return
			}
		}
	}
}

func (s *Scenario) hasUnlisted(task *Task) bool { return s.Sparse && task.Otherwise != nil }

// named lists, rising, the units that are among a task's wishes or refused.
func (t *Task) named() []int {
	units := append(make([]int, 0, len(t.Wishes)+len(t.Refused)), t.Refused...)
	for _, w := range t.Wishes {
		units = append(units, w.Unit)
	}
	slices.Sort(units)
	return slices.Compact(units)
}

// CountPossible counts what [Scenario.Possible] lists.
func (s *Scenario) CountPossible(task int) int { return s.countPossible(&s.Tasks[task]) }

func (s *Scenario) countPossible(task *Task) int {
	switch {
	case !s.hasUnlisted(task):
		return len(task.Wishes)
	case len(task.Refused) == 0:
		return len(s.Units)
	}
	return len(task.Wishes) + len(s.Units) - len(task.named())
}

func (s *Scenario) wish(task *Task, unit int) (Wish, bool) {
	for _, w := range task.Wishes {
		if w.Unit == unit {
			return w, true
		}
	}
	if s.hasUnlisted(task) && 0 <= unit && unit < len(s.Units) && !slices.Contains(task.Refused, unit) {
		return Wish{Unit: unit, Dissatisfaction: *task.Otherwise}, true
	}
	return Wish{}, false
}

// Worst gives the highest dissatisfaction among a task's possible pairs, or 0 if it has none.
func (p *Problem) Worst(task int) Number {
	var worst Number
	wishes := p.Tasks[task].Wishes
	if len(wishes) > 0 {
		worst = wishes[len(wishes)-1].Dissatisfaction
	}
	if p.CountPossible(task) > len(wishes) {
		worst = max(worst, *p.Tasks[task].Otherwise)
	}
	return worst
}

// Dense gives the scenario with every possible pair among its tasks' Wishes.
func (s Scenario) Dense() Scenario {
	if !s.Sparse {
		return s
	}
	s.Tasks = slices.Clone(s.Tasks)
	for t := range s.Tasks {
		s.Tasks[t].Wishes = s.Possible(t)
	}
	s.Sparse = false
	return s
}

// Dense is [Scenario.Dense] for a problem.
func (p *Problem) Dense() *Problem {
	if !p.Sparse {
		return p
	}
	return p.revised(func(next *Problem) { next.Scenario = next.Scenario.Dense() })
}
