package scenarios_test

import (
	"slices"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/scenarios"
	"allot/solver"
)

// sure unwraps a result whose error would make the rest of a test pointless.
func sure[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func load(name string) *tomlfile.File {
	example, _ := scenarios.Find(name)
	return sure(tomlfile.Parse(name, example.Source))
}

func solve(t *testing.T, p *model.Problem, threshold model.Number) []solver.Point {
	return sure(solver.Solve(t.Context(), p, threshold, solver.Options{})).Points
}

func isRich(points []solver.Point) bool {
	return len(points) >= 30 && slices.ContainsFunc(points, func(p solver.Point) bool { return !p.Supported })
}

func TestAllLoadWithoutWarnings(t *testing.T) {
	var names []string
	for _, example := range scenarios.All() {
		names = append(names, example.Name)
		if warnings := load(example.Name).Warnings; warnings != nil {
			t.Error(warnings)
		}
	}
	if want := []string{"seminars", "exams", "machines", "timetable", "theses", "project-week", "paper-blocked", "paper-compromise"}; !slices.Equal(names, want) {
		t.Errorf("got %v", names)
	}
	if _, found := scenarios.Find("seminar"); found {
		t.Error("found an example that does not exist")
	}
}

func TestSeminarsStartsBlockedInTwoPlaces(t *testing.T) {
	d := sure(solver.Diagnose(t.Context(), load("seminars").Problem, model.NoLimit))
	if d.Unassigned != 3 || len(d.Bottlenecks) != 2 || d.Unfilled != 0 {
		t.Errorf("%d unassigned and %d unfilled in %d bottlenecks", d.Unassigned, d.Unfilled, len(d.Bottlenecks))
	}
}

func TestSeminarsUnblocked(t *testing.T) {
	blocked := load("seminars").Problem
	byFirstActions := blocked
	for range 3 {
		for action := range sure(solver.Diagnose(t.Context(), byFirstActions, model.NoLimit)).Actions(nil) {
			byFirstActions = sure(byFirstActions.With(action.Changes...))
			break
		}
	}
	byFewestPlaces := sure(blocked.With(sure(solver.FewestPlaces(t.Context(), blocked, model.NoLimit)).Changes...))
	for _, p := range []*model.Problem{byFirstActions, byFewestPlaces} {
		const secondChoice = 2 * model.One
		all, fair := solve(t, p, model.NoLimit), solve(t, p, secondChoice)
		if !isRich(all) || !isRich(fair) {
			t.Fatalf("%d points, and %d without a third choice", len(all), len(fair))
		}
		if cheapest, fairly := all[len(all)-1].G3, fair[len(fair)-1].G3; fairly <= cheapest {
			t.Errorf("sparing everyone a third choice costs nothing: %s against %s", fairly, cheapest)
		}
	}
}

func TestExamsAndMachinesHaveRichFrontiers(t *testing.T) {
	for _, name := range []string{"exams", "machines"} {
		if points := solve(t, load(name).Problem, model.NoLimit); !isRich(points) {
			t.Errorf("%s has %d points", name, len(points))
		}
	}
}

func TestProgrammesAreBlockedAsTheySayAndThenOfferAChoice(t *testing.T) {
	oneMore := model.Change{Do: model.RaiseQuota, Quota: "Dr Okafor", Cost: 200 * model.One}
	for name, c := range map[string]struct {
		wayOut []model.Change
		points int
	}{
		"timetable":    {[]model.Change{{Do: model.Waive, Task: "ada.moreau", Unit: "span"}}, 104},
		"theses":       {[]model.Change{oneMore, oneMore}, 16},
		"project-week": {[]model.Change{{Do: model.Split, Task: "ada.moreau"}}, 94},
	} {
		almost := sure(load(name).Problem.With(c.wayOut[1:]...))
		if points := solve(t, almost, model.NoLimit); len(points) > 0 {
			t.Errorf("%s is not blocked", name)
		}
		if points := solve(t, sure(almost.With(c.wayOut[0])), model.NoLimit); len(points) != c.points {
			t.Errorf("%s has %d points", name, len(points))
		}
	}
}
