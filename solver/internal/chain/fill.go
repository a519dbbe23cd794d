package chain

import (
	"context"
	"slices"
)

// Fill gives, for each unit, its next place and the best chain that takes it. The
// chain has no moves if none would gain anything. The move into the unit comes first.
//
// Such a chain starts where a place is given up, which is at the sink, or with a
// place that is unassigned. So one tree serves all units.
func (b *Board) Fill(ctx context.Context) ([]Chain, error) {
	t, err := b.grow(ctx, route{start: b.sink, avoid: nobody, keepsAll: true, placesOne: true})
	if err != nil {
		return nil, err
	}
	chains := make([]Chain, len(b.Problem.Units))
	for u := range chains {
		place, node := NextPlace(b.Problem, u, b.Load(u)), b.UnitNode(u)
		if place.Kind == NoPlace || !t.reached(node) || !t.labels[node].below(burden{}) {
			chains[u].Place = place
			continue
		}
		d := &draft{board: b}
		d.buy(place)
		d.follow(t.path(node))
		slices.Reverse(d.Moves)
		chains[u] = d.finish()
	}
	return chains, nil
}
