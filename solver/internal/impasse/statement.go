package impasse

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// statement is a translation that can be cut down to some tasks.
type statement struct {
	*timetables.Translation
	needOf   []int   // by task
	limitsOf [][]int // by need: the limits that it has a term in
}

func state(p *model.Problem, threshold model.Number) *statement {
	s := &statement{Translation: timetables.Translate(p, threshold), needOf: make([]int, len(p.Tasks))}
	s.limitsOf = make([][]int, len(s.Needs))
	for n, tasks := range s.TasksOf {
		for _, t := range tasks {
			s.needOf[t] = n
		}
	}
	for i, limit := range s.Limits {
		for _, term := range limit.Terms {
			own := &s.limitsOf[s.Options[term.Option].Need]
			if len(*own) == 0 || (*own)[len(*own)-1] != i {
				*own = append(*own, i)
			}
		}
	}
	return s
}

func (s *statement) needsOf(tasks []int) []int {
	needs := make([]int, len(tasks))
	for i, t := range tasks {
		needs[i] = s.needOf[t]
	}
	return network.SortedSet(needs)
}

// touched lists the limits in which some tasks have a term.
func (s *statement) touched(tasks []int) []int {
	var limits []int
	for _, n := range s.needsOf(tasks) {
		limits = append(limits, s.limitsOf[n]...)
	}
	return network.SortedSet(limits)
}

// waived is the room of a limit that is left out.
const waived = -1

func (s *statement) maximum(limit int) int { return s.Limits[limit].Maximum() }

// among is the problem of some tasks alone, without minimums, in which each limit has the room that it is given.
func (s *statement) among(tasks []int, room func(limit int) int) *timetables.Problem {
	part := &timetables.Problem{}
	optionOf := map[int]int{}
	for _, n := range s.needsOf(tasks) {
		first, _ := slices.BinarySearchFunc(s.Options, n, func(o timetables.Option, n int) int { return o.Need - n })
		for o := first; o < len(s.Options) && s.Options[o].Need == n; o++ {
			optionOf[o] = len(part.Options)
			part.Options = append(part.Options, timetables.Option{Need: len(part.Needs), Dissatisfaction: s.Options[o].Dissatisfaction})
		}
		part.Needs = append(part.Needs, s.Needs[n])
	}
	for _, i := range s.touched(tasks) {
		limit := timetables.Limit{Capacity: room(i), LapsesWith: timetables.Never}
		if limit.Capacity == waived {
			continue
		}
		for _, term := range s.Limits[i].Terms {
			if o, inside := optionOf[term.Option]; inside {
				limit.Terms = append(limit.Terms, timetables.Term{Option: o, Times: term.Times})
			}
		}
		part.Limits = append(part.Limits, limit)
	}
	return part
}

// loads gives the load of each limit in an assignment.
func (s *statement) loads(a model.Assignment) []int {
	loads := make([]int, len(s.Limits))
	for i, limit := range s.Limits {
		for _, term := range limit.Terms {
			if s.takes(a, term.Option) {
				loads[i] += term.Times
			}
		}
	}
	return loads
}

func (s *statement) takes(a model.Assignment, option int) bool {
	return slices.Contains(a[s.TasksOf[s.Options[option].Need][0]], s.UnitOf[option])
}

// isFull reports whether a load leaves no room for some option of a limit.
func (s *statement) isFull(limit, load int) bool {
	return slices.ContainsFunc(s.Limits[limit].Terms, func(t timetables.Term) bool { return load+t.Times > s.maximum(limit) })
}
