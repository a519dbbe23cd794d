package solver

import (
	"context"
	"errors"
	"fmt"
	"time"

	"allot/model"
	"allot/solver/internal/frontier"
)

// Status says how far a frontier is known.
type Status string

// The states of a frontier.
const (
	Complete Status = "complete" // every non-dominated point, proven
	Partial  Status = "partial"  // the best points so far, perhaps none
	AtSpot   Status = "at-spot"  // the point of [Options.Spot], proven, and some others
	Blocked  Status = "blocked"  // no complete assignment exists
)

// Method names an algorithm.
type Method string

// The methods. Both are exact.
const (
	Fast  Method = "fast"  // the default
	Paper Method = "paper" // the paper's two phases, for small problems only
)

// Options tune [Solve] and [SolveAll]. The zero value is fine.
type Options struct {
	Method Method
	// Progress receives partial frontiers, about ten a second, on another
	// goroutine. The paper's method sends none.
	Progress func(*Frontier)
	// Focus gives the G2 near which gaps are closed first. It is called on other
	// goroutines, and does not alter a complete result. Under [model.FewestMoves]
	// the fewest moves come first instead.
	Focus func() model.Number
	// Partial accepts a blockage. The frontier is then among the assignments that are
	// best in this order: the most places; pins kept; the most minimums filled;
	// guarantees kept; tasks that gave wishes before those that gave none; the
	// greatest total weight; the most even numbers of places between persons.
	Partial bool
	// From is an answer for a problem that differs a little, or for another threshold.
	// [Solve] carries its points over, and Progress has them at once. It does not alter the result.
	From *Precedent
	// Spot lets [Solve] stop once it has that point, with the status AtSpot. The point
	// settles to the same assignment as in the complete frontier.
	Spot *Spot
}

// Point is one trade-off. Its G1 is that of its assignment; see [Frontier.Settle].
type Point struct {
	model.Criteria
	// Supported says that it is known to lie on the convex hull, its edges
	// included: that of G2 × G3, or under [model.FewestMoves] that of moves × G3.
	Supported bool
	Proven    bool // known to be non-dominated
	Moves     int  // the published pairs that its assignment does not keep
}

// Frontier is an immutable list of trade-offs between merit and cost. The merit
// is G2. Under [model.FewestMoves] it is the moves, and G2 only among equal moves,
// so G2 may rise and fall along the points.
type Frontier struct {
	Status    Status
	Threshold model.Number
	MoveRule  model.MoveRule
	Points    []Point // the best in merit first, and so by falling cost
	// Gap bounds what a partial frontier lacks: no assignment costs more than this
	// below the cheapest listed point of at least its merit. It is NoLimit if no
	// bound is known yet.
	Gap  model.Number
	Done float64 // an estimate of the share of the work that is finished

	// With [Options.Partial], the places that every point leaves out, and lacks under minimums.
	Unassigned, Unfilled int

	question *frontier.Question
	set      *frontier.Set
	took     time.Duration
}

// Assignment gives the assignment of point i, which must not be modified. It needs no search.
func (f *Frontier) Assignment(i int) model.Assignment { return f.set.Assignment(i) }

// Settle gives an assignment with the merit and the cost of point i, at the least
// G1 that reaches them. For a proven point that is non-dominated on all three
// criteria. Where moves only break ties, a lower G1 comes first, and may take more
// of them. The ties that remain go to fewer moves, more even totals between persons
// and more even loads, as far as single moves and exchanges can take them.
// It searches lower thresholds, and returns ctx's error if ctx ends first.
func (f *Frontier) Settle(ctx context.Context, i int) (model.Assignment, error) {
	return f.question.Settle(ctx, f.set, i)
}

// Solve finds the non-dominated points under the problem's move rule. When ctx
// ends first, or the frontier has more than two million points, it returns a
// partial one and no error.
func Solve(ctx context.Context, p *model.Problem, threshold model.Number, o Options) (*Frontier, error) {
	return o.answer(ctx, p, threshold, func(q *frontier.Question, search frontier.Method, options frontier.Options) (*frontier.Set, error) {
		if o.Spot != nil {
			options.Spot = &o.Spot.spot
		}
		if o.From == nil {
			return search(ctx, q, threshold, options)
		}
		options, stop := o.From.earlier.Beside(ctx, q, threshold, options)
		s, err := search(ctx, q, threshold, options)
		return s, errors.Join(err, stop())
	})
}

// SolveAll finds the non-dominated points of G1, merit and G3 over all thresholds.
// A point is Supported if it is so at the threshold G1. When ctx ends first, it
// returns a partial set and no error.
func SolveAll(ctx context.Context, p *model.Problem, o Options) (*Frontier, error) {
	return o.answer(ctx, p, model.NoLimit, func(q *frontier.Question, search frontier.Method, o frontier.Options) (*frontier.Set, error) {
		return frontier.AllThresholds(ctx, q, search, o)
	})
}

// Improve gives an assignment that is as good as a complete one in merit and in
// cost, and better in one of them; or nil if it is proven that there is none. It
// takes less than the whole frontier, and returns ctx's error if ctx ends first.
func Improve(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) (model.Assignment, error) {
	if err := p.WithMoveRule(model.AnyMoves).Verify(a, threshold); err != nil {
		return nil, err
	}
	return frontier.Improve(ctx, p, threshold, a)
}

func (m Method) search() (frontier.Method, error) {
	switch m {
	case "", Fast:
		return frontier.Search, nil
	case Paper:
		return frontier.ByPaper, nil
	}
	return nil, fmt.Errorf("there is no method %q; use %s or %s", m, Fast, Paper)
}

// answer puts a question in the engines' terms, and their answer in the public ones.
func (o Options) answer(ctx context.Context, p *model.Problem, threshold model.Number,
	ask func(*frontier.Question, frontier.Method, frontier.Options) (*frontier.Set, error),
) (*Frontier, error) {
	search, err := o.Method.search()
	if err != nil {
		return nil, err
	}
	q, start := frontier.Whole(p), time.Now()
	if o.Partial {
		q, err = frontier.Accepting(ctx, p, threshold)
	}
	switch {
	case err != nil && errors.Is(err, ctx.Err()):
		return &Frontier{Status: Partial, Threshold: threshold, MoveRule: p.MoveRule(), Gap: model.NoLimit}, nil
	case err != nil:
		return nil, err
	}
	options := frontier.Options{Focus: o.Focus}
	if o.Progress != nil {
		options.Progress = func(s *frontier.Set) { o.Progress(frontierOf(q, s, start)) }
	}
	s, err := ask(q, search, options)
	if err != nil {
		return nil, err
	}
	return frontierOf(q, s, start), nil
}

func frontierOf(q *frontier.Question, s *frontier.Set, start time.Time) *Frontier {
	f := &Frontier{
		Status: Partial, Threshold: s.Threshold, MoveRule: q.Problem.MoveRule(), Gap: s.Gap, Done: s.Done,
		Unassigned: q.Unassigned, Unfilled: q.Unfilled, question: q, set: s, took: time.Since(start),
	}
	switch {
	case s.Blocked():
		f.Status = Blocked
		return f
	case s.Complete && s.AtSpot:
		f.Status = AtSpot
	case s.Complete:
		f.Status = Complete
	}
	f.Points = make([]Point, len(s.Points))
	for i, p := range s.Points {
		f.Points[i] = Point(p)
	}
	return f
}
