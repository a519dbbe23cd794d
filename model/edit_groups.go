package model

import (
	"cmp"
	"slices"
)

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
	group.ID = cmp.Or(group.ID, fresh(inBrief(c.Tasks.Get(), e.TaskLabel)+" apart", " ", taken))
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
