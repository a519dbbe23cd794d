// Package paper is the two-phase method of Roy and Słowiński (2005), section 5.
// It shares no code with the default engine, so it serves as a second opinion in
// tests and as a baseline in the benchmark.
//
//	5.2  supported points, by min-cost flows on N′     supported.go, network.go
//	5.3  the matrices D and C                          matrix.go
//	5.4  the triangles, and the procedure Explore NS   triangles.go, hungarian.go
//
// Where the paper lists every alternative optimum, this lists one for each set
// of extra places (see [limits.others]), since the rest give the same point.
// Even so the work grows exponentially with the ties and the violated groups.
package paper

import (
	"context"
	"slices"

	"allot/model"
)

// Result is what the method found.
type Result struct {
	// Assignments has one for each non-dominated point, by rising G2, and none if
	// the problem is blocked. Until Complete, a point not yet found may dominate some.
	Assignments  []model.Assignment
	HullComplete bool // phase one finished: all supported points are there
	Complete     bool // false if the context ended first
}

// Solve finds the frontier of G2 × G3 at a threshold. Its only error is that the
// problem is too large; when ctx ends it returns the points found so far.
func Solve(ctx context.Context, p *model.Problem, threshold model.Number) (Result, error) {
	m, err := newMatrices(p, threshold)
	if err != nil {
		return Result{}, err
	}
	s := &search{ctx: ctx, matrices: m}
	var result Result
	s.findSupported()
	result.HullComplete = ctx.Err() == nil
	if result.HullComplete {
		supported := slices.Clone(s.found)
		for i := 1; i < len(supported); i++ {
			s.searchTriangle(supported[i-1], supported[i])
		}
		result.Complete = ctx.Err() == nil
	}
	for _, x := range s.found {
		result.Assignments = append(result.Assignments, m.assignment(x))
	}
	return result, nil
}

// search is the state of both phases. Once ctx ends, every subproblem comes out
// as infeasible, and so the recursions unwind.
type search struct {
	ctx context.Context
	*matrices
	found []*solution // none dominates another; by rising G2
}

// solution is an assignment of rows to units, with its point.
type solution struct {
	unitOf []int
	loads  []int
	g2, g3 int64
}

func (x *solution) covers(y *solution) bool { return x.g2 <= y.g2 && x.g3 <= y.g3 }

// offer keeps a feasible solution unless a known one is as good.
func (s *search) offer(x *solution) {
	if slices.ContainsFunc(s.found, func(known *solution) bool { return known.covers(x) }) {
		return
	}
	s.found = slices.DeleteFunc(s.found, x.covers)
	at := 0
	for at < len(s.found) && s.found[at].g2 < x.g2 {
		at++
	}
	s.found = slices.Insert(s.found, at, x)
}

// weights are λ and 1 − λ, multiplied by their common denominator.
type weights struct{ g2, g3 int64 }

// between gives the λ at which r and s are equally good.
func between(r, s *solution) weights { return weights{r.g3 - s.g3, s.g2 - r.g2} }

// of gives Gλ.
func (w weights) of(g2, g3 int64) wide { return product(w.g2, g2).plus(product(w.g3, g3)) }

// withinCLUB reports whether a point between r and t that no known one covers can
// have as high a Gλ. The paper's bound is the worst corner of the triangle; each
// point found inside cuts that corner into two better ones.
func (s *search) withinCLUB(r, t *solution, value wide) bool {
	w := between(r, t)
	for i := 1; i < len(s.found); i++ {
		left, right := s.found[i-1], s.found[i]
		if r.g2 <= left.g2 && right.g2 <= t.g2 && !w.of(right.g2-1, left.g3-1).less(value) {
			return true
		}
	}
	return false
}
