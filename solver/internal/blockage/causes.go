package blockage

import (
	"context"
	"slices"

	"allot/model"
)

// Causes lists the changes whose removal lessens the blockage. If none does so
// alone, it lists some that do so together, none of which could stay.
func (b *Blockage) Causes(ctx context.Context) (causes []int, together bool, err error) {
	var suspects []int
	for i, change := range b.Problem.Changes {
		if !b.suspects(change) {
			continue
		}
		suspects = append(suspects, i)
		helps, err := b.removalHelps(ctx, i)
		if err != nil {
			return nil, false, err
		}
		if helps {
			causes = append(causes, i)
		}
	}
	if len(causes) > 0 || len(suspects) < 2 {
		return causes, false, nil
	}
	causes, err = b.jointCauses(ctx, suspects)
	return causes, len(causes) > 0, err
}

// jointCauses thins the suspects for as long as removing the rest still helps.
func (b *Blockage) jointCauses(ctx context.Context, suspects []int) ([]int, error) {
	helps, err := b.removalHelps(ctx, suspects...)
	if err != nil || !helps {
		return nil, err
	}
	for i := len(suspects) - 1; i >= 0; i-- {
		rest := slices.Delete(slices.Clone(suspects), i, i+1)
		helps, err := b.removalHelps(ctx, rest...)
		if err != nil {
			return nil, err
		}
		if helps {
			suspects = rest
		}
	}
	return suspects, nil
}

// suspects reports whether a change may restrict something that the blockage
// involves. Trying a removal takes a flow, so it is tried for these alone.
func (b *Blockage) suspects(c model.Change) bool {
	switch c.Do {
	case model.Raise, model.Allow, model.Release, model.Rename, model.SetSeed, model.SetTitle,
		model.Waive, model.Split, model.RaiseQuota, model.DropQuota, model.SetWeight, model.SetRunningCost:
		return false
	case model.Pin:
		return b.isCrowdedTask(c.Task) || b.wishesForLacking(c.Task)
	case model.Forbid:
		return b.isCrowdedTask(c.Task) || b.isLacking(c.Unit)
	case model.AddTask:
		return b.isCrowdedTask(c.Task)
	case model.SetWishes:
		return b.isCrowdedTask(c.Task) || b.Unfilled > 0
	case model.Withdraw:
		return b.Unfilled > 0
	case model.SetMinimum, model.AddUnit:
		return b.isLacking(c.Unit)
	case model.Close, model.SetCapacity, model.SetExtra:
		return b.isWishedByCrowded(c.Unit) || b.Unfilled > 0 && b.lacking == nil
	default:
		return true
	}
}

func (b *Blockage) isCrowdedTask(id string) bool {
	task, present := b.Problem.TaskIndex(id)
	_, crowded := slices.BinarySearch(b.Tasks, task)
	return present && crowded
}

// lacks reports whether a unit is in a shortage. Without a cut, any may have a part in one.
func (b *Blockage) lacks(unit int) bool {
	if b.lacking == nil {
		return b.Unfilled > 0
	}
	return slices.ContainsFunc(b.Shortages, func(s Shortage) bool { return slices.Contains(s.Units, unit) })
}

func (b *Blockage) isLacking(id string) bool {
	unit, present := b.Problem.UnitIndex(id)
	return present && b.lacks(unit)
}

func (b *Blockage) wishesForLacking(id string) bool {
	task, present := b.Problem.TaskIndex(id)
	return present && slices.ContainsFunc(b.Problem.Possible(task), func(w model.Wish) bool { return b.lacks(w.Unit) })
}

func (b *Blockage) isWishedByCrowded(id string) bool {
	unit, present := b.Problem.UnitIndex(id)
	return present && slices.ContainsFunc(b.Tasks, func(t int) bool {
		_, wished := b.Problem.Wish(t, unit)
		return wished
	})
}

func (b *Blockage) removalHelps(ctx context.Context, removed ...int) (bool, error) {
	var kept []model.Change
	for i, change := range b.Problem.Changes {
		if !slices.Contains(removed, i) {
			kept = append(kept, change)
		}
	}
	without, refusal := b.Problem.Original().With(kept...)
	if refusal != nil {
		return false, ctx.Err() // a later change depends on these, so they cannot go
	}
	after, err := Measure(ctx, without, b.Threshold)
	return b.Minus(after).Gains(), err
}
