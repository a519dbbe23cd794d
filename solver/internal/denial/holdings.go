package denial

import (
	"cmp"
	"slices"

	"allot/model"
)

// hasOpenPlaceFor reports whether a task has an unassigned place that no pin keeps for another unit.
func (c *Case) hasOpenPlaceFor(task, unit int) bool {
	if c.Problem.Pinned(task, unit) {
		return c.Missing(task) > 0
	}
	return c.Missing(task) > len(c.unmetPins(task))
}

func (c *Case) unmetPins(task int) []int {
	held := func(u int) bool { return slices.Contains(c.Assignment[task], u) }
	return slices.DeleteFunc(slices.Clone(c.Problem.Pins(task)), held)
}

// worseThan lists the units of a task above a dissatisfaction, the worst first.
func (c *Case) worseThan(task int, degree model.Number) []int {
	worse := slices.DeleteFunc(slices.Clone(c.Assignment[task]), func(u int) bool { return c.degree(task, u) <= degree })
	slices.SortStableFunc(worse, func(u, v int) int { return cmp.Compare(c.degree(task, v), c.degree(task, u)) })
	return worse
}

// mayLeave lists the units that a task could give up for a wish, the worst first.
func (c *Case) mayLeave(task int, w model.Wish) []int {
	return slices.DeleteFunc(c.worseThan(task, w.Dissatisfaction), func(u int) bool { return c.Problem.Pinned(task, u) })
}

func (c *Case) unitsOfPerson(task int) []int {
	siblings := c.Problem.Siblings(task)
	if siblings == nil {
		return c.Assignment[task]
	}
	var units []int
	for _, sibling := range siblings {
		units = append(units, c.Assignment[sibling]...)
	}
	return units
}

// team lists the tasks of a task's team, itself included, or nothing.
func (c *Case) team(task int) []int {
	if team := c.Problem.TeamOf(task); team != model.NoTeam {
		return c.Problem.Teams[team].Tasks
	}
	return nil
}

// countIndex finds the counts of quotas that hold a pair. Each count is filed
// under its smaller side, so the index stays near the size of the problem.
type countIndex struct {
	counts         []model.Count
	byTask, byUnit map[int][]int
}

func indexCounts(p *model.Problem) countIndex {
	x := countIndex{p.Counts(), map[int][]int{}, map[int][]int{}}
	for i, count := range x.counts {
		members, file := count.Units, x.byUnit
		if len(count.Tasks) < len(count.Units) {
			members, file = count.Tasks, x.byTask
		}
		for _, member := range members {
			file[member] = append(file[member], i)
		}
	}
	return x
}

// entered lists the counts that gain one when a task goes from one unit to another.
func (x countIndex) entered(task, from, to int) []int {
	return slices.DeleteFunc(slices.Concat(x.byTask[task], x.byUnit[to]), func(i int) bool {
		count := &x.counts[i]
		return !contains(count.Tasks, task) || !contains(count.Units, to) || contains(count.Units, from)
	})
}

func contains(sorted []int, item int) bool {
	_, found := slices.BinarySearch(sorted, item)
	return found
}
