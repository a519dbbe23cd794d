package model

import (
	"cmp"
	"slices"
)

func (e *editor) allow(t, u int, c Change) *Fault {
	if _, possible := e.Wish(t, u); possible && !e.Forbidden(t, u) {
		return refuse("do", "%s can already take %s; remove this change", e.Tasks[t].Label(), e.Units[u].Label())
	}
	if !c.Dissatisfaction.inRange() {
		return refuse("dissatisfaction", "the dissatisfaction must lie between 0 and %s", MaxNumber)
	}
	if c.Group != "" {
		g := slices.IndexFunc(e.Groups, func(g Group) bool { return g.ID == c.Group && g.holdsOn(u) })
		if g < 0 {
			return refuse("group", "unit %q has no group %q; use the id of one of its groups, or leave the key out", e.Units[u].ID, c.Group)
		}
		e.regroup(t, u, distinct(append(e.GroupsOf(t, u), g)))
	}
	steered := e.steer(t)
	steered.forbidden = minus(steered.forbidden, u)
	if e.Busy(t, u) {
		steered.freed = plus(steered.freed, u)
	}
	steered.allowed = plus(minus(steered.allowed, u), u)
	e.setWish(t, Wish{Unit: u, Dissatisfaction: c.Dissatisfaction})
	return nil
}

// setWish puts a wish after those that are as good.
func (e *editor) setWish(t int, wish Wish) {
	task := e.Tasks[t]
	task.Wishes = slices.DeleteFunc(slices.Clone(task.Wishes), func(w Wish) bool { return w.Unit == wish.Unit })
	at := len(task.Wishes)
	for at > 0 && bestFirst(task.Wishes[at-1], wish) > 0 {
		at--
	}
	task.Wishes = slices.Insert(task.Wishes, at, wish)
	e.setTask(t, task)
}

func (e *editor) regroup(t, u int, groups []int) {
	steered := e.steer(t)
	steered.regrouped = writable(steered.regrouped)
	steered.regrouped[u] = groups
}

func (e *editor) release(t, u int, _ Change) *Fault {
	if e.GroupOf(t, u) == NoGroup {
		return refuse("task", "%s is in no group on %s; remove this change", e.Tasks[t].Label(), e.Units[u].Label())
	}
	e.regroup(t, u, nil)
	return nil
}

func (e *editor) pin(t, u int, _ Change) *Fault {
	task, unit := e.Tasks[t].Label(), e.Units[u].Label()
	_, possible := e.Wish(t, u)
	switch {
	case e.Pinned(t, u):
		return nil
	case !possible:
		return refuse("unit", "%s did not ask for %s; allow the pair before pinning it", task, unit)
	case e.Busy(t, u):
		return refuse("unit", "%s is busy when %s meets; waive that before pinning the pair", task, unit)
	case e.Forbidden(t, u):
		return refuse("do", "%s is kept out of %s; remove that change first", task, unit)
	case len(e.Pins(t)) == e.Tasks[t].Count:
		return refuse("task", "%s takes %s and is already pinned to as many; remove a pin first", task, e.Words.CountUnits(e.Tasks[t].Count))
	}
	steered := e.steer(t)
	steered.pins = plus(steered.pins, u)
	return nil
}

func (e *editor) forbid(t, u int, _ Change) *Fault {
	if e.Pinned(t, u) {
		return refuse("do", "%s is pinned to %s; remove the pin first", e.Tasks[t].Label(), e.Units[u].Label())
	}
	steered := e.steer(t)
	steered.forbidden = plus(steered.forbidden, u)
	return nil
}

func (e *editor) keepApart(c Change) *Fault {
	group := Group{ID: c.Group, Unit: EveryUnit}
	var refusal *Fault
	if c.Unit != "" {
		if group.Unit, refusal = e.findUnit("unit", c.Unit); refusal != nil {
			return refusal
		}
	}
	if group.Tasks, refusal = e.wholePersons(c.Tasks.Get()); refusal != nil {
		return refusal
	}
	taken := func(id string) bool {
		return slices.ContainsFunc(e.Groups, func(g Group) bool { return g.ID == id })
	}
	if taken(group.ID) {
		return refuse("group", "a group has the id %q already; give the new one another", group.ID)
	}
	group.ID = cmp.Or(group.ID, fresh(inBrief(c.Tasks.Get(), func(id string) string { return id })+" apart", " ", taken))
	e.addGroup(group)
	return nil
}

func (e *editor) addGroup(group Group) {
	e.ownIndex()
	g := len(e.Groups)
	e.Groups = append(e.Groups, group)
	for _, t := range group.Tasks {
		e.groupsOf[t] = plus(e.groupsOf[t], g)
		e.sortByUnit(e.groupsOf[t])
		for u, groups := range e.steering[t].regrouped {
			if group.holdsOn(u) {
				e.regroup(t, u, plus(groups, g))
			}
		}
	}
}

// wholePersons gives these tasks and all others of their persons, who must be several.
func (e *editor) wholePersons(ids []string) ([]int, *Fault) {
	var tasks []int
	persons := map[string]bool{}
	for _, id := range ids {
		t, refusal := e.findTask("tasks", id)
		if refusal != nil {
			return nil, refusal
		}
		if person := e.Tasks[t].Person; !persons[person] {
			persons[person] = true
			tasks = append(tasks, e.tasksOf(person)...)
		}
	}
	if len(persons) < 2 {
		return nil, refuse("tasks", "it takes two %s to be kept apart; name another", e.Words.People)
	}
	return tasks, nil
}
