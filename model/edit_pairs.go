package model

import "slices"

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
