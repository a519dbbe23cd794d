package model

import "fmt"

// A person's tasks exclude each other in every unit that two of them can use.
// That exclusion is one more group, so it may not partly overlap a written one.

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

func (p *Problem) validatePersons(found *faults) {
	if len(p.Groups) == 0 {
		return
	}
	firstWisher := map[int]int{}
	for t, siblings := range p.siblings {
		if siblings == nil || siblings[0] != t {
			continue
		}
		clear(firstWisher)
		for _, sibling := range siblings {
			for _, w := range p.Tasks[sibling].Wishes {
				if first, ok := firstWisher[w.Unit]; !ok {
					firstWisher[w.Unit] = sibling
				} else if group, overlap := p.splitPerson(first, sibling, w.Unit, p.GroupOf(first, w.Unit)); overlap != "" {
					found.add("group", group, "tasks", "%s; list both in the group, or neither", overlap)
				}
			}
		}
	}
}

// splitPerson describes the overlap, if a group holds just one of two sibling tasks.
func (p *Problem) splitPerson(inside, outside, unit, group int) (int, string) {
	other := p.GroupOf(outside, unit)
	if group == other {
		return NoGroup, ""
	}
	if group == NoGroup {
		group, inside, outside = other, outside, inside
	}
	return group, fmt.Sprintf("group %q overlaps person %q on unit %q: it holds task %q but not task %q",
		p.Groups[group].ID, p.Tasks[inside].Person, p.Units[unit].ID, p.Tasks[inside].ID, p.Tasks[outside].ID)
}

// personOverlap describes the overlap that a pair's group has with its person, if any.
func (p *Problem) personOverlap(task, unit, group int) string {
	for _, sibling := range p.siblings[task] {
		if _, possible := p.Wish(sibling, unit); possible && sibling != task {
			_, overlap := p.splitPerson(task, sibling, unit, group)
			return overlap
		}
	}
	return ""
}
