package solver

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Plan is a set of new places.
type Plan struct {
	Changes    []model.Change // one raise for each place
	Cost       model.Number
	Unassigned int   // places that stay unassigned even so
	Unhelped   []int // the tasks among which those are
}

// FewestPlaces finds the fewest new places that assign as many as places can,
// among those the cheapest at their default costs, and then the best for G2.
// It raises no locked or closed unit.
func FewestPlaces(ctx context.Context, p *model.Problem, threshold model.Number) (Plan, error) {
	s := network.New(p, threshold).Seating()
	for _, u := range s.Units {
		if unit := int(u); !p.Units[unit].Locked && !p.Closed(unit) {
			s.OfferPlaces(unit, p.DefaultCost(unit))
		}
	}
	seated, err := s.Solve(ctx, s.NewPlaces, s.NewPrice, s.Dissatisfaction)
	if err != nil {
		return Plan{}, err
	}
	plan := Plan{Unassigned: seated.Unassigned}
	for u, load := range seated.Loads {
		if needed := load - p.Units[u].Maximum(); needed > 0 {
			raise := raiseOf(p, u)
			plan.Changes = append(plan.Changes, slices.Repeat([]model.Change{raise}, needed)...)
			plan.Cost += raise.Cost * model.Number(needed)
		}
	}
	stuck := crowdedCut(seated).offering
	for d, demand := range s.Demands {
		if stuck[d] {
			plan.Unhelped = append(plan.Unhelped, int(demand.Task))
		}
	}
	plan.Unhelped = sortedSet(plan.Unhelped)
	return plan, nil
}
