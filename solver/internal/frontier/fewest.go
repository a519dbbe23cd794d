package frontier

import (
	"context"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// fewest finds, for each cost, the fewest moves and then the least G2.
//
// One search in which a move outweighs all of G2 is exact, but slow where it has
// to branch: its bounds can spend a fraction of a move, which is worth any G2. So
// that search gets one round only, and the costs that it leaves open are searched
// again with a move worth just a few steps of G2. If the best assignment within a
// cost then has as few moves as any, it also has the least G2 among those, and
// the cost is closed. The weight rises for the others, in the end to its full size.
type fewest struct {
	network *network.Network
	options Options
	known   *Set                 // the best points of all searches so far
	open    []tradeoff.CostRange // falling
	least   *Set                 // the fewest moves for each open cost
}

// moveWeights are the weights to try, in tenths of the spread of a task's wishes.
// They rise gently, since a weight far above what a cost needs makes it branch for long.
var moveWeights = []int64{12, 17, 24, 32, 42, 54, 68, 86, 110}

func searchFewest(ctx context.Context, n *network.Network, o Options) (*Set, error) {
	scale := n.Scale()
	exact, err := scale.MovesFirst()
	if err != nil {
		return nil, err
	}
	spot, err := o.Spot.asBudget(ctx, n)
	if err != nil {
		return nil, err
	}
	f := &fewest{network: n, options: o}
	if err = f.firstRound(ctx, exact, spot); err != nil || f.known.Complete || ctx.Err() != nil {
		return f.known, err
	}
	movesAlone, _ := scale.Score(0, 1) // it is smaller than the exact one, like those below
	if f.least, _, err = searchFlow(ctx, n, tradeoff.Options{Score: movesAlone, Costs: f.open}, nil); err != nil {
		return nil, err
	}
	for _, tenths := range moveWeights {
		score, _ := scale.Score(1, min(scale.Steps, max(1, scale.Spread*tenths/10)))
		if err := f.search(ctx, score); err != nil {
			return nil, err
		}
	}
	err = f.search(ctx, exact)
	return f.known, err
}

// firstRound stops at a spot if it proves the point there, as it does on the hull.
// The later searches would keep that point's assignment.
func (f *fewest) firstRound(ctx context.Context, exact network.Score, spot *tradeoff.Spot) (err error) {
	f.known, f.open, err = searchFlow(ctx, f.network, tradeoff.Options{Score: exact, Rounds: 1, Spot: spot}, f.options.Progress)
	if err != nil || !f.known.AtSpot || ctx.Err() != nil {
		return err
	}
	if !f.known.provenWithin(spot.G3, f.open) {
		return f.firstRound(ctx, exact, nil)
	}
	f.known.Complete, f.known.Done = true, 1
	return nil
}

// search closes the open costs that it can, with one score.
func (f *fewest) search(ctx context.Context, score network.Score) error {
	if len(f.open) == 0 || ctx.Err() != nil {
		return nil
	}
	var progress func(*Set)
	if f.options.Progress != nil {
		progress = func(s *Set) { f.options.Progress(f.merged(s)) }
	}
	s, _, err := searchFlow(ctx, f.network, tradeoff.Options{Score: score, Costs: f.open}, progress)
	if err != nil {
		return err
	}
	if s.Complete && f.least.Complete {
		f.open = f.stillOpen(s)
	}
	f.known = f.merged(s)
	return nil
}

// stillOpen gives the open costs within which a set's best point has more moves than it must.
func (f *fewest) stillOpen(s *Set) []tradeoff.CostRange {
	var open []tradeoff.CostRange
	for _, r := range f.open {
		for high := r.High; high >= r.Low; {
			found, _ := s.bestWithin(high)
			least, _ := f.least.bestWithin(high)
			low := max(r.Low, found.G3, least.G3)
			if found.Moves > least.Moves {
				open = append(open, tradeoff.CostRange{Low: low, High: high})
			}
			high = low - 1
		}
	}
	return open
}

// merged gives the best among the known points and those of a further search.
func (f *fewest) merged(s *Set) *Set {
	further := s.sourced()
	for i := range further {
		further[i].Proven = false // it was proven for another score
	}
	points := best(model.FewestMoves, append(f.known.sourced(), further...))
	for i, p := range points {
		// Nothing is better at its cost, and nothing is as good for less.
		points[i].Proven = p.Proven || !within(f.open, p.G3) && !within(f.open, p.G3-1)
	}
	merged := f.known.with(points)
	if len(f.open) == 0 {
		merged.Complete, merged.Gap, merged.Done = true, 0, 1
	}
	merged.markSupported()
	return merged
}
