package catalog

import (
	"slices"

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
	return c
}
