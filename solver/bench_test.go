package solver_test

import (
	"fmt"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/bench/families"
)

func family(tb testing.TB, name string, seed int64, scale float64) *model.Problem {
	tb.Helper()
	return problem(tb, must(families.Generate(name, seed, scale))(tb))
}

func BenchmarkSolve(b *testing.B) {
	for _, name := range families.Names {
		for seed := range int64(3) {
			b.Run(fmt.Sprintf("%s/seed%d", name, seed+1), func(b *testing.B) {
				timeSolve(b, family(b, name, seed+1, 1))
			})
		}
	}
}

// BenchmarkQuestions times, on the largest family, what the screen asks for besides the frontier.
func BenchmarkQuestions(b *testing.B) {
	p := family(b, "university", 1, 1)
	f := solve(b, p, model.NoLimit)
	middle, ctx := f.Balanced(), b.Context()
	a := f.Assignment(middle)
	unlucky := 0
	for t := range a {
		if degreeOf(p, t, a[t][0]) > degreeOf(p, unlucky, a[unlucky][0]) {
			unlucky = t
		}
	}
	for _, question := range []struct {
		name string
		ask  func() (any, error)
	}{
		{"Assignment", func() (any, error) { return f.Assignment(middle), nil }},
		{"Settle", func() (any, error) { return f.Settle(ctx, middle) }},
		{"Explain", func() (any, error) { return solver.Explain(ctx, p, model.NoLimit, a, unlucky) }},
		{"Misses", func() (any, error) { return solver.Misses(ctx, p, model.NoLimit, a) }},
		{"Prospects", func() (any, error) { return solver.Prospects(ctx, p, model.NoLimit, a) }},
		{"Survey", func() (any, error) { return solver.Survey(ctx, p, model.NoLimit) }},
		{"Diagnose", func() (any, error) { return solver.Diagnose(ctx, p, 5*model.One) }},
		{"FewestPlaces", func() (any, error) { return solver.FewestPlaces(ctx, p, 5*model.One) }},
		{"LeastThreshold", func() (any, error) {
			least, _, err := solver.LeastThreshold(ctx, p)
			return least, err
		}},
	} {
		b.Run(question.name, func(b *testing.B) {
			for b.Loop() {
				must(question.ask())(b)
			}
		})
	}
}

func degreeOf(p *model.Problem, task, unit int) model.Number {
	w, _ := p.Wish(task, unit)
	return w.Dissatisfaction
}

// BenchmarkReplan times faculty after 1% have withdrawn and 1% came late, beside solving it afresh.
func BenchmarkReplan(b *testing.B) {
	picks := []struct {
		name string
		pick func(*solver.Frontier) int
	}{
		{"cheapest", func(f *solver.Frontier) int { return len(f.Points) - 1 }},
		{"balanced", (*solver.Frontier).Balanced},
		{"happiest", func(*solver.Frontier) int { return 0 }},
	}
	for seed := range int64(3) {
		whole := family(b, "faculty", seed+1, 1)
		b.Run(fmt.Sprintf("seed%d/afresh", seed+1), func(b *testing.B) { timeSolve(b, whole) })
		for _, published := range picks {
			p := replanned(b, whole, published.pick)
			b.Run(fmt.Sprintf("seed%d/%s/min-moves", seed+1, published.name), func(b *testing.B) {
				for b.Loop() {
					must(solver.Solve(b.Context(), p, model.NoLimit, solver.Options{Spot: solver.FewestMovesSpot()}))(b)
				}
			})
			for _, rule := range moveRules {
				b.Run(fmt.Sprintf("seed%d/%s/%s", seed+1, published.name, rule), func(b *testing.B) { timeSolve(b, p.WithMoveRule(rule)) })
			}
		}
	}
}

func timeSolve(b *testing.B, p *model.Problem) {
	b.ReportAllocs()
	var f *solver.Frontier
	for b.Loop() {
		f = solve(b, p, model.NoLimit)
	}
	b.ReportMetric(float64(len(f.Points)), "points")
}
