package blockage

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/impasse"
	"allot/solver/internal/network"
)

// examineRuled is for a problem with rules beyond the paper. The paper's
// configuration is used if it leaves out as many even without those rules. Else
// the bottlenecks are sets of rules that cannot all hold.
func examineRuled(ctx context.Context, p *model.Problem, threshold model.Number) (*Blockage, error) {
	b := &Blockage{Problem: p, Threshold: threshold}
	if n, ok := network.Whole(p, threshold); ok {
		found, err := reference(ctx, n)
		if err != nil {
			return nil, err
		}
		if !found.Blocked() {
			b.Reference = found.Assignment
			return b, nil
		}
	}
	found, err := impasse.Examine(ctx, p, threshold)
	if err != nil {
		return nil, err
	}
	b.Shortfall, b.AtLeast = Shortfall{found.Unassigned, found.Unfilled}, found.AtLeast
	b.Reference = found.Reference
	b.actions, b.remedies = listed(p, found.Actions), listed(p, found.Remedies)
	b.Shortages = shortagesOf(found.Conflicts)
	if b.Unassigned == 0 {
		return b, nil
	}
	relaxed, err := reference(ctx, network.New(p, threshold))
	if err != nil {
		return nil, err
	}
	if relaxed.Unassigned == b.Unassigned {
		b.AtLeast = b.Unassigned
		b.setBottlenecks(crowdedCut(relaxed.Seated()).bottlenecks())
	} else {
		b.setBottlenecks(bottlenecksOf(found.Conflicts, b.AtLeast == b.Unassigned))
	}
	return b, nil
}

// listed keeps the order of some ways, but puts those last that a person has refused.
func listed(p *model.Problem, ways []impasse.Way) []Action {
	var actions, refused []Action
	for _, way := range ways {
		a := Action{Do: way.Changes[0].Do, Task: way.Task, Unit: way.Unit, Group: model.NoGroup, Listed: way.Changes}
		if len(way.Changes) == 1 && a.Do == model.Raise {
			a.Type = RaiseCrowded
		}
		if slices.ContainsFunc(way.Changes, func(c model.Change) bool { return WasRefused(p, c) }) {
			refused = append(refused, a)
		} else {
			actions = append(actions, a)
		}
	}
	return append(actions, refused...)
}

func bottlenecksOf(conflicts []impasse.Conflict, proven bool) []Bottleneck {
	var all []*Bottleneck
	for _, c := range conflicts {
		if c.Unassigned == 0 {
			continue
		}
		b := &Bottleneck{
			Shape: Conflict, Tasks: c.Tasks, Groups: c.Groups, Units: c.Units, Needed: c.Needed, Unassigned: c.Unassigned,
			Pinned: c.Pins, Guaranteed: c.Guarantees, Repeats: c.SameUnit, Rules: rulesOf(c),
		}
		switch {
		case c.Alone:
			b.Shape = Misfit
		case !proven:
			b.Shape = Unproven
		}
		all = append(all, b)
	}
	return ordered(gatherLoners(all))
}

func rulesOf(c impasse.Conflict) Rules {
	return Rules{Counts: c.Counts, Teams: c.Teams, Times: c.Times, Sections: c.Sections}
}

func shortagesOf(conflicts []impasse.Conflict) []Shortage {
	var all []Shortage
	for _, c := range conflicts {
		if c.Unfilled == 0 {
			continue
		}
		all = append(all, Shortage{
			Units: c.UnitMinimums, Counts: c.CountMinimums, Tasks: c.Tasks, Unfilled: c.Unfilled, Guaranteed: c.Guarantees,
			Against: &Bottleneck{Groups: c.Groups, Units: c.Units, Pinned: c.Pins, Repeats: c.SameUnit, Rules: rulesOf(c)},
		})
	}
	slices.SortStableFunc(all, func(a, b Shortage) int { return b.Unfilled - a.Unfilled })
	return all
}

func fewestPlacesRuled(ctx context.Context, p *model.Problem, threshold model.Number) (Plan, error) {
	changes, unassigned, unhelped, err := impasse.FewestPlaces(ctx, p, threshold)
	if err != nil {
		return Plan{}, err
	}
	plan := Plan{Changes: changes, Unassigned: unassigned, Unhelped: unhelped}
	for _, raise := range changes {
		plan.Cost += raise.Cost
	}
	return plan, nil
}
