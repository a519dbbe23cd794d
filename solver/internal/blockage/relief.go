package blockage

import (
	"context"
	"slices"
	"sort"

	"allot/model"
)

// Relief is what a higher threshold would gain.
type Relief struct {
	Threshold model.Number
	Gain      Shortfall
}

// maxReliefs keeps the search short when there are thousands of degrees.
const maxReliefs = 4

// Reliefs gives the first few thresholds that help more than the one before,
// and always the least one that helps as much as any can.
func (b *Blockage) Reliefs(ctx context.Context) ([]Relief, error) {
	higher := slices.DeleteFunc(b.Problem.Degrees(), func(degree model.Number) bool { return degree <= b.Threshold })
	if len(higher) == 0 {
		return nil, nil
	}
	var err error // the first; after it every threshold seems to place all, which ends the searches
	known := map[model.Number]Shortfall{}
	at := func(degree model.Number) Shortfall {
		if _, ok := known[degree]; !ok && err == nil {
			known[degree], err = Measure(ctx, b.Problem, degree)
		}
		return known[degree]
	}
	var reliefs []Relief
	least := at(higher[len(higher)-1]).total()
	for left := b.total(); left > least && err == nil; {
		wanted := left - 1
		if len(reliefs) == maxReliefs-1 {
			wanted = least
		}
		higher = higher[sort.Search(len(higher)-1, func(i int) bool { return at(higher[i]).total() <= wanted }):]
		after := at(higher[0])
		reliefs = append(reliefs, Relief{higher[0], b.Minus(after)})
		left = after.total()
	}
	return reliefs, err
}

// GainWithoutGuarantees gives what it would gain to let people be worse off than
// published. That is nothing unless the move rule forbids it.
func (b *Blockage) GainWithoutGuarantees(ctx context.Context) (Shortfall, error) {
	if b.Problem.MoveRule() != model.UpwardMoves {
		return Shortfall{}, nil
	}
	after, err := Measure(ctx, b.Problem.WithMoveRule(model.AnyMoves), b.Threshold)
	return b.Minus(after), err
}
