package model_test

import (
	"fmt"
	"log"

	"allot/model"
)

func Example() {
	wishes := []model.Wish{{Unit: 0, Rank: 1}, {Unit: 1, Rank: 2, Dissatisfaction: 3 * model.One}}
	p, err := model.NewProblem(model.Scenario{
		Units: []model.Unit{{ID: "law", Capacity: 1}, {ID: "ethics", Capacity: 2}},
		Tasks: []model.Task{{ID: "ada", Wishes: wishes}, {ID: "bo", Wishes: wishes}},
	})
	if err != nil {
		log.Fatal(err)
	}
	bothInLaw := model.Assignment{{0}, {0}}
	fmt.Println(p.Verify(bothInLaw, model.NoLimit))

	p, err = p.With(model.Change{Do: model.Raise, Unit: "law", Cost: 12 * model.One})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v %+v\n", p.Verify(bothInLaw, model.NoLimit), p.Criteria(bothInLaw))
	// Output:
	// law holds 2, above its maximum of 1
	// <nil> {G1:0 G2:0 G3:12}
}
