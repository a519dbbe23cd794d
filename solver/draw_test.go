package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/model"
)

// dice draws random scenarios. The same seed gives the same draws.
type dice struct {
	*rand.Rand
	degree, price func() model.Number
}

// forSeeds runs a property on draws of three kinds: few values and so many ties,
// many values, and the largest numbers that a file may hold.
func forSeeds(t *testing.T, seeds int, property func(t *testing.T, d dice)) {
	t.Helper()
	for seed := range uint64(seeds) {
		d := dice{Rand: rand.New(rand.NewPCG(seed, 0))}
		switch seed % 4 {
		case 0:
			d.degree, d.price = d.wholeUpTo(4), d.wholeUpTo(3)
		case 1, 2:
			d.degree, d.price = d.wholeUpTo(12), d.wholeUpTo(25)
		case 3:
			d.degree = func() model.Number { return model.MaxNumber/4*model.Number(d.IntN(5)) - model.Number(d.IntN(3)) }
			d.price = func() model.Number { return model.Number(d.Int64N(int64(model.MaxNumber) + 1)) }
		}
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { property(t, d) }) {
			return
		}
	}
}

func (d dice) wholeUpTo(top int) func() model.Number {
	return func() model.Number { return model.Number(d.IntN(top+1)) * model.One }
}

func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

func (d dice) chance(p float64) bool { return d.Float64() < p }

func (d dice) unit(id, capacity, tiers, places int) model.Unit {
	costs := make([]model.Number, tiers)
	for i := range costs {
		costs[i] = d.price()
	}
	slices.Sort(costs)
	unit := model.Unit{ID: fmt.Sprint("u", id), Capacity: capacity}
	for _, cost := range costs {
		unit.Extra = append(unit.Extra, model.Tier{Places: d.between(1, places), Cost: cost})
	}
	return unit
}

func (d dice) task(id, units, fewest int) model.Task {
	task := model.Task{ID: fmt.Sprint("t", id), Count: 1}
	for _, u := range d.Perm(units)[:d.between(fewest, units)] {
		task.Wishes = append(task.Wishes, model.Wish{Unit: u, Dissatisfaction: max(0, d.degree())})
	}
	return task
}

// tiny draws a scenario that exhaustion can solve, using every rule. A tight one is often blocked.
func (d dice) tiny(t *testing.T, tight bool) *model.Problem {
	t.Helper()
	s := model.Scenario{Seed: d.Int64()}
	for u := range d.between(2, 4) {
		unit := d.unit(u, d.IntN(3), d.between(1, 3), 2)
		if tight {
			unit = d.unit(u, []int{0, 0, 1, 2, 4}[d.IntN(5)], d.IntN(2), 1)
		}
		if unit.Locked = d.chance(0.15); d.chance(0.3) {
			unit.Minimum = d.IntN(unit.Capacity + 1)
		}
		s.Units = append(s.Units, unit)
	}
	linked := d.chance(0.35)
	for i := range d.between(3, 6) {
		task := d.task(i, len(s.Units), 1)
		if linked {
			task.Person = fmt.Sprint("person", i/2)
		} else if d.chance(0.15) {
			task.Count = 2
		}
		s.Tasks = append(s.Tasks, task)
	}
	s.Groups = d.groups(len(s.Units), len(s.Tasks), linked)
	return d.steered(problem(t, s))
}

func (d dice) groups(units, tasks int, linked bool) []model.Group {
	var groups []model.Group
	if !linked && d.chance(0.15) {
		return []model.Group{{ID: "everywhere", Unit: model.EveryUnit, Tasks: d.Perm(tasks)[:2]}}
	}
	for u := range units {
		members := slices.Collect(slices.Chunk(d.Perm(tasks), d.between(2, 3)))
		if linked {
			members = [][]int{[]int{0, 1, 2, 3}[:min(4, tasks)]}
		}
		for i, m := range members {
			if d.chance(0.3) {
				groups = append(groups, model.Group{ID: fmt.Sprint("g", u, i), Unit: u, Tasks: m, Locked: d.chance(0.15)})
			}
		}
	}
	return groups
}

// steered adds those of a few random changes that apply.
func (d dice) steered(p *model.Problem) *model.Problem {
	for _, verb := range []model.Verb{model.Pin, model.Forbid, model.Close, model.Allow, model.Release, model.Raise} {
		change := model.Change{
			Do: verb, Task: p.Tasks[d.IntN(len(p.Tasks))].ID, Unit: p.Units[d.IntN(len(p.Units))].ID,
			Cost: d.price(), Dissatisfaction: max(0, d.degree()),
		}
		if changed, err := p.With(change); err == nil && len(changed.Rules()) <= len(p.Rules()) && d.chance(0.2) {
			p = changed
		}
	}
	return p
}

// threshold is none, or one of the problem's upper degrees.
func (d dice) threshold(p *model.Problem) model.Number {
	if degrees := p.Degrees(); len(degrees) > 0 && d.chance(0.4) {
		return degrees[d.between(len(degrees)/2, len(degrees)-1)]
	}
	return model.NoLimit
}

func problem(tb testing.TB, s model.Scenario) *model.Problem {
	tb.Helper()
	return must(model.NewProblem(s))(tb)
}

// must fails the test on an error: must(f())(t).
func must[T any](value T, err error) func(testing.TB) T {
	return func(tb testing.TB) T {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		return value
	}
}
