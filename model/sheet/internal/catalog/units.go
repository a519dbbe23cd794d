package catalog

import (
	"maps"
	"slices"

	"allot/model"
	"allot/model/sheet/internal/note"
)

// Terms are the figures that she gives besides the course sheet.
type Terms struct {
	// These hold where the sheet gives none.
	Capacity *int
	Extra    int
	Costs    []model.Number

	// These hold for single courses, whatever the sheet gives.
	Capacities, Extras, Minimums map[string]int
	CostsOf                      map[string][]model.Number
}

// override gives the named courses their figures.
func override[T any](c *Catalog, option string, figures map[string]T, log *note.Log, set func(unit int, figure T)) {
	for _, name := range slices.Sorted(maps.Keys(figures)) {
		if u, ok := c.Find(name); ok {
			for _, unit := range c.UnitsOf(u) {
				set(unit, figures[name])
			}
		} else if nearest, ok := c.Nearest(name); ok {
			log.Ask(option, 0, "a figure is given for %s, which is no course; did you mean %s?", note.Quote(name), note.Quote(nearest))
		} else {
			log.Ask(option, 0, "a figure is given for %s, which is no course; leave it out", note.Quote(name))
		}
	}
}

// Units makes a unit of each course. One without a capacity gets [Missing], and is a fault.
func (c *Catalog) Units(terms Terms, log *note.Log) []model.Unit {
	courses := slices.Clone(c.units())
	override(c, "capacity-of", terms.Capacities, log, func(u, n int) { courses[u].Capacity = n })
	override(c, "extra-of", terms.Extras, log, func(u, n int) { courses[u].Extra, courses[u].Maximum = n, Missing })
	override(c, "extra-cost-of", terms.CostsOf, log, func(u int, costs []model.Number) { courses[u].Costs = costs })
	override(c, "minimum-of", terms.Minimums, log, func(u, n int) { courses[u].Minimum = n })
	units := make([]model.Unit, len(courses))
	var lacking []Course
	for u, course := range courses {
		if units[u] = course.unit(terms, log); units[u].Capacity == Missing {
			lacking = append(lacking, course)
		}
	}
	c.askCapacities(lacking, log)
	if terms.Capacity != nil && !slices.ContainsFunc(c.units(), func(course Course) bool { return course.Capacity == Missing }) {
		log.Offer("capacity-of", 0, "every course has its own capacity, so the common one is not used")
	}
	return units
}

// UnitsOf gives a course's sections, or else the course itself.
func (c *Catalog) UnitsOf(course int) []int {
	if sections := c.Courses[course].Sections; sections != nil {
		return sections
	}
	return []int{course}
}

func (c *Catalog) askCapacities(lacking []Course, log *note.Log) {
	switch {
	case len(lacking) == 0:
	case len(lacking) == len(c.units()) && c.Listed():
		log.Ask("unit-capacity", 0, "no column seems to hold the capacities; head it Capacity, say which it is, or give one capacity for all")
	case len(lacking) == len(c.units()):
		log.Ask("capacity", 0, "the courses have no capacities yet; give a course sheet, or one capacity for all")
	case !c.Listed():
		log.Ask("capacity", 0, "%d of the courses have no capacity yet, such as %s", len(lacking), note.Quote(lacking[0].Label()))
	default:
		for _, course := range lacking {
			log.Ask("capacity", course.Row, "%s has no capacity; fill it in, or give one for all such courses", note.Quote(course.Label()))
		}
	}
}

func (c Course) unit(terms Terms, log *note.Log) model.Unit {
	unit := model.Unit{ID: c.ID, Name: c.Name, Course: c.Course, Meets: c.Meets, Optional: c.Optional, RunningCost: c.RunningCost}
	if len(c.Info) > 0 {
		unit.Info = c.Info
	}
	name := note.Quote(c.Label())
	switch {
	case c.Inactive:
		log.Note(c.Row, "%s is not active, so it gets no places", name)
		unit.Locked = true
		return unit
	case c.Capacity != Missing:
		unit.Capacity = c.Capacity
	case c.Maximum != Missing && terms.Capacity != nil:
		unit.Capacity = min(*terms.Capacity, c.Maximum)
	case c.Maximum != Missing:
		unit.Capacity = c.Maximum
		log.Offer("capacity-of", c.Row, "the capacity of %s is %s, so its maximum of %d counts as regular places, at no cost", name, c.describeUnstated(), c.Maximum)
	case terms.Capacity != nil:
		unit.Capacity = *terms.Capacity
	case c.Limit != Missing:
		unit.Capacity = c.Limit
	default:
		unit.Capacity = Missing
		return unit
	}
	if unit.Minimum = c.Minimum; unit.Minimum > unit.Capacity {
		log.Fail(c.Row, "the minimum of %s, %d, is above its capacity, %d; lower it", name, unit.Minimum, unit.Capacity)
	}
	places, costs := c.extraPlaces(unit.Capacity, terms, log), c.Costs
	if len(costs) == 0 {
		costs = terms.Costs
	}
	unit.Extra = model.Tiers(costs[:min(places, len(costs))], places)
	return unit
}

func (c Course) extraPlaces(capacity int, terms Terms, log *note.Log) int {
	switch {
	case c.Maximum != Missing && c.Maximum < capacity:
		log.Fail(c.Row, "the maximum of %s, %d, is below its capacity, %d; raise it", note.Quote(c.Label()), c.Maximum, capacity)
		return 0
	case c.Maximum != Missing:
		return c.Maximum - capacity
	case c.Extra != Missing:
		return c.Extra
	case capacity == 0 && (len(c.Costs) == 0 || terms.Extra > 0):
		if terms.Extra > 0 || len(terms.Costs) > 0 {
			log.Offer("extra-of", c.Row, "%s has a capacity of 0, so it stays closed and gets no extra places", note.Quote(c.Label()))
		}
		return 0
	case terms.Extra > 0:
		return terms.Extra
	case len(c.Costs) > 0:
		log.Once(0, "there are costs but no maximum, so each cost buys one extra place")
		return len(c.Costs)
	}
	return len(terms.Costs)
}

func (c Course) describeUnstated() string {
	if c.unstated == "" {
		return "blank"
	}
	return note.Quote(c.unstated)
}
