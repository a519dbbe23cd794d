package model_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"allot/model"
)

func TestTheRuleForMovesOutlastsChanges(t *testing.T) {
	told := &model.Published{Assignment: map[string][]string{"cy": {"b"}}}
	p := problem(t, change{Do: model.Withdraw, Task: "ada"})
	upward := p.WithMoveRule(model.UpwardMoves)
	again, err := upward.WithPublished(told).Original().With(change{Do: model.Withdraw, Task: "bo major"}, change{Do: model.Withdraw, Task: "ada"})
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint([]model.MoveRule{upward.MoveRule(), p.WithPublished(told).MoveRule(), again.MoveRule(), again.WithPublished(nil).MoveRule()})
	if got != "[any fewest upward any]" || !slices.Equal(again.PublishedUnits(1), []int{1}) || p.PublishedUnits(2) != nil {
		t.Errorf("rules %s; cy was told %v", got, again.PublishedUnits(1))
	}
	if again.Original().Original().MoveRule() != model.UpwardMoves {
		t.Error("the original of the original has lost the rule")
	}
	if _, err := model.ParseMoveRule("few"); err == nil {
		t.Error("an unknown rule is accepted")
	}
}

func TestMovesAreCountedAndListed(t *testing.T) {
	p := termWith(t, change{Do: model.Withdraw, Task: "cy"}, change{Do: model.AddTask, Task: "flo"}, change{Do: model.AddTask, Task: "gus"})
	a := model.Assignment{{0, 2}, {0}, {2}, {1}, nil, {1}, nil}
	if p.CountMoves(a) != 0 || p.Moves(a) != nil {
		t.Error("there are moves before anything is published")
	}
	p = p.WithPublished(&model.Published{Assignment: map[string][]string{
		"ada": {"b", "a", "b"}, "bo 1": {"a"}, "bo 2": {}, "cy": {"c"}, "di": {"gone"}, "ed": {"a"}, "zed": {"a"}, "yan": {},
	}})
	var got []string
	for _, m := range p.Moves(a) {
		got = append(got, fmt.Sprint(m.Kind, " ", m.Task.Label(), " ", m.Index, m.From, m.To))
	}
	want := []string{
		"moved Ada 0 [b] [c]", "new bo 2 2 [] [c]", "moved Di 3 [gone] [b]", "moved Ed 4 [a] []", "new flo 5 [] [b]", "new gus 6 [] []",
		"withdrawn Cy -1 [c] []", "withdrawn zed -1 [a] []",
	}
	if !slices.Equal(got, want) || p.CountMoves(a) != 3 || p.PublishedPairs() != 5 {
		t.Errorf("%d moves of %d pairs: %q", p.CountMoves(a), p.PublishedPairs(), got)
	}
}

func TestUpwardLeavesNobodyWorseOff(t *testing.T) {
	s := model.Scenario{Tasks: []model.Task{{ID: "x", Count: 2}}}
	for u, degree := range []model.Number{0, 1, 1, 2, 3} {
		s.Units = append(s.Units, model.Unit{ID: string(rune('a' + u)), Capacity: 1})
		s.Tasks[0].Wishes = append(s.Tasks[0].Wishes, model.Wish{Unit: u, Dissatisfaction: degree * one})
	}
	for _, c := range []struct {
		told                 []string
		changes              changes
		guarantees, accepted string
	}{
		{[]string{"b", "d"}, nil, "[1 2]", "ab ac ad bc bd cd"},
		{[]string{"a", "e"}, nil, "[0 3]", "ab ac ad ae"},
		{[]string{"c"}, nil, "[1]", "ab ac ad ae bc bd be cd ce"},
		{[]string{"a", "b", "c"}, nil, "[0 1]", "ab ac"},
		{[]string{"a", "c", "gone"}, changes{{Do: model.Close, Unit: "a"}}, "[1]", "bc bd be cd ce"},
		{[]string{"a", "e"}, changes{{Do: model.Forbid, Task: "x", Unit: "a"}}, "[3]", "bc bd be cd ce de"},
	} {
		s.Changes, s.Published = c.changes, &model.Published{Assignment: map[string][]string{"x": c.told}}
		fewest, err := model.NewProblem(s)
		if err != nil {
			t.Fatal(err)
		}
		p := fewest.WithMoveRule(model.UpwardMoves)
		var accepted []string
		for u := range p.Units {
			for v := u + 1; v < len(p.Units); v++ {
				if p.Verify(model.Assignment{{u, v}}, model.NoLimit) == nil {
					accepted = append(accepted, p.Units[u].ID+p.Units[v].ID)
				}
			}
		}
		if got := fmt.Sprint(p.Guarantees(0), accepted); got != c.guarantees+" ["+c.accepted+"]" {
			t.Errorf("told %v: got %s", c.told, got)
		}
		if fewest.Verify(model.Assignment{{3, 4}}, model.NoLimit) != nil || fewest.Guarantees(0) != nil || p.VerifyPartial(model.Assignment{nil}, 0) != nil {
			t.Errorf("told %v: the rule binds where it should not", c.told)
		}
	}
}

func TestADecisionKeepsItsSeedAndFigures(t *testing.T) {
	p := problem(t, change{Do: model.SetSeed, Seed: 7})
	d, err := p.Decide(valid(), model.NoLimit, false)
	if err != nil || *d.Seed != 7 || *d.Criteria != p.Criteria(valid()) {
		t.Fatalf("%+v, %v", d, err)
	}
	later := problem(t, change{Do: model.Withdraw, Task: "bo major"})
	_, err = later.Recall(d)
	wantError(t, err, "bo major has withdrawn")
	d.Assignment["ada"] = []string{"gone", "b", "a"}
	if got := fmt.Sprint(later.ByIndex(d.Assignment)); got != "[[0 1] [1] [1] [0]]" {
		t.Errorf("what is left of it: %s", got)
	}
	evening := time.Date(2027, 2, 1, 23, 30, 0, 0, time.FixedZone("west", -5*3600))
	if told := d.Publication(evening); told.Date.Format(time.RFC3339) != "2027-02-01T00:00:00Z" || len(told.Assignment) != 5 {
		t.Errorf("published %+v", told)
	}
}
