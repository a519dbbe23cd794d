package impasse

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"math"
	"slices"
	"testing"

	"allot/model"
	"allot/solver/internal/bench/families"
	"allot/solver/internal/bench/tiny"
	"allot/solver/internal/timetables"
)

var more = flag.Int("more", 1, "multiplies the number of drawn problems")

const threshold = 3 * model.One

func eachProblem(count int, check func(name string, p *model.Problem)) {
	for seed := range uint64(count * *more) {
		file := tiny.Draw(seed, seed%4 > 0)
		if p := file.Problem(0); p != nil {
			rule := []model.MoveRule{model.FewestMoves, model.UpwardMoves, model.AnyMoves}[file.IntN(3)]
			check(fmt.Sprint("seed ", seed), p.WithMoveRule(rule))
		}
	}
}

// merit is what a partial assignment is judged by, in order.
type merit [5]int64

const (
	unassigned = iota
	unfilled
)

func meritOf(p *model.Problem, a model.Assignment) merit {
	c, loads := p.Criteria(a), p.Loads(a)
	m := merit{int64(p.Places() - len(slices.Concat(a...))), 0, 0, int64(c.G2), int64(c.G3)}
	runs := func(u int) bool { return u < 0 || !p.Closed(u) && (loads[u] > 0 || !p.Units[u].Optional) }
	for u, load := range loads {
		if runs(u) {
			m[unfilled] += int64(max(0, p.Units[u].Minimum-load))
		}
	}
	for i, load := range p.CountLoads(a) {
		if count := p.Counts()[i]; runs(count.LapsesWith) {
			m[unfilled] += int64(max(0, count.Minimum-load))
		}
	}
	if p.MoveRule() == model.FewestMoves {
		m[2] = int64(p.CountMoves(a))
	}
	return m
}

func bestMerit(p *model.Problem) merit {
	best := merit{math.MaxInt64}
	tiny.Assignments(p, func(a model.Assignment) {
		placed := 0
		for _, units := range a {
			placed += len(units)
		}
		if int64(p.Places()-placed) <= best[unassigned] && p.VerifyPartial(a, threshold) == nil {
			if m := meritOf(p, a); slices.Compare(m[:], best[:]) < 0 {
				best = m
			}
		}
	})
	return best
}

func with(t *testing.T, p *model.Problem, changes ...model.Change) *model.Problem {
	t.Helper()
	changed, err := p.With(changes...)
	if err != nil {
		t.Fatalf("%+v: %v", changes, err)
	}
	return changed
}

func examined(t *testing.T, p *model.Problem) *Impasse {
	t.Helper()
	found, err := Examine(t.Context(), p, threshold)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func measure(t *testing.T, p *model.Problem) Shortfall {
	t.Helper()
	short, err := Measure(t.Context(), p, threshold)
	if err != nil {
		t.Fatal(err)
	}
	return short
}

// The other tests can rely on Measure, which this one holds against exhaustion.
func TestTheReferenceIsTheBest(t *testing.T) {
	eachProblem(300, func(name string, p *model.Problem) {
		found, want := examined(t, p), bestMerit(p)
		if err := p.VerifyPartial(found.Reference, threshold); err != nil || meritOf(p, found.Reference) != want {
			t.Fatalf("%s: the reference has %v, not %v: %v", name, meritOf(p, found.Reference), want, err)
		}
		short := Shortfall{int(want[unassigned]), int(want[unfilled]), int(want[unassigned])}
		if found.Shortfall != short || measure(t, p) != short {
			t.Fatalf("%s: %+v and %+v, not %+v", name, found.Shortfall, measure(t, p), short)
		}
	})
}

func TestEveryWayHelps(t *testing.T) {
	verbs := map[model.Verb]int{}
	eachProblem(500, func(name string, p *model.Problem) {
		found := examined(t, p)
		for _, way := range found.Actions {
			verbs[way.Changes[0].Do]++
			if after := measure(t, with(t, p, way.Changes...)); after.Unassigned >= found.Unassigned {
				t.Fatalf("%s: %+v does not help", name, way)
			}
		}
		for _, way := range found.Remedies {
			verbs[way.Changes[0].Do]++
			after := measure(t, with(t, p, way.Changes...))
			if cmp.Or(after.Unassigned-found.Unassigned, after.Unfilled-found.Unfilled) >= 0 {
				t.Fatalf("%s: %+v does not help", name, way)
			}
		}
		for u, unit := range p.Units {
			raise := []model.Change{{Do: model.Raise, Unit: unit.ID, Cost: p.DefaultCost(u)}}
			offered := slices.ContainsFunc(found.Actions, func(w Way) bool { return slices.Equal(w.Changes, raise) })
			if helps := !p.Closed(u) && !unit.Locked && measure(t, with(t, p, raise...)).Unassigned < found.Unassigned; helps != offered {
				t.Fatalf("%s: a place in %s helps: %v, is offered: %v", name, unit.ID, helps, offered)
			}
		}
		if found.Unfilled > 0 && len(found.Remedies) == 0 {
			t.Fatalf("%s has no remedy", name)
		}
	})
	for _, verb := range []model.Verb{
		model.Raise, model.RaiseQuota, model.Waive, model.Split, model.Release, model.Allow,
		model.SetMinimum, model.SetQuotaMinimum, model.Close, model.SetOptional,
	} {
		if verbs[verb] == 0 {
			t.Errorf("no way began with %s", verb)
		}
	}
}

func roomy(p *model.Problem, u int) model.Change {
	return model.Change{Do: model.SetCapacity, Unit: p.Units[u].ID, Value: 99}
}

// unnamed drops the units' maximums and minimums, the teams and the quotas that no conflict names.
func unnamed(p *model.Problem, conflicts []Conflict) (changes []model.Change) {
	names := func(list func(Conflict) []int, wanted func(int) bool) bool {
		return slices.ContainsFunc(conflicts, func(c Conflict) bool { return slices.ContainsFunc(list(c), wanted) })
	}
	for u, unit := range p.Units {
		is := func(v int) bool { return v == u }
		if !p.Closed(u) && !names(func(c Conflict) []int { return c.Units }, is) {
			changes = append(changes, roomy(p, u))
		}
		if !names(func(c Conflict) []int { return c.UnitMinimums }, is) {
			changes = append(changes, model.Change{Do: model.SetMinimum, Unit: unit.ID})
		}
	}
	for i, team := range p.Teams {
		if len(team.Tasks) > 1 && !names(func(c Conflict) []int { return c.Teams }, func(j int) bool { return j == i }) {
			changes = append(changes, (&examiner{problem: p}).splitting(i)...)
		}
	}
	for q, quota := range p.Quotas {
		if !names(func(c Conflict) []int { return slices.Concat(c.Counts, c.CountMinimums) }, func(i int) bool { return p.Counts()[i].Quota == q }) {
			changes = append(changes, model.Change{Do: model.DropQuota, Quota: quota.ID})
		}
	}
	return changes
}

func TestConflictsExplainTheShortfall(t *testing.T) {
	alone, several, pure := 0, 0, 0
	eachProblem(500, func(name string, p *model.Problem) {
		found := examined(t, p)
		sum := Shortfall{AtLeast: found.AtLeast}
		for _, c := range found.Conflicts {
			sum.Unassigned += c.Unassigned
			sum.Unfilled += c.Unfilled
			if !c.Minimal || c.Unassigned+c.Unfilled <= 0 || c.Unassigned > c.Needed {
				t.Fatalf("%s: %+v", name, c)
			}
			if c.Alone {
				alone++
			}
		}
		if sum != found.Shortfall {
			t.Fatalf("%s: the shares add up to %+v, not %+v", name, sum, found.Shortfall)
		}
		several += min(1, len(found.Conflicts)/2)
		reduced := with(t, p, unnamed(p, found.Conflicts)...)
		if after := measure(t, reduced); after.Unassigned != found.Unassigned || after.Unfilled < found.Unfilled {
			t.Fatalf("%s: the rules of %+v force only %+v", name, found.Conflicts, after)
		}
		// Rules that were not dropped could stand in for a unit.
		otherRules := slices.ContainsFunc(state(reduced, threshold).Origins, func(o timetables.Origin) bool { return o.Kind != timetables.UnitSize })
		if len(found.Conflicts) != 1 || found.Unassigned == 0 || otherRules {
			return
		}
		pure++
		for _, u := range found.Conflicts[0].Units {
			if measure(t, with(t, reduced, roomy(p, u))).Unassigned == found.Unassigned {
				t.Fatalf("%s: %+v does not need unit %d", name, found.Conflicts[0], u)
			}
		}
	})
	if alone < 20 || several < 20 || pure < 5 {
		t.Errorf("only %d conflicts were of one party, %d problems had several, and %d only units", alone, several, pure)
	}
}

func TestFewestPlaces(t *testing.T) {
	withQuotas := 0
	eachProblem(200, func(name string, p *model.Problem) {
		e := newExaminer(t.Context(), p, threshold)
		offers, open := e.offers(), p
		for _, o := range offers {
			open = with(t, open, slices.Repeat([]model.Change{o.raise}, p.Places())...)
		}
		want := [3]int{math.MaxInt}
		tiny.Assignments(p, func(a model.Assignment) {
			figures := [3]int{p.Places() - len(slices.Concat(a...))}
			if figures[0] > want[0] || open.VerifyPartial(a, threshold) != nil {
				return
			}
			for _, k := range e.taken(offers, a) {
				figures[1]++
				figures[2] += int(offers[k].raise.Cost)
			}
			if slices.Compare(figures[:], want[:]) < 0 {
				want = figures
			}
		})
		changes, left, unhelped, err := FewestPlaces(t.Context(), p, threshold)
		got := [3]int{left, len(changes)}
		for _, c := range changes {
			got[2] += int(c.Cost)
			if c.Do == model.RaiseQuota {
				withQuotas++
			}
		}
		if err != nil || got != want || (left > 0) != (len(unhelped) > 0) || measure(t, with(t, p, changes...)).Unassigned != left {
			t.Fatalf("%s: %v with %v unhelped, not %v: %v", name, got, unhelped, want, err)
		}
	})
	if withQuotas == 0 {
		t.Error("no plan raised a quota")
	}
}

func TestRulesAreBentBeforeAnybodyIsAsked(t *testing.T) {
	// Bo sits in the unit that Ada is too busy for, but could move.
	file := tiny.File{Units: []string{`
		[[unit]]
		id = "late"
		capacity = 1
		meets = "Mon 18:00-19:00"
		[[unit]]
		id = "early"
		capacity = 2
		[[task]]
		id = "ada"
		ranking = ["late"]
		busy = "Mon 17:00-21:00"
		[[task]]
		id = "bo"
		ranking = ["late", "early"]
	`}}
	actions := examined(t, file.Problem(0)).Actions
	waive := []model.Change{{Do: model.Waive, Task: "ada", Unit: "late"}}
	if len(actions) != 2 || !slices.Equal(actions[0].Changes, waive) || !actions[1].asks() {
		t.Errorf("%+v", actions)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := short(t, "week")
	_, measuring := Measure(ctx, p, threshold)
	_, examining := Examine(ctx, p, threshold)
	_, _, _, planning := FewestPlaces(ctx, p, threshold)
	if measuring == nil || examining == nil || planning == nil {
		t.Error(measuring, examining, planning)
	}
}

// short is a family without its extra places, and with a tenth fewer of the others.
func short(t testing.TB, family string) *model.Problem {
	t.Helper()
	s, err := families.Generate(family, 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	for u := range s.Units {
		s.Units[u].Extra = nil
		s.Units[u].Capacity -= s.Units[u].Capacity / 10
	}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func BenchmarkExamine(b *testing.B) {
	for _, family := range []string{"timetable", "term", "week", "electives"} {
		for _, limit := range []model.Number{0, 3 * model.One, model.NoLimit} {
			b.Run(family+"/"+limit.String(), func(b *testing.B) {
				p := short(b, family)
				for b.Loop() {
					if _, err := Examine(b.Context(), p, limit); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
