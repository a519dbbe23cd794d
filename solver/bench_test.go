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
	s, err := families.Generate(name, seed, scale)
	if err != nil {
		tb.Fatal(err)
	}
	p, err := model.NewProblem(s)
	if err != nil {
		tb.Fatal(err)
	}
	return p
}

func BenchmarkSolve(b *testing.B) {
	for _, name := range families.Names {
		for seed := range int64(3) {
			b.Run(fmt.Sprintf("%s/seed%d", name, seed+1), func(b *testing.B) {
				p := family(b, name, seed+1, 1)
				b.ReportAllocs()
				var f *solver.Frontier
				for b.Loop() {
					f = solve(b, p, model.NoLimit)
				}
				b.ReportMetric(float64(len(f.Points)), "points")
			})
		}
	}
}

func solve(tb testing.TB, p *model.Problem, threshold model.Number) *solver.Frontier {
	tb.Helper()
	f, err := solver.Solve(tb.Context(), p, threshold, solver.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return f
}
