package choice

import (
	"slices"

	"allot/model"
)

// Schedule is all that one person has, through all her tasks.
type Schedule struct {
	Wishes   []model.Wish // that were granted, the best first
	Total    model.Number // of their dissatisfactions, whatever her weight
	Unplaced int
}

// ScheduleOf gives that of a task's person.
func ScheduleOf(p *model.Problem, a model.Assignment, task int) Schedule {
	tasks := p.Siblings(task)
	if tasks == nil {
		tasks = []int{task}
	}
	var s Schedule
	for _, t := range tasks {
		s.Unplaced += p.Tasks[t].Count - len(a[t])
		for _, u := range a[t] {
			w, _ := p.Wish(t, u)
			s.Wishes = append(s.Wishes, w)
			s.Total += w.Dissatisfaction
		}
	}
	slices.SortStableFunc(s.Wishes, func(a, b model.Wish) int { return int(a.Dissatisfaction - b.Dissatisfaction) })
	return s
}
