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
	group, refusal := e.groupToJoin(t, u, c.Group)
	if refusal != nil {
		return refusal
	}
	if overlap := e.personOverlap(t, u, group); overlap != "" {
		return refuse("group", "%s; both must be in the group, or neither", overlap)
	}
	if group != e.GroupOf(t, u) {
		e.regroup(t, u, group)
	}
	steered := e.steer(t)
	steered.forbidden = minus(steered.forbidden, u)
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

// groupToJoin gives the group of that id, or without an id the pair's present one.
func (e *editor) groupToJoin(t, u int, id string) (int, *Fault) {
	listed := e.GroupOf(t, u)
	if id == "" {
		return listed, nil
	}
	g := slices.IndexFunc(e.Groups, func(g Group) bool { return g.ID == id && g.holdsOn(u) })
	switch {
	case g < 0:
		return 0, refuse("group", "unit %q has no group %q; use the id of one of its groups, or leave the key out", e.Units[u].ID, id)
	case listed != NoGroup && listed != g:
		return 0, refuse("group", "groups %q and %q would both hold task %q on unit %q; leave the key out",
			e.Groups[listed].ID, id, e.Tasks[t].ID, e.Units[u].ID)
	}
	return g, nil
}

func (e *editor) regroup(t, u, group int) {
	steered := e.steer(t)
	steered.regrouped = writable(steered.regrouped)
	steered.regrouped[u] = group
}

func (e *editor) release(t, u int, _ Change) *Fault {
	if e.GroupOf(t, u) == NoGroup {
		return refuse("task", "%s is in no group on %s; remove this change", e.Tasks[t].Label(), e.Units[u].Label())
	}
	if _, possible := e.Wish(t, u); possible {
		if overlap := e.personOverlap(t, u, NoGroup); overlap != "" {
			return refuse("task", "after this release, %s; take both out of the group in its own table", overlap)
		}
	}
	e.regroup(t, u, NoGroup)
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
	for _, t := range group.Tasks {
		for _, g := range e.groupsOf[t] {
			if group.Unit == EveryUnit || e.Groups[g].holdsOn(group.Unit) {
				return refuse("tasks", "%s is in the group %s already, and groups must not overlap; add the others to that group", e.Tasks[t].Label(), e.Groups[g].ID)
			}
		}
	}
	e.ownIndex()
	e.Groups = append(e.Groups, group)
	for _, t := range group.Tasks {
		e.groupsOf[t] = plus(e.groupsOf[t], len(e.Groups)-1)
		e.sortByUnit(e.groupsOf[t])
	}
	return nil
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
