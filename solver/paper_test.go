package solver_test

import (
	"fmt"
	"slices"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/scenarios"
	"allot/solver"
)

func builtIn(name string) *model.Problem {
	example, _ := scenarios.Find(name)
	file, err := tomlfile.Parse(name, example.Source)
	if err != nil {
		panic(err)
	}
	return file.Problem
}

func TestThePapersThirteenActions(t *testing.T) {
	d := must(solver.Diagnose(t.Context(), builtIn("paper-blocked"), model.NoLimit))(t)
	if got := fmt.Sprint(d.Unassigned, d.Tasks, d.Groups, d.Units); got != "1 [0 1 2 3] [0 1] [0]" {
		t.Errorf("ρ, B, C′ and D are %s", got)
	}
	var got []string
	for a := range d.Actions(nil) {
		got = append(got, fmt.Sprint(a.Type, " ", shape(a.Changes...)))
	}
	slices.Sort(got)
	want := []string{
		"1 [raise  p1 ]",
		"2 [allow t1 p3 ]", "2 [allow t3 p3 ]",
		"3 [release t2 p3 ]", "3 [release t4 p3 ]",
		"4 [raise  p2 ][allow t2 p2 ]", "4 [raise  p2 ][allow t3 p2 ]", "4 [raise  p2 ][release t1 p2 ]", "4 [raise  p2 ][release t4 p2 ]",
		"6 [allow t2 p2 ]", "6 [allow t3 p2 ]", "6 [release t1 p2 ]", "6 [release t4 p2 ]",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if n := d.CountActions(func(task, unit int) bool { return task == 0 && unit == 1 }); n != 2 {
		t.Errorf("%d actions concern t1 and p2, want 2", n)
	}
}

func TestThePapersThreePoints(t *testing.T) {
	for _, method := range []solver.Method{solver.Fast, solver.Paper} {
		f := must(solver.Solve(t.Context(), builtIn("paper-compromise"), 7*model.One, solver.Options{Method: method}))(t)
		if got := fmt.Sprint(f.Points); got != "[{{5 8 18} true true 0} {{7 15 15} false true 0} {{7 17 3} true true 0}]" {
			t.Errorf("%s: got %s", method, got)
		}
	}
}
