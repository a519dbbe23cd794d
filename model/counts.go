package model

import (
	"maps"
	"slices"
)

// NoUnit is the LapsesWith of a count whose minimum always holds.
const NoUnit = -1

// Count is one of the things that a quota counts apart: the pairs of these tasks
// with these units. The lists are shared, and must not be modified.
type Count struct {
	Quota        int
	At           []string // a value for each of the quota's Per; a change names the count by them
	Label        string
	Tasks, Units []int // rising

	Minimum  int
	Capacity int // or Unbounded
	Extra    []Tier
	// LapsesWith is the unit without which the minimum does not hold, or NoUnit: one
	// that is closed, or optional and empty.
	LapsesWith int
}

func (c Count) asUnit() Unit { return Unit{Capacity: c.Capacity, Extra: c.Extra} }

// Maximum counts the free and the priced places.
func (c Count) Maximum() int { return c.asUnit().Maximum() }

// Cost is the price of a load.
func (c Count) Cost(load int) Number { return c.asUnit().Cost(load) }

// LastCost is the price of the dearest place, if any has one.
func (c Count) LastCost() (Number, bool) { return c.asUnit().LastCost() }

// Counts lists the counts of all quotas, in their order. A count exists even if none
// of its pairs is possible, and a quota that matches nobody has none.
func (p *Problem) Counts() []Count { return p.derived.counts() }

// CountLoads gives, for each count, how many of its pairs an assignment uses.
func (p *Problem) CountLoads(a Assignment) []int {
	counts := p.Counts()
	if len(counts) == 0 {
		return nil
	}
	rosters := make([][]int, len(p.Units))
	for t, units := range a {
		for _, u := range units {
			rosters[u] = append(rosters[u], t)
		}
	}
	loads := make([]int, len(counts))
	for i, c := range counts {
		// Going by the side with fewer members keeps the sum near the number of places.
		if len(c.Tasks)*len(p.Units) < len(c.Units)*len(p.Tasks) {
			loads[i] = pairsAmong(c.Tasks, a, c.Units)
		} else {
			loads[i] = pairsAmong(c.Units, rosters, c.Tasks)
		}
	}
	return loads
}

func pairsAmong(members []int, partners [][]int, wanted []int) int {
	pairs := 0
	for _, member := range members {
		for _, partner := range partners[member] {
			if inSorted(wanted, partner) {
				pairs++
			}
		}
	}
	return pairs
}

func (p *Problem) findCounts() []Count {
	var counts []Count
	tasks, units := p.taskSide(), p.unitSide()
	for q := range p.Quotas {
		counts = p.appendCounts(counts, q, tasks, units)
	}
	return counts
}

func (p *Problem) appendCounts(counts []Count, q int, tasks, units *side) []Count {
	quota := &p.Quotas[q]
	taskParts := tasks.parts(quota.Tasks, quota.Per)
	for _, unitPart := range units.parts(quota.Units, quota.Per) {
		for _, taskPart := range taskParts {
			c := Count{Quota: q, Tasks: taskPart, Units: unitPart, Capacity: quota.Capacity, LapsesWith: NoUnit}
			for _, per := range quota.Per {
				if isOfUnits(per) {
					c.At = append(c.At, units.value(unitPart[0], per))
				} else {
					c.At = append(c.At, tasks.value(taskPart[0], per))
				}
			}
			if slices.Contains(quota.Per, perUnit) {
				c.LapsesWith = unitPart[0]
			}
			own := p.boundsOf(quota, c.At)
			c.Label, c.Minimum, c.Extra = p.countLabel(quota, c.At), own.minimum, own.extra
			counts = append(counts, c)
		}
	}
	return counts
}

// side is the tasks, or the units, as quotas pick and divide them.
type side struct {
	prefix string // of its fields in Per
	all    []int
	withID func(id string) []int
	value  func(member int, per string) string

	byValue map[string]map[string][]int // by field; made when it is first needed
}

func (p *Problem) taskSide() *side {
	// While changes are applied, a withdrawn task still has an index, but no id.
	s := &side{prefix: "task.", all: slices.Sorted(maps.Values(p.taskByID)), byValue: map[string]map[string][]int{}}
	s.value = func(t int, per string) string { return p.Tasks[t].valueFor(per) }
	s.withID = func(id string) []int {
		if t, present := p.TaskIndex(id); present {
			return []int{t}
		}
		return nil
	}
	return s
}

func (p *Problem) unitSide() *side {
	s := &side{prefix: "unit.", all: slices.Sorted(maps.Values(p.unitByID)), withID: p.UnitsNamed, byValue: map[string]map[string][]int{}}
	s.value = func(u int, per string) string { return p.Units[u].valueFor(per) }
	return s
}

func (s *side) pick(selection Selection) []int {
	picked := s.all
	if selection.IDs != nil {
		picked = distinct(slices.Concat(mapped(selection.IDs, s.withID)...))
	}
	for field, values := range selection.Info {
		per := s.prefix + field
		matching := distinct(slices.Concat(mapped(values, func(value string) []int { return s.having(per)[comparedAs(per, value)] })...))
		picked = slices.DeleteFunc(matching, func(member int) bool { return !inSorted(picked, member) })
	}
	return picked
}

func (s *side) having(per string) map[string][]int {
	if s.byValue[per] == nil {
		s.byValue[per] = map[string][]int{}
		for _, member := range s.all {
			if value := comparedAs(per, s.value(member, per)); value != "" {
				s.byValue[per][value] = append(s.byValue[per][value], member)
			}
		}
	}
	return s.byValue[per]
}

// parts divides the picked members by those ways to count apart that look at this side.
func (s *side) parts(selection Selection, ways []string) [][]int {
	parts := [][]int{s.pick(selection)}
	for _, per := range ways {
		if isOfUnits(per) == isOfUnits(s.prefix) {
			parts = slices.Concat(mapped(parts, func(part []int) [][]int { return s.divide(part, per) })...)
		}
	}
	return slices.DeleteFunc(parts, func(part []int) bool { return len(part) == 0 })
}

func (s *side) divide(members []int, per string) [][]int {
	var parts [][]int
	position := map[string]int{}
	for _, member := range members {
		value := comparedAs(per, s.value(member, per))
		if value == "" {
			continue
		}
		if _, seen := position[value]; !seen {
			position[value] = len(parts)
			parts = append(parts, nil)
		}
		parts[position[value]] = append(parts[position[value]], member)
	}
	return parts
}
