package solver_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/network"
)

var moveRules = []model.MoveRule{model.FewestMoves, model.UpwardMoves, model.AnyMoves}

// anyAssignment draws one of all the valid assignments, or gives nil.
func (d dice) anyAssignment(p *model.Problem, partial bool) model.Assignment {
	var drawn model.Assignment
	seen := 0
	eachAssignment(p, model.NoLimit, partial, func(a model.Assignment) {
		if seen++; d.IntN(seen) == 0 {
			drawn = slices.Clone(a)
		}
	})
	return drawn
}

// republished publishes some assignment, and then lets life go on: one comes late,
// one withdraws, a room shrinks, and the director steers.
func (d dice) republished(p *model.Problem) *model.Problem {
	a := d.anyAssignment(p, false)
	if a == nil {
		a = d.anyAssignment(p, true)
	}
	told := p.ByID(a)
	delete(told, p.Tasks[d.IntN(len(p.Tasks))].ID)
	p = p.WithPublished(&model.Published{Assignment: told})
	unit := p.Units[d.IntN(len(p.Units))]
	for _, change := range []model.Change{
		{Do: model.Withdraw, Task: p.Tasks[d.IntN(len(p.Tasks))].ID},
		{Do: model.SetCapacity, Unit: unit.ID, Value: max(unit.Minimum, unit.Capacity-1)},
	} {
		if changed, err := p.With(change); err == nil && d.chance(0.5) {
			p = changed
		}
	}
	return d.steered(p)
}

// demanding draws a few tasks that take several units each, so that their guarantees nest.
func (d dice) demanding(t *testing.T) *model.Problem {
	t.Helper()
	s := model.Scenario{Seed: d.Int64()}
	for u := range 5 {
		s.Units = append(s.Units, d.unit(u, d.IntN(3), d.between(0, 2), 1))
	}
	for i := range 3 {
		task := d.task(i, len(s.Units), 4)
		task.Count = d.between(1, 3)
		s.Tasks = append(s.Tasks, task)
	}
	s.Groups = d.groups(len(s.Units), len(s.Tasks), false)
	return d.steered(problem(t, s))
}

// forReplans runs a property on published draws, under each move rule.
func forReplans(t *testing.T, seeds int, property func(*testing.T, dice, *model.Problem)) {
	t.Helper()
	forSeeds(t, seeds, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		if d.chance(0.4) {
			p = d.demanding(t)
		}
		p = d.republished(p)
		for _, rule := range moveRules {
			t.Run(string(rule), func(t *testing.T) { property(t, d, p.WithMoveRule(rule)) })
		}
	})
}

// result is what an assignment comes to.
type result struct {
	model.Criteria
	moves int
}

func resultOf(p *model.Problem, a model.Assignment) result {
	return result{p.Criteria(a), p.CountMoves(a)}
}

func results(p *model.Problem, threshold model.Number) []result {
	var all []result
	eachAssignment(p, threshold, false, func(a model.Assignment) { all = append(all, resultOf(p, a)) })
	return all
}

func byMerit(p *model.Problem, a, b result) int {
	if p.MoveRule() == model.FewestMoves {
		return cmp.Or(a.moves-b.moves, cmp.Compare(a.G2, b.G2))
	}
	return cmp.Compare(a.G2, b.G2)
}

// bestResults keeps the non-dominated ones, each at its fewest moves. G1 counts if asked for, and is else zeroed.
func bestResults(p *model.Problem, all []result, withG1 bool) []result {
	all = slices.Clone(all)
	for i := range all {
		if !withG1 {
			all[i].G1 = 0
		}
	}
	slices.SortFunc(all, func(a, b result) int {
		return cmp.Or(byMerit(p, a, b), cmp.Compare(a.G3, b.G3), cmp.Compare(a.G1, b.G1), a.moves-b.moves)
	})
	var best []result
	for _, r := range all {
		if !slices.ContainsFunc(best, func(b result) bool { return b.G1 <= r.G1 && b.G3 <= r.G3 }) {
			best = append(best, r)
		}
	}
	return best
}

// listed gives a frontier's points, having checked each against its assignment.
func listed(t *testing.T, p *model.Problem, f *solver.Frontier, withG1 bool) []result {
	t.Helper()
	checkAssignments(t, p, f)
	var all []result
	for i, point := range f.Points {
		r := result{point.Criteria, point.Moves}
		if moves := p.CountMoves(f.Assignment(i)); moves != point.Moves || !point.Proven {
			t.Fatalf("%+v has %d moves, or is not proven", point, moves)
		}
		if !withG1 {
			r.G1 = 0
		}
		all = append(all, r)
	}
	if (f.Status == solver.Blocked) != (len(all) == 0) || f.Status == solver.Partial {
		t.Fatalf("%d points are called %s", len(all), f.Status)
	}
	return all
}

// checkQuestions holds every question about frontiers against exhaustion.
func checkQuestions(t *testing.T, d dice, p *model.Problem) {
	t.Helper()
	threshold := d.threshold(p)
	all, within := results(p, model.NoLimit), results(p, threshold)
	f, want := solve(t, p, threshold), bestResults(p, within, false)
	// Only in a network are ties proven to go to the fewest moves.
	_, provenTies := network.Whole(p, model.NoLimit)
	same := func(a, b result) bool {
		return a == b || !provenTies && a.Criteria == b.Criteria && byMerit(p, a, b) == 0
	}
	if got := listed(t, p, f, false); !slices.EqualFunc(got, want, same) {
		t.Fatalf("got the frontier %v, want %v", got, want)
	}
	settled := bestResults(p, all, true)
	if got := listed(t, p, must(solver.SolveAll(t.Context(), p, solver.Options{}))(t), true); !slices.EqualFunc(got, settled, same) {
		t.Fatalf("over all thresholds: got %v, want %v", got, settled)
	}
	for i, point := range f.Points {
		a := must(f.Settle(t.Context(), i))(t)
		got := resultOf(p, a)
		isBest := slices.ContainsFunc(settled, func(r result) bool { return same(got, r) })
		checkNoNeedlessMove(t, p, threshold, f.Assignment(i))
		checkNoNeedlessMove(t, p, threshold, a)
		if p.Verify(a, threshold) != nil || byMerit(p, got, want[i]) != 0 || got.G3 != point.G3 || !isBest {
			t.Fatalf("%v was settled as %v, which is not among %v", point, got, settled)
		}
	}
	checkEnds(t, p, threshold, want)
	checkLeastThreshold(t, p, all)
	checkImprovement(t, p, d.anyAssignment(p, false), bestResults(p, all, false))
}

// checkNoNeedlessMove looks for the same criteria with fewer moves, by altering two tasks at most.
func checkNoNeedlessMove(t *testing.T, p *model.Problem, threshold model.Number, a model.Assignment) {
	t.Helper()
	present := resultOf(p, a)
	if present.moves == 0 {
		return
	}
	eachAssignment(p, threshold, false, func(other model.Assignment) {
		altered := 0
		for task := range a {
			if !slices.Equal(a[task], slices.Sorted(slices.Values(other[task]))) {
				altered++
			}
		}
		if r := resultOf(p, other); altered <= 2 && r.Criteria == present.Criteria && r.moves < present.moves {
			t.Fatalf("%v has fewer moves than %v", other, a)
		}
	})
}

func checkEnds(t *testing.T, p *model.Problem, threshold model.Number, want []result) {
	t.Helper()
	o := must(solver.Survey(t.Context(), p, threshold))(t)
	if o.Blocked() != (len(want) == 0) {
		t.Fatalf("got %+v for the frontier %v", o, want)
	}
	if o.Blocked() {
		return
	}
	first, last := result{o.LeastG2, o.LeastG2Moves}, result{o.LeastG3, o.LeastG3Moves}
	for end, want := range map[result]result{first: want[0], last: want[len(want)-1]} {
		if byMerit(p, end, want) != 0 || end.G3 != want.G3 {
			t.Fatalf("got the end %v, want %v", end, want)
		}
	}
}

func checkLeastThreshold(t *testing.T, p *model.Problem, all []result) {
	t.Helper()
	want := model.NoLimit
	for _, r := range all {
		want = min(want, r.G1)
	}
	if least, ok, err := solver.LeastThreshold(t.Context(), p); err != nil || ok != (len(all) > 0) || ok && least != want {
		t.Fatalf("least threshold: got %v, %v, %v; want %v", least, ok, err, want)
	}
}

func checkImprovement(t *testing.T, p *model.Problem, a model.Assignment, best []result) {
	t.Helper()
	if a == nil {
		return
	}
	before := resultOf(p, a)
	beats := func(r result) bool {
		return byMerit(p, r, before) <= 0 && r.G3 <= before.G3 && (byMerit(p, r, before) < 0 || r.G3 < before.G3)
	}
	better := must(solver.Improve(t.Context(), p, model.NoLimit, a))(t)
	if (better != nil) != slices.ContainsFunc(best, beats) {
		t.Fatalf("%v was improved to %v, but the frontier is %v", before, better, best)
	}
	if better != nil && (p.Verify(better, model.NoLimit) != nil || !beats(resultOf(p, better))) {
		t.Fatalf("%v is no improvement on %v", resultOf(p, better), before)
	}
}

func TestReplansEqualExhaustion(t *testing.T) { forReplans(t, 400, checkQuestions) }

func TestImproveIsExactBetweenNeighbouringPoints(t *testing.T) {
	forSeeds(t, 40, func(t *testing.T, d dice) {
		p := d.crowd(t)
		f := solve(t, p, model.NoLimit)
		// The points of the same tasks at other prices lie on and just off the frontier.
		repriced := p.Scenario
		repriced.Units = slices.Clone(p.Units)
		for u, unit := range repriced.Units[1:] {
			repriced.Units[u+1].Extra = []model.Tier{{Places: unit.Maximum() - unit.Capacity, Cost: d.price()}}
		}
		near, best := solve(t, problem(t, repriced), model.NoLimit), listed(t, p, f, false)
		for i := range near.Points {
			checkImprovement(t, p, near.Assignment(i), best)
		}
	})
}

// replanned publishes a point of a family, and then one in a hundred withdraws and as many come late.
func replanned(tb testing.TB, whole *model.Problem, pick func(*solver.Frontier) int) *model.Problem {
	tb.Helper()
	var late, withdrawn []model.Change
	for t := 0; t+50 < len(whole.Tasks); t += 100 {
		late = append(late, model.Change{Do: model.Withdraw, Task: whole.Tasks[t].ID})
		withdrawn = append(withdrawn, model.Change{Do: model.Withdraw, Task: whole.Tasks[t+50].ID})
	}
	early := must(whole.With(late...))(tb)
	f := solve(tb, early, model.NoLimit)
	published := &model.Published{Assignment: early.ByID(f.Assignment(pick(f)))}
	return must(whole.With(withdrawn...))(tb).WithPublished(published)
}

func TestNobodyMovesNeedlessly(t *testing.T) {
	for name, scale := range map[string]float64{"seminars": 1, "school": 0.5, "faculty": 0.1, "exams": 0.3} {
		p := family(t, name, 1, scale)
		f := solve(t, p, model.NoLimit)
		middle := f.Balanced()
		// Another seed settles every tie in another way.
		p = must(p.With(model.Change{Do: model.SetSeed, Seed: 99}))(t).WithPublished(&model.Published{Assignment: p.ByID(f.Assignment(middle))})
		for _, rule := range moveRules {
			again := solve(t, p.WithMoveRule(rule), model.NoLimit)
			listed(t, p.WithMoveRule(rule), again, false)
			if got := again.Points[again.FewestMoves()]; got.Moves != 0 || got.Criteria != f.Points[middle].Criteria {
				t.Errorf("%s, %s: the published %v became %+v", name, rule, f.Points[middle], got)
			}
		}
	}
}

// Moves can be given to the plain search as a large dissatisfaction, which must find the same.
func TestFewestMovesEqualsALargePenalty(t *testing.T) {
	const penalty = 100_000 * model.One
	for name, scale := range map[string]float64{"seminars": 1, "faculty": 0.1, "exams": 0.3} {
		p := replanned(t, family(t, name, 1, scale), (*solver.Frontier).Balanced)
		s := p.Scenario
		s.Published, s.Changes, s.Tasks = nil, nil, slices.Clone(p.Tasks)
		for task := range s.Tasks {
			wishes := slices.Clone(s.Tasks[task].Wishes)
			for i, w := range wishes {
				if !slices.Contains(p.PublishedUnits(task), w.Unit) {
					wishes[i].Dissatisfaction += penalty
				}
			}
			s.Tasks[task].Wishes = wishes
		}
		var want []result
		for _, point := range solve(t, problem(t, s), model.NoLimit).Points {
			moves := int(point.G2/penalty) - (p.Places() - p.PublishedPairs())
			want = append(want, result{model.Criteria{G2: point.G2 % penalty, G3: point.G3}, moves})
		}
		if got := listed(t, p, solve(t, p, model.NoLimit), false); len(want) < 10 || !slices.Equal(got, want) {
			t.Errorf("%s: got %d points, want %d", name, len(got), len(want))
		}
	}
}

func TestPickingUnderFewestMoves(t *testing.T) {
	f := &solver.Frontier{MoveRule: model.FewestMoves}
	for _, c := range [][3]int{{0, 50, 100}, {0, 55, 90}, {1, 20, 60}, {2, 60, 30}, {2, 70, 25}, {8, 10, 0}} {
		f.Points = append(f.Points, solver.Point{Moves: c[0], Criteria: model.Criteria{G2: model.Number(c[1]), G3: model.Number(c[2])}})
	}
	got := []int{f.FewestMoves(), f.Balanced(), f.WithinG3(95), f.WithinG3(30), f.WithinG2(20), f.Nearest(58, 32)}
	if want := []int{1, 4, 1, 3, 5, 3}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSupportedUnderFewestMovesIsTheHullOfMovesAndCost(t *testing.T) {
	f := solve(t, replanned(t, family(t, "seminars", 1, 1), (*solver.Frontier).Balanced), model.NoLimit)
	var cheapest []model.Criteria
	var marks []bool
	for i, point := range f.Points {
		if i+1 < len(f.Points) && f.Points[i+1].Moves == point.Moves {
			if point.Supported {
				t.Errorf("%+v is not the cheapest with its moves", point)
			}
			continue
		}
		cheapest = append(cheapest, model.Criteria{G2: model.Number(point.Moves), G3: point.G3})
		marks = append(marks, point.Supported)
	}
	for i, marked := range marks {
		if marked != isSupported(cheapest, i) {
			t.Errorf("%v is wrongly marked", cheapest[i])
		}
	}
}

func TestScoresThatCannotBeWeighedAreRefusedOrOnlyLoseTheirTies(t *testing.T) {
	const tasks = 12_000
	s := model.Scenario{Units: []model.Unit{{ID: "a", Capacity: tasks}, {ID: "b", Capacity: tasks}}}
	told := map[string][]string{}
	for i := range tasks {
		wishes := []model.Wish{{Unit: 0, Dissatisfaction: 1}, {Unit: 1, Dissatisfaction: model.MaxNumber}}
		s.Tasks = append(s.Tasks, model.Task{ID: fmt.Sprint(i), Wishes: wishes})
		told[fmt.Sprint(i)] = []string{"b"}
	}
	p := problem(t, s).WithPublished(&model.Published{Assignment: told})
	if _, err := solver.Solve(t.Context(), p, model.NoLimit, solver.Options{}); !errors.Is(err, network.ErrScoreTooLarge) {
		t.Errorf("fewest moves: got %v", err)
	}
	if f := solve(t, p.WithMoveRule(model.AnyMoves), model.NoLimit); f.Status != solver.Complete || f.Points[0].Moves != tasks {
		t.Errorf("any moves: got %+v", f)
	}
}

func TestThePapersMethodRefusesToKeepWhatIsPublished(t *testing.T) {
	p := twoCourses().WithPublished(&model.Published{Assignment: map[string][]string{"Cy": {"Law"}}})
	for _, rule := range moveRules {
		f, err := solver.Solve(t.Context(), p.WithMoveRule(rule), model.NoLimit, solver.Options{Method: solver.Paper})
		if rule == model.AnyMoves && (err != nil || f.Points[0].Moves != 1) {
			t.Errorf("any moves: got %+v, %v", f, err)
		}
		if rule != model.AnyMoves && (err == nil || !strings.Contains(err.Error(), string(rule))) {
			t.Errorf("%s moves: got %v", rule, err)
		}
	}
}
