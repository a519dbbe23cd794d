package model_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/model"
)

func TestWhichTimesOverlap(t *testing.T) {
	for pair, want := range map[string]bool{
		"Mon 9-11 | Mon 10-12": true, "Mon 9-11 | Mon 11-12": false, "Mon 11-12 | Mon 9-11": false, "Mon 9-11 | Tue 9-11": false,
		"Block A | block  a": true, "Block A | Block B": false, "Monday | Mon 9-11": false,
		"2027-03-15 9-11 | Mon 10-12": true, "2027-03-15 9-11 | 2027-03-22 9-11": false, "2027-03-22 9-11 | 2027-03-15 9-11": false,
		"Mon 9-11 2027-01-01 to 2027-03-17 | Mon 9-11 2027-03-16 to 2027-05-01": false,
		"Mon 9-11 2027-01-01 to 2027-03-17 | Mon 9-11 2027-03-15 to 2027-05-01": true,
	} {
		if both := times(strings.Split(pair, " | ")...); both[0].Overlaps(both[1]) != want {
			t.Errorf("%s: want %v", pair, want)
		}
	}
}

func TestVerifyNamesEachBrokenRuleBeyondThePaper(t *testing.T) {
	free := change{Do: model.Waive, Task: "bo 2", Unit: "c"}
	good := model.Assignment{{0, 2}, {1}, {2}, {0}, {1}, {1}}
	if err := termWith(t, free).Verify(good, model.NoLimit); err != nil {
		t.Fatal(err)
	}
	priced := termWith(t, free, change{Do: model.SetWeight, Task: "di", Weight: 10}, change{Do: model.SetRunningCost, Unit: "b", Cost: 100 * one},
		change{Do: model.AddUnit, Unit: "empty"}, change{Do: model.SetRunningCost, Unit: "empty", Cost: 1000 * one},
		change{Do: model.SetQuota, Quota: "load", Units: texts("a", "b"), Capacity: 3, Extra: numbers(7, 8, 9)})
	if got := priced.Criteria(good); got != (model.Criteria{G1: 9 * one, G2: 34 * one, G3: 115 * one}) {
		t.Errorf("got %v", got)
	}
	wantError(t, termWith(t).Verify(good, model.NoLimit), "bo 2 is in Chess, but is busy")
	wantError(t, termWith(t, free).VerifyPartial(model.Assignment{nil, nil, nil, nil, {1}, nil}, model.NoLimit), "Di and Ed are a team")
	for words, c := range map[string]change{
		"bo 1 is in Bio and Chess, which meet at the same time": {Do: model.SetMeets, Unit: "c", Meets: texts("Mon 11-13")},
		"which are both sections of science":                    {Do: model.SetCourse, Unit: "c", Course: "science"},
		"the quota x (Bio) counts 3, above its maximum of 2":    {Do: model.SetQuota, Quota: "x", Per: texts("unit"), Maximum: model.Freeze(2)},
		"the quota x (Cy) counts 0, below its minimum of 1":     {Do: model.SetQuota, Quota: "x", Per: texts("person"), Units: texts("b", "c"), Minimum: 1},
	} {
		wantError(t, termWith(t, free, c).Verify(good, model.NoLimit), words)
	}
}

func TestRulesInForce(t *testing.T) {
	single := changes{{Do: model.SetWishes, Task: "ada", Count: 1}, {Do: model.Withdraw, Task: "bo 2"}}
	plain := slices.Concat(single, changes{{Do: model.DropQuota, Quota: "load"}, {Do: model.Split, Task: "di"}})
	with := func(more ...change) changes { return slices.Concat(plain, more) }
	for want, all := range map[string]changes{
		"[]":                              plain,
		"[times that clash quotas teams]": nil,
		"[times that clash]":              with(change{Do: model.AddTask, Task: "ed 2", Person: "ed"}),
		"[sections of a course]": with(change{Do: model.SetMeets, Unit: "a"}, change{Do: model.SetCourse, Unit: "c", Course: "science"},
			change{Do: model.SetWishes, Task: "ed", Count: 2}),
		"[units that may be cancelled]":          with(change{Do: model.SetOptional, Unit: "a", Optional: true}),
		"[running costs]":                        with(change{Do: model.SetOptional, Unit: "b", Optional: true}, change{Do: model.SetRunningCost, Unit: "a", Cost: 1}),
		"[weights]":                              with(change{Do: model.SetWeight, Task: "di", Weight: 2}),
		"[groups that overlap]":                  with(change{Do: model.KeepApart, Tasks: texts("ada", "cy")}),
		"[times that clash groups that overlap]": with(change{Do: model.AddTask, Task: "cy 2", Person: "cy"}),
	} {
		p, _ := termWith(t).WithPossible(all...)
		if got := fmt.Sprint(p.Rules()); got != want || len(p.Changes) != len(all) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func pick[T any](rng *rand.Rand, items ...T) T { return items[rng.IntN(len(items))] }

// ruled has room for anything, so that only times, sections and quotas can be broken.
func ruled(t *testing.T, rng *rand.Rand) *model.Problem {
	t.Helper()
	meetings := []string{"Mon 9-11", "Mon 10-12", "Mon Tue 11-13", "Block A", "2027-03-15 9-12", "2027-03-22 9-12", "Mon 8-10 2027-03-16 to 2027-04-30"}
	var s model.Scenario
	var wishes []model.Wish
	for u := range 4 {
		s.Units = append(s.Units, model.Unit{
			ID: fmt.Sprint("u", u), Capacity: 9, Course: pick(rng, "", "", "c", "u0"), Optional: rng.IntN(2) == 0,
			Meets: times(pick(rng, meetings...), pick(rng, meetings...))[:rng.IntN(3)], Info: map[string]string{"host": pick(rng, "x", "X ", "y", "")},
		})
		wishes = append(wishes, model.Wish{Unit: u})
	}
	for i := range 3 {
		s.Tasks = append(s.Tasks, model.Task{
			ID: fmt.Sprint("t", i), Person: pick(rng, "", "", "p"), Count: pick(rng, 1, 1, 2), Wishes: wishes, Info: map[string]string{"class": pick(rng, "a", "b", "")},
		})
	}
	for q := range rng.IntN(3) {
		s.Quotas = append(s.Quotas, model.Quota{
			ID: fmt.Sprint("q", q), Minimum: pick(rng, 0, 0, 1), Capacity: pick(rng, 1, 2, model.Unbounded),
			Per:   pick(rng, nil, []string{"unit"}, []string{"person"}, []string{"task.class", "unit"}, []string{"unit.host"}, []string{"unit.course"}),
			Tasks: pick(rng, model.Selection{}, model.Selection{IDs: []string{"t0", "t2"}}, model.Selection{Info: map[string][]string{"class": {"A", ""}}}),
			Units: pick(rng, model.Selection{}, model.Selection{IDs: []string{"u0", "c"}}, model.Selection{Info: map[string][]string{"host": {"x"}, "course": {"c", "u0"}}}),
		})
	}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	unit := func() string { return pick(rng, s.Units...).ID }
	more := changes{{Do: model.Waive, Task: "t0", Unit: unit(), With: unit()}, {Do: model.Waive, Task: "t1", Unit: unit(), With: unit()}, {Do: model.Close, Unit: "u3"}}
	if counts := p.Counts(); len(counts) > 0 {
		c := pick(rng, counts...)
		more = append(more, change{Do: pick(rng, model.RaiseQuota, model.SetQuotaMinimum), Quota: p.Quotas[c.Quota].ID, At: model.Freeze(c.At), Value: 1 - c.Minimum})
	}
	p, _ = p.WithPossible(slices.DeleteFunc(more, func(change) bool { return rng.IntN(3) == 0 })...)
	return p
}

// keepsResolvedRules judges an assignment as a solver would, by Exclusions and Counts.
func keepsResolvedRules(p *model.Problem, a model.Assignment, complete bool) bool {
	loads := p.Loads(a)
	for t := range a {
		var units []int
		for other := range a {
			if p.Tasks[other].Person == p.Tasks[t].Person {
				units = append(units, a[other]...)
			}
		}
		sets := [][]int{{0}, {1}, {2}, {3}}
		for _, x := range p.Exclusions(t) {
			sets = append(sets, x.Units)
		}
		for _, set := range sets {
			if taken := slices.DeleteFunc(slices.Clone(units), func(u int) bool { return !slices.Contains(set, u) }); len(taken) > 1 {
				return false
			}
		}
	}
	for i, load := range p.CountLoads(a) {
		c := p.Counts()[i]
		lapsed := c.LapsesWith != model.NoUnit && (p.Closed(c.LapsesWith) || p.Units[c.LapsesWith].Optional && loads[c.LapsesWith] == 0)
		if load > c.Maximum() || complete && !lapsed && load < c.Minimum {
			return false
		}
	}
	return !p.Closed(3) || loads[3] == 0
}

func TestTheVerifierAgreesWithWhatTheSolverIsGiven(t *testing.T) {
	rng, verdicts := rand.New(rand.NewPCG(3, 4)), map[bool]int{}
	for round := range 600 {
		p := ruled(t, rng)
		for range 20 {
			a := make(model.Assignment, len(p.Tasks))
			for t := range a {
				a[t] = slices.Sorted(slices.Values(rng.Perm(len(p.Units))[:p.Tasks[t].Count]))
			}
			whole, partly := p.Verify(a, model.NoLimit), p.VerifyPartial(a, model.NoLimit)
			if (whole == nil) != keepsResolvedRules(p, a, true) || (partly == nil) != keepsResolvedRules(p, a, false) {
				t.Fatalf("round %d, %v: %v; %v\n%s", round, a, whole, partly, strings.Join(facts(p), "\n"))
			}
			verdicts[whole == nil]++
		}
	}
	if min(verdicts[true], verdicts[false]) < 2000 {
		t.Errorf("the draws are one-sided: %v", verdicts)
	}
}

func TestAnOptionalUnitRunsWithItsMinimumOrNotAtAll(t *testing.T) {
	wishes := []model.Wish{{Unit: 0}, {Unit: 1}}
	p, err := model.NewProblem(model.Scenario{
		Units: []model.Unit{{ID: "a", Capacity: 2, Minimum: 2, Optional: true}, {ID: "b", Capacity: 2}},
		Tasks: []model.Task{{ID: "x", Wishes: wishes}, {ID: "y", Wishes: wishes}},
	})
	if err != nil || p.Verify(model.Assignment{{0}, {0}}, 0) != nil || p.Verify(model.Assignment{{1}, {1}}, 0) != nil {
		t.Fatal("refused", err)
	}
	wantError(t, p.Verify(model.Assignment{{0}, {1}}, 0), "below its minimum")
}

func TestExclusionsAreMaximalAndNamed(t *testing.T) {
	p := termWith(t,
		change{Do: model.SetMeets, Unit: "c", Meets: texts("2027-03-15 9-12", "Mon 10-11 2027-03-01 to 2027-03-31", "Block A")},
		change{Do: model.AddUnit, Unit: "d"}, change{Do: model.SetMeets, Unit: "d", Meets: texts("block a", "Block A")})
	if got := fmt.Sprint(p.Exclusions(0)); got != "[{1 Mon 10:00 on 2027-03-01 [0 1 2]} {1 Block A [2 3]}]" {
		t.Errorf("got %s", got)
	}
}
