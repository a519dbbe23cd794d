package model

import "slices"

func (e *editor) raise(u int, c Change) *Fault {
	unit := &e.Units[u]
	last, _ := unit.LastCost()
	switch {
	case e.Closed(u):
		return e.refuseClosed(u, "adding a place")
	case c.Cost < last || c.Cost > MaxNumber:
		return refuse("cost", "a further place in %s must cost at least %s, like its last one, and at most %s", unit.Label(), last, MaxNumber)
	}
	unit.Extra = withPlaces(slices.Clone(unit.Extra), 1, c.Cost)
	return nil
}

func (e *editor) refuseClosed(u int, doing string) *Fault {
	return refuse("unit", "%s is closed; remove that change before %s", e.Units[u].Label(), doing)
}

func (e *editor) close(u int, _ Change) *Fault {
	e.closed[u] = true
	e.Units[u].Capacity, e.Units[u].Extra, e.Units[u].Minimum = 0, nil, 0
	return nil
}

func (e *editor) setMinimum(u int, c Change) *Fault {
	unit := &e.Units[u]
	switch {
	case e.Closed(u) && c.Value != 0:
		return e.refuseClosed(u, "setting a minimum")
	case c.Value < 0 || c.Value > unit.Capacity:
		return refuse("value", "the minimum of %s must lie between 0 and its capacity, %d", unit.Label(), unit.Capacity)
	}
	unit.Minimum = c.Value
	return nil
}

func (e *editor) setCapacity(u int, c Change) *Fault {
	unit := &e.Units[u]
	switch {
	case e.Closed(u):
		return e.refuseClosed(u, "setting its capacity")
	case c.Value < 0 || c.Value > MaxPlaces:
		return refuse("value", "the capacity of %s must lie between 0 and %d", unit.Label(), MaxPlaces)
	case c.Value < unit.Minimum:
		return refuse("value", "%s must hold at least %d; lower that minimum before its capacity falls to %d", unit.Label(), unit.Minimum, c.Value)
	}
	unit.Capacity = c.Value
	return nil
}

func (e *editor) setExtra(u int, c Change) *Fault {
	if e.Closed(u) {
		return e.refuseClosed(u, "setting its extra places")
	}
	tiers, refusal := statedExtra(c, e.Units[u].Label(), e.Units[u].Capacity)
	if refusal == nil {
		e.Units[u].Extra = tiers
	}
	return refusal
}

// statedExtra gives the extra places that a change puts on top of a capacity.
func statedExtra(c Change, label string, capacity int) ([]Tier, *Fault) {
	prices := c.Extra.Get()
	places := len(prices)
	if c.Maximum.Given() {
		places = c.Maximum.Get() - capacity
	}
	if places < len(prices) {
		return nil, refuse("maximum", "the maximum of %s is below its capacity and extra places, %d together; raise it, or list fewer prices",
			label, capacity+len(prices))
	}
	tiers := Tiers(prices, places)
	if mistake := tierMistake(tiers); mistake != "" {
		return nil, refuse("extra", "the extra places of %s %s", label, mistake)
	}
	return tiers, nil
}

func (e *editor) addUnit(c Change) *Fault {
	unit := Unit{ID: c.Unit, Name: c.Name, Capacity: c.Capacity, Minimum: c.Minimum}
	_, taken := e.UnitIndex(unit.ID)
	switch {
	case unit.ID == "":
		return refuse("unit", "the new %s has no id; give it one", e.Words.Unit)
	case taken:
		return refuse("unit", "a %s has the id %q already; give the new one another", e.Words.Unit, unit.ID)
	case len(e.Units) >= MaxUnits:
		return refuse("unit", "there would be more than %d units; split the scenario", MaxUnits)
	}
	var refusal *Fault
	if unit.Extra, refusal = statedExtra(c, unit.Label(), unit.Capacity); refusal != nil {
		return refusal
	}
	if refusal := unitMistake(unit); refusal != nil {
		return refusal
	}
	takers := e.takersOfAnyUnit()
	if refusal := e.checkRoom(0, len(takers)); refusal != nil {
		return refusal
	}
	e.ownIndex()
	u := len(e.Units)
	e.Units = append(e.Units, unit)
	e.unitByID[unit.ID] = u
	if e.Sparse {
		e.pairs += len(takers)
		return nil
	}
	for _, t := range takers {
		e.setWish(t, Wish{Unit: u, Dissatisfaction: *e.Tasks[t].Otherwise})
	}
	return nil
}

func (e *editor) takersOfAnyUnit() []int {
	var takers []int
	for t := range e.Tasks {
		if e.Tasks[t].Otherwise != nil && !e.leaving[t] {
			takers = append(takers, t)
		}
	}
	return takers
}

// checkRoom refuses further places and pairs that would pass the limits.
func (e *editor) checkRoom(places, pairs int) *Fault {
	switch {
	case places > MaxPlaces-e.places:
		return refuse("count", "there would be more than %d places to assign; lower the count, or split the scenario", MaxPlaces)
	case pairs > MaxPairs-e.pairs:
		return refuse("do", "there would be more than %d possible pairs; shorten the wishes, or split the scenario", MaxPairs)
	}
	return nil
}
