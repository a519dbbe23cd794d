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
	b.Units = append(b.Units, model.Unit{ID: fmt.Sprint("u", len(b.Units)), Capacity: capacity, Extra: tiers(costs)})
}

func tiers(costs []int) []model.Tier {
	prices := make([]model.Number, len(costs))
	for i, cost := range costs {
		prices[i] = model.Number(cost) * model.One
	}
	return model.Tiers(prices, len(prices))
}

// tariff draws the costs of extra places from a short price list. They rise in three steps.
func (b *builder) tariff(places int) []int {
	base, costs := b.oneOf(2, 3, 5), make([]int, places)
	for i := range costs {
		costs[i] = base << (3 * i / places)
	}
	return costs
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
