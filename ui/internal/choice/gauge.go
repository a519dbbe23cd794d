package choice

import (
	"allot/model"
)

// Gauge is a load against its bounds: of one count of a quota, or of an optional unit.
type Gauge struct {
	Count int // in the problem's counts, or None for a unit
	Label string

	Load, Minimum     int
	Capacity, Maximum int // both may be model.Unbounded
	Cost              model.Number
	Level             Level
}

// Level is how close a load is to its bounds. The levels run from loose to tight.
type Level int

// The levels.
const (
	Idle       Level = iota // its unit does not run
	Slack                   // it could go up for nothing, and down
	AtCapacity              // one more would have a price
	Paying                  // it takes priced places, and more are left
	AtMinimum
	AtMaximum
	BelowMinimum // only in a partial assignment
)

// Gauges gives one for each of the problem's counts.
func Gauges(p *model.Problem, o *Outcome) []Gauge {
	counts := p.Counts()
	gauges := make([]Gauge, len(counts))
	for i, load := range o.CountLoads {
		c := counts[i]
		g := Gauge{Count: i, Label: c.Label, Load: load, Minimum: c.Minimum, Capacity: c.Capacity, Maximum: c.Maximum(), Cost: c.Cost(load)}
		if u := c.LapsesWith; u == model.NoUnit || !p.Closed(u) && !Cancelled(p, o, u) {
			g.Level = g.level()
		}
		gauges[i] = g
	}
	return gauges
}

// optionalGauge has only a minimum, since that is what decides whether the unit runs.
func optionalGauge(p *model.Problem, o *Outcome, u int) Gauge {
	g := Gauge{Count: None, Label: p.Units[u].Label(), Load: o.Loads[u], Minimum: p.Units[u].Minimum, Capacity: model.Unbounded, Maximum: model.Unbounded}
	if !Cancelled(p, o, u) {
		g.Level = g.level()
	}
	return g
}

func (g Gauge) level() Level {
	switch {
	case g.Load < g.Minimum:
		return BelowMinimum
	case g.Load == g.Maximum:
		return AtMaximum
	case g.Load == g.Minimum && g.Minimum > 0:
		return AtMinimum
	case g.Load > g.Capacity:
		return Paying
	case g.Load == g.Capacity:
		return AtCapacity
	}
	return Slack
}

// Cancelled reports whether an outcome leaves an optional unit empty.
func Cancelled(p *model.Problem, o *Outcome, unit int) bool {
	return p.Units[unit].Optional && o.Loads[unit] == 0 && !p.Closed(unit)
}

// Costs is what an outcome's cost is made of.
type Costs struct {
	Extra, Running, Quotas model.Number

	ExtraPlaces  int // in units
	RunningUnits int // that have a running cost
	QuotaPlaces  int // beyond the quotas' capacities
}

// CostsOf divides an outcome's G3.
func CostsOf(p *model.Problem, o *Outcome) Costs {
	var c Costs
	for u, load := range o.Loads {
		unit := p.Units[u]
		c.ExtraPlaces += max(0, load-unit.Capacity)
		if load > 0 && unit.RunningCost > 0 {
			c.RunningUnits++
			c.Running += unit.RunningCost
		}
	}
	for _, g := range Gauges(p, o) {
		c.QuotaPlaces += max(0, g.Load-g.Capacity)
		c.Quotas += g.Cost
	}
	c.Extra = o.G3 - c.Running - c.Quotas
	return c
}
