package fair

import (
	"cmp"

	"allot/model"
	"allot/solver/internal/chain"
)

// LessEven reports whether some moves would make the persons' totals less even, or
// leave those as even and the loads less so.
func LessEven(p *model.Problem, a model.Assignment, loads []int, moves []chain.Move) bool {
	var totals, fullnesses spread
	gained, entered := map[string]model.Number{}, map[int]int{}
	for _, m := range moves {
		person := p.Tasks[m.Task].Person
		before := totalOf(p, a, m.Task) + gained[person]
		rise := degree(p, m.Task, m.To) - degree(p, m.Task, m.From)
		gained[person] += rise
		totals.add(float64(before), float64(before+rise), 1)

		for _, end := range [...]struct{ unit, by int }{{m.From, -1}, {m.To, 1}} {
			if end.unit != chain.Nowhere {
				load := loads[end.unit] + entered[end.unit]
				entered[end.unit] += end.by
				fullnesses.add(float64(load), float64(load+end.by), float64(max(p.Units[end.unit].Capacity, 1)))
			}
		}
	}
	return cmp.Or(totals.sign(), fullnesses.sign()) > 0
}

// totalOf gives the dissatisfaction of a task's person.
func totalOf(p *model.Problem, a model.Assignment, task int) model.Number {
	tasks := p.Siblings(task)
	if tasks == nil {
		tasks = []int{task}
	}
	var total model.Number
	for _, t := range tasks {
		for _, u := range a[t] {
			total += degree(p, t, u)
		}
	}
	return total
}

// degree is 0 for no unit.
func degree(p *model.Problem, task, unit int) model.Number {
	w, _ := p.Wish(task, unit)
	return w.Dissatisfaction
}
