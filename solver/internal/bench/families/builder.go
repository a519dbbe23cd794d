package families

import (
	"cmp"
	"fmt"
	"slices"

	"allot/model"
)

// builder grows a scenario from whole numbers.
type builder struct {
	model.Scenario
	*twister
	scale     float64
	groupByID map[string]int
}

func (b *builder) scaled(n, least int) int { return max(least, int(float64(n)*b.scale)) }

func (b *builder) addUnit(capacity int, costs []int) {
	unit := model.Unit{ID: fmt.Sprint("u", len(b.Units)), Capacity: capacity}
	for i, cost := range costs {
		if i == 0 || cost != costs[i-1] {
			unit.Extra = append(unit.Extra, model.Tier{Cost: model.Number(cost) * model.One})
		}
		unit.Extra[len(unit.Extra)-1].Places++
	}
	b.Units = append(b.Units, unit)
}

// addTask orders and ranks the wishes as reading them from a file would.
func (b *builder) addTask(task model.Task, units, degrees []int) {
	distinct := slices.Compact(slices.Sorted(slices.Values(degrees)))
	for i, u := range units {
		task.Wishes = append(task.Wishes, model.Wish{
			Unit: u, Dissatisfaction: model.Number(degrees[i]) * model.One, Rank: 1 + slices.Index(distinct, degrees[i]),
		})
	}
	slices.SortFunc(task.Wishes, func(a, b model.Wish) int { return cmp.Or(a.Rank-b.Rank, a.Unit-b.Unit) })
	b.Tasks = append(b.Tasks, task)
}

// join puts a task into the holder's group on each of the units.
func (b *builder) join(holder string, task int, units []int) {
	if b.groupByID == nil {
		b.groupByID = map[string]int{}
	}
	for _, u := range units {
		id := holder + " " + b.Units[u].ID
		g, ok := b.groupByID[id]
		if !ok {
			g, b.groupByID[id] = len(b.Groups), len(b.Groups)
			b.Groups = append(b.Groups, model.Group{ID: id, Unit: u})
		}
		b.Groups[g].Tasks = append(b.Groups[g].Tasks, task)
	}
}

func (b *builder) dropLoneGroups() {
	b.Groups = slices.DeleteFunc(b.Groups, func(g model.Group) bool { return len(g.Tasks) < 2 })
}
