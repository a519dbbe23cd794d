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
	found, err := network.New(p, threshold).Best(ctx, withNewPlaces)
	if err != nil {
		return Plan{}, err
	}
	plan := Plan{Unassigned: found.Unassigned}
	for u, load := range p.Loads(found.Assignment) {
		plan.add(p, u, load-p.Units[u].Maximum())
	}
	if plan.Unassigned > 0 {
		plan.Unhelped = crowdedCut(found.Seated()).offeringTasks()
	}
	return plan, nil
}

func withNewPlaces(s *network.Seating) []flow.Objective {
	p := s.Problem
	for o, outlet := range s.Outlets {
		if u := outlet.Unit; !p.Units[u].Locked && !p.Closed(u) {
			s.OfferPlaces(o, p.DefaultCost(u))
		}
	}
	return append([]flow.Objective{s.NewPlaces, s.NewPrice}, s.Preferred()...)
}

func (c *cut) offeringTasks() []int {
	var tasks []int
	for d, demand := range c.Demands {
		if c.offering[d] {
			tasks = append(tasks, int(demand.Task))
		}
	}
	return network.SortedSet(tasks)
}
