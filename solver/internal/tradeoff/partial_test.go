package tradeoff

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"allot/model"
	"allot/solver/internal/bench/families"
	"allot/solver/internal/network"
)

var plain = Options{Score: network.PlainScore}

func family(t *testing.T, name string, scale float64, edit func(*model.Scenario)) *network.Network {
	t.Helper()
	s, err := families.Generate(name, 1, scale)
	if err != nil {
		t.Fatal(err)
	}
	if edit != nil {
		edit(&s)
	}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return network.New(p, model.NoLimit)
}

// fuse is a context that ends after it has been asked a number of times, which
// interrupts a search at the same spot on every run.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	if f.left--; f.left < 0 {
		return context.Canceled
	}
	return nil
}

// interrupted runs a search on one goroutine until the fuse burns out.
func interrupted(t *testing.T, n *network.Network, checks int) *search {
	t.Helper()
	s, ctx := newSearch(n, plain), &fuse{t.Context(), checks}
	s.schedule(ctx)
	for j, ok := s.pool.next(); ok; j, ok = s.pool.next() {
		s.pool.finish(guarded(ctx, j))
	}
	if s.pool.err != nil && !errors.Is(s.pool.err, context.Canceled) {
		t.Fatal(s.pool.err)
	}
	return s
}

func complete(t *testing.T, n *network.Network) *Result {
	t.Helper()
	r, err := Search(t.Context(), n, plain)
	if err != nil || !r.Complete {
		t.Fatalf("the search did not finish: %v", err)
	}
	return r
}

// checkClaims holds a partial result against the true frontier.
func checkClaims(t *testing.T, n *network.Network, partial, truth *Result) {
	t.Helper()
	for i, p := range partial.Points {
		at := slices.IndexFunc(truth.Points, func(q Point) bool { return q.G2 == p.G2 && q.G3 == p.G3 })
		if p.Proven && at < 0 || p.Supported && !truth.Points[at].Supported {
			t.Fatalf("%+v is wrongly marked", p)
		}
		a := partial.Assignment(i)
		if n.Problem.Verify(a, model.NoLimit) != nil || n.Problem.Criteria(a) != p.Criteria || n.Problem.CountMoves(a) != p.Moves {
			t.Fatalf("%+v does not have the criteria of its assignment", p)
		}
	}
	if partial.Complete && len(partial.Points) != len(truth.Points) {
		t.Fatalf("%d of %d points are called complete", len(partial.Points), len(truth.Points))
	}
	cheapest, listed := model.NoLimit, partial.Points
	for _, p := range truth.Points {
		for ; len(listed) > 0 && listed[0].G2 <= p.G2; listed = listed[1:] {
			cheapest = listed[0].G3
		}
		if cheapest-p.G3 > partial.Gap {
			t.Fatalf("%v saves %v, but the bound is %v", p.Criteria, cheapest-p.G3, partial.Gap)
		}
	}
}

// twice sets a second, independent copy beside a scenario.
func twice(s *model.Scenario) {
	units := len(s.Units)
	for _, unit := range s.Units {
		unit.ID += "'"
		s.Units = append(s.Units, unit)
	}
	for _, task := range s.Tasks {
		task.ID, task.Person, task.Wishes = task.ID+"'", "", slices.Clone(task.Wishes)
		for i := range task.Wishes {
			task.Wishes[i].Unit += units
		}
		s.Tasks = append(s.Tasks, task)
	}
}

func TestEveryInterruptionMakesTrueClaims(t *testing.T) {
	for name, n := range map[string]*network.Network{
		"machines": family(t, "machines", 0.4, nil),
		"two":      family(t, "exams", 0.3, twice),
		"knapsack": family(t, "knapsack", 0.2, nil),
	} {
		truth, partials := complete(t, n), 0
		for checks := 0; ; checks += 1 + checks/4 {
			s := interrupted(t, n, checks)
			r := s.result(always)
			if checkClaims(t, n, r, truth); r.Complete {
				break
			} else if len(r.Points) > 0 {
				partials++
			}
		}
		if partials < 5 && name != "knapsack" {
			t.Errorf("%s: only %d interruptions left a partial frontier", name, partials)
		}
	}
}

func TestAHurriedSumIsSampledWithTrueClaims(t *testing.T) {
	n := family(t, "knapsack-correlated", 1, nil)
	told := &model.Published{Assignment: n.Problem.ByID(complete(t, n).Assignment(0))}
	n = network.New(n.Problem.WithPublished(told), model.NoLimit)
	r := interrupted(t, n, math.MaxInt).result(always)
	if checkClaims(t, n, r, complete(t, n)); r.Complete || len(r.Points) < sampleSums/4 {
		t.Errorf("complete: %v, with %d points", r.Complete, len(r.Points))
	}
}

func TestAFrontierTooLargeToHoldIsGivenUp(t *testing.T) {
	var parts [][]term
	for bit := range 40 {
		parts = append(parts, []term{{totals: totals{0, 1 << bit}}, {totals: totals{1 << bit, 0}}})
	}
	if sums := addExactly(parts, func() bool { return false }); sums != nil {
		t.Errorf("got %d of 2^40 points", len(sums))
	}
}

func TestPreviewsSpanTheRangeWithSupportedPoints(t *testing.T) {
	n := family(t, "faculty", 0.3, nil)
	truth := complete(t, n)
	for checks := 0; ; checks++ {
		s := interrupted(t, n, checks)
		if len(s.parts[0].progress.hull) == 0 {
			continue
		}
		if err := s.parts[0].preview(t.Context()); err != nil {
			t.Fatal(err)
		}
		r := s.result(always)
		checkClaims(t, n, r, truth)
		if last := len(r.Points) - 1; last < previewPoints || r.Points[last].G3 != truth.Points[len(truth.Points)-1].G3 {
			t.Fatalf("the previews are %v", r.Points)
		}
		return
	}
}

// With a common unit that could fill up, the knapsack does not fall into parts,
// and its gaps need many rounds and the local search.
func TestACoupledKnapsackEqualsTheSumOfItsParts(t *testing.T) {
	const name, scale = "knapsack-correlated", 0.14
	apart := complete(t, family(t, name, scale, nil)).Points
	coupled := family(t, name, scale, func(s *model.Scenario) {
		common := slices.IndexFunc(s.Units, func(u model.Unit) bool { return u.Capacity > 0 })
		s.Units[common].Capacity = len(s.Tasks) - 1
	})
	if parts := len(split(coupled, plain.Score)); parts != 1 {
		t.Fatalf("there are %d parts", parts)
	}
	// Only the last point, with everyone in the common unit, is lost.
	if got := complete(t, coupled).Points; !slices.EqualFunc(got, apart[:len(apart)-1], func(a, b Point) bool { return a.G2 == b.G2 && a.G3 == b.G3 }) {
		t.Errorf("got %d points, want %d", len(got), len(apart)-1)
	}
}

func TestAPanicInAJobBecomesAnError(t *testing.T) {
	var p pool
	p.add(job{run: func(context.Context) error { panic("oops") }})
	if err := p.run(t.Context()); err == nil {
		t.Error("the panic was lost")
	}
}
