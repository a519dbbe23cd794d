package blockage

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Plan is a set of new places.
type Plan struct {
	Changes    []model.Change // one raise for each place
	Cost       model.Number
	Unassigned int   // places that stay unassigned even so
	Unhelped   []int // the tasks among which those are
}

func (plan *Plan) add(p *model.Problem, unit, places int) {
	if places > 0 {
		raise := raiseOf(p, unit)
		plan.Changes = append(plan.Changes, slices.Repeat([]model.Change{raise}, places)...)
		plan.Cost += raise.Cost * model.Number(places)
	}
}

// FewestPlaces finds the fewest new places that assign as many as places can,
// among those the cheapest, and then the best for the tasks.
func FewestPlaces(ctx context.Context, p *model.Problem, threshold model.Number) (Plan, error) {
	if !network.HasPapersRules(p) {
		return fewestPlacesRuled(ctx, p, threshold)
	}
	n := network.New(p, threshold)
	seating := n.Seating()
	for o, outlet := range n.Outlets {
		if u := outlet.Unit; !p.Units[u].Locked && !p.Closed(u) {
			seating.OfferPlaces(o, p.DefaultCost(u))
		}
	}
	objectives := append([]flow.Objective{seating.NewPlaces, seating.NewPrice}, seating.Preferred()...)
	seated, err := seating.Solve(ctx, objectives...)
	if err != nil {
		return Plan{}, err
	}
	plan := Plan{Unassigned: seated.Unassigned}
	for u, unit := range p.Units {
		plan.add(p, u, seated.Load(u)-unit.Maximum())
	}
	stuck := crowdedCut(seated).offering
	for d, demand := range n.Demands {
		if stuck[d] {
			plan.Unhelped = append(plan.Unhelped, int(demand.Task))
		}
	}
	plan.Unhelped = sortedSet(plan.Unhelped)
	return plan, nil
}
