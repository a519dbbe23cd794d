package model

// Assignment lists the units of each task, by rising index. In a partial
// assignment some tasks have fewer than their count.
type Assignment [][]int

// Criteria are the three things to minimise.
type Criteria struct {
	G1 Number // the worst dissatisfaction
	G2 Number // the total dissatisfaction, weighted
	G3 Number // the total cost: of extra places, in units and under quotas, and of running units
}

// Loads counts the tasks in each unit.
func (p *Problem) Loads(a Assignment) []int {
	loads := make([]int, len(p.Units))
	for _, units := range a {
		for _, u := range units {
			loads[u]++
		}
	}
	return loads
}

// Criteria measures an assignment, complete or partial. It does not check it.
func (p *Problem) Criteria(a Assignment) Criteria {
	var c Criteria
	for t, units := range a {
		for _, u := range units {
			w, _ := p.Wish(t, u)
			c.G1 = max(c.G1, w.Dissatisfaction)
			c.G2 += w.Dissatisfaction * Number(p.Tasks[t].Weight)
		}
	}
	for u, load := range p.Loads(a) {
		c.G3 += p.Units[u].Cost(load)
	}
	for i, load := range p.CountLoads(a) {
		c.G3 += p.Counts()[i].Cost(load)
	}
	return c
}

// ByID gives an assignment in the form that outlives edits: unit ids by task id.
func (p *Problem) ByID(a Assignment) map[string][]string {
	byID := make(map[string][]string, len(a))
	for t, units := range a {
		byID[p.Tasks[t].ID] = p.unitIDs(units)
	}
	return byID
}

func (p *Problem) unitIDs(units []int) []string {
	ids := make([]string, len(units))
	for i, u := range units {
		ids[i] = p.Units[u].ID
	}
	return ids
}

// ByIndex gives what is left of an assignment by ids, without the tasks and units
// that are gone. It does not check it; [Problem.Recall] does.
func (p *Problem) ByIndex(byID map[string][]string) Assignment {
	a := make(Assignment, len(p.Tasks))
	for t := range p.Tasks {
		for _, id := range byID[p.Tasks[t].ID] {
			if u, ok := p.UnitIndex(id); ok {
				a[t] = append(a[t], u)
			}
		}
		a[t] = distinct(a[t])
	}
	return a
}
