package solver_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"allot/model"
	"allot/solver"
)

// twoCourses has three students who all prefer the course with one regular place.
func twoCourses() *model.Problem {
	wishes := func(regret model.Number) []model.Wish {
		return []model.Wish{{Unit: 0, Rank: 1}, {Unit: 1, Rank: 2, Dissatisfaction: regret * model.One}}
	}
	p, err := model.NewProblem(model.Scenario{
		Words: model.Words{Task: "student", Unit: "course"},
		Units: []model.Unit{
			{ID: "Law", Capacity: 1, Extra: []model.Tier{{Places: 1, Cost: 10 * model.One}}},
			{ID: "Ethics", Capacity: 3},
		},
		Tasks: []model.Task{{ID: "Ada", Wishes: wishes(5)}, {ID: "Bo", Wishes: wishes(3)}, {ID: "Cy", Wishes: wishes(1)}},
	})
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func ExampleSolve() {
	f, err := solver.Solve(context.Background(), twoCourses(), model.NoLimit, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for i, point := range f.Points {
		fmt.Println("total", point.G2, "cost", point.G3, "units", f.Assignment(i))
	}
	// Output:
	// total 1 cost 10 units [[0] [0] [1]]
	// total 4 cost 0 units [[0] [1] [1]]
}

func ExampleDiagnose() {
	d, err := solver.Diagnose(context.Background(), twoCourses(), 0)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Bottlenecks[0].Text)
	for action := range d.Actions(nil) {
		fmt.Println(action.Text)
	}
	fmt.Println("Or raise the threshold to", d.Reliefs[0].Threshold)
	// Output:
	// 3 students accept only Law, which holds 2: 1 too many.
	// Add a place to Law
	// Or raise the threshold to 1
}

func ExampleExplain() {
	const bo = 1
	why, err := solver.Explain(context.Background(), twoCourses(), model.NoLimit, model.Assignment{{0}, {1}, {1}}, bo)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(why.Text)
	fmt.Println(strings.ReplaceAll(why.Denials[0].Text, ". ", ".\n"))
	// Output:
	// Bo has Ethics (dissatisfaction 3).
	// Law (dissatisfaction 0): it is full, with 1 place.
	// To grant it, Ada would have to move from Law (dissatisfaction 0) to Ethics (dissatisfaction 5).
	// Total dissatisfaction would rise by 2, and the worst that anyone has would go from 3 to 5.
	// One more place in Law, at a cost of 10, would also do it.
}
