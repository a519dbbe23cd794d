package model

// Siblings lists all tasks of a task's person, itself included, or nothing if
// the person has no other.
func (p *Problem) Siblings(task int) []int { return p.siblings[task] }

func (p *Problem) indexPersons() {
	p.siblings = make([][]int, len(p.Tasks))
	for _, tasks := range tasksByPerson(p.Tasks) {
		for _, t := range tasks {
			p.siblings[t] = siblingsAmong(tasks)
		}
	}
}

func tasksByPerson(tasks []Task) map[string][]int {
	byPerson := make(map[string][]int, len(tasks))
	for t := range tasks {
		byPerson[tasks[t].Person] = append(byPerson[tasks[t].Person], t)
	}
	return byPerson
}

func siblingsAmong(tasksOfOnePerson []int) []int {
	if len(tasksOfOnePerson) < 2 {
		return nil
	}
	return tasksOfOnePerson
}
