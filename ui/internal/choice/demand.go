package choice

import (
	"cmp"
	"slices"

	"allot/model"
)

// Demand is how much a unit is wanted. It counts people, since the tasks of one
// person can take only one place there.
type Demand struct {
	First int // have it as a first choice, or at their best score
	Named int // named it at all
}

// Demands gives the demand for each unit.
func Demands(p *model.Problem) []Demand {
	first, named := newHeadcount(p), newHeadcount(p)
	for tasks := range People(p) {
		person := tasks[0]
		for _, t := range tasks {
			wishes := p.Tasks[t].Wishes
			restIsBetter := len(wishes) > 0 && p.CountPossible(t) > len(wishes) && *p.Tasks[t].Otherwise < wishes[0].Dissatisfaction
			for _, w := range wishes {
				if w.Rank > 0 {
					named.add(person, w.Unit)
				}
				// Scores may name a unit only to say that it is worse than the rest.
				if w.Rank == 1 && w.Dissatisfaction == wishes[0].Dissatisfaction && !restIsBetter {
					first.add(person, w.Unit)
				}
			}
		}
	}
	demands := make([]Demand, len(p.Units))
	for u := range demands {
		demands[u] = Demand{First: first.people[u], Named: named.people[u]}
	}
	return demands
}

// TurnedAway counts, for each unit, the people who named it and are not in it,
// though they prefer it to something that they got, or lack a place.
func TurnedAway(p *model.Problem, a model.Assignment) []int {
	turnedAway := newHeadcount(p)
	for tasks := range People(p) {
		for _, t := range tasks {
			for _, w := range Missed(p, a, t) {
				turnedAway.add(tasks[0], w.Unit)
			}
		}
	}
	return turnedAway.people
}

// TurnedAwayFrom lists the tasks that missed a unit, as [Missed] has it.
func TurnedAwayFrom(p *model.Problem, a model.Assignment, unit int) []int {
	var tasks []int
	for t := range p.Tasks {
		if slices.ContainsFunc(Missed(p, a, t), func(w model.Wish) bool { return w.Unit == unit }) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

// Missed lists, best first, the named wishes that a task would rather have than
// something that it got, or than no place. It leaves out the units that its
// person has through another task.
func Missed(p *model.Problem, a model.Assignment, task int) []model.Wish {
	worst := worstHeld(p, a, task)
	var missed []model.Wish
	for _, w := range p.Tasks[task].Wishes {
		if w.Dissatisfaction >= worst {
			break
		}
		if w.Rank > 0 && !PersonHolds(p, a, task, w.Unit) && !MetBySection(p, a, task, w) {
			missed = append(missed, w)
		}
	}
	return missed
}

// MetBySection reports whether a task has another section of a wish's course at the
// same rank. It asked for the course then, and has missed nothing.
func MetBySection(p *model.Problem, a model.Assignment, task int, w model.Wish) bool {
	course := p.Units[w.Unit].Course
	return course != "" && slices.ContainsFunc(a[task], func(u int) bool {
		got, _ := p.Wish(task, u)
		return p.Units[u].Course == course && got.Rank == w.Rank
	})
}

// Held lists the wishes that a task has got, best first.
func Held(p *model.Problem, a model.Assignment, task int) []model.Wish {
	held := make([]model.Wish, 0, len(a[task]))
	for _, w := range p.Tasks[task].Wishes {
		if slices.Contains(a[task], w.Unit) {
			held = append(held, w)
		}
	}
	for _, u := range a[task] {
		if w, possible := p.Wish(task, u); possible && !slices.Contains(held, w) {
			held = append(held, w)
		}
	}
	slices.SortStableFunc(held, func(v, w model.Wish) int { return cmp.Compare(v.Dissatisfaction, w.Dissatisfaction) })
	return held
}

// worstHeld is a task's worst dissatisfaction. Lacking a place is worse than any.
func worstHeld(p *model.Problem, a model.Assignment, task int) model.Number {
	if len(a[task]) < p.Tasks[task].Count {
		return model.NoLimit
	}
	var worst model.Number
	for _, u := range a[task] {
		w, _ := p.Wish(task, u)
		worst = max(worst, w.Dissatisfaction)
	}
	return worst
}

// PersonHolds reports whether a task's person is in a unit, through any of her tasks.
func PersonHolds(p *model.Problem, a model.Assignment, task, unit int) bool {
	holds := func(t int) bool { return slices.Contains(a[t], unit) }
	return holds(task) || slices.ContainsFunc(p.Siblings(task), holds)
}

// headcount counts each person once in each unit. A person's additions must not
// be interleaved with another's.
type headcount struct {
	people []int // by unit
	latest []int // by unit: who was counted last
}

func newHeadcount(p *model.Problem) headcount {
	return headcount{people: make([]int, len(p.Units)), latest: slices.Repeat([]int{None}, len(p.Units))}
}

func (h headcount) add(person, unit int) {
	if h.latest[unit] != person {
		h.latest[unit] = person
		h.people[unit]++
	}
}
