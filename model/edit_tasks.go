package model

import (
	"cmp"
	"maps"
	"slices"
)

func (e *editor) withdraw(t int, _ Change) *Fault {
	task := e.Tasks[t]
	if len(e.taskByID) == 1 {
		return refuse("task", "%s is the last %s, and a scenario needs one; add another first", task.Label(), e.Words.Task)
	}
	e.ownIndex()
	e.setPerson(task.Person, minus(e.tasksOf(task.Person), t))
	delete(e.taskByID, task.ID)
	e.withdrawn[task.ID] = task
	e.leaving[t] = true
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
	if refusal := e.checkRoom(task.Count, len(task.Wishes)); refusal != nil {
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
	e.byPerson[person] = tasks
	for _, t := range tasks {
		e.siblings[t] = siblingsAmong(tasks)
	}
}

func (e *editor) setWishes(t int, c Change) *Fault {
	old := e.Tasks[t]
	task := old
	task.Count = cmp.Or(c.Count, old.Count)
	if refusal := e.stateWishes(&task, c); refusal != nil {
		return refusal
	}
	allowed := e.keepAllowed(t, &task, c)
	if refusal := e.checkPins(t, task); refusal != nil {
		return refusal
	}
	if refusal := e.checkRoom(task.Count-old.Count, len(task.Wishes)-len(old.Wishes)); refusal != nil {
		return refusal
	}
	e.steer(t).allowed = allowed
	e.setTask(t, task)
	return nil
}

// keepAllowed carries over the pairs that a change allowed, unless the new wishes
// speak of them, and gives their units.
func (e *editor) keepAllowed(t int, task *Task, c Change) (kept []int) {
	for _, u := range e.steering[t].allowed {
		_, scored := c.Wishes.Get()[e.Units[u].ID]
		if scored || slices.ContainsFunc(task.Wishes, func(w Wish) bool { return w.Unit == u && w.Rank > 0 }) {
			continue
		}
		wish, _ := e.Wish(t, u)
		task.Wishes = append(slices.DeleteFunc(task.Wishes, func(w Wish) bool { return w.Unit == u }), wish)
		kept = append(kept, u)
	}
	slices.SortStableFunc(task.Wishes, bestFirst)
	return kept
}

func (e *editor) checkPins(t int, task Task) *Fault {
	pins := e.Pins(t)
	if len(pins) > task.Count {
		return refuse("count", "%s is pinned to %s; remove a pin first", task.Label(), e.Words.CountUnits(len(pins)))
	}
	for _, u := range pins {
		if !slices.ContainsFunc(task.Wishes, func(w Wish) bool { return w.Unit == u }) {
			return refuse("do", "%s is pinned to %s, which the new wishes leave out; remove the pin first, or keep it among them",
				task.Label(), e.Units[u].Label())
		}
	}
	return nil
}

// stateWishes gives a task the wishes of a change, as its own table would.
func (e *editor) stateWishes(task *Task, c Change) *Fault {
	if task.Count < 1 {
		return refuse("count", "the count of %s must be at least 1", task.Label())
	}
	named, refusal := e.namedWishes(c)
	if refusal != nil {
		return refusal
	}
	task.Scored, task.Otherwise = c.Wishes.Given(), e.Otherwise
	switch otherwise := c.Otherwise.Get(); {
	case !c.Otherwise.Given():
	case otherwise == NoLimit:
		task.Otherwise = nil
	case otherwise.inRange():
		task.Otherwise = &otherwise
	default:
		return refuse("otherwise", "otherwise must lie between 0 and %s", MaxNumber)
	}
	isNamed := make([]bool, len(e.Units))
	for _, w := range named {
		if isNamed[w.Unit] {
			return refuse("ranking", "%s is named twice; keep one", e.Units[w.Unit].Label())
		}
		isNamed[w.Unit] = true
	}
	task.Wishes = slices.DeleteFunc(named, func(w Wish) bool { return w.Dissatisfaction == NoLimit })
	for u := range e.Units {
		if task.Otherwise != nil && !isNamed[u] {
			task.Wishes = append(task.Wishes, Wish{Unit: u, Dissatisfaction: *task.Otherwise})
		}
	}
	slices.SortStableFunc(task.Wishes, bestFirst)
	return nil
}

// namedWishes includes those that are named as impossible.
func (e *editor) namedWishes(c Change) ([]Wish, *Fault) {
	switch {
	case c.Ranking.Given() && c.Wishes.Given():
		return nil, refuse("wishes", "there is both a ranking and wishes; keep one of the two")
	case c.Wishes.Given():
		return e.scoredWishes(c.Wishes.Get())
	}
	return e.rankedWishes(c.Ranking.Get())
}

func (e *editor) rankedWishes(ranking [][]string) ([]Wish, *Fault) {
	if len(e.Ranks) > 0 && len(ranking) > len(e.Ranks) {
		return nil, refuse("ranking", "this ranking has %d places, but the scale has only %d; lengthen the scale first, or shorten the ranking",
			len(ranking), len(e.Ranks))
	}
	var wishes []Wish
	for i, tie := range ranking {
		for _, id := range tie {
			u, refusal := e.findUnit("ranking", id)
			if refusal != nil {
				return nil, refusal
			}
			wishes = append(wishes, Wish{Unit: u, Dissatisfaction: e.degreeOfRank(i + 1), Rank: i + 1})
		}
	}
	return wishes, nil
}

func (e *editor) scoredWishes(scores map[string]Number) ([]Wish, *Fault) {
	var wishes []Wish
	for _, id := range slices.Sorted(maps.Keys(scores)) {
		u, refusal := e.findUnit("wishes", id)
		if refusal != nil {
			return nil, refusal
		}
		if score := scores[id]; score != NoLimit && !score.inRange() {
			return nil, refuse("wishes", "the dissatisfaction with %s must lie between 0 and %s", e.Units[u].Label(), MaxNumber)
		}
		wishes = append(wishes, Wish{Unit: u, Dissatisfaction: scores[id]})
	}
	RankScores(wishes)
	return wishes, nil
}
