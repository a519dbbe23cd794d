package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"
)

// ExclusionKind is why some units exclude each other.
type ExclusionKind int

// The reasons for an exclusion.
const (
	SameCourse ExclusionKind = iota // they are its sections
	SameTime                        // they all meet at one moment
)

// Exclusion is two or more units of which a person takes at most one, over all her tasks.
type Exclusion struct {
	Kind  ExclusionKind
	Label string // the course, the slot, or a moment such as "Mon 10:00"
	Units []int  // rising
}

// Exclusions lists those that bind a task's person. Two units that she may not both
// take are together in at least one. The list is shared, and must not be modified.
func (p *Problem) Exclusions(task int) []Exclusion {
	all := p.derived.exclusions()
	for _, pair := range p.waivedPairs(task) {
		all = waiving(all, pair)
	}
	return all
}

// waivedPairs lists the units that a task's person may take together, by a change.
func (p *Problem) waivedPairs(task int) [][2]int {
	if p.siblings[task] == nil {
		return p.steering[task].waived
	}
	var pairs [][2]int
	for _, sibling := range p.siblings[task] {
		pairs = append(pairs, p.steering[sibling].waived...)
	}
	return pairs
}

// waiving splits each exclusion that holds both units into one without either.
func waiving(exclusions []Exclusion, pair [2]int) []Exclusion {
	var split []Exclusion
	for _, x := range exclusions {
		switch {
		case !slices.Contains(x.Units, pair[0]) || !slices.Contains(x.Units, pair[1]):
			split = append(split, x)
		case len(x.Units) > 2:
			split = append(split, Exclusion{x.Kind, x.Label, minus(x.Units, pair[0])}, Exclusion{x.Kind, x.Label, minus(x.Units, pair[1])})
		}
	}
	return split
}

func (p *Problem) findExclusions() []Exclusion {
	sections, slots, slotNames := map[string][]int{}, map[string][]int{}, map[string]string{}
	var byDay [7][]meeting
	for u, unit := range p.Units {
		if unit.Course != "" {
			sections[unit.Course] = append(sections[unit.Course], u)
		}
		for _, t := range unit.Meets {
			if len(t.Spans) == 0 {
				slot := t.slot()
				slots[slot] = append(slots[slot], u)
				slotNames[slot] = cmp.Or(slotNames[slot], t.Text)
			}
			for _, span := range t.Spans {
				byDay[span.Day] = append(byDay[span.Day], meeting{u, span})
			}
		}
	}
	var courses, times []Exclusion
	for _, course := range slices.Sorted(maps.Keys(sections)) {
		courses = append(courses, Exclusion{SameCourse, course, sections[course]})
	}
	for _, slot := range slices.Sorted(maps.Keys(slots)) {
		times = append(times, Exclusion{SameTime, slotNames[slot], distinct(slots[slot])})
	}
	for day := range byDay {
		times = append(times, crowds(byDay[(int(time.Monday)+day)%7])...)
	}
	return append(maximal(courses), maximal(times)...)
}

// meeting is one span of a unit.
type meeting struct {
	unit int
	Span
}

// crowds gives the units that meet at each moment of a weekday at which a meeting
// starts. Spans that overlap in pairs all cover the latest of their starts on the
// latest of their first dates, so no set of clashing units is missed.
func crowds(meetings []meeting) []Exclusion {
	var found []Exclusion
	for _, start := range distinct(mapped(meetings, func(m meeting) int { return m.Start })) {
		now := slices.DeleteFunc(slices.Clone(meetings), func(m meeting) bool { return start < m.Start || m.End <= start })
		dates := mapped(now, func(m meeting) time.Time { return m.From })
		slices.SortFunc(dates, time.Time.Compare)
		for _, date := range slices.CompactFunc(dates, time.Time.Equal) {
			x := Exclusion{Kind: SameTime, Label: fmt.Sprintf("%.3s %d:%02d", now[0].Day, start/60, start%60)}
			if !date.IsZero() {
				x.Label += " on " + date.Format(time.DateOnly)
			}
			for _, m := range now {
				if m.From.IsZero() || !date.Before(m.From) && !date.After(m.To) {
					x.Units = append(x.Units, m.unit)
				}
			}
			x.Units = slices.Compact(x.Units)
			found = append(found, x)
		}
	}
	return found
}

// maximal leaves out the exclusions of one unit, and those that another implies.
func maximal(exclusions []Exclusion) []Exclusion {
	slices.SortStableFunc(exclusions, func(a, b Exclusion) int { return len(b.Units) - len(a.Units) })
	var kept []Exclusion
	holding := map[int][]Exclusion{} // by unit
	for _, x := range exclusions {
		if len(x.Units) < 2 || slices.ContainsFunc(holding[x.Units[0]], x.within) {
			continue
		}
		kept = append(kept, x)
		for _, u := range x.Units {
			holding[u] = append(holding[u], x)
		}
	}
	return kept
}

func (x Exclusion) within(other Exclusion) bool {
	return !slices.ContainsFunc(x.Units, func(u int) bool { return !inSorted(other.Units, u) })
}

func inSorted(sorted []int, item int) bool {
	_, found := slices.BinarySearch(sorted, item)
	return found
}

func mapped[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
