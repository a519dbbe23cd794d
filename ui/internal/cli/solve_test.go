package cli

import (
	"strings"
	"testing"
	"time"

	"allot/model"
	"allot/solver"
)

type pointOutput struct {
	G1, G2, G3        float64
	Supported, Proven bool
}

type solveOutput struct {
	Status       string
	MinThreshold *float64 `json:"min_threshold"`
	Gap          *float64
	Frontier     []pointOutput
}

func TestSolveFindsThePapersFrontier(t *testing.T) {
	for _, method := range []string{"fast", "paper"} {
		r := allot(t, exitDone, "solve", "paper-compromise", "--threshold", "7", "--method", method, "--json")
		same(t, "keys", keysOf(t, r.stdout), "frontier gap method min_threshold seconds seed status threshold")
		same(t, method, decode[solveOutput](t, r), solveOutput{"complete", new(5.0), new(0.0), []pointOutput{
			{5, 8, 18, true, true}, {7, 15, 15, false, true}, {7, 17, 3, true, true},
		}})
		says(t, r.stdout, `"threshold": 7,`, `{"g1":5,"g2":8,"g3":18,"supported":true,"proven":true}`)
		same(t, "standard error", r.stderr, "")
	}
}

func TestSolveWithAssignments(t *testing.T) {
	says(t, allot(t, exitDone, "solve", "paper-compromise", "--threshold", "5", "--assignments", "--json").stdout,
		`"proven":true,"assignment":[["t1","p3"],["t2","p2"],["t3","p2"],["t4","p3"]]}`)
	says(t, allot(t, exitDone, "solve", "paper-compromise", "--threshold", "5", "--assignments").stdout, "p2 (2): t2, t3\n  p3 (2): t1, t4\n")
}

func TestSolveOverAllThresholds(t *testing.T) {
	var got [][3]float64
	for _, p := range decode[solveOutput](t, allot(t, exitDone, "solve", "paper-compromise", "--all-thresholds", "--json")).Frontier {
		got = append(got, [3]float64{p.G1, p.G2, p.G3})
	}
	same(t, "points", got, [][3]float64{{5, 8, 18}, {10, 11, 15}, {10, 13, 3}, {7, 15, 15}, {7, 17, 3}})
}

func TestSolveWhenBlocked(t *testing.T) {
	says(t, allot(t, exitBlocked, "solve", "paper-compromise", "--threshold", "4", "--json").stdout,
		`"status": "blocked"`, `"min_threshold": 5,`, `"frontier": []`)
	says(t, allot(t, exitBlocked, "solve", "paper-blocked").stdout, "allot check paper-blocked")
}

func TestATimeLimitGivesAPartialFrontierAndNoFalseLeastThreshold(t *testing.T) {
	for _, limit := range []string{"1ns", "0.02"} {
		answer := allot(t, exitDone, "solve", endless, "--time-limit", limit, "--json")
		got := decode[solveOutput](t, answer)
		same(t, "status", got.Status, "partial")
		if !strings.Contains(answer.stdout, `"min_threshold_known": false`) {
			same(t, "least threshold", got.MinThreshold, new(0.0))
		}
		same(t, "a bound comes with the first point", got.Gap != nil, len(got.Frontier) > 0)
	}
}

// stoppedFrontier is that of the paper's example 6.2, as if the search had been
// stopped before it proved the middle point.
func stoppedFrontier(t *testing.T) *solveAnswer {
	t.Helper()
	file, err := readScenario("paper-compromise")
	if err != nil {
		t.Fatal(err)
	}
	f, err := solver.Solve(t.Context(), file.Problem, 7000, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	f.Status, f.Gap, f.Points[1].Proven = solver.Partial, 2500, false
	return &solveAnswer{Frontier: f, subject: newSubject("", file.Problem, model.NoLimit)}
}

func TestAPartialFrontierSaysWhatIsProven(t *testing.T) {
	var out strings.Builder
	if err := stoppedFrontier(t).print(newPage(&out)); err != nil {
		t.Fatal(err)
	}
	says(t, out.String(), "partial: 3 options, 2 proven", "at most 2.5 in cost", "yes  proven\n", "?  balanced, not proven\n")
	same(t, "called exact", strings.Contains(out.String(), "exact"), false)
}

func TestABrokenAssignmentIsNotPrinted(t *testing.T) {
	answer := stoppedFrontier(t)
	answer.flags.assignments, answer.Threshold = true, 5000
	var out strings.Builder
	if answer.writeJSON(&out) == nil || answer.print(newPage(&out)) == nil || strings.Contains(out.String(), "p1") {
		t.Errorf("an assignment above the threshold passed:\n%s", &out)
	}
}

func TestProgressIsDrawnOnEachTickAndThenWiped(t *testing.T) {
	p := &progress{stopped: make(chan struct{})}
	p.latest.Store(&solver.Frontier{Points: make([]solver.Point, 44), Done: 0.5})
	var out strings.Builder
	start, ticks := time.Time{}, make(chan time.Time)
	p.drawing.Go(func() { p.draw(&out, start, ticks) })
	ticks <- start.Add(3 * time.Second)
	p.stop()
	const line = "Working for 3 s: 44 options found, 50% done. Ctrl-C stops."
	same(t, "drawn", out.String(), "\r"+line+"\r"+strings.Repeat(" ", len(line)+2)+"\r")
}
