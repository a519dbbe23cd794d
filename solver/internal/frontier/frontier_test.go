package frontier

import (
	"context"
	"slices"
	"sync/atomic"
	"testing"

	"allot/model"
	"allot/solver/internal/bench/families"
	"allot/solver/internal/network"
	"allot/solver/internal/tradeoff"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// published gives a family whose dearest point is published, without the first few tasks.
func published(t *testing.T, name string, scale float64) *model.Problem {
	t.Helper()
	p := must(model.NewProblem(must(families.Generate(name, 1, scale))))
	told := p.ByID(must(Search(t.Context(), Whole(p), model.NoLimit, Options{})).Assignment(0))
	for _, task := range p.Tasks[:4] {
		delete(told, task.ID)
	}
	// Another seed settles the ties in another way.
	return must(p.With(model.Change{Do: model.SetSeed, Seed: 7})).WithPublished(&model.Published{Assignment: told})
}

func totalsOf(s *Set) [][3]int64 {
	var all [][3]int64
	for _, p := range s.Points {
		all = append(all, [3]int64{int64(p.Moves), int64(p.G2), int64(p.G3)})
	}
	return all
}

func searchOnce(t *testing.T, n *network.Network, score network.Score) *Set {
	t.Helper()
	s, _, err := searchFlow(t.Context(), n, tradeoff.Options{Score: score}, nil)
	return must(s, err)
}

func TestLightWeightsFindWhatOneExactSearchDoes(t *testing.T) {
	defer func(weights []int64) { moveWeights = weights }(moveWeights)
	for _, weights := range [][]int64{moveWeights, {1, 4}} { // the second leaves much to the last search
		moveWeights = weights
		for name, scale := range map[string]float64{"faculty": 0.12, "exams": 0.25} {
			n := network.New(published(t, name, scale), model.NoLimit)
			exact := must(n.Scale().MovesFirst())
			if first, _, _ := searchFlow(t.Context(), n, tradeoff.Options{Score: exact, Rounds: 1}, nil); first.Complete {
				t.Fatalf("%s leaves nothing to the light weights", name)
			}
			want := totalsOf(searchOnce(t, n, exact))
			if got := must(searchFewest(t.Context(), n, Options{})); !got.Complete || !slices.Equal(totalsOf(got), want) {
				t.Errorf("%s with %v: got %d points, want %d", name, weights, len(got.Points), len(want))
			}
		}
	}
}

func TestTiesGoToTheFewestMovesThatOneExactSearchFinds(t *testing.T) {
	defer func(weights []int64) { stepWeights = weights }(stepWeights)
	stepWeights = []int64{1} // too light for most points
	p := published(t, "seminars", 1).WithMoveRule(model.AnyMoves)
	n := network.New(p, model.NoLimit)
	exact := searchOnce(t, n, must(n.Scale().Score(int64(p.PublishedPairs())+1, 1)))
	for _, point := range must(Search(t.Context(), Whole(p), model.NoLimit, Options{})).Points {
		if want, _ := exact.bestWithin(point.G3); want.G2 != point.G2 || want.Moves != point.Moves {
			t.Errorf("got %+v, want %+v", point, want)
		}
	}
}

// fuse is a context that ends just before, or just after, it is asked for the nth time.
type fuse struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func newFuse(t *testing.T, checks int) *fuse {
	f := &fuse{}
	f.Context, f.cancel = context.WithCancel(t.Context())
	f.left.Store(int64(checks))
	return f
}

func (f *fuse) Err() error {
	f.burn()
	defer f.burn()
	return f.Context.Err()
}

func (f *fuse) burn() {
	if f.left.Add(-1) <= 0 {
		f.cancel()
	}
}

// checkClaims holds an interrupted frontier against the true one.
func checkClaims(t *testing.T, got, truth *Set) {
	t.Helper()
	if got.Complete && !slices.Equal(got.Points, truth.Points) {
		t.Fatalf("%d points are called complete, but differ from the true %d", len(got.Points), len(truth.Points))
	}
	for i, p := range got.Points {
		if measured := Measure(got.Problem, got.Assignment(i)); measured.Criteria != p.Criteria || measured.Moves != p.Moves {
			t.Fatalf("%+v has the assignment of %+v", p, measured)
		}
		if p.Proven && !slices.ContainsFunc(truth.Points, func(q Point) bool { return sameTotals(got.Problem, p, q) }) {
			t.Fatalf("%+v is wrongly called proven", p)
		}
	}
}

func TestEveryInterruptedReplanMakesTrueClaims(t *testing.T) {
	for _, rule := range []model.MoveRule{model.FewestMoves, model.AnyMoves} {
		q := Whole(published(t, "faculty", 0.12).WithMoveRule(rule))
		truth, partials := must(Search(t.Context(), q, model.NoLimit, Options{})), 0
		for checks := 1; ; checks++ {
			ctx := newFuse(t, checks)
			got := must(Search(ctx, q, model.NoLimit, Options{}))
			checkClaims(t, got, truth)
			if got.Complete {
				break
			}
			partials++
			for _, p := range truth.Points {
				if i := got.cheapestWithin(p); got.Gap != model.NoLimit && got.Points[i].G3-p.G3 > got.Gap {
					t.Fatalf("%s: %+v saves more than %v", rule, p, got.Gap)
				}
			}
		}
		if partials == 0 {
			t.Errorf("%s: no interruption left a partial frontier", rule)
		}
	}
}

func TestAPointIsProvenOnlyOnceItsCostAndTheNextLowerAreClosed(t *testing.T) {
	p := published(t, "seminars", 0.5)
	further := &Set{Problem: p}
	for moves, cost := range []model.Number{40, 30, 20, 10} {
		further.Points = append(further.Points, Point{Criteria: model.Criteria{G3: cost}, Moves: moves, Proven: true})
	}
	f := &fewest{known: &Set{Problem: p}, open: []tradeoff.CostRange{{Low: 20, High: 29}}}
	var got []bool
	for _, point := range f.merged(further).Points {
		got = append(got, point.Proven)
	}
	if want := []bool{true, false, false, true}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnInterruptedStackProvesOnlyWhatALowerThresholdLacks(t *testing.T) {
	p := must(model.NewProblem(must(families.Generate("seminars", 1, 0.5))))
	point := func(g1, g2, g3 model.Number) Point {
		return Point{Criteria: model.Criteria{G1: g1, G2: g2, G3: g3}, Proven: true}
	}
	top := &Set{Problem: p, Complete: true, Points: []Point{point(9, 1, 50), point(9, 5, 30), point(9, 8, 10)}}
	middle := &Set{Problem: p, Complete: true, Points: []Point{point(5, 5, 30), point(5, 9, 12)}}
	bottom := &Set{Problem: p, Points: []Point{point(4, 9, 11)}}
	unproven := func(p Point) Point {
		p.Proven = false
		return p
	}
	want := []Point{top.Points[0], unproven(middle.Points[0]), top.Points[2], unproven(bottom.Points[0])}
	if got := (stack{top, middle, bottom}).flatten(p.Degrees()); got.Complete || !slices.Equal(got.Points, want) {
		t.Errorf("got %v, want %v", got.Points, want)
	}
}

func TestAPointOneStepWorseIsAlwaysBeaten(t *testing.T) {
	p := must(model.NewProblem(must(families.Generate("seminars", 2, 1))))
	for _, point := range must(Search(t.Context(), Whole(p), model.NoLimit, Options{})).Points {
		worse := point
		worse.G2 += model.One
		a := must(Whole(p).engineAt(model.NoLimit).best(t.Context(), worse))
		if got := p.Criteria(a); got.G3 > worse.G3 || got.G2 == worse.G2 && got.G3 == worse.G3 {
			t.Errorf("%v is answered with %v", worse.Criteria, got)
		}
	}
}
