package impasse

import (
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// parties divides the tasks.
type parties struct {
	tasks [][]int // by party, rising
	of    []int   // by task
}

func partiesOf(p *model.Problem) parties {
	tied := flow.NewSets(len(p.Tasks))
	for t := range p.Tasks {
		if siblings := p.Siblings(t); siblings != nil {
			tied.Join(int32(t), int32(siblings[0]))
		}
		if team := p.TeamOf(t); team != model.NoTeam {
			tied.Join(int32(t), int32(p.Teams[team].Tasks[0]))
		}
	}
	all := parties{of: make([]int, len(p.Tasks))}
	for t := range p.Tasks {
		first := int(tied.Find(int32(t)))
		all.of[t] = all.of[first]
		if first == t {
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
