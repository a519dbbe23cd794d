package choice

import (
	"iter"

	"allot/model"
)

// People yields the tasks of each person, in the order of her first task. The
// slice is valid until the next one is yielded.
func People(p *model.Problem) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		alone := make([]int, 1)
		for t := range p.Tasks {
			tasks := p.Siblings(t)
			if len(tasks) == 0 {
				alone[0] = t
				tasks = alone
			}
			if tasks[0] == t && !yield(tasks) {
				return
			}
		}
	}
}

// PeopleAmong counts the people that some tasks belong to.
func PeopleAmong(p *model.Problem, tasks []int) int {
	people := make(map[string]bool, len(tasks))
	for _, t := range tasks {
		people[p.Tasks[t].Person] = true
	}
	return len(people)
}
