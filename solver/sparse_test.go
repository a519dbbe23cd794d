package solver_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/network"
)

// These hold a sparse problem against the same problem with every pair listed,
// whose answers the other tests hold against exhaustion.

// roomy draws a sparse problem with enough units for a hub, and all that can get in its way.
func (d dice) roomy(t *testing.T) *model.Problem {
	t.Helper()
	s := model.Scenario{Seed: d.Int64(), Sparse: true}
	fussy, seats, spread := d.chance(0.6), d.between(1, 3), []int{1, 6, 17}[d.IntN(3)]
	for u := range 22 {
		unit := d.unit(u, d.IntN(seats+1), d.IntN(seats), 2)
		if unit.Locked = d.chance(0.3); d.chance(0.1) {
			unit.Minimum = unit.Capacity
		}
		s.Units = append(s.Units, unit)
	}
	for i := range d.between(8, 24) {
		task, shift := d.task(i, 4, 0), d.IntN(spread)
		for w := range task.Wishes {
			task.Wishes[w].Unit += shift
		}
		model.RankScores(task.Wishes)
		if !d.chance(0.05) {
			task.Otherwise = new(max(0, d.degree()))
			for _, w := range task.Wishes {
				if !fussy || d.chance(0.7) {
					*task.Otherwise = max(*task.Otherwise, w.Dissatisfaction)
				}
			}
		}
		if fussy {
			d.complicate(&task, i)
		}
		s.Tasks = append(s.Tasks, task)
	}
	if fussy && d.chance(0.4) {
		s.Groups = []model.Group{{ID: "apart", Unit: []int{model.EveryUnit, 4}[d.IntN(2)], Tasks: []int{0, 1, 2, 3}}}
	}
	p := d.steered(problem(t, s))
	if d.chance(0.3) {
		told := must(solver.Diagnose(t.Context(), p, model.NoLimit))(t).Reference
		d.Shuffle(len(told), func(i, j int) { told[i], told[j] = told[j], told[i] })
		p = p.WithPublished(&model.Published{Assignment: p.ByID(told)}).WithMoveRule(moveRules[d.IntN(len(moveRules))])
	}
	return p
}

func (d dice) complicate(task *model.Task, index int) {
	if d.chance(0.5) {
		task.Refused = []int{20 + d.IntN(2)}
	}
	if d.chance(0.2) {
		task.Count, task.Weight = d.between(1, 3), d.between(1, 2)
	}
	if index >= 4 && d.chance(0.7) {
		task.Person = fmt.Sprint("person", index/6)
	}
}

func forSparse(t *testing.T, seeds int, property func(t *testing.T, sparse, dense *model.Problem, threshold model.Number)) {
	t.Helper()
	withHub := 0
	forSeeds(t, seeds, func(t *testing.T, d dice) {
		p := d.roomy(t)
		threshold := d.threshold(p)
		if network.New(p, threshold).HasHub() {
			withHub++
		}
		property(t, p, p.Dense(), threshold)
	})
	if withHub < seeds*3/4 {
		t.Errorf("only %d draws have a hub", withHub)
	}
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s: got %+v, want %+v", what, got, want)
	}
}

func totalsOf(f *solver.Frontier) []result {
	var all []result
	for _, point := range f.Points {
		if f.MoveRule != model.FewestMoves {
			point.Moves = 0
		}
		all = append(all, result{model.Criteria{G2: point.G2, G3: point.G3}, point.Moves})
	}
	return all
}

func TestASparseFrontierEqualsTheDenseOne(t *testing.T) {
	forSparse(t, 300, func(t *testing.T, sparse, dense *model.Problem, threshold model.Number) {
		same(t, "degrees", sparse.Degrees(), dense.Degrees())
		least, _, _ := solver.LeastThreshold(t.Context(), sparse)
		want, _, _ := solver.LeastThreshold(t.Context(), dense)
		same(t, "G1*", least, want)

		allowance := must(network.New(dense, threshold).Allow(t.Context()))(t)
		o := solver.Options{Partial: allowance != nil} // else the engine for rules would take it
		f, g := must(solver.Solve(t.Context(), sparse, threshold, o))(t), must(solver.Solve(t.Context(), dense, threshold, o))(t)
		same(t, "status", []any{f.Status, f.Unassigned, f.Unfilled}, []any{g.Status, g.Unassigned, g.Unfilled})
		same(t, "points", totalsOf(f), totalsOf(g))
		for i, point := range f.Points {
			a := f.Assignment(i)
			same(t, "a rule broken", dense.VerifyPartial(a, threshold), nil)
			same(t, "lack", lackOf(dense, a), lack{unassigned: f.Unassigned, unfilled: f.Unfilled})
			same(t, "totals", resultOf(dense, a), result{point.Criteria, point.Moves})
		}
		if i := f.Balanced(); i >= 0 {
			a := must(f.Settle(t.Context(), i))(t)
			same(t, "a rule broken", dense.VerifyPartial(a, threshold), nil)
			same(t, "settled", dense.Criteria(a), dense.Criteria(must(g.Settle(t.Context(), i))(t)))
			checkNoNeighbourIsMoreEven(t, dense, a)
		}
	})
}

func TestASparseBlockageEqualsTheDenseOne(t *testing.T) {
	forSparse(t, 300, func(t *testing.T, sparse, dense *model.Problem, threshold model.Number) {
		outline := func(p *model.Problem) []any {
			d := must(solver.Diagnose(t.Context(), p, threshold))(t)
			same(t, "a rule broken", dense.VerifyPartial(d.Reference, threshold), nil)
			single := 0 // whether an edit also comes with a raise depends on the reference
			for action := range d.Actions(nil) {
				single += 2 - len(action.Changes)
			}
			plan := must(solver.FewestPlaces(t.Context(), p, threshold))(t)
			return []any{
				d.Unassigned, d.Unfilled, d.Bottlenecks, d.Shortages, d.Reliefs, d.Causes, single,
				dense.Criteria(d.Reference).G2, len(plan.Changes), plan.Cost, plan.Unhelped,
			}
		}
		same(t, "diagnosis", outline(sparse), outline(dense))
	})
}

func TestSparseExplanationsEqualTheDenseOnes(t *testing.T) {
	forSparse(t, 100, func(t *testing.T, sparse, dense *model.Problem, threshold model.Number) {
		a := must(solver.Diagnose(t.Context(), dense, threshold))(t).Reference
		if f := solve(t, dense, threshold); len(f.Points) > 0 {
			a = f.Assignment(f.Balanced())
		}
		for task := range sparse.Tasks {
			got := must(solver.Explain(t.Context(), sparse, threshold, a, task))(t)
			want := must(solver.Explain(t.Context(), dense, threshold, a, task))(t)
			same(t, "standing", []any{got.Text, len(got.Denials)}, []any{want.Text, len(want.Denials)})
			for _, d := range got.Denials {
				w := want.Denials[slices.IndexFunc(want.Denials, func(w solver.Denial) bool { return w.Wish == d.Wish })]
				same(t, d.Text, []any{d.G2Change, d.Moves == nil}, []any{w.G2Change, w.Moves == nil})
				if len(d.Moves) > 0 && d.Reason != solver.Place {
					checkMoves(t, dense, a, d.Moves, -1, d.Effect)
				}
			}
		}
		want := must(solver.Prospects(t.Context(), dense, threshold, a))(t)
		for u, got := range must(solver.Prospects(t.Context(), sparse, threshold, a))(t) {
			same(t, "prospect", got.Effect.G2, want[u].Effect.G2)
		}
	})
}
