package model

func (e *editor) withdraw(t int, _ Change) *Fault {
	task := e.Tasks[t]
	if len(e.taskByID) == 1 {
		return refuse("task", "%s is the last %s, and a scenario needs one; add another first", task.Label(), e.Words.Task)
	}
	e.ownIndex()
	e.setPerson(task.Person, minus(e.siblings[t], t))
	delete(e.taskByID, task.ID)
	e.withdrawn[task.ID] = task
	e.leaving[t] = true
	e.steering[t] = unsteered
	e.setTask(t, Task{})
	return nil
}

func (e *editor) addTask(c Change) *Fault {
	task := normalised(Task{ID: c.Task, Name: c.Name, Person: c.Person, Count: c.Count, Info: c.Info.Get()})
	if _, taken := e.TaskIndex(task.ID); taken {
		return refuse("task", "a %s has the id %q already; give the new one another", e.Words.Task, task.ID)
	}
	if task.ID == "" {
		return refuse("task", "the new %s has no id; give it one", e.Words.Task)
	}
	if refusal := e.stateWishes(&task, c); refusal != nil {
		return refusal
	}
	if refusal := e.checkRoom(task.Count, e.countPossible(&task)); refusal != nil {
		return refusal
	}
	e.ownIndex()
	t, others := len(e.Tasks), e.tasksOf(task.Person)
	e.Tasks, e.steering = append(e.Tasks, Task{}), append(e.steering, unsteered)
	e.groupsOf, e.siblings = append(e.groupsOf, nil), append(e.siblings, nil)
	e.setTask(t, task)
	e.setPerson(task.Person, plus(others, t))
	e.taskByID[task.ID] = t
	delete(e.withdrawn, task.ID)
	return nil
}

func (e *editor) tasksOf(person string) []int {
	if e.byPerson == nil {
		e.byPerson = tasksByPerson(e.Tasks)
	}
	return e.byPerson[person]
}

func (e *editor) setPerson(person string, tasks []int) {
	if e.byPerson != nil {
		e.byPerson[person] = tasks
	}
	for _, t := range tasks {
		e.siblings[t] = siblingsAmong(tasks)
	}
}
