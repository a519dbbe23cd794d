package solver_test

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
)

// eachAssignment visits every valid assignment, complete or also partial. Only
// the model's verifier judges them.
func eachAssignment(p *model.Problem, threshold model.Number, partial bool, visit func(model.Assignment)) {
	a := make(model.Assignment, len(p.Tasks))
	var extend func(t int)
	extend = func(t int) {
		if t == len(a) {
			if partial && p.VerifyPartial(a, threshold) == nil || p.Verify(a, threshold) == nil {
				visit(a)
			}
			return
		}
		wishes := p.Tasks[t].Wishes
		for subset := range uint(1) << len(wishes) {
			if size := bits.OnesCount(subset); size > p.Tasks[t].Count || !partial && size < p.Tasks[t].Count {
				continue
			}
			for i, w := range wishes {
				if subset>>i&1 == 1 {
					a[t] = append(a[t], w.Unit)
				}
			}
			// A team is split for as long as only some of it is placed.
			if p.TeamOf(t) != model.NoTeam || p.VerifyPartial(a, threshold) == nil {
				extend(t + 1)
			}
			a[t] = nil
		}
	}
	extend(0)
}

func outcomes(p *model.Problem, threshold model.Number) []model.Criteria {
	var all []model.Criteria
	eachAssignment(p, threshold, false, func(a model.Assignment) { all = append(all, p.Criteria(a)) })
	return all
}

func byCriteria(a, b model.Criteria) int {
	return cmp.Or(cmp.Compare(a.G2, b.G2), cmp.Compare(a.G3, b.G3), cmp.Compare(a.G1, b.G1))
}

// bestOf keeps the non-dominated criteria, by rising G2.
func bestOf(all []model.Criteria) []model.Criteria {
	var best []model.Criteria
	for _, c := range slices.SortedFunc(slices.Values(all), byCriteria) {
		if !slices.ContainsFunc(best, func(b model.Criteria) bool { return b.G1 <= c.G1 && b.G3 <= c.G3 }) {
			best = append(best, c)
		}
	}
	return best
}

func withoutG1(all []model.Criteria) []model.Criteria {
	flat := slices.Clone(all)
	for i := range flat {
		flat[i].G1 = 0
	}
	return flat
}

func criteriaOf(f *solver.Frontier) []model.Criteria {
	var all []model.Criteria
	for _, p := range f.Points {
		all = append(all, p.Criteria)
	}
	return all
}

// isSupported reports whether no chord passes below point i.
func isSupported(points []model.Criteria, i int) bool {
	times := func(a, b model.Number) *big.Int { return new(big.Int).Mul(big.NewInt(int64(a)), big.NewInt(int64(b))) }
	for _, left := range points[:i] {
		for _, right := range points[i+1:] {
			if times(points[i].G3-left.G3, right.G2-left.G2).Cmp(times(right.G3-left.G3, points[i].G2-left.G2)) > 0 {
				return false
			}
		}
	}
	return true
}

// checkAssignments verifies the assignment of every point against its criteria.
func checkAssignments(t *testing.T, p *model.Problem, f *solver.Frontier) {
	t.Helper()
	for i, point := range f.Points {
		a := f.Assignment(i)
		if err := p.Verify(a, f.Threshold); err != nil {
			t.Fatalf("point %d: %v", i, err)
		}
		if got := p.Criteria(a); got != point.Criteria {
			t.Fatalf("point %d is listed as %v but its assignment has %v", i, point.Criteria, got)
		}
	}
}

// checkFrontier compares a frontier in every respect with all the outcomes that there are.
func checkFrontier(t *testing.T, p *model.Problem, f *solver.Frontier, all []model.Criteria) {
	t.Helper()
	want, status := bestOf(withoutG1(all)), solver.Complete
	if len(want) == 0 {
		status = solver.Blocked
	}
	if got := withoutG1(criteriaOf(f)); f.Status != status || !slices.Equal(got, want) {
		t.Fatalf("got %s %v, want %s %v", f.Status, got, status, want)
	}
	for i, point := range f.Points {
		if !point.Proven || point.Supported != isSupported(want, i) {
			t.Fatalf("point %d is wrongly marked: %+v", i, point)
		}
	}
	checkAssignments(t, p, f)
}

func solve(tb testing.TB, p *model.Problem, threshold model.Number) *solver.Frontier {
	tb.Helper()
	return must(solver.Solve(tb.Context(), p, threshold, solver.Options{}))(tb)
}
