package families

import (
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/timetables"
)

func generated(t *testing.T, name string, seed int64, scale float64) *model.Problem {
	t.Helper()
	s, err := Generate(name, seed, scale)
	if err != nil {
		t.Fatal(err)
	}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// A MILP solver found these frontiers on the scenarios of a generator in Python,
// so they put both this generator and the engines to the test.
func references(t *testing.T, file string, count int) map[string][][2]int64 {
	t.Helper()
	data, err := os.ReadFile("testdata/" + file)
	if err != nil {
		t.Fatal(err)
	}
	var frontiers map[string][][2]int64
	if err := json.Unmarshal(data, &frontiers); err != nil || len(frontiers) != count {
		t.Fatal(len(frontiers), err)
	}
	return frontiers
}

func TestReferenceFrontiers(t *testing.T) {
	for name, want := range references(t, "benchmark.json", 5) {
		if testing.Short() && len(want) > 200 {
			continue
		}
		f, err := solver.Solve(t.Context(), generated(t, name, 1, 1), model.NoLimit, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.EqualFunc(f.Points, want, func(p solver.Point, w [2]int64) bool {
			return p.G2 == model.Number(w[0])*model.One && p.G3 == model.Number(w[1])*model.One
		}) {
			t.Errorf("%s: %d points that differ from the %d of the reference", name, len(f.Points), len(want))
		}
	}
}

func TestReferenceFrontiersUnderRules(t *testing.T) {
	for name, want := range references(t, "programmes.json", 4) {
		if testing.Short() && len(want) > 200 {
			continue
		}
		problem := timetables.Translate(generated(t, name, 1, 1), model.NoLimit).Problem
		r := timetables.Frontier(t.Context(), problem, timetables.Settings{})
		if !r.Complete || !slices.EqualFunc(r.Points, want, func(p timetables.Point, w [2]int64) bool {
			return p.G2 == w[0]*int64(model.One) && p.G3 == w[1]*int64(model.One)
		}) {
			t.Errorf("%s: %d points that differ from the %d of the reference", name, len(r.Points), len(want))
		}
	}
}

func TestTheSeedDecides(t *testing.T) {
	for _, name := range Names {
		one, again, other := generated(t, name, 1, 0.05), generated(t, name, 1, 0.05), generated(t, name, 2, 0.05)
		if !reflect.DeepEqual(one.Scenario, again.Scenario) || reflect.DeepEqual(one.Tasks, other.Tasks) {
			t.Errorf("%s does not follow its seed", name)
		}
	}
}

func TestCorrelatedKnapsack(t *testing.T) {
	p := generated(t, "knapsack-correlated", 1, 1)
	if len(p.Tasks) != 100 {
		t.Fatalf("%d tasks", len(p.Tasks))
	}
	for _, task := range p.Tasks {
		own, common := task.Wishes[0], task.Wishes[1]
		if unit := p.Units[own.Unit]; unit.Maximum() != 1 || common.Dissatisfaction != unit.Cost(1)+100*model.One {
			t.Errorf("%+v on %+v", task, unit)
		}
	}
}

func TestBadArguments(t *testing.T) {
	if _, err := Generate("nursery", 1, 1); err == nil {
		t.Error("an unknown family was generated")
	}
	if _, err := Generate("school", 1, 0); err == nil {
		t.Error("a scale of 0 was accepted")
	}
}
