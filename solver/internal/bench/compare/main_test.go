package main

import (
	"strings"
	"testing"

	"allot/model/tomlfile"
)

func output(t *testing.T, args string) string {
	t.Helper()
	var out strings.Builder
	if err := run(t.Context(), strings.Fields(args), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

const small = "-families seminars,knapsack -seeds 1 -scale 0.1 -repeats 1"

func TestTable(t *testing.T) {
	table := output(t, small+" -peer=false")
	if !strings.Contains(table, "\n| seminars | 1 | 24 | 5 | ") || !strings.Contains(table, "\n| knapsack | 1 | 10 | 23 | ") {
		t.Error(table)
	}
}

func TestThePeerAgrees(t *testing.T) {
	if _, err := findPython(t.Context(), ""); err != nil {
		t.Skip(err)
	}
	if table := output(t, small+" -paper-limit 0"); strings.Count(table, "×") != 2 || strings.Contains(table, "stopped") {
		t.Error(table)
	}
}

func TestThePeerAgreesUnderRules(t *testing.T) {
	if _, err := findPython(t.Context(), ""); err != nil {
		t.Skip(err)
	}
	table := output(t, "-families blocks,timetable,projects -seeds 2 -scale 0.04 -repeats 1") +
		output(t, "-families week -seeds 4 -scale 0.3 -repeats 1")
	if strings.Count(table, "×") != 4 || strings.Contains(table, "stopped") || strings.Contains(table, "blocked") {
		t.Error(table)
	}
}

func TestAStoppedSolverIsShown(t *testing.T) {
	if table := output(t, "-families electives -seeds 1 -limit 1ns -peer=false"); !strings.Contains(table, "| 0, stopped with no gap known |") {
		t.Error(table)
	}
}

func TestPrintedScenarioLoads(t *testing.T) {
	f, err := tomlfile.Parse("exams", []byte(output(t, "-toml -families exams -scale 0.1")))
	if err != nil || len(f.Problem.Tasks) != 40 {
		t.Error(f, err)
	}
}

func TestDifferencesAreCaught(t *testing.T) {
	a, b, c := point{1, 9}, point{4, 8}, point{6, 2}
	ours := engineRun{frontier: []point{a, b, c}, supported: []point{a, c}}
	for name, test := range map[string]struct {
		row
		agree bool
	}{
		"the same":                   {row{peer: &peerRun{Frontier: []point{a, b, c}, Complete: true}}, true},
		"one too many of ours":       {row{peer: &peerRun{Frontier: []point{b, c}, Complete: true}}, false},
		"stopped":                    {row{peer: &peerRun{Frontier: []point{b, c}}}, true},
		"stopped at a weak point":    {row{peer: &peerRun{Frontier: []point{{5, 8}, c}}}, true},
		"stopped at a better point":  {row{peer: &peerRun{Frontier: []point{{3, 8}, c}}}, false},
		"stopped, and passed over b": {row{peer: &peerRun{Frontier: []point{a, c}}}, false},
		"paper complete without b":   {row{paper: &paperRun{frontier: []point{a, c}, complete: true}}, false},
		"paper with the hull":        {row{paper: &paperRun{frontier: []point{a, {5, 8}, c}, hullComplete: true}}, true},
		"paper with another hull":    {row{paper: &paperRun{frontier: []point{a}, hullComplete: true}}, false},
		"paper with a point we lack": {row{paper: &paperRun{frontier: []point{{5, 7}}}}, false},
	} {
		test.engine = ours
		if err := test.check(); (err == nil) != test.agree {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestBuildsThatDifferAreCaught(t *testing.T) {
	answer := func(status, g3 string) commandRun {
		return commandRun{time: 1, output: []byte(`{"status": "` + status + `", "frontier": [{"g1": 1, "g2": 2.5, "g3": ` + g3 + `}]}`)}
	}
	for name, test := range map[string]struct {
		before, now commandRun
		agree       bool
	}{
		"the same":                     {answer("complete", "7"), answer("complete", "7"), true},
		"another cost":                 {answer("complete", "7"), answer("complete", "8"), false},
		"partial":                      {answer("complete", "7"), answer("partial", "7"), false},
		"the old build cannot read it": {commandRun{}, answer("complete", "7"), true},
		"the new one cannot":           {answer("complete", "7"), commandRun{}, false},
	} {
		if points, err := sameFrontier(test.before, test.now); (err == nil && points == 1) != test.agree {
			t.Errorf("%s: %d points, %v", name, points, err)
		}
	}
}
