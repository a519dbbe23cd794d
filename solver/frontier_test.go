package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/model"
	"allot/solver"
)

func TestFrontierEqualsExhaustion(t *testing.T) {
	forSeeds(t, 1500, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		threshold := d.threshold(p)
		checkFrontier(t, p, solve(t, p, threshold), outcomes(p, threshold))
	})
}

func TestThePapersMethodIsASecondOpinion(t *testing.T) {
	forSeeds(t, 400, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		threshold := d.threshold(p)
		second := must(solver.Solve(t.Context(), p, threshold, solver.Options{Method: solver.Paper}))(t)
		checkFrontier(t, p, second, criteriaOf(solve(t, p, threshold)))
	})
}

func TestAllThreeCriteriaEqualExhaustion(t *testing.T) {
	forSeeds(t, 800, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		all := outcomes(p, model.NoLimit)
		f := must(solver.SolveAll(t.Context(), p, solver.Options{}))(t)
		if got, want := criteriaOf(f), bestOf(all); !slices.Equal(got, want) || (f.Status == solver.Complete) != (len(want) > 0) {
			t.Fatalf("got %s %v, want %v", f.Status, got, want)
		}
		checkAssignments(t, p, f)

		want := model.NoLimit
		for _, c := range all {
			want = min(want, c.G1)
		}
		if least, ok, err := solver.LeastThreshold(t.Context(), p); err != nil || ok != (len(all) > 0) || ok && least != want {
			t.Fatalf("least threshold: got %v, %v, %v; want %v", least, ok, err, want)
		}
	})
}

func TestSettleFindsTheLeastG1(t *testing.T) {
	forSeeds(t, 800, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		f, best := solve(t, p, model.NoLimit), bestOf(outcomes(p, model.NoLimit))
		for i, point := range f.Points {
			a := must(f.Settle(t.Context(), i))(t)
			got := p.Criteria(a)
			if p.Verify(a, model.NoLimit) != nil || got.G2 != point.G2 || got.G3 != point.G3 || !slices.Contains(best, got) {
				t.Fatalf("%v was settled as %v, which is not among %v", point, got, best)
			}
		}
	})
}

func TestSurveyGivesTheEndsOrTheShortfall(t *testing.T) {
	forSeeds(t, 400, func(t *testing.T, d dice) {
		p := d.tiny(t, d.chance(0.5))
		threshold := d.threshold(p)
		o, want := must(solver.Survey(t.Context(), p, threshold))(t), bestOf(withoutG1(outcomes(p, threshold)))
		if got := (lack{o.Unassigned, o.Unfilled}); got != leastLack(p, threshold) || o.Blocked() != (len(want) == 0) {
			t.Fatalf("got %+v, want %+v", o, leastLack(p, threshold))
		}
		if ends := withoutG1([]model.Criteria{o.LeastG2, o.LeastG3}); !o.Blocked() && (ends[0] != want[0] || ends[1] != want[len(want)-1]) {
			t.Fatalf("got the ends %v of %v", ends, want)
		}
	})
}

// outcomesByLoads is an oracle for many tasks in a few units: dynamic programming
// over the loads. Tasks 2k and 2k+1 may be one person; there are no groups.
func outcomesByLoads(p *model.Problem) []model.Criteria {
	type loads [5]int8
	least := map[loads]model.Number{{}: 0}
	for t := 0; t < len(p.Tasks); t += 2 {
		next := map[loads]model.Number{}
		for before, g2 := range least {
			for _, a := range p.Tasks[t].Wishes {
				for _, b := range p.Tasks[t+1].Wishes {
					after, total := before, g2+a.Dissatisfaction+b.Dissatisfaction
					after[a.Unit]++
					after[b.Unit]++
					fits := int(after[a.Unit]) <= p.Units[a.Unit].Maximum() && int(after[b.Unit]) <= p.Units[b.Unit].Maximum()
					if known, seen := next[after]; fits && (a.Unit != b.Unit || p.Siblings(t) == nil) && (!seen || total < known) {
						next[after] = total
					}
				}
			}
		}
		least = next
	}
	var all []model.Criteria
	for l, g2 := range least {
		c, met := model.Criteria{G2: g2}, true
		for u, unit := range p.Units {
			c.G3, met = c.G3+unit.Cost(int(l[u])), met && int(l[u]) >= unit.Minimum
		}
		if met {
			all = append(all, c)
		}
	}
	return all
}

// crowd draws dozens of tasks who mostly prefer the same few units, so that the frontier is long.
func (d dice) crowd(t *testing.T) *model.Problem {
	t.Helper()
	units, tasks := d.between(3, 5), 2*d.between(8, 14)
	s := model.Scenario{Seed: d.Int64(), Units: []model.Unit{{ID: "fallback", Capacity: tasks * 3 / 4, Minimum: d.IntN(3)}}}
	for u := 1; u < units; u++ {
		s.Units = append(s.Units, d.unit(u, d.IntN(3), d.between(2, 3), 3))
	}
	for i := range tasks {
		task := d.task(i, units, units-1)
		for j, w := range task.Wishes {
			if w.Unit == 0 {
				task.Wishes[j].Dissatisfaction = max(w.Dissatisfaction, d.degree(), d.degree())
			}
		}
		if i < tasks/4*2 && s.Seed%2 == 0 {
			task.Person = fmt.Sprint("person", i/2)
		}
		s.Tasks = append(s.Tasks, task)
	}
	return problem(t, s)
}

func TestLongFrontiersEqualDynamicProgramming(t *testing.T) {
	unsupported := 0
	forSeeds(t, 200, func(t *testing.T, d dice) {
		p := d.crowd(t)
		f := solve(t, p, model.NoLimit)
		checkFrontier(t, p, f, outcomesByLoads(p))
		for _, point := range f.Points {
			if !point.Supported {
				unsupported++
			}
		}
	})
	if unsupported < 500 {
		t.Errorf("the draws have only %d non-supported points, too few to try the gap search", unsupported)
	}
}

func TestKnapsackEqualsDynamicProgramming(t *testing.T) {
	// With many items at few prices the parts are solved together.
	d := dice{Rand: rand.New(rand.NewPCG(1, 0))}
	d.price = d.wholeUpTo(6)
	many := model.Scenario{Units: []model.Unit{{ID: "common", Capacity: 300}}}
	for i := 1; i <= 300; i++ {
		many.Units = append(many.Units, d.unit(i, 0, 1, 1))
		wishes := []model.Wish{{Unit: i}, {Unit: 0, Dissatisfaction: model.Number(d.between(2, 6)) * model.One}}
		many.Tasks = append(many.Tasks, model.Task{ID: fmt.Sprint(i), Wishes: wishes})
	}
	for name, p := range map[string]*model.Problem{
		"plain": family(t, "knapsack", 1, 0.3), "correlated": family(t, "knapsack-correlated", 1, 0.3), "many": problem(t, many),
	} {
		sums := []model.Criteria{{}}
		for _, task := range p.Tasks {
			var next []model.Criteria
			for _, w := range task.Wishes {
				for _, c := range sums {
					next = append(next, model.Criteria{G2: c.G2 + w.Dissatisfaction, G3: c.G3 + p.Units[w.Unit].Cost(1)})
				}
			}
			slices.SortFunc(next, byCriteria)
			sums = next[:1]
			for _, c := range next[1:] {
				if c.G3 < sums[len(sums)-1].G3 {
					sums = append(sums, c)
				}
			}
		}
		f := solve(t, p, model.NoLimit)
		if f.Status != solver.Complete || !slices.Equal(withoutG1(criteriaOf(f)), sums) {
			t.Fatalf("%s: got %d points, want %d", name, len(f.Points), len(sums))
		}
		checkAssignments(t, p, f)
	}
}

func TestPickingAPoint(t *testing.T) {
	f := &solver.Frontier{}
	if f.Balanced() != -1 || f.Nearest(0, 0) != -1 {
		t.Error("an empty frontier has no point to pick")
	}
	// So large that the products need 128 bits.
	const big = model.MaxNumber * 1000
	for _, c := range [][2]model.Number{{0, 100}, {10, 60}, {40, 30}, {45, 25}, {100, 0}} {
		f.Points = append(f.Points, solver.Point{Criteria: model.Criteria{G2: c[0] * big, G3: c[1] * big}})
	}
	got := []int{f.Balanced(), f.WithinG2(44 * big), f.WithinG2(-1), f.WithinG3(60 * big), f.WithinG3(0), f.Nearest(12*big, 55*big)}
	if want := []int{2, 2, -1, 1, 4, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
