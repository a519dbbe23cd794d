package model_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
)

const one = model.One

// school has two units; ada takes both, bo is one person with two tasks, and cy and di exclude each other in a.
func school() model.Scenario {
	both := []model.Wish{{Unit: 1, Dissatisfaction: 2 * one, Rank: 2}, {Unit: 0, Rank: 1}}
	return model.Scenario{
		Units: []model.Unit{
			{ID: "a", Capacity: 2, Extra: []model.Tier{{Places: 1, Cost: 5 * one}, {Places: 2, Cost: 7 * one}}},
			{ID: "b", Capacity: 4, Minimum: 3},
		},
		Tasks: []model.Task{
			{ID: "ada", Count: 2, Wishes: both},
			{ID: "bo major", Person: "bo", Wishes: both},
			{ID: "bo minor", Person: "bo", Wishes: both},
			{ID: "cy", Wishes: both},
			{ID: "di", Wishes: both[1:]},
		},
		Groups: []model.Group{{ID: "projector", Unit: 0, Tasks: []int{3, 4}}},
	}
}

func valid() model.Assignment { return model.Assignment{{0, 1}, {0}, {1}, {1}, {0}} }

func problem(t *testing.T, changes ...model.Change) *model.Problem {
	t.Helper()
	s := school()
	s.Changes = changes
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error with %q", err, words)
	}
}

func TestNumbersAreExact(t *testing.T) {
	for text, want := range map[string]string{"12": "12", "2.50": "2.5", ".125": "0.125", "7.": "7", "0.0010": "0.001", "999999999999.999": "999999999999.999"} {
		if n, err := model.ParseNumber(text); err != nil || n.String() != want {
			t.Errorf("%q: got %v, %v", text, n, err)
		}
	}
	for _, text := range []string{"", ".", "-1", "+1", "1,5", "1e3", "1.2.3", "0.0001", "nan", "9223372036854775807"} {
		if n, err := model.ParseNumber(text); err == nil {
			t.Errorf("%q was read as %v", text, n)
		}
	}
	if got := fmt.Sprint(model.Number(-50), model.Number(-3000), model.NoLimit); got != "-0.05 -3 none" {
		t.Errorf("got %s", got)
	}
}

func TestWordsHavePlurals(t *testing.T) {
	for word, want := range map[string]string{"": "2 units", "class": "2 classes", "study": "2 studies", "day": "2 days", "batch": "2 batches"} {
		s := school()
		s.Words.Unit = word
		if p, err := model.NewProblem(s); err != nil || p.Words.CountUnits(2) != want {
			t.Errorf("%q: %v, or no %q", word, err, want)
		}
	}
}

func TestPeopleAreCalledLikeTasksUnlessNamed(t *testing.T) {
	for want, words := range map[string]model.Words{
		"2 Schüler":  {Task: "Schüler", Tasks: "Schüler"},
		"2 students": {Task: "request", Tasks: "wishes", Person: "student"},
		"2 people":   {Task: "request", Person: "person"},
		"2 children": {Task: "request", Person: "child", People: "children"},
	} {
		s := school()
		s.Words = words
		if p, err := model.NewProblem(s); err != nil || p.Words.CountPeople(2) != want {
			t.Errorf("%+v: %v, or no %q", words, err, want)
		}
	}
}

func TestFaultsSayWhereTheyAre(t *testing.T) {
	for want, spoil := range map[string]func(*model.Scenario){
		"unit 1 id":       func(s *model.Scenario) { s.Units[1].ID = "a" },
		"unit 1 minimum":  func(s *model.Scenario) { s.Units[1].Minimum = 5 },
		"unit 0 extra":    func(s *model.Scenario) { s.Units[0].Extra[1].Cost = one },
		"unit 1 extra":    func(s *model.Scenario) { s.Units[1].Extra = []model.Tier{{}} },
		"task 0 count":    func(s *model.Scenario) { s.Tasks[0].Count = model.MaxPlaces + 1 },
		"task 4 wishes":   func(s *model.Scenario) { s.Tasks[4].Wishes = []model.Wish{{Unit: 2}} },
		"task 3 wishes":   func(s *model.Scenario) { s.Tasks[3].Wishes = []model.Wish{{Unit: 1}, {Unit: 1}} },
		"group 0 tasks":   func(s *model.Scenario) { s.Groups[0].Tasks = []int{1, 9} },
		"task 1 weight":   func(s *model.Scenario) { s.Tasks[1].Weight = model.MaxWeight + 1 },
		"team 0 tasks":    func(s *model.Scenario) { s.Teams = []model.Team{{Tasks: []int{1, 2}}} },
		"team 1 tasks":    func(s *model.Scenario) { s.Teams = []model.Team{{Tasks: []int{1, 3}}, {Tasks: []int{3, 4}}} },
		"quota 0 per":     func(s *model.Scenario) { s.Quotas = []model.Quota{{ID: "q", Per: []string{"class"}}} },
		"quota 0 minimum": func(s *model.Scenario) { s.Quotas = []model.Quota{{ID: "q", Minimum: 2, Capacity: 1}} },
		"change 1 cost": func(s *model.Scenario) {
			s.Changes = []model.Change{{Do: model.Close, Unit: "b"}, {Do: model.Raise, Unit: "a", Cost: 6 * one}}
		},
	} {
		s := school()
		spoil(&s)
		_, err := model.NewProblem(s)
		if fault, ok := errors.AsType[*model.Fault](err); !ok || fmt.Sprint(fault.Table, " ", fault.Index, " ", fault.Key) != want {
			t.Errorf("got %#v, want a fault at %s", fault, want)
		}
	}
}

func TestAScenarioIsPutInOrder(t *testing.T) {
	s := school()
	s.Tasks[3].Wishes = append(slices.Clone(s.Tasks[3].Wishes[:1]), model.Wish{Unit: 0, Dissatisfaction: model.MaxNumber})
	s.Groups = []model.Group{{ID: "x", Unit: 1, Tasks: []int{3, 0, 3}}, {ID: "y", Unit: 0, Tasks: []int{3}}}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(p.Tasks[0].Wishes, s.Tasks[0].Wishes[0].Unit, p.GroupsOf(3, 0), p.GroupsOf(3, 1)); got != "[{0 0 1} {1 2 2}] 1 [1] [0]" {
		t.Errorf("got %s", got)
	}
}

func TestChangesThatDoNotApplyAreRefused(t *testing.T) {
	p := problem(t, model.Change{Do: model.Pin, Task: "cy", Unit: "b"}, model.Change{Do: model.Forbid, Task: "ada", Unit: "a"})
	for words, change := range map[string]model.Change{
		"no unit":          {Do: model.Close, Unit: "z"},
		"no task":          {Do: model.Pin, Task: "z", Unit: "a"},
		"no kind":          {Do: "swap", Unit: "a"},
		"can already take": {Do: model.Allow, Task: "cy", Unit: "a"},
		"has no group":     {Do: model.Allow, Task: "di", Unit: "b", Group: "projector"},
		"in no group":      {Do: model.Release, Task: "ada", Unit: "a"},
		"did not ask":      {Do: model.Pin, Task: "di", Unit: "b"},
		"already pinned":   {Do: model.Pin, Task: "cy", Unit: "a"},
		"is kept out":      {Do: model.Pin, Task: "ada", Unit: "a"},
		"remove the pin":   {Do: model.Forbid, Task: "cy", Unit: "b"},
		"its capacity, 2":  {Do: model.SetMinimum, Unit: "a", Value: 3},
	} {
		_, err := p.With(change)
		wantError(t, err, words)
	}
}

func TestChangesLeaveTheEarlierProblemAlone(t *testing.T) {
	p := problem(t)
	next, err := p.With(
		model.Change{Do: model.Raise, Unit: "a", Cost: 7 * one},
		model.Change{Do: model.Allow, Task: "di", Unit: "b", Dissatisfaction: 9 * one},
		model.Change{Do: model.Release, Task: "cy", Unit: "a"},
	)
	if err != nil {
		t.Fatal(err)
	}
	state := func(p *model.Problem) string {
		return fmt.Sprint(p.Units[0].Maximum(), p.Units[0].Cost(6), p.Degrees(), p.GroupOf(3, 0), len(p.Changes))
	}
	if got := []string{state(p), state(next), state(next.Original())}; !slices.Equal(got, []string{"5 19 [0 2] 0 0", "6 26 [0 2 9] -1 3", "5 19 [0 2] 0 0"}) {
		t.Errorf("got %q", got)
	}
}

func TestVerifyNamesEachBrokenRule(t *testing.T) {
	p := problem(t)
	if err := p.Verify(valid(), 2*one); err != nil || p.Criteria(valid()) != (model.Criteria{G1: 2 * one, G2: 6 * one, G3: 5 * one}) {
		t.Fatalf("%v, %v", err, p.Criteria(valid()))
	}
	for words, a := range map[string]model.Assignment{
		"not 5":                {{0, 1}},
		"needs 2":              {{1}, {0}, {1}, {1}, {0}},
		"takes only 1":         {{0, 1}, {0}, {1}, {0, 1}, {0}},
		"twice":                {{1, 1}, {0}, {1}, {1}, {0}},
		"does not exist":       {{0, 7}, {0}, {1}, {1}, {0}},
		"not among the wishes": {{0, 1}, {0}, {1}, {0}, {1}},
		"are one person":       {{0, 1}, {1}, {1}, {1}, {0}},
		"against the group":    {{0, 1}, {0}, {1}, {0}, {0}},
	} {
		wantError(t, p.Verify(a, model.NoLimit), words)
	}
	wantError(t, p.Verify(valid(), one), "above the limit")
	for words, change := range map[string]model.Change{
		"is pinned":         {Do: model.Pin, Task: "cy", Unit: "a"},
		"forbids":           {Do: model.Forbid, Task: "cy", Unit: "b"},
		"is closed":         {Do: model.Close, Unit: "b"},
		"below its minimum": {Do: model.SetMinimum, Unit: "b", Value: 4},
	} {
		wantError(t, problem(t, change).Verify(valid(), model.NoLimit), words)
	}
	small := school()
	small.Units[0].Extra = nil
	p, _ = model.NewProblem(small)
	wantError(t, p.Verify(valid(), model.NoLimit), "above its maximum")
}

func TestADecisionComesBackOrSaysWhyNot(t *testing.T) {
	p := problem(t)
	d, err := p.Decide(valid(), model.NoLimit, false)
	if err != nil {
		t.Fatal(err)
	}
	if a, err := p.Recall(d); err != nil || !slices.EqualFunc(a, valid(), slices.Equal) {
		t.Errorf("got %v, %v", a, err)
	}
	_, err = problem(t, model.Change{Do: model.Close, Unit: "a"}).Recall(d)
	wantError(t, err, "is closed")
	d.Assignment["eve"] = []string{"a"}
	_, err = p.Recall(d)
	wantError(t, err, `no longer a task "eve"`)

	partial := model.Assignment{{0}, nil, nil, nil, nil}
	if _, err := p.Decide(partial, model.NoLimit, true); err != nil {
		t.Error(err)
	}
	_, err = p.Decide(partial, model.NoLimit, false)
	wantError(t, err, "needs 2")
}

// A program of the first release may rely on this, odd as it is.
func TestANumberIsReadFromJSONInThousandths(t *testing.T) {
	var n model.Number
	if err := json.Unmarshal([]byte("40"), &n); err != nil || n != 40 {
		t.Errorf("got %d, %v", n, err)
	}
}
