package catalog

import (
	"slices"
	"strings"

	"allot/model"
)

// Of lists the units of a scenario in the place of a course sheet. A unit that was
// renamed is known by both its names.
func Of(file string, p *model.Problem) *Catalog {
	c, stated := New(file), p.Original().Units
	c.hasIDs = slices.ContainsFunc(stated, func(unit model.Unit) bool { return unit.Name != "" })
	for _, unit := range p.Units {
		course := NewCourse(unit.ID, unit.Name)
		course.Capacity = unit.Capacity
		c.Add(course)
	}
	for u, unit := range stated {
		if unit.Name != p.Units[u].Name {
			c.addName(NewCourse(unit.ID, unit.Name), u)
		}
	}
	listed := map[string]bool{"": true}
	for _, unit := range p.Units {
		if !listed[unit.Course] {
			listed[unit.Course] = true
			whole := NewCourse(unit.Course, sharedName(stated, unit.Course))
			whole.Sections = p.UnitsNamed(unit.Course)
			c.addWhole(whole)
		}
	}
	return c
}

// sharedName gives the words with which the names of all sections of a course begin.
func sharedName(units []model.Unit, course string) string {
	var shared []string
	sections := 0
	for _, unit := range units {
		if unit.Course != course {
			continue
		}
		words := strings.Fields(unit.Name)
		sections++
		if sections == 1 {
			shared = words
		}
		for !slices.Equal(shared, words[:min(len(shared), len(words))]) {
			shared = shared[:len(shared)-1]
		}
	}
	if sections < 2 {
		return ""
	}
	return strings.Join(shared, " ")
}
