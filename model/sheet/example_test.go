package sheet_test

import (
	"fmt"
	"log"

	"allot/model/sheet"
)

func ExampleRead() {
	reading, err := sheet.Read("testdata/ratings.csv", sheet.Options{Units: "testdata/courses.csv", Best: "high"})
	if err != nil {
		log.Fatal(err)
	}
	first := reading.Scenario.Tasks[0]
	for _, wish := range first.Wishes {
		fmt.Println(first.ID, reading.Scenario.Units[wish.Unit].Label(), wish.Dissatisfaction)
	}
	// Output:
	// u1@example.org Optimisation 0
	// u1@example.org Économétrie 2.5
	// u1@example.org Law, Ethics and Data 7
}
