package solver_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
)

func TestEqualTasksHaveEqualChances(t *testing.T) {
	const tasks, draws = 10, 2000
	s := model.Scenario{Units: []model.Unit{{ID: "a", Capacity: 3}, {ID: "b", Capacity: tasks}}}
	for i := range tasks {
		s.Tasks = append(s.Tasks, model.Task{ID: fmt.Sprint("s", i), Wishes: []model.Wish{{Unit: 0}, {Unit: 1, Dissatisfaction: model.One}}})
	}
	var wins [tasks]int
	for s.Seed = range int64(draws) {
		for task, units := range solve(t, problem(t, s), model.NoLimit).Assignment(0) {
			wins[task] += 1 - units[0]
		}
	}
	// Each expects 600 wins, with a standard deviation of 20.
	if slices.Min(wins[:]) < 520 || slices.Max(wins[:]) > 680 {
		t.Errorf("wins in %d draws: %v", draws, wins)
	}
}

// shuffled gives the same scenario with its units, tasks, wishes and groups in another order.
func shuffled(s model.Scenario) model.Scenario {
	random := rand.New(rand.NewPCG(1, 2))
	newUnit, newTask := random.Perm(len(s.Units)), random.Perm(len(s.Tasks))
	other := model.Scenario{Seed: s.Seed, Units: slices.Clone(s.Units), Tasks: slices.Clone(s.Tasks)}
	for u, unit := range s.Units {
		other.Units[newUnit[u]] = unit
	}
	for t, task := range s.Tasks {
		task.Wishes = nil
		for _, w := range slices.Backward(s.Tasks[t].Wishes) {
			w.Unit = newUnit[w.Unit]
			task.Wishes = append(task.Wishes, w)
		}
		other.Tasks[newTask[t]] = task
	}
	for _, group := range slices.Backward(s.Groups) {
		members := group.Tasks
		group.Unit, group.Tasks = newUnit[group.Unit], nil
		for _, t := range members {
			group.Tasks = append(group.Tasks, newTask[t])
		}
		other.Groups = append(other.Groups, group)
	}
	return other
}

// decisions gives every point's assignment by ids.
func decisions(t *testing.T, p *model.Problem, o solver.Options) []map[string][]string {
	t.Helper()
	f := must(solver.Solve(t.Context(), p, model.NoLimit, o))(t)
	var all []map[string][]string
	for i := range f.Points {
		byID := must(p.Decide(f.Assignment(i), model.NoLimit, false))(t).Assignment
		for _, units := range byID {
			slices.Sort(units)
		}
		all = append(all, byID)
	}
	return all
}

func TestAssignmentsDependOnNeitherOrderNorCoresNorFocus(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for name, scale := range map[string]float64{"seminars": 1, "exams": 0.5, "machines": 0.4, "faculty": 0.15, "knapsack": 0.2} {
		p := family(t, name, 2, scale)
		runtime.GOMAXPROCS(1)
		want := decisions(t, p, solver.Options{})
		runtime.GOMAXPROCS(8)
		got := decisions(t, problem(t, shuffled(p.Scenario)), solver.Options{Focus: func() model.Number { return model.MaxNumber }})
		if len(want) < 20 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: the assignments of %d and %d points differ", name, len(got), len(want))
		}
	}
}
