package tradeoff

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/model"
	"allot/solver/internal/network"
)

// mixes visits the totals of every mix of some swaps, each used a few times at most.
func mixes(swaps []totals, at totals, visit func(totals)) {
	if len(swaps) == 0 {
		visit(at)
		return
	}
	for range 7 {
		mixes(swaps[1:], at, visit)
		at = at.plus(swaps[0])
	}
}

func TestTheFloorExcludesNoMixOfSwaps(t *testing.T) {
	for _, step := range []totals{{2, -3}, {3, -2}} { // one for each axis of the table
		excluded := 0
		for seed := range uint64(300) {
			r := rand.New(rand.NewPCG(seed, 0))
			edge, start, steps := rateOf(step), totals{100, 100}, 1+r.Int64N(3)
			swaps := []totals{step}
			for range 3 {
				g2 := r.Int64N(19) - 9
				onEdge := int64(math.Ceil(float64(g2*step.g3) / float64(step.g2)))
				swaps = append(swaps, totals{g2, onEdge + r.Int64N(3)})
			}
			var f floor
			f.raise(start, totals{steps * step.g2, steps * step.g3}, edge, slices.Clone(swaps), 1000)
			mixes(swaps, start, func(at totals) {
				if f.excludes(at) {
					t.Fatalf("seed %d: %v reach %v", seed, swaps, at)
				}
			})
			if f.excludes(start.plus(step).plus(totals{-1, 1})) || f.excludes(start.plus(totals{step.g2 - 1, -1})) {
				excluded++
			}
		}
		if excluded < 30 {
			t.Errorf("the floor rose above the hull only %d times", excluded)
		}
	}
}

func TestTheGapIsTheLargestSavingThatTheHullAllows(t *testing.T) {
	s := newStretch(&part{}, rate{5, 10}, []point{{totals: totals{0, 10}}, {totals: totals{5, 0}}}, nil)
	if got := s.findings().gap; got != 8 { // from 10 down to the hull at G2 = 4
		t.Errorf("got %d", got)
	}
}

func TestAWidthCoversALossThatWasRoundedDown(t *testing.T) {
	const exact = 1<<60 + 1
	if width := roundedUp(rate{1, 1}.loss(totals{exact, 0})); int64(width) < exact {
		t.Errorf("got %.0f", width)
	}
}

func TestGapsNearTheFocusComeFirst(t *testing.T) {
	p := pool{focus: func() int64 { return 70 }}
	var order []int64
	for _, at := range []int64{10, 90, 60} {
		p.add(job{
			distance: func(focus int64) int64 { return abs(at - focus) },
			run: func(context.Context) error {
				order = append(order, at)
				return nil
			},
		})
	}
	for j, ok := p.next(); ok; j, ok = p.next() {
		p.finish(j.run(t.Context()))
	}
	if !slices.Equal(order, []int64{60, 90, 10}) {
		t.Errorf("got %v", order)
	}
}

func TestANarrowedSearchIsExactWhereItIsAsked(t *testing.T) {
	for name, n := range map[string]*network.Network{"one part": family(t, "exams", 0.2, nil), "two": family(t, "exams", 0.15, twice)} {
		truth := complete(t, n).Points
		for i := 1; i < len(truth); i += 3 {
			want := truth[i]
			for _, o := range []Options{
				{Goal: &Goal{int64(want.G2), int64(want.G2), want.G3}},
				{Costs: []CostRange{{want.G3, want.G3}}},
			} {
				o.Score = network.PlainScore
				r, err := Search(t.Context(), n, o)
				if err != nil || !slices.ContainsFunc(r.Points, func(p Point) bool { return p.G2 == want.G2 && p.G3 == want.G3 }) {
					t.Fatalf("%s: %+v misses %v (%v)", name, o, want.Criteria, err)
				}
			}
		}
	}
}

func TestAPointThatIsDearerThanTheOneBeforeIsDropped(t *testing.T) {
	n := family(t, "seminars", 0.5, nil)
	s := interrupted(t, n, 1<<30)
	p := s.parts[0]
	first := p.progress.hull[0]
	terms, _ := p.terms([]point{first, {totals: first.plus(totals{1, -1}), trail: first.trail}}, newGauge(n))
	if len(terms) != 1 || model.Number(terms[0].g3) != p.cost(first.g3) {
		t.Errorf("got %+v", terms)
	}
}
