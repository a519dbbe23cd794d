package solver

import (
	"context"
	"slices"

	"allot/model"
)

// Relief is what raising the threshold would do.
type Relief struct {
	Threshold model.Number
	Placed    int // more places assigned
	Filled    int // more places filled under minimums
}

// maxReliefs keeps the search short when there are thousands of degrees.
const maxReliefs = 4

// findReliefs gives the first few thresholds that help more than the one before,
// and always the least one that helps as much as any can.
func (d *Diagnosis) findReliefs(ctx context.Context, threshold model.Number) ([]Relief, error) {
	p := d.seated.Problem
	higher := slices.DeleteFunc(p.Degrees(), func(degree model.Number) bool { return degree <= threshold })
	if len(higher) == 0 {
		return nil, nil
	}
	var err error
	known := map[model.Number]shortfall{}
	at := func(degree model.Number) shortfall {
		if _, ok := known[degree]; !ok && err == nil {
			known[degree], err = shortfallOf(ctx, p, degree)
		}
		return known[degree]
	}
	var reliefs []Relief
	least := at(higher[len(higher)-1]).total()
	for left := d.shortfall().total(); left > least && err == nil; {
		wanted := left - 1
		if len(reliefs) == maxReliefs-1 {
			wanted = least
		}
		i, _ := slices.BinarySearchFunc(higher, wanted, func(degree model.Number, wanted int) int { return wanted - at(degree).total() })
		after := at(higher[i])
		reliefs = append(reliefs, Relief{higher[i], d.Unassigned - after.unassigned, d.Unfilled - after.unfilled})
		left, higher = after.total(), higher[i:]
	}
	return reliefs, err
}
