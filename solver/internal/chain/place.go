package chain

import "allot/model"

// PlaceKind says what one more place in a unit would be.
type PlaceKind uint8

// The kinds of place.
const (
	NoPlace    PlaceKind = iota // the unit is closed, or locked at its maximum
	FreePlace                   // it has a regular place to spare
	ExtraPlace                  // its next unused extra place
	NewPlace                    // a place beyond its maximum
)

// Place is one more place in a unit.
type Place struct {
	Kind  PlaceKind
	Unit  int
	Price model.Number
}

// Bought reports whether the place would have to be bought.
func (p Place) Bought() bool { return p.Kind == ExtraPlace || p.Kind == NewPlace }

// NextPlace gives the place that one more task would take in a unit with some load.
func NextPlace(p *model.Problem, u, load int) Place {
	switch unit := &p.Units[u]; {
	case load < unit.Capacity:
		return Place{FreePlace, u, 0}
	case load < unit.Maximum():
		return Place{ExtraPlace, u, unit.Cost(load+1) - unit.Cost(load)}
	case unit.Locked || p.Closed(u):
		return Place{NoPlace, u, 0}
	}
	return Place{NewPlace, u, p.DefaultCost(u)}
}
