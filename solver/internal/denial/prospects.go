package denial

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
)

// Prospects gives, for each unit, its next place and the best chain that takes it.
// Where there are no chains to follow, it gives the best single move, and exact is false.
func (c *Case) Prospects(ctx context.Context) (chains []chain.Chain, exact bool, err error) {
	if board := c.board(c.Problem); board != nil {
		chains, err = board.Fill(ctx)
		return chains, true, err
	}
	chains = make([]chain.Chain, len(c.Problem.Units))
	for u, best := range c.bestWalks() {
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		place := chain.NextPlace(c.Problem, u, c.Loads[u])
		if best != nil && place.Kind != chain.NoPlace {
			chains[u] = c.chainOf(*best, place)
		}
		chains[u].Place = place
	}
	return chains, false, nil
}

// bestWalks gives, by unit, the walk that one more place would open and that gains most.
func (c *Case) bestWalks() []*walk {
	best := make([]*walk, len(c.Problem.Units))
	for task := range c.Problem.Tasks {
		for _, w := range c.BetterWishes(task) {
			o, step := c.easiestWalk(task, w, true)
			if o.Kind == Open && (best[w.Unit] == nil || c.gainsMore(step, *best[w.Unit])) {
				best[w.Unit] = &step
			}
		}
	}
	return best
}

// gainsMore prefers a walk that places one more, and then the larger fall in G2.
func (c *Case) gainsMore(a, b walk) bool {
	if placesOne := a.from == chain.Nowhere; placesOne != (b.from == chain.Nowhere) {
		return placesOne
	}
	change := func(w walk) model.Number {
		return model.Number(c.Problem.Tasks[w.task].Weight) * (w.wish.Dissatisfaction - c.degree(w.task, w.from))
	}
	return change(a) < change(b)
}

func (c *Case) chainOf(w walk, place chain.Place) chain.Chain {
	after := slices.Clone(c.Assignment)
	kept := slices.DeleteFunc(slices.Clone(after[w.task]), func(u int) bool { return u == w.from })
	after[w.task] = append(kept, w.wish.Unit)
	way := c.chainTo(c.Problem, after, w.task, w.wish.Unit)
	if place.Kind == chain.NewPlace {
		way.Effect.G3 += place.Price // the problem does not have that place yet
	}
	return way
}
