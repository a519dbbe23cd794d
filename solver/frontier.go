package solver

import (
	"context"
	"errors"
	"fmt"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

// Status says how far a frontier is known.
type Status string

// The states of a frontier.
const (
	Complete Status = "complete" // every non-dominated point, proven
	Partial  Status = "partial"  // the best points so far, perhaps none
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
	// goroutines, and does not alter a complete result.
	Focus func() model.Number
}

// Point is one trade-off. Its G1 is that of its assignment; see [Frontier.Settle].
type Point struct {
	model.Criteria
	Supported bool // known to lie on the convex hull, its edges included
	Proven    bool // known to be non-dominated
}

// Frontier is an immutable list of trade-offs.
type Frontier struct {
	Status    Status
	Threshold model.Number
	Points    []Point // by rising G2
	// Gap bounds what a partial frontier lacks: no assignment costs more than this
	// below the cheapest listed point within its G2. It is NoLimit if no bound is known yet.
	Gap  model.Number
	Done float64 // an estimate of the share of the work that is finished

	problem    *model.Problem
	assignment func(i int) model.Assignment
}

// Assignment gives the assignment of point i, which must not be modified. It needs no search.
func (f *Frontier) Assignment(i int) model.Assignment { return f.assignment(i) }

// Solve finds the non-dominated points of G2 × G3. When ctx ends first, or the
// frontier has more than two million points, it returns a partial one and no error.
func Solve(ctx context.Context, p *model.Problem, threshold model.Number, o Options) (*Frontier, error) {
	switch o.Method {
	case "", Fast:
		return solveFast(ctx, p, threshold, o, nil)
	case Paper:
		return solveByPaper(ctx, p, threshold)
	}
	return nil, fmt.Errorf("there is no method %q; use %s or %s", o.Method, Fast, Paper)
}

func solveFast(ctx context.Context, p *model.Problem, threshold model.Number, o Options, goal *tradeoff.Goal) (*Frontier, error) {
	options := tradeoff.Options{Focus: o.Focus, Goal: goal}
	if o.Progress != nil {
		options.Progress = func(r *tradeoff.Result) { o.Progress(frontierOf(r, p, threshold)) }
	}
	r, err := tradeoff.Search(ctx, network.New(p, threshold), options)
	if errors.Is(err, flow.ErrInfeasible) {
		return blockedFrontier(threshold), nil
	} else if err != nil {
		return nil, err
	}
	return frontierOf(r, p, threshold), nil
}

func blockedFrontier(threshold model.Number) *Frontier {
	return &Frontier{Status: Blocked, Threshold: threshold, Done: 1}
}

func frontierOf(r *tradeoff.Result, p *model.Problem, threshold model.Number) *Frontier {
	f := &Frontier{
		Status: Partial, Threshold: threshold, Points: make([]Point, len(r.Points)), Gap: r.Gap, Done: r.Done,
		problem: p, assignment: r.Assignment,
	}
	if r.Complete {
		f.Status, f.Done = Complete, 1
	}
	for i, point := range r.Points {
		f.Points[i] = Point{point.Criteria, point.Supported, point.Proven}
	}
	return f
}
