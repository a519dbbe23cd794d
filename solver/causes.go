package solver

import (
	"context"
	"slices"

	"allot/model"
)

// findCauses lists the changes whose removal lessens the blockage. If none does
// so alone but the suspects do together, it lists them all.
func (d *Diagnosis) findCauses(ctx context.Context, threshold model.Number) ([]int, error) {
	var suspects, causes []int
	for i, change := range d.seated.Problem.Changes {
		if !d.touches(change) {
			continue
		}
		suspects = append(suspects, i)
		if helps, err := d.removalHelps(ctx, threshold, i); err != nil {
			return nil, err
		} else if helps {
			causes = append(causes, i)
		}
	}
	if len(causes) > 0 || len(suspects) < 2 {
		return causes, nil
	}
	if helps, err := d.removalHelps(ctx, threshold, suspects...); err != nil || !helps {
		return nil, err
	}
	return suspects, nil
}

// touches reports whether a change restricts something that the blockage involves.
func (d *Diagnosis) touches(c model.Change) bool {
	p := d.seated.Problem
	unit, _ := p.UnitIndex(c.Unit)
	task, _ := p.TaskIndex(c.Task)
	lacks := func(u int) bool { return d.lacking != nil && d.lacking.taking[d.seated.UnitNode(u)] }
	_, crowded := slices.BinarySearch(d.Tasks, task)
	switch c.Do {
	case model.Pin:
		return crowded || slices.ContainsFunc(p.Tasks[task].Wishes, func(w model.Wish) bool { return lacks(w.Unit) })
	case model.Forbid:
		return crowded || lacks(unit)
	case model.SetMinimum:
		return lacks(unit)
	case model.Close:
		return slices.ContainsFunc(d.Tasks, func(t int) bool {
			_, wished := p.Wish(t, unit)
			return wished
		})
	}
	return false
}

func (d *Diagnosis) removalHelps(ctx context.Context, threshold model.Number, removed ...int) (bool, error) {
	p := d.seated.Problem
	var kept []model.Change
	for i, change := range p.Changes {
		if !slices.Contains(removed, i) {
			kept = append(kept, change)
		}
	}
	without, refusal := p.Original().With(kept...)
	if refusal != nil {
		return false, ctx.Err() // a later change depends on these, so they cannot go
	}
	after, err := shortfallOf(ctx, without, threshold)
	return after.unassigned < d.Unassigned || after.unfilled < d.Unfilled, err
}
