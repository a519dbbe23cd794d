package paper

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/scenarios"
)

type point [2]model.Number

func example(t *testing.T, name string) *model.Problem {
	t.Helper()
	e, _ := scenarios.Find(name)
	f, err := tomlfile.Parse(name, e.Source)
	if err != nil {
		t.Fatal(err)
	}
	return f.Problem
}

func problem(t *testing.T, s model.Scenario) *model.Problem {
	t.Helper()
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// solve verifies every assignment and gives its point.
func solve(ctx context.Context, t *testing.T, p *model.Problem, threshold model.Number) (Result, []point) {
	t.Helper()
	result, err := Solve(ctx, p, threshold)
	if err != nil {
		t.Fatal(err)
	}
	var points []point
	for _, a := range result.Assignments {
		if err := p.Verify(a, threshold); err != nil {
			t.Fatal(err)
		}
		c := p.Criteria(a)
		points = append(points, point{c.G2, c.G3})
	}
	return result, points
}

func TestThePapersExamples(t *testing.T) {
	result, got := solve(t.Context(), t, example(t, "paper-compromise"), 7*model.One)
	if want := []point{{8000, 18000}, {15000, 15000}, {17000, 3000}}; !result.Complete || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if result, got := solve(t.Context(), t, example(t, "paper-blocked"), model.NoLimit); !result.Complete || got != nil {
		t.Errorf("the blocked example gave %v", got)
	}
}

// draw makes a tiny problem with every kind of rule. Its numbers stay below span.
func draw(rng *rand.Rand, span model.Number) *model.Problem {
	number := func() model.Number { return model.Number(rng.Int64N(int64(span))) }
	for {
		var s model.Scenario
		for u := range 3 + rng.IntN(2) {
			unit := model.Unit{ID: fmt.Sprint("u", u), Capacity: rng.IntN(3)}
			unit.Minimum = rng.IntN(unit.Capacity+1) * rng.IntN(2)
			for range 1 + rng.IntN(3) {
				unit.Extra = append(unit.Extra, model.Tier{Places: 1 + rng.IntN(2), Cost: number()})
			}
			slices.SortFunc(unit.Extra, func(a, b model.Tier) int { return cmp.Compare(a.Cost, b.Cost) })
			s.Units = append(s.Units, unit)
		}
		for t := range 3 + rng.IntN(4) {
			task := model.Task{ID: fmt.Sprint("t", t), Person: fmt.Sprint(rng.IntN(12)), Count: 1 + rng.IntN(6)/5}
			for _, u := range rng.Perm(len(s.Units))[:2+rng.IntN(2)] {
				task.Wishes = append(task.Wishes, model.Wish{Unit: u, Dissatisfaction: number()})
			}
			s.Tasks = append(s.Tasks, task)
		}
		for g := range rng.IntN(3) {
			members := rng.Perm(len(s.Tasks))[:2+rng.IntN(2)]
			s.Groups = append(s.Groups, model.Group{ID: fmt.Sprint(g), Unit: rng.IntN(len(s.Units)+1) - 1, Tasks: members})
		}
		for range rng.IntN(3) {
			verbs := []model.Verb{model.Pin, model.Pin, model.Forbid, model.Close, model.Release, model.Allow}
			s.Changes = append(s.Changes, model.Change{Do: verbs[rng.IntN(len(verbs))],
				Task: s.Tasks[rng.IntN(len(s.Tasks))].ID, Unit: s.Units[rng.IntN(len(s.Units))].ID})
		}
		if p, err := model.NewProblem(s); err == nil && len(p.Rules()) == 0 {
			return p
		}
	}
}

func exhaust(p *model.Problem, threshold model.Number) []point {
	var all []point
	a := make(model.Assignment, len(p.Tasks))
	var extend func(t, from int)
	extend = func(t, from int) {
		switch {
		case t == len(a):
			if c := p.Criteria(a); p.Verify(a, threshold) == nil {
				all = append(all, point{c.G2, c.G3})
			}
		case len(a[t]) == p.Tasks[t].Count:
			extend(t+1, 0)
		default:
			for i := from; i < len(p.Tasks[t].Wishes); i++ {
				a[t] = append(a[t], p.Tasks[t].Wishes[i].Unit)
				extend(t, i+1)
				a[t] = a[t][:len(a[t])-1]
			}
		}
	}
	extend(0, 0)
	slices.SortFunc(all, func(a, b point) int { return slices.Compare(a[:], b[:]) })
	var frontier []point
	for _, x := range all {
		if len(frontier) == 0 || x[1] < frontier[len(frontier)-1][1] {
			frontier = append(frontier, x)
		}
	}
	return frontier
}

// supported keeps the points above no chord of two others.
func supported(frontier []point) []point {
	return slices.DeleteFunc(slices.Clone(frontier), func(x point) bool {
		for _, r := range frontier {
			for _, s := range frontier {
				w := weights{int64(r[1] - s[1]), int64(s[0] - r[0])}
				if r[0] < x[0] && x[0] < s[0] && w.of(int64(r[0]), int64(r[1])).less(w.of(int64(x[0]), int64(x[1]))) {
					return true
				}
			}
		}
		return false
	})
}

func TestAgainstExhaustion(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	inside := 0
	for round := range 2400 {
		// Many ties, few ties, and products far beyond 64 bits.
		span := []model.Number{4, 20, model.MaxNumber + 1}[round%3]
		p, threshold := draw(rng, span), []model.Number{model.NoLimit, span * 3 / 4}[round%4/3]
		want := exhaust(p, threshold)
		if result, got := solve(t.Context(), t, p, threshold); !result.Complete || !slices.Equal(got, want) {
			t.Fatalf("round %d: got %v, want %v", round, got, want)
		}
		inside += len(want) - len(supported(want))
	}
	if inside < 200 {
		t.Errorf("only %d non-supported points were put to the test", inside)
	}
}

// countdown is a context that ends after it has been asked so many times.
type countdown struct {
	context.Context
	left *int
}

func (c countdown) Err() error {
	if *c.left--; *c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellingAnywhereClaimsNoMoreThanIsKnown(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 60 {
		p := draw(rng, 6)
		want := exhaust(p, model.NoLimit)
		for steps, complete := 0, false; !complete; steps += 1 + steps/10 {
			result, got := solve(countdown{t.Context(), new(steps)}, t, p, model.NoLimit)
			complete = result.Complete
			if complete && (steps == 0 || !slices.Equal(got, want)) || result.HullComplete && !slices.Equal(supported(got), supported(want)) {
				t.Fatalf("round %d after %d steps: got %v in %+v, want %v", round, steps, got, result, want)
			}
		}
	}
}

func TestTheSeedSettlesTiesAndTheOrderDoesNot(t *testing.T) {
	winners := map[string]bool{}
	for seed := range int64(20) {
		var both [2]*model.Decision
		for side, ids := range []string{"abcd", "dcba"} {
			s := model.Scenario{Seed: seed, Units: make([]model.Unit, 2)}
			s.Units[side], s.Units[1-side] = model.Unit{ID: "liked", Capacity: 1}, model.Unit{ID: "other", Capacity: 3}
			for _, id := range ids {
				s.Tasks = append(s.Tasks, model.Task{ID: string(id), Wishes: []model.Wish{{Unit: side}, {Unit: 1 - side, Dissatisfaction: 1}}})
			}
			p := problem(t, s)
			result, _ := solve(t.Context(), t, p, model.NoLimit)
			both[side], _ = p.Decide(result.Assignments[0], model.NoLimit, false)
		}
		if !reflect.DeepEqual(both[0], both[1]) {
			t.Errorf("seed %d: %v, but %v in reverse", seed, both[0], both[1])
		}
		winners[fmt.Sprint(both[0].Assignment)] = true
	}
	if len(winners) != 4 {
		t.Errorf("only these came out: %v", winners)
	}
}

func TestSize(t *testing.T) {
	crowd := func(tasks int) *model.Problem {
		s := model.Scenario{Units: []model.Unit{{ID: "a", Capacity: model.MaxPlaces}, {ID: "b", Capacity: model.MaxPlaces}}}
		for i := range tasks {
			s.Tasks = append(s.Tasks, model.Task{ID: fmt.Sprint(i), Wishes: []model.Wish{{Unit: 0}, {Unit: 1}}})
		}
		return problem(t, s)
	}
	if _, got := solve(t.Context(), t, crowd(3), model.NoLimit); len(got) != 1 {
		t.Errorf("roomy units gave %v", got)
	}
	for tasks, want := range map[int]string{maxOrder + 1: "places to assign", maxOrder: "places on offer"} {
		if _, err := Solve(t.Context(), crowd(tasks), model.NoLimit); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%d tasks: got %v", tasks, err)
		}
	}
}
