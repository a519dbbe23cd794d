package frontier

import (
	"context"
	"slices"
	"sort"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// stepWeights are the weights of a step of G2 to try, in moves.
var stepWeights = []int64{8, 64}

// tieEffort bounds the search for fewer moves, which no criterion depends on.
type tieEffort struct {
	weights []int64
	rounds  int
}

// effortFor is smaller for many points. On thousands, a further round takes
// several times as long, and saves under one move in a hundred.
func effortFor(points, published int) tieEffort {
	all := append(slices.Clip(stepWeights), int64(published)+1)
	switch {
	case points <= 2000:
		return tieEffort{all, 3}
	case points <= 5000:
		return tieEffort{all, 2}
	}
	return tieEffort{stepWeights[len(stepWeights)-1:], 1}
}

// settleMoves gives some points of a complete frontier their assignments with the
// fewest moves, where moves only break ties.
//
// It searches the points' costs again, with the moves added to a multiple of G2.
// If the best assignment within a cost still has the point's G2, none with that G2
// has fewer moves. The multiple rises for the other points, as in [fewest].
func settleMoves(ctx context.Context, n *network.Network, s *Set, unsettled []Point, o Options) (*Set, error) {
	published := n.Problem.PublishedPairs()
	if published == 0 || s.Blocked() {
		return s, nil
	}
	scale, effort := n.Scale(), effortFor(len(unsettled), published)
	for _, weight := range effort.weights {
		score, err := scale.Score(weight, 1)
		if err != nil || len(unsettled) == 0 {
			break // the frontier is exact even so
		}
		if o.Progress != nil {
			o.Progress(unfinished(s))
		}
		options := tradeoff.Options{Score: score, Costs: costsOf(unsettled), Rounds: effort.rounds}
		second, unproven, err := searchFlow(ctx, n, options, nil)
		if err != nil {
			return nil, err
		}
		s = withFewerMoves(s, second)
		if ctx.Err() != nil {
			return unfinished(s), nil
		}
		unsettled = slices.DeleteFunc(slices.Clone(unsettled), func(p Point) bool {
			found, _ := second.bestWithin(p.G3)
			return found.G2 == p.G2 && !within(unproven, p.G3)
		})
	}
	return s, nil
}

// unfinished is a complete frontier whose assignments may still change.
func unfinished(s *Set) *Set {
	partial := *s
	partial.Complete, partial.Done = false, 0.5
	return &partial
}

func costsOf(points []Point) []tradeoff.CostRange {
	costs := make([]tradeoff.CostRange, len(points))
	for i, p := range points {
		costs[i] = tradeoff.CostRange{Low: p.G3, High: p.G3}
	}
	return costs
}

// withFewerMoves takes from a second search each assignment that reaches a point with fewer moves.
func withFewerMoves(s, second *Set) *Set {
	points := s.sourced()
	for _, p := range second.sourced() {
		if i := s.find(p.Point); i >= 0 && p.Moves < points[i].Moves {
			p.Supported, p.Proven = points[i].Supported, points[i].Proven
			points[i] = p
		}
	}
	return s.with(points)
}

// within reports whether a cost lies in one of some falling ranges.
func within(ranges []tradeoff.CostRange, cost model.Number) bool {
	i := sort.Search(len(ranges), func(i int) bool { return ranges[i].Low <= cost })
	return i < len(ranges) && cost <= ranges[i].High
}
