package choice

import (
	"reflect"
	"testing"

	"allot/model"
	"allot/solver"
)

const one = model.One

const (
	ml = iota
	db
	law
)

func ranking(units ...int) []model.Wish {
	wishes := make([]model.Wish, len(units))
	for i, u := range units {
		wishes[i] = model.Wish{Unit: u, Dissatisfaction: model.Number(i) * one, Rank: i + 1}
	}
	return wishes
}

// class has Ada's two requests on either side of Bo's.
func class() model.Scenario {
	return model.Scenario{
		Units: []model.Unit{
			{ID: "ml", Capacity: 1, Extra: []model.Tier{{Places: 1, Cost: 5 * one}, {Places: 1, Cost: 9 * one}}},
			{ID: "db", Capacity: 3},
			{ID: "law", Capacity: 3},
		},
		Tasks: []model.Task{
			{ID: "ada major", Person: "ada", Wishes: ranking(ml, db)},
			{ID: "bo", Wishes: ranking(ml, db, law)},
			{ID: "ada minor", Person: "ada", Wishes: ranking(ml, law)},
			{ID: "cy", Wishes: append(ranking(ml), model.Wish{Unit: law, Dissatisfaction: 4 * one})},
		},
	}
}

func problem(t *testing.T, s model.Scenario) *model.Problem {
	t.Helper()
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func solved(t *testing.T, p *model.Problem) *solver.Frontier {
	t.Helper()
	f, err := solver.Solve(t.Context(), p, model.NoLimit, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func TestAims(t *testing.T) {
	f := solved(t, problem(t, class())) // (1, 14), (2, 5) and (3, 0)
	for _, c := range []struct {
		aim      Aim
		point    int
		admitted bool
	}{
		{Aim{}, 1, true},
		{Aim{Goal: LeastG2}, 0, true},
		{Aim{Goal: LeastG3}, 2, true},
		{Aim{Goal: WithinG2, G2: 2 * one}, 1, true},
		{Aim{Goal: WithinG2}, 0, false},
		{Aim{Goal: WithinG3, G3: 5 * one}, 1, true},
		{Aim{Goal: WithinG3, G3: -1}, 2, false},
		{Aim{Goal: Near, G2: one, G3: 12 * one}, 0, true},
		{Aim{Goal: SameCost, G2: 9 * one, G3: 14 * one}, 0, true},
		{Aim{Goal: SameCost, G2: 3 * one, G3: one}, 2, true},
	} {
		point := c.aim.Pick(f)
		if admitted := c.aim.Admits(f.Points[point]); point != c.point || admitted != c.admitted {
			t.Errorf("%+v picks %d, admitted %t; want %d, %t", c.aim, point, admitted, c.point, c.admitted)
		}
	}
	same(t, "a point", Find(f, model.Criteria{G2: 2 * one, G3: 5 * one}), 1)
	same(t, "no point", Find(f, model.Criteria{G2: 2 * one, G3: 14 * one}), None)
}

func TestGoalsKeepTheValuesThatDraftsHold(t *testing.T) {
	same(t, "goals", []Goal{Balanced, LeastG2, LeastG3, WithinG2, WithinG3, Near, SameCost}, []Goal{0, 1, 2, 3, 4, 5, 6})
}

func TestMeasure(t *testing.T) {
	p := problem(t, class())
	a := model.Assignment{{ml}, {ml}, {}, {law}}
	o := Measure(p, a, true)
	same(t, "criteria", o.Criteria, model.Criteria{G1: 4 * one, G2: 4 * one, G3: 5 * one})
	same(t, "loads", o.Loads, []int{2, 0, 1})
	same(t, "choices", []int{o.Count(0), o.Count(1), o.Count(2)}, []int{1, 2, 0})
	same(t, "placed, unplaced and worst rank", []int{o.Placed(), o.Unplaced, o.WorstRank()}, []int{3, 1, 1})
	if Measure(p, a, true).Serial == o.Serial {
		t.Error("two outcomes have one serial")
	}
}

func TestSettleLowersTheWorst(t *testing.T) {
	// Both ways to seat the two total 2. The lottery would take the uneven one on some seeds.
	for seed := range int64(8) {
		p := problem(t, model.Scenario{
			Seed:  seed,
			Units: []model.Unit{{ID: "a", Capacity: 1}, {ID: "b", Capacity: 1}},
			Tasks: []model.Task{
				{ID: "x", Wishes: []model.Wish{{Unit: 0}, {Unit: 1, Dissatisfaction: one}}},
				{ID: "y", Wishes: []model.Wish{{Unit: 0, Dissatisfaction: one}, {Unit: 1, Dissatisfaction: 2 * one}}},
			},
		})
		o, err := Settle(t.Context(), p, solved(t, p), 0)
		if err != nil || o.G1 != one || !o.Settled {
			t.Errorf("seed %d: got %+v, %v", seed, o, err)
		}
	}
}

func TestMovers(t *testing.T) {
	a := model.Assignment{{ml}, {db}, {law}}
	same(t, "movers", Movers(a, model.Assignment{{db}, {db}, {law}}, model.Assignment{{ml}, {db}, {}}), []int{0, 2})
}

func TestDemandCountsPeople(t *testing.T) {
	s := class()
	dislike := []model.Wish{{Unit: law}, {Unit: db, Dissatisfaction: 9 * one, Rank: 1}}
	s.Tasks = append(s.Tasks, model.Task{ID: "di", Wishes: dislike})
	p := problem(t, s)
	same(t, "demand", Demands(p), []Demand{{First: 3, Named: 3}, {Named: 3}, {Named: 2}})
	same(t, "people", PeopleAmong(p, []int{0, 1, 2}), 2)
}

func TestTurnedAway(t *testing.T) {
	p := problem(t, class())
	same(t, "Ada has it through her major", TurnedAway(p, model.Assignment{{ml}, {law}, {law}, {law}}), []int{2, 1, 0})
	without := model.Assignment{{db}, {ml}, {law}, {}}
	same(t, "Ada counts once, and Cy did not name law", TurnedAway(p, without), []int{2, 0, 0})
	same(t, "who", TurnedAwayFrom(p, without, ml), []int{0, 2, 3})
}
