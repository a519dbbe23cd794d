package solver_test

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"testing"
	"time"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/frontier"
)

// The shortcuts must give what the long way gives.

var midsize = map[string]float64{"seminars": 1, "school": 1, "exams": 0.4, "machines": 0.4, "faculty": 0.2, "scores": 0.05, "anywhere": 0.06}

func checkSpots(t *testing.T, p *model.Problem, partial bool) (narrowed int) {
	t.Helper()
	whole := must(solver.Solve(t.Context(), p, model.NoLimit, solver.Options{Partial: partial}))(t)
	check := func(spot *solver.Spot, pick func(*solver.Frontier) int) {
		t.Helper()
		f := must(solver.Solve(t.Context(), p, model.NoLimit, solver.Options{Spot: spot, Partial: partial}))(t)
		i, want := pick(f), pick(whole)
		if want < 0 {
			same(t, "no point", i, want)
			return
		}
		point := whole.Points[want]
		if f.MoveRule == model.FewestMoves && f.Status == solver.AtSpot {
			point.Supported = false // that takes the points beyond it
		}
		same(t, "the point", f.Points[i], point)
		same(t, "its assignment", must(f.Settle(t.Context(), i))(t), must(whole.Settle(t.Context(), want))(t))
		if len(f.Points) < len(whole.Points) {
			same(t, "status", f.Status, solver.AtSpot)
			narrowed++
		}
	}
	check(solver.BalancedSpot(), (*solver.Frontier).Balanced)
	check(solver.FewestMovesSpot(), (*solver.Frontier).FewestMoves)
	limits := []model.Criteria{{}, {G2: model.NoLimit, G3: model.NoLimit}}
	for i := 0; i < len(whole.Points); i += 1 + len(whole.Points)/4 {
		point := whole.Points[i].Criteria
		limits = append(limits, point, model.Criteria{G2: max(0, point.G2-1), G3: max(0, point.G3-1)})
	}
	for _, limit := range limits {
		check(solver.SpotWithinG2(limit.G2), func(f *solver.Frontier) int { return f.WithinG2(limit.G2) })
		check(solver.SpotWithinG3(limit.G3), func(f *solver.Frontier) int { return f.WithinG3(limit.G3) })
	}
	return narrowed
}

func TestASpotIsThePointOfTheWholeReplan(t *testing.T) {
	forReplans(t, 150, func(t *testing.T, d dice, p *model.Problem) { checkSpots(t, p, d.chance(0.5)) })
	narrowed := 0
	for name, scale := range map[string]float64{"seminars": 1, "school": 1, "exams": 0.3, "faculty": 0.1, "anywhere": 0.03} {
		narrowed += checkSpots(t, replanned(t, family(t, name, 1, scale), (*solver.Frontier).Balanced), false)
	}
	if narrowed < 15 {
		t.Errorf("only %d searches stopped early", narrowed)
	}
}

func TestASpotIsThePointOfTheWholeFrontier(t *testing.T) {
	forSeeds(t, 100, func(t *testing.T, d dice) { checkSpots(t, d.tiny(t, false), d.chance(0.5)) })
	narrowed := 0
	for name, scale := range midsize {
		narrowed += checkSpots(t, family(t, name, 1, scale), false)
	}
	if narrowed < 50 {
		t.Errorf("only %d searches stopped early", narrowed)
	}
}

func checkSettling(t *testing.T, p *model.Problem) (lowered int) {
	t.Helper()
	f, degrees := solve(t, p, model.NoLimit), p.Degrees()
	for i := 0; i < len(f.Points); i += 1 + len(f.Points)/6 {
		point, settled := f.Points[i], p.Criteria(must(f.Settle(t.Context(), i))(t))
		same(t, p.Title, settled, model.Criteria{G1: min(settled.G1, point.G1), G2: point.G2, G3: point.G3})
		if settled.G1 < point.G1 {
			lowered++
		}
		if level, _ := slices.BinarySearch(degrees, settled.G1); level > 0 {
			below := solve(t, p, degrees[level-1]).Points
			reached := slices.ContainsFunc(below, func(q solver.Point) bool { return q.G2 == point.G2 && q.G3 == point.G3 })
			same(t, fmt.Sprint(p.Title, ": a lower G1 reaches ", settled), reached, false)
		}
	}
	return lowered
}

// throng draws hundreds of tasks for a few units, with so many ties that even what is near a point is bundled.
func (d dice) throng(t *testing.T) *model.Problem {
	t.Helper()
	const units, tasks = 5, 400
	s, count := model.Scenario{Seed: d.Int64()}, d.between(1, 2)
	d.price = d.wholeUpTo(10)
	for u := range units {
		s.Units = append(s.Units, d.unit(u, tasks*count/units, 2, 20))
	}
	for i := range tasks {
		task := model.Task{ID: fmt.Sprint("t", i), Count: count}
		for u := range units {
			task.Wishes = append(task.Wishes, model.Wish{Unit: u, Dissatisfaction: model.Number(d.IntN(3)+u/2) * model.One})
		}
		s.Tasks = append(s.Tasks, task)
	}
	return problem(t, s)
}

func TestSettlingNearAPointEqualsSolvingEachThreshold(t *testing.T) {
	lowered := 0
	for name, scale := range midsize {
		lowered += checkSettling(t, family(t, name, 2, scale))
	}
	forSeeds(t, 12, func(t *testing.T, d dice) { lowered += checkSettling(t, d.throng(t)) })
	if lowered < 5 {
		t.Errorf("only %d points had a lower G1", lowered)
	}
}

// carried gives what a precedent shows of a problem before any search has reported.
func carried(t *testing.T, from *model.Problem, f *solver.Frontier, to *model.Problem, threshold model.Number, points int) *frontier.Set {
	t.Helper()
	earlier := &frontier.Set{Problem: from, Threshold: f.Threshold, Assignment: f.Assignment}
	for _, point := range f.Points {
		earlier.Points = append(earlier.Points, frontier.Point(point))
	}
	var shown *frontier.Set
	enough, cancel := context.WithTimeout(t.Context(), testPatience)
	defer cancel()
	progress := func(s *frontier.Set) {
		if shown = s; len(s.Points) >= points {
			cancel()
		}
	}
	precedent := frontier.Precedent{Set: earlier, Whole: true, Took: testPatience}
	_, stop := precedent.Beside(t.Context(), frontier.Whole(to), threshold, frontier.Options{Progress: progress})
	<-enough.Done()
	same(t, "error", stop(), nil)
	if shown == nil || len(shown.Points) < points {
		t.Fatalf("fewer than %d points were carried over", points)
	}
	return shown
}

// testPatience only ends a test that would hang.
const testPatience = 20 * time.Second

func TestCarriedPointsAreTrueOfTheNewProblem(t *testing.T) {
	proven := 0
	for _, name := range []string{"seminars", "exams", "faculty", "blocks", "anywhere"} {
		p := family(t, name, 1, 0.2)
		f, degrees := solve(t, p, model.NoLimit), p.Degrees()
		least, _, _ := solver.LeastThreshold(t.Context(), p)
		edited := must(p.With(
			model.Change{Do: model.Withdraw, Task: p.Tasks[0].ID},
			model.Change{Do: model.SetCapacity, Unit: "u0", Value: p.Units[0].Capacity - 2},
			model.Change{Do: model.Forbid, Task: p.Tasks[5].ID, Unit: p.Units[p.Tasks[5].Wishes[0].Unit].ID},
			model.Change{Do: model.AddTask, Task: "late", Ranking: model.Freeze([][]string{{"u1"}, {"u2"}, {"u4"}})},
		))(t)
		for to, threshold := range map[*model.Problem]model.Number{p: max(least, degrees[len(degrees)/2]), edited: model.NoLimit} {
			shown := carried(t, p, f, to, threshold, min(3, len(f.Points)/4))
			truth := totalsOf(solve(t, to, threshold))
			for i, point := range shown.Points {
				a := shown.Assignment(i)
				same(t, name, []any{to.Verify(a, threshold), to.Criteria(a)}, []any{nil, point.Criteria})
				if point.Proven {
					same(t, "it is on the frontier", slices.Contains(truth, result{Criteria: model.Criteria{G2: point.G2, G3: point.G3}}), true)
					proven++
				}
			}
		}
		if lower := solve(t, p, least); least < degrees[len(degrees)-1] {
			raised := carried(t, p, lower, p, model.NoLimit, 1)
			same(t, "proven under a higher threshold", slices.ContainsFunc(raised.Points, func(p frontier.Point) bool { return p.Proven }), false)
		}
	}
	if proven == 0 {
		t.Error("no point stayed proven under a lower threshold")
	}
}

func TestTheAnswerDoesNotDependOnItsPrecedent(t *testing.T) {
	p := family(t, "faculty", 1, 0.3)
	blocked := must(solver.Diagnose(t.Context(), p, 2*model.One))(t)
	want := solve(t, p, 5*model.One)
	for _, from := range []*solver.Precedent{solve(t, p, model.NoLimit).Precedent(), blocked.Precedent()} {
		var reports sync.Mutex
		got := must(solver.Solve(t.Context(), p, 5*model.One, solver.Options{From: from, Progress: func(f *solver.Frontier) {
			reports.Lock()
			defer reports.Unlock()
			if f.Status != solver.Partial {
				t.Errorf("progress is called %s", f.Status)
			}
		}}))(t)
		same(t, "points", got.Points, want.Points)
		same(t, "assignment", got.Assignment(got.Balanced()), want.Assignment(want.Balanced()))
	}
}

func TestSettledNeighboursDifferByFewMoves(t *testing.T) {
	p := family(t, "faculty", 1, 1)
	f := solve(t, p, model.NoLimit)
	settled := func(i int) model.Assignment { return must(f.Settle(t.Context(), i))(t) }
	lowered := 0
	for i := len(f.Points) / 2; i+1 < len(f.Points); i += 25 {
		a, next := settled(i), settled(i+1)
		if g1 := p.Criteria(a).G1; g1 == f.Points[i].G1 || g1 != p.Criteria(next).G1 {
			continue
		}
		lowered++
		if moves := p.WithPublished(&model.Published{Assignment: p.ByID(a)}).CountMoves(next); moves > 10 {
			t.Errorf("%d moves from point %d to the next", moves, i)
		}
	}
	if lowered < 3 {
		t.Errorf("only %d points went to a lower G1", lowered)
	}
}
