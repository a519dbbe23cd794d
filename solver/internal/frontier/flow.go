package frontier

import (
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// Options tune a search. The zero value asks for the whole frontier, silently.
type Options struct {
	Progress func(*Set)
	Focus    func() model.Number // the G2 near which gaps are closed first
}

// Search gives the frontier at a threshold, or what is known of it when ctx ends.
func Search(ctx context.Context, p *model.Problem, threshold model.Number, o Options) (*Set, error) {
	n := network.New(p, threshold)
	s, err := searchFlow(ctx, n, o, nil)
	if err != nil {
		return nil, err
	}
	return settleMoves(ctx, n, s, o, nil)
}

// target narrows a search to the points that are as good as one, and at most a
// step better in merit.
type target struct {
	Point
	orBetter bool // the next better merit counts too
}

// searchFlow trades G3 against the merit, with no regard to ties.
func searchFlow(ctx context.Context, n *network.Network, o Options, only *target) (*Set, error) {
	options := tradeoff.Options{Score: network.PlainScore}
	if n.Problem.MoveRule() == model.FewestMoves {
		var err error
		if options.Score, err = network.MovesFirst(n.Problem); err != nil {
			return nil, err
		}
	} else if o.Focus != nil {
		options.Focus = func() int64 { return int64(o.Focus()) }
	}
	if o.Progress != nil {
		options.Progress = func(r *tradeoff.Result) { o.Progress(setOf(n, r)) }
	}
	if only != nil {
		score := options.Score.Of(only.G2, only.Moves)
		options.Goal = &tradeoff.Goal{Least: score, Most: score, G3: only.G3}
		if only.orBetter {
			options.Goal.Least--
		}
	}
	r, err := tradeoff.Search(ctx, n, options)
	switch {
	case errors.Is(err, flow.ErrInfeasible):
		return blocked(n.Problem, n.Threshold), nil
	case err != nil:
		return nil, err
	}
	return setOf(n, r), nil
}

func setOf(n *network.Network, r *tradeoff.Result) *Set {
	s := &Set{
		Problem: n.Problem, Threshold: n.Threshold, Points: make([]Point, len(r.Points)),
		Complete: r.Complete, Gap: r.Gap, Done: r.Done, Assignment: r.Assignment,
	}
	for i, p := range r.Points {
		s.Points[i] = Point{p.Criteria, p.Supported, p.Proven, p.Moves}
	}
	if s.Complete {
		s.Done = 1
	}
	if n.Problem.MoveRule() == model.FewestMoves {
		markSupportedByMoves(s)
	}
	return s
}

// markSupportedByMoves marks the points on the convex hull of moves × G3. Of the
// points with one number of moves, only the cheapest can lie on it.
func markSupportedByMoves(s *Set) {
	var cheapest []int
	var positions []model.Criteria
	for i := range s.Points {
		p := &s.Points[i]
		p.Supported = false
		if i+1 == len(s.Points) || s.Points[i+1].Moves != p.Moves {
			cheapest = append(cheapest, i)
			positions = append(positions, model.Criteria{G2: model.Number(p.Moves), G3: p.G3})
		}
	}
	for k, onHull := range tradeoff.OnHull(positions) {
		s.Points[cheapest[k]].Supported = onHull && s.Complete
	}
}

// tieRounds bounds the search for fewer moves, which no criterion depends on.
const tieRounds = 3

// settleMoves gives the points of a complete frontier assignments with fewer
// moves, where the moves only break ties. It searches once more, for G3 against G2
// and then the moves: that frontier has every point of the first, at its fewest moves.
func settleMoves(ctx context.Context, n *network.Network, s *Set, o Options, only *target) (*Set, error) {
	p := n.Problem
	if p.PublishedPairs() == 0 || p.MoveRule() == model.FewestMoves || !s.Complete || s.Blocked() {
		return s, nil
	}
	score, err := network.MovesSecond(p)
	if errors.Is(err, network.ErrScoreTooLarge) {
		return s, nil // the frontier is exact even so
	}
	unsettled := *s
	unsettled.Complete, unsettled.Done = false, 0.5
	if o.Progress != nil {
		o.Progress(&unsettled)
	}
	options := tradeoff.Options{Score: score, Rounds: tieRounds}
	if only != nil {
		options.Goal = &tradeoff.Goal{Least: score.Of(only.G2, 0), Most: score.Of(only.G2, p.PublishedPairs()), G3: only.G3}
	}
	r, err := tradeoff.Search(ctx, n, options)
	switch {
	case err != nil:
		return nil, err
	case !r.Complete && ctx.Err() != nil:
		return withFewerMoves(&unsettled, r), nil
	}
	return withFewerMoves(s, r), nil
}

// withFewerMoves takes from a second search each assignment that reaches a point with fewer moves.
func withFewerMoves(s *Set, second *tradeoff.Result) *Set {
	better := *s
	better.Points = slices.Clone(s.Points)
	replaced := map[int]int{}
	for j, p := range second.Points {
		if i := s.find(Point{Criteria: p.Criteria}); i >= 0 && p.Moves < s.Points[i].Moves {
			better.Points[i].G1, better.Points[i].Moves = p.G1, p.Moves
			replaced[i] = j
		}
	}
	better.Assignment = func(i int) model.Assignment {
		if j, ok := replaced[i]; ok {
			return second.Assignment(j)
		}
		return s.Assignment(i)
	}
	return &better
}
