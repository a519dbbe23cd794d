package paper_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/paper"
)

// crowded is too large for exhaustion, and its small numbers give triangles in
// which a point is found first and beaten later on one criterion alone.
func crowded(rng *rand.Rand) model.Scenario {
	const units, tasks = 6, 14
	var s model.Scenario
	for u := range units {
		step := model.Number(1 + rng.IntN(6))
		s.Units = append(s.Units, model.Unit{ID: fmt.Sprint(u), Capacity: 1 + rng.IntN(3),
			Extra: []model.Tier{{Places: 1, Cost: step}, {Places: 2, Cost: 2*step + 1}}})
	}
	for t := range tasks {
		task := model.Task{ID: fmt.Sprint(t), Person: fmt.Sprint(t / 2)}
		for rank, u := range rng.Perm(units)[:3] {
			task.Wishes = append(task.Wishes, model.Wish{Unit: u, Dissatisfaction: model.Number(rank * (2 + rng.IntN(4)))})
		}
		s.Tasks = append(s.Tasks, task)
	}
	return s
}

func TestAgainstTheDefaultEngine(t *testing.T) {
	for seed := range uint64(100) {
		p, err := model.NewProblem(crowded(rand.New(rand.NewPCG(seed, 0))))
		if err != nil {
			t.Fatal(err)
		}
		want, err := solver.Solve(t.Context(), p, model.NoLimit, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got, err := paper.Solve(t.Context(), p, model.NoLimit)
		if err != nil || !slices.EqualFunc(got.Assignments, want.Points, func(a model.Assignment, at solver.Point) bool {
			c := p.Criteria(a)
			return c.G2 == at.G2 && c.G3 == at.G3
		}) {
			t.Errorf("seed %d: the frontiers differ (%v)", seed, err)
		}
	}
}
