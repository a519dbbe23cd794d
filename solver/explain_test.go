package solver_test

import (
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
)

// forced finds by exhaustion the least G2 with a wish granted, the task's equal
// and better units kept, and no unit above its limit.
func forced(p *model.Problem, threshold model.Number, a model.Assignment, task int, w model.Wish, limits []int) (least model.Number, ok bool) {
	eachAssignment(p, threshold, false, func(other model.Assignment) {
		gaveUpBetter := slices.ContainsFunc(a[task], func(u int) bool {
			return degreeOf(p, task, u) <= w.Dissatisfaction && !slices.Contains(other[task], u)
		})
		for u, load := range p.Loads(other) {
			if load > limits[u] {
				return
			}
		}
		if g2 := p.Criteria(other).G2; slices.Contains(other[task], w.Unit) && !gaveUpBetter && (!ok || g2 < least) {
			least, ok = g2, true
		}
	})
	return least, ok
}

func moved(a model.Assignment, moves []solver.Move) model.Assignment {
	after := slices.Clone(a)
	for _, m := range moves {
		after[m.Task] = slices.DeleteFunc(append(slices.Clone(after[m.Task]), m.To), func(u int) bool { return u == m.From || u < 0 })
	}
	return after
}

func withPlace(t *testing.T, p *model.Problem, u int) *model.Problem {
	t.Helper()
	return must(p.With(model.Change{Do: model.Raise, Unit: p.Units[u].ID, Cost: p.DefaultCost(u)}))(t)
}

func checkDenial(t *testing.T, p *model.Problem, threshold model.Number, a model.Assignment, task int, d solver.Denial) {
	t.Helper()
	bought := p.Loads(a)
	for u := range bought {
		bought[u] = max(bought[u], p.Units[u].Capacity)
	}
	grantedWithPlaceIn := func(u int) (model.Number, bool) {
		more := slices.Clone(bought)
		more[u]++
		return forced(withPlace(t, p, u), threshold, a, task, d.Wish, more)
	}
	before, after := p.Criteria(a), moved(a, d.Moves)
	least, possible := forced(p, threshold, a, task, d.Wish, bought)
	if possible != (d.Reason == solver.Tie || d.Reason == solver.Chain) {
		t.Fatalf("possible with the places bought: %v, but: %s", possible, d.Text)
	}
	if d.PlaceIn >= 0 {
		raised := withPlace(t, p, d.PlaceIn).Units[d.PlaceIn]
		g2, ok := grantedWithPlaceIn(d.PlaceIn)
		if !ok || d.Price != raised.Cost(bought[d.PlaceIn]+1)-raised.Cost(bought[d.PlaceIn]) {
			t.Fatalf("the place does not do it, or has another price: %s", d.Text)
		}
		if !possible {
			least, p = g2, withPlace(t, p, d.PlaceIn)
		}
	}
	if d.Reason == solver.Rule {
		for u, unit := range p.Units {
			if p.Closed(u) || unit.Locked && bought[u] == unit.Maximum() {
				continue
			}
			if _, ok := grantedWithPlaceIn(u); ok {
				t.Fatalf("a place in %s would do it, but: %s", unit.ID, d.Text)
			}
		}
		return
	}
	if err := p.Verify(after, threshold); err != nil || d.G2Change != least-before.G2 || p.Criteria(after).G2 != least {
		t.Fatalf("the best G2 is %v (%v), but from %v: %s", least, err, before.G2, d.Text)
	}
	if (d.Reason == solver.Tie) != (possible && p.Criteria(after) == before) {
		t.Fatalf("from %v to %v, but: %s", before, p.Criteria(after), d.Text)
	}
}

func TestEveryClaimHoldsWhenThePairIsForced(t *testing.T) {
	reasons := map[solver.Reason]int{}
	forSeeds(t, 500, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		threshold := d.threshold(p)
		f := solve(t, p, threshold)
		if len(f.Points) == 0 {
			return
		}
		a := f.Assignment(d.IntN(len(f.Points)))
		for task := range p.Tasks {
			for _, denial := range must(solver.Explain(t.Context(), p, threshold, a, task))(t).Denials {
				reasons[denial.Reason]++
				checkDenial(t, p, threshold, a, task, denial)
			}
		}
	})
	if len(reasons) != 4 {
		t.Errorf("the draws do not try all four reasons: %v", reasons)
	}
}
