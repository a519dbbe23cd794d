package model

// NoTeam is what [Problem.TeamOf] gives for a task that is in none.
const NoTeam = -1

// Team is some tasks that take the same units, a place each. Each keeps its own
// wishes. They are of different persons, have one count, and are in no other team.
type Team struct {
	ID    string // may be empty
	Tasks []int  // in a Problem, those that have neither withdrawn nor been split off
}

// TeamOf gives a task's team, or [NoTeam].
func (p *Problem) TeamOf(task int) int {
	if team, ok := p.derived.teamOf()[task]; ok {
		return team
	}
	return NoTeam
}

func (p *Problem) indexTeams() map[int]int {
	teamOf := map[int]int{}
	for i, team := range p.Teams {
		for _, t := range team.Tasks {
			teamOf[t] = i
		}
	}
	return teamOf
}

// teamMistake checks some tasks as a team; inTeam says who is in another.
func (p *Problem) teamMistake(tasks []int, inTeam func(task int) bool) *Fault {
	persons := map[string]bool{}
	for _, t := range tasks {
		task, first := p.Tasks[t], p.Tasks[tasks[0]]
		switch {
		case inTeam(t):
			return refuse("tasks", "%s is in another team already; make one team of the two, or take it out of one", task.Label())
		case persons[task.Person]:
			return refuse("tasks", "this team has %s twice, who cannot take two places in one %s; keep one", p.TaskLabel(task.Person), p.Words.Unit)
		case task.Count != first.Count:
			return refuse("tasks", "%s takes %s and %s takes %d, so they cannot take the same; give them one count",
				first.Label(), p.Words.CountUnits(first.Count), task.Label(), task.Count)
		}
		persons[task.Person] = true
	}
	return nil
}
