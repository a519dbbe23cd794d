package model

import "fmt"

// A person's tasks exclude each other in every unit that two of them can use.
// That exclusion is one more group, so it may not partly overlap a written one.

func (p *Problem) indexPersons() {
	byPerson := make(map[string][]int, len(p.Tasks))
	for t := range p.Tasks {
		byPerson[p.Tasks[t].Person] = append(byPerson[p.Tasks[t].Person], t)
	}
	p.siblings = make([][]int, len(p.Tasks))
	for t := range p.Tasks {
		if tasks := byPerson[p.Tasks[t].Person]; len(tasks) > 1 {
			p.siblings[t] = tasks
		}
	}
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
				} else if group, overlap := p.splitPerson(first, sibling, w.Unit); overlap != "" {
					found.add("group", group, "tasks", "%s; list both in the group, or neither", overlap)
				}
			}
		}
	}
}

// splitPerson describes the overlap, if a group holds just one of two sibling tasks.
func (p *Problem) splitPerson(inside, outside, unit int) (group int, overlap string) {
	group = p.GroupOf(inside, unit)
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
func (p *Problem) personOverlap(task, unit int) string {
	for _, sibling := range p.siblings[task] {
		if _, possible := p.Wish(sibling, unit); possible && sibling != task {
			_, overlap := p.splitPerson(task, sibling, unit)
			return overlap
		}
	}
	return ""
}
