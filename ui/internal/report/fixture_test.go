package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"allot/model"
	"allot/solver"
)

const one = model.One

func ranking(units ...int) []model.Wish {
	wishes := make([]model.Wish, len(units))
	for i, u := range units {
		wishes[i] = model.Wish{Unit: u, Dissatisfaction: model.Number(i) * 2500, Rank: i + 1}
	}
	return wishes
}

func class() model.Scenario {
	return model.Scenario{
		Title: "Spring seminars", Seed: 2027, Words: model.Words{Task: "student", Unit: "seminar", Currency: "€"},
		Units: []model.Unit{
			{ID: "eco", Name: "Économétrie", Capacity: 1},
			{ID: "law", Name: "Law, Ethics and Data", Capacity: 2, Minimum: 1},
			{ID: "101", Capacity: 1},
		},
		Tasks: []model.Task{
			{ID: "ada", Name: "Ada Moreau", Count: 2, Wishes: ranking(1, 0), Info: map[string]string{"email": "ada@example.org"}},
			{ID: "007", Name: "Bo Ek", Wishes: ranking(0, 1)},
			{ID: "cy wu", Wishes: ranking(0, 2), Info: map[string]string{"email": "cy@example.org"}},
		},
		Changes: []model.Change{{Do: model.Raise, Unit: "eco", Cost: 12 * one, Note: "Room 204 is free"}},
	}
}

func problem(t testing.TB, s model.Scenario) *model.Problem {
	t.Helper()
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// chosen is the first of the two options of [class], or of a renamed copy.
func chosen(t testing.TB, s model.Scenario) Report {
	t.Helper()
	p := problem(t, s)
	return Report{
		Problem: p, Threshold: 5 * one, Assignment: model.Assignment{{0, 1}, {0}, {2}},
		Frontier: solved(t, p, 5*one), Date: time.Date(2027, 2, 1, 9, 0, 0, 0, time.UTC),
	}
}

func solved(t testing.TB, p *model.Problem, threshold model.Number) *solver.Frontier {
	t.Helper()
	f, err := solver.Solve(t.Context(), p, threshold, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// blocked leaves Ada one place short, Bo unplaced and Di, who gave no wishes, too.
func blocked(t testing.TB) Report {
	t.Helper()
	s := class()
	s.Tasks = append(s.Tasks, model.Task{ID: "di", Name: "Di Silent"})
	return Report{Problem: problem(t, s), Threshold: model.NoLimit, Assignment: model.Assignment{{0}, {}, {2}, {}}, Partial: true}
}

// university has four places for each student, at the balanced option.
func university(t testing.TB, students, courses int) Report {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	var s model.Scenario
	for u := range courses {
		s.Units = append(s.Units, model.Unit{
			ID: fmt.Sprint("c", u), Capacity: 4 * students / courses, Extra: []model.Tier{{Places: students, Cost: 10 * one}},
		})
	}
	for i := range students {
		s.Tasks = append(s.Tasks, model.Task{
			ID: fmt.Sprint("s", i), Name: fmt.Sprint("Student ", i), Count: 4, Wishes: ranking(random.Perm(courses)[:6]...),
			Info: map[string]string{"email": fmt.Sprintf("s%d@example.org", i)},
		})
	}
	p := problem(t, s)
	f := solved(t, p, model.NoLimit)
	return Report{Problem: p, Threshold: model.NoLimit, Assignment: f.Assignment(f.Balanced()), Frontier: f}
}

func told(r Report) *story { return newStory(newDigest(r)) }

func render(t testing.TB, r Report, f Format) string {
	t.Helper()
	var out bytes.Buffer
	if err := r.Write(&out, f); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func records(t *testing.T, r Report, f Format) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(render(t, r, f), "\uFEFF"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}

func says(t *testing.T, document string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(document, phrase) {
			t.Errorf("%q is missing", phrase)
		}
	}
}
