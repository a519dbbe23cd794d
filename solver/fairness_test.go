package solver_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/fair"
)

// standing orders partial assignments as [solver.Options.Partial] says; a lower one is better.
func standing(p *model.Problem, a model.Assignment) []int {
	l := lackOf(p, a)
	var pins, wishers, weight, evenness int
	placed := map[string]int{}
	for task, units := range a {
		for _, u := range p.Pins(task) {
			if !slices.Contains(units, u) {
				pins++
			}
		}
		if slices.ContainsFunc(p.Tasks[task].Wishes, func(w model.Wish) bool { return w.Rank > 0 }) {
			wishers -= len(units)
		}
		weight -= len(units) * p.Tasks[task].Weight
		placed[p.Tasks[task].Person] += len(units)
	}
	for _, places := range placed {
		evenness += places * places
	}
	return []int{l.unassigned, pins, l.unfilled, unmetGuarantees(p, a), wishers, weight, evenness}
}

// bestPartial gives the results of all the best partial assignments, and their standing.
func bestPartial(p *model.Problem, threshold model.Number) (all []result, best []int) {
	eachAssignment(p, threshold, true, func(a model.Assignment) {
		own := standing(p, a)
		if best == nil || slices.Compare(own, best) < 0 {
			all, best = nil, own
		}
		if slices.Equal(own, best) {
			all = append(all, resultOf(p, a))
		}
	})
	return all, best
}

// unequal gives the persons different weights, and makes some of them name their wishes.
func (d dice) unequal(t *testing.T, p *model.Problem, byTask bool) *model.Problem {
	t.Helper()
	s := p.Original().Scenario
	s.Tasks, s.Changes = slices.Clone(s.Tasks), p.Changes
	var weight, rank int
	for i := range s.Tasks {
		task := &s.Tasks[i]
		if byTask || i == 0 || task.Person != s.Tasks[i-1].Person {
			weight, rank = 1+2*(d.IntN(3)/2), min(d.IntN(4), 1)
		}
		task.Weight, task.Wishes = weight, slices.Clone(task.Wishes)
		task.Wishes[0].Rank = rank
	}
	return problem(t, s).WithMoveRule(p.MoveRule())
}

func checkPartialFrontier(t *testing.T, p *model.Problem, threshold model.Number) (points int) {
	t.Helper()
	all, best := bestPartial(p, threshold)
	want, settled := bestResults(p, all, false), bestResults(p, all, true)
	f := must(solver.Solve(t.Context(), p, threshold, solver.Options{Partial: true}))(t)
	if f.Status != solver.Complete || len(f.Points) != len(want) || f.Unassigned != best[0] || f.Unfilled != best[2] {
		t.Fatalf("got %+v, want %v at %v", f, want, best)
	}
	for i, point := range f.Points {
		if listed := (result{point.Criteria, point.Moves}); listed != resultOf(p, f.Assignment(i)) {
			t.Fatalf("%v is not its assignment %v", point, f.Assignment(i))
		}
		a := must(f.Settle(t.Context(), i))(t)
		for _, a := range []model.Assignment{f.Assignment(i), a} {
			got := resultOf(p, a)
			if p.VerifyPartial(a, threshold) != nil || !slices.Equal(standing(p, a), best) || byMerit(p, got, want[i]) != 0 || got.G3 != want[i].G3 {
				t.Fatalf("%v has %v at %v, want %v at %v", a, got, standing(p, a), want[i], best)
			}
		}
		if !slices.ContainsFunc(settled, func(r result) bool { return r.Criteria == p.Criteria(a) }) {
			t.Fatalf("%v is not at its least G1: %v", p.Criteria(a), settled)
		}
	}
	return len(want)
}

func TestPartialFrontiersEqualExhaustion(t *testing.T) {
	tradeOffs := 0
	forSeeds(t, 700, func(t *testing.T, d dice) {
		p := d.tiny(t, d.chance(0.5))
		if d.chance(0.3) {
			p = d.squeezed(t).WithMoveRule(moveRules[d.IntN(len(moveRules))])
		}
		p = d.unequal(t, p, d.chance(0.3))
		threshold := d.threshold(p)
		if checkPartialFrontier(t, p, threshold) > 1 && quickLack(t, p, threshold) != (lack{}) {
			tradeOffs++
		}
	})
	t.Run("ruled", func(t *testing.T) {
		forRules(t, 12, func(t *testing.T, d dice, p *model.Problem) { checkPartialFrontier(t, p, d.threshold(p)) })
	})
	if tradeOffs < 30 {
		t.Errorf("only %d blocked draws have a trade-off", tradeOffs)
	}
}

// unevenness gives what settles ties, in order: moves, the persons' totals, the units' loads.
func unevenness(p *model.Problem, a model.Assignment) []*big.Rat {
	totals, ofPersons, ofUnits := map[string]int64{}, new(big.Rat), new(big.Rat)
	for task, units := range a {
		for _, u := range units {
			totals[p.Tasks[task].Person] += int64(degreeOf(p, task, u))
		}
	}
	for _, total := range totals {
		r := big.NewRat(total, 1)
		ofPersons.Add(ofPersons, r.Mul(r, r))
	}
	for u, load := range p.Loads(a) {
		ofUnits.Add(ofUnits, big.NewRat(int64(load*load), int64(max(p.Units[u].Capacity, 1))))
	}
	return []*big.Rat{big.NewRat(int64(p.CountMoves(a)), 1), ofPersons, ofUnits}
}

// neighbours yields the assignments that one move, or one exchange between two tasks, leads to.
func neighbours(p *model.Problem, a model.Assignment, visit func(model.Assignment)) {
	for task := range a {
		for _, from := range a[task] {
			for _, w := range p.Tasks[task].Wishes {
				move := solver.Move{Task: task, From: from, To: w.Unit}
				visit(moved(a, []solver.Move{move}))
				for other := range a {
					if other != task && slices.Contains(a[other], w.Unit) {
						visit(moved(a, []solver.Move{move, {Task: other, From: w.Unit, To: from}}))
					}
				}
			}
		}
	}
}

func checkNoNeighbourIsMoreEven(t *testing.T, p *model.Problem, a model.Assignment) {
	t.Helper()
	criteria, present := p.Criteria(a), unevenness(p, a)
	neighbours(p, a, func(other model.Assignment) {
		if p.Criteria(other) == criteria && p.Verify(other, model.NoLimit) == nil &&
			slices.CompareFunc(unevenness(p, other), present, (*big.Rat).Cmp) < 0 {
			t.Fatalf("%v is more even than %v", other, a)
		}
	})
}

func TestNoMoveOrExchangeSettlesATieBetter(t *testing.T) {
	refined := 0
	check := func(t *testing.T, _ dice, p *model.Problem) {
		f := solve(t, p, model.NoLimit)
		for i := 0; i < len(f.Points); i += 1 + len(f.Points)/3 {
			a := must(f.Settle(t.Context(), i))(t)
			if slices.CompareFunc(unevenness(p, a), unevenness(p, f.Assignment(i)), (*big.Rat).Cmp) < 0 {
				refined++
			}
			checkNoNeighbourIsMoreEven(t, p, a)
		}
	}
	forSeeds(t, 60, func(t *testing.T, d dice) {
		d.degree = d.wholeUpTo(2)
		check(t, d, d.crowd(t))
	})
	t.Run("ruled", func(t *testing.T) { forRules(t, 20, check) })
	t.Run("published", func(t *testing.T) { forReplans(t, 60, check) })
	if refined < 50 {
		t.Errorf("only %d assignments were refined", refined)
	}
}

func TestEveningTakesNoPinFromATaskThatLacksAPlace(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 2}, {id = "Art", capacity = 9}]
		task = [{id = "Ada", count = 3, wishes = {Law = 0, Art = 0}}, {id = "Bo", wishes = {Law = 0}}]
		change = [{do = "pin", task = "Ada", unit = "Law"}]`)
	if a := must(fair.Even(t.Context(), p, model.Assignment{{0}, {0}}))(t); fmt.Sprint(a) != "[[0] [0]]" {
		t.Errorf("got %v", a)
	}
}

func alike(count int, units []model.Unit, task model.Task) model.Scenario {
	s := model.Scenario{Units: units}
	for i := range count {
		task.ID = fmt.Sprint("s", i)
		s.Tasks = append(s.Tasks, task)
	}
	return s
}

func TestEqualStudentsGetEqualTotalsAndEqualChances(t *testing.T) {
	var units []model.Unit
	task := model.Task{Count: 2}
	for u, id := range []string{"a", "b", "c", "d"} {
		units = append(units, model.Unit{ID: id, Capacity: 3})
		task.Wishes = append(task.Wishes, model.Wish{Unit: u, Rank: u + 1, Dissatisfaction: model.Number(u) * model.One})
	}
	s, firsts := alike(6, units, task), map[string]int{}
	const draws = 400
	for s.Seed = range int64(draws) {
		p, other := problem(t, s), problem(t, shuffled(s))
		a := must(solve(t, p, model.NoLimit).Settle(t.Context(), 0))(t)
		reordered := other.ByID(must(solve(t, other, model.NoLimit).Settle(t.Context(), 0))(t))
		for id, held := range p.ByID(a) {
			if got := fmt.Sprint(held); got != "[a d]" && got != "[b c]" || !slices.Equal(held, slices.Sorted(slices.Values(reordered[id]))) {
				t.Fatalf("seed %d: %s has %v, and %v in another order", s.Seed, id, held, reordered[id])
			}
			firsts[id] += cmp.Compare("b", held[0])
		}
	}
	// Each expects 200 first choices, with a standard deviation of 10.
	if wins := slices.Sorted(maps.Values(firsts)); wins[0] < 160 || wins[len(wins)-1] > 240 {
		t.Errorf("first choices in %d draws: %v", draws, firsts)
	}
}

func TestIndifferentStudentsFillUnitsInProportion(t *testing.T) {
	units := []model.Unit{{ID: "a", Capacity: 12}, {ID: "b", Capacity: 12}, {ID: "c", Capacity: 24}}
	p := problem(t, alike(24, units, model.Task{Wishes: []model.Wish{{Unit: 0}, {Unit: 1}, {Unit: 2}}}))
	if loads := p.Loads(must(solve(t, p, model.NoLimit).Settle(t.Context(), 0))(t)); !slices.Equal(loads, []int{6, 6, 12}) {
		t.Errorf("the loads are %v", loads)
	}
}
