package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/denial"
)

// PlaceKind says what one more place in a unit would be.
type PlaceKind string

// The kinds of place.
const (
	HasRoom    PlaceKind = "room"  // a regular place that is still free
	ExtraPlace PlaceKind = "extra" // the next unused extra place
	NewPlace   PlaceKind = "new"   // one beyond the maximum, at the default cost
	NoPlace    PlaceKind = "none"  // the unit is closed, or locked at its maximum
)

var placeKinds = map[chain.PlaceKind]PlaceKind{
	chain.FreePlace: HasRoom, chain.ExtraPlace: ExtraPlace, chain.NewPlace: NewPlace, chain.NoPlace: NoPlace,
}

// Prospect is what one more place in a unit would bring.
type Prospect struct {
	Kind  PlaceKind
	Price model.Number
	// Moves are the best way to fill it with no other place bought, the move into
	// the unit first. There are none if it would place nobody more and better no merit.
	Moves  []Move
	Effect Effect
	// Best is false under rules that are not a network. Then only single moves were
	// tried, and a chain of several might bring more.
	Best bool
}

// Prospects gives one for each unit, in an assignment that is complete or partial.
// It keeps to the problem's move rule, and takes one search for all the units.
func Prospects(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) ([]Prospect, error) {
	c, err := denial.NewCase(p, threshold, a)
	if err != nil {
		return nil, err
	}
	chains, exact, err := c.Prospects(ctx)
	if err != nil {
		return nil, err
	}
	prospects := make([]Prospect, len(chains))
	for u, way := range chains {
		prospects[u] = Prospect{placeKinds[way.Place.Kind], way.Place.Price, publicMoves(way.Moves), Effect(way.Effect), exact}
	}
	return prospects, nil
}
