package impasse

import (
	"slices"

	"allot/model"
)

// sets is a union-find structure.
type sets []int

func newSets(size int) sets {
	s := make(sets, size)
	for i := range s {
		s[i] = i
	}
	return s
}

// first names a set by its least member.
func (s sets) first(i int) int {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

func (s sets) join(i, j int) {
	i, j = s.first(i), s.first(j)
	s[max(i, j)] = min(i, j)
}

// parties divides the tasks.
type parties struct {
	tasks [][]int // by party, rising
	of    []int   // by task
}

func partiesOf(p *model.Problem) parties {
	tied := newSets(len(p.Tasks))
	for t := range p.Tasks {
		if siblings := p.Siblings(t); siblings != nil {
			tied.join(t, siblings[0])
		}
		if team := p.TeamOf(t); team != model.NoTeam {
			tied.join(t, p.Teams[team].Tasks[0])
		}
	}
	all := parties{of: make([]int, len(p.Tasks))}
	for t := range p.Tasks {
		all.of[t] = all.of[tied.first(t)]
		if tied.first(t) == t {
			all.of[t] = len(all.tasks)
			all.tasks = append(all.tasks, nil)
		}
		all.tasks[all.of[t]] = append(all.tasks[all.of[t]], t)
	}
	return all
}

// together reports whether some tasks are all of one party.
func (p parties) together(tasks []int) bool {
	return !slices.ContainsFunc(tasks, func(t int) bool { return p.of[t] != p.of[tasks[0]] })
}
