package solver_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/solver"
)

type lack struct{ unassigned, unfilled int }

func lackOf(p *model.Problem, a model.Assignment) lack {
	l := lack{unassigned: p.Places()}
	for u, load := range p.Loads(a) {
		l.unassigned -= load
		if load > 0 || !p.Units[u].Optional {
			l.unfilled += max(0, p.Units[u].Minimum-load)
		}
	}
	for i, load := range p.CountLoads(a) {
		count := p.Counts()[i]
		if u := count.LapsesWith; u == model.NoUnit || !p.Closed(u) && (!p.Units[u].Optional || p.Loads(a)[u] > 0) {
			l.unfilled += max(0, count.Minimum-load)
		}
	}
	return l
}

// leastLack minimises each of the two on its own, by exhaustion.
func leastLack(p *model.Problem, threshold model.Number) lack {
	least := lack{model.MaxPlaces, model.MaxPlaces}
	eachAssignment(p, threshold, true, func(a model.Assignment) {
		l := lackOf(p, a)
		least = lack{min(least.unassigned, l.unassigned), min(least.unfilled, l.unfilled)}
	})
	return least
}

// quickLack trusts Survey, which another test compares with leastLack.
func quickLack(t *testing.T, p *model.Problem, threshold model.Number) lack {
	t.Helper()
	o := must(solver.Survey(t.Context(), p, threshold))(t)
	return lack{o.Unassigned, o.Unfilled}
}

// squeezed draws a published problem in which one unit has lost all the places that it can.
func (d dice) squeezed(t *testing.T) *model.Problem {
	t.Helper()
	p := d.tiny(t, false)
	if d.chance(0.4) {
		p = d.demanding(t)
	}
	p = d.republished(p)
	unit := p.Units[d.IntN(len(p.Units))]
	p, _ = p.WithPossible(
		model.Change{Do: model.SetExtra, Unit: unit.ID, Extra: model.Freeze([]model.Number{})},
		model.Change{Do: model.SetCapacity, Unit: unit.ID, Value: unit.Minimum},
	)
	return p
}

// forBlocked runs a property on the blocked ones among many draws.
func forBlocked(t *testing.T, seeds int, property func(*testing.T, *model.Problem, model.Number, *solver.Diagnosis)) {
	t.Helper()
	blocked := 0
	forSeeds(t, seeds, func(t *testing.T, d dice) {
		p := d.tiny(t, true)
		if d.chance(0.4) {
			p = d.squeezed(t).WithMoveRule(moveRules[min(d.IntN(3), 1)])
		}
		threshold := d.threshold(p)
		if diagnosis := must(solver.Diagnose(t.Context(), p, threshold))(t); diagnosis.Blocked() {
			blocked++
			property(t, p, threshold, diagnosis)
		}
	})
	if blocked < seeds/2 && !t.Failed() {
		t.Errorf("only %d of %d draws are blocked", blocked, seeds)
	}
}

func TestBlockingConfigurationEqualsExhaustion(t *testing.T) {
	forBlocked(t, 400, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		want := leastLack(p, threshold)
		if err := p.VerifyPartial(d.Reference, threshold); err != nil || lackOf(p, d.Reference) != want || (lack{d.Unassigned, d.Unfilled}) != want {
			t.Fatalf("got %d, %d and the reference %v (%v); want %+v", d.Unassigned, d.Unfilled, d.Reference, err, want)
		}
		// B is everyone whom some maximum assignment leaves short.
		var tasks []int
		eachAssignment(p, threshold, true, func(a model.Assignment) {
			l := lackOf(p, a)
			for task := range a {
				if l.unassigned == want.unassigned && len(a[task]) < p.Tasks[task].Count {
					tasks = append(tasks, task)
				}
			}
			if own, reference := standing(p, a)[:3], standing(p, d.Reference)[:3]; slices.Compare(own, reference) < 0 {
				t.Fatalf("%v keeps more pins than the reference %v", a, d.Reference)
			}
			if l == want && !slices.ContainsFunc(p.Changes, isPin) && byPreference(p, a, d.Reference) < 0 {
				t.Fatalf("%v is better than the reference %v", a, d.Reference)
			}
		})
		if slices.Sort(tasks); !slices.Equal(d.Tasks, slices.Compact(tasks)) {
			t.Fatalf("got B = %v, want %v", d.Tasks, slices.Compact(tasks))
		}
		checkShares(t, d)
	})
}

func checkShares(t *testing.T, d *solver.Diagnosis) {
	t.Helper()
	var parts lack
	for _, b := range d.Bottlenecks {
		parts.unassigned += b.Unassigned
	}
	for _, s := range d.Shortages {
		parts.unfilled += s.Unfilled
	}
	if parts != (lack{d.Unassigned, d.Unfilled}) {
		t.Fatalf("the bottlenecks and shortages add up to %+v, not %d and %d", parts, d.Unassigned, d.Unfilled)
	}
}

// byPreference orders partial assignments as the reference is chosen.
func byPreference(p *model.Problem, a, b model.Assignment) int {
	first, second := resultOf(p, a), resultOf(p, b)
	return cmp.Or(unmetGuarantees(p, a)-unmetGuarantees(p, b), byMerit(p, first, second), cmp.Compare(first.G3, second.G3), first.moves-second.moves)
}

// unmetGuarantees counts the places that the tasks lack in order to be as well off as published.
func unmetGuarantees(p *model.Problem, a model.Assignment) int {
	unmet := 0
	for task, units := range a {
		lacking := 0
		for k, degree := range p.Guarantees(task) {
			asGood := len(slices.DeleteFunc(slices.Clone(units), func(u int) bool { return degreeOf(p, task, u) > degree }))
			lacking = max(lacking, k+1-asGood)
		}
		unmet += lacking
	}
	return unmet
}

func isPin(c model.Change) bool { return c.Do == model.Pin }

func shape(changes ...model.Change) string {
	var text string
	for _, c := range changes {
		text += fmt.Sprintf("[%s %s %s %s]", c.Do, c.Task, c.Unit, c.Group)
	}
	return text
}

// possibleEdits lists every allow and release on a unit that may be proposed.
func possibleEdits(p *model.Problem, threshold model.Number, u int) []model.Change {
	var edits []model.Change
	degree := threshold
	if threshold == model.NoLimit {
		degree = 0
		for _, task := range p.Tasks {
			for _, w := range task.Wishes {
				degree = max(degree, w.Dissatisfaction)
			}
		}
	}
	for t, task := range p.Tasks {
		edit := model.Change{Do: model.Allow, Task: task.ID, Unit: p.Units[u].ID, Dissatisfaction: degree}
		group := p.GroupOf(t, u)
		if _, wished := p.Wish(t, u); wished && group != model.NoGroup && !p.Groups[group].Locked {
			edit.Do = model.Release
			edits = append(edits, edit)
		} else if revives := p.MoveRule() == model.UpwardMoves && slices.Contains(p.PublishedUnits(t), u); !wished && !revives && !p.Forbidden(t, u) {
			edits = append(edits, edit)
			for _, g := range p.Groups {
				if edit.Group = g.ID; group == model.NoGroup {
					edits = append(edits, edit)
				}
			}
		}
	}
	return edits
}

func isLocked(p *model.Problem, release model.Change) bool {
	task, _ := p.TaskIndex(release.Task)
	unit, _ := p.UnitIndex(release.Unit)
	return p.Groups[p.GroupOf(task, unit)].Locked
}

func TestActionsAreSureAndComplete(t *testing.T) {
	types := map[int]int{}
	forBlocked(t, 1000, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		gain := func(changes ...model.Change) int {
			changed, err := p.With(changes...)
			if err != nil || len(changed.Rules()) > 0 {
				return 0
			}
			return d.Unassigned - quickLack(t, changed, threshold).unassigned
		}
		listed := map[string]bool{}
		for a := range d.Actions(nil) {
			if gain(a.Changes...) != 1 || listed[shape(a.Changes...)] {
				t.Fatalf("%q places %d more, or is listed twice", a.Text, gain(a.Changes...))
			}
			if last := a.Changes[len(a.Changes)-1]; last.Do == model.Release && isLocked(p, last) {
				t.Fatalf("%q breaks up a locked group", a.Text)
			}
			listed[shape(a.Changes...)] = true
			types[a.Type]++
		}
		if d.CountActions(nil) != len(listed) {
			t.Fatalf("counted %d actions but listed %d", d.CountActions(nil), len(listed))
		}
		for u, unit := range p.Units {
			raise := model.Change{Do: model.Raise, Unit: unit.ID, Cost: p.DefaultCost(u)}
			raisingHelps := gain(raise) > 0
			if listed[shape(raise)] != (raisingHelps && !unit.Locked) {
				t.Fatalf("%s is wrongly listed or left out", shape(raise))
			}
			for _, edit := range possibleEdits(p, threshold, u) {
				if gain(edit) > 0 && !listed[shape(edit)] {
					t.Fatalf("%s is left out", shape(edit))
				}
				if !unit.Locked && !raisingHelps && gain(edit) == 0 && gain(raise, edit) > 0 && !listed[shape(raise, edit)] {
					t.Fatalf("%s is left out", shape(raise, edit))
				}
			}
		}
	})
	if len(types) != 6 {
		t.Errorf("the draws do not try all six types: %v", types)
	}
}

func TestRemediesAreSureAndComplete(t *testing.T) {
	forBlocked(t, 1000, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		listed := map[string]bool{}
		for a := range d.Remedies(nil) {
			if listed[shape(a.Changes...)] = true; quickLack(t, must(p.With(a.Changes...))(t), threshold).unfilled >= d.Unfilled {
				t.Fatalf("%q fills nothing", a.Text)
			}
		}
		for u := range p.Units {
			for _, edit := range possibleEdits(p, threshold, u) {
				if changed, err := p.With(edit); err == nil && len(changed.Rules()) == 0 && !listed[shape(edit)] && quickLack(t, changed, threshold).unfilled < d.Unfilled {
					t.Fatalf("%s is left out", shape(edit))
				}
			}
		}
	})
}

func TestReliefsAndCausesAreTrue(t *testing.T) {
	forBlocked(t, 1000, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		now := lack{d.Unassigned, d.Unfilled}
		last := now
		for _, r := range d.Reliefs {
			after := lack{now.unassigned - r.Placed, now.unfilled - r.Filled}
			if after == last || quickLack(t, p, r.Threshold) != after || quickLack(t, p, r.Threshold-1) == after {
				t.Fatalf("%+v is not the least threshold with that effect", r)
			}
			last = after
		}
		if best := quickLack(t, p, model.NoLimit); last != best {
			t.Fatalf("the reliefs %v stop short of %+v", d.Reliefs, best)
		}
		checkCauses(t, p, threshold, d)
	})
}

func checkCauses(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
	t.Helper()
	removalHelps := func(removed ...int) bool {
		var kept []model.Change
		for i, c := range p.Changes {
			if !slices.Contains(removed, i) {
				kept = append(kept, c)
			}
		}
		without, err := p.Original().With(kept...)
		if err != nil {
			return false
		}
		after := quickLack(t, without, threshold)
		return after.unassigned < d.Unassigned || after.unfilled < d.Unfilled
	}
	if d.CausesTogether && !removalHelps(d.Causes...) {
		t.Fatalf("removing %v together does not help", d.Causes)
	}
	for i, c := range p.Changes {
		// What adds a pair or a place is never blamed, though it can bring a guarantee back.
		alone := slices.Contains(d.Causes, i) && !d.CausesTogether
		if c.Do != model.Allow && removalHelps(i) != alone {
			t.Fatalf("the causes are %v, which is wrong about %s", d.Causes, shape(c))
		}
	}
}

func TestChangesThatMustGoTogetherAreSaidTo(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 1}, {id = "Art", capacity = 1}, {id = "Gym", capacity = 1}]
		task = [{id = "Ada", ranking = ["Law"]}]
		change = [{do = "forbid", task = "Ada", unit = "Law"}, {do = "forbid", task = "Ada", unit = "Gym"}, {do = "close", unit = "Law"}]`)
	if d := must(solver.Diagnose(t.Context(), p, model.NoLimit))(t); !d.CausesTogether || !slices.Equal(d.Causes, []int{0, 2}) {
		t.Errorf("the causes are %v, together: %t", d.Causes, d.CausesTogether)
	}
}

func TestTheOrderOfTheWaysOut(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 0, extra = [9]}, {id = "Art", capacity = 0, extra = [2]}, {id = "Gym", capacity = 1}, {id = "Zoo", capacity = 5}]
		task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Bo", ranking = ["Law", "Art"]}, {id = "Cy", wishes = {Law = 5, Art = 5}}]`)
	var got []string
	for a := range must(solver.Diagnose(t.Context(), p, model.NoLimit))(t).Actions(nil) {
		got = append(got, fmt.Sprint(a.Text, " ", a.Question))
	}
	want := []string{
		"Add a place to Art false", "Add a place to Law false", // the cheapest first
		"Ask whether Cy would take Zoo true", "Ask whether Cy would take Gym true", // who is left out, and the emptiest unit
		"Ask whether Ada would take Zoo true",
	}
	if !slices.Equal(got[:len(want)], want) {
		t.Errorf("got %q", got)
	}
}

func TestFewestPlacesAreTheFewest(t *testing.T) {
	forBlocked(t, 500, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		var ample []model.Change
		for u, unit := range p.Units {
			if !unit.Locked && !p.Closed(u) {
				ample = append(ample, slices.Repeat([]model.Change{{Do: model.Raise, Unit: unit.ID, Cost: model.MaxNumber}}, p.Places())...)
			}
		}
		hopeless := must(solver.Diagnose(t.Context(), must(p.With(ample...))(t), threshold))(t)
		plan := must(solver.FewestPlaces(t.Context(), p, threshold))(t)
		// One place assigns at most one more, so no plan can be shorter.
		if len(plan.Changes) != d.Unassigned-hopeless.Unassigned || plan.Unassigned != hopeless.Unassigned || !slices.Equal(plan.Unhelped, hopeless.Tasks) {
			t.Fatalf("got %+v; places cannot help %d among %v", plan, hopeless.Unassigned, hopeless.Tasks)
		}
		if left := quickLack(t, must(p.With(plan.Changes...))(t), threshold).unassigned; left != plan.Unassigned {
			t.Fatalf("the plan %+v leaves %d", plan, left)
		}
		if len(plan.Changes) <= 3 {
			if least := cheapestPlan(t, p, threshold, len(plan.Changes), plan.Unassigned); plan.Cost != least {
				t.Fatalf("the plan %+v could cost %v", plan, least)
			}
		}
	})
}

// cheapestPlan tries every way to add some places, and gives the least cost of those that leave so few out.
func cheapestPlan(t *testing.T, p *model.Problem, threshold model.Number, places, unassigned int, chosen ...model.Change) model.Number {
	t.Helper()
	least := model.NoLimit
	if len(chosen) == places {
		if quickLack(t, must(p.With(chosen...))(t), threshold).unassigned == unassigned {
			least = 0
			for _, c := range chosen {
				least += c.Cost
			}
		}
		return least
	}
	for u, unit := range p.Units {
		if !unit.Locked && !p.Closed(u) {
			raise := model.Change{Do: model.Raise, Unit: unit.ID, Cost: p.DefaultCost(u)}
			least = min(least, cheapestPlan(t, p, threshold, places, unassigned, append(slices.Clip(chosen), raise)...))
		}
	}
	return least
}

func TestAnUpwardBlockageSaysSo(t *testing.T) {
	caused := 0
	forBlocked(t, 1000, func(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
		free := quickLack(t, p.WithMoveRule(model.AnyMoves), threshold)
		var got solver.Waiver
		if d.Upward != nil {
			got = *d.Upward
			caused++
		}
		if (lack{d.Unassigned - got.Placed, d.Unfilled - got.Filled}) != free {
			t.Fatalf("got %+v, but any moves leave %+v of %d and %d", got, free, d.Unassigned, d.Unfilled)
		}
		text := fmt.Sprint(d.Bottlenecks, d.Shortages)
		if says := strings.Contains(text, "published"); d.Upward != nil && !says || says && p.MoveRule() != model.UpwardMoves {
			t.Fatalf("with %+v: %s", d.Upward, text)
		}
	})
	if caused < 20 {
		t.Errorf("only %d blockages are due to the rule", caused)
	}
}

// checkWays holds the groups against the plain lists.
func checkWays(t *testing.T, p *model.Problem, d *solver.Diagnosis, keep solver.Filter) {
	t.Helper()
	var grouped []string
	subjects := map[string]bool{}
	for _, way := range d.Ways(keep) {
		actions := slices.Collect(d.ActionsOf(way, keep))
		subject := fmt.Sprint(way.Remedy, way.Unit)
		if way.Task >= 0 {
			subject += p.Tasks[way.Task].Person
		}
		if len(actions) != way.Count || actions[0].Text != way.Best.Text || subjects[subject] {
			t.Fatalf("%+v has %d actions, or comes twice", way, len(actions))
		}
		subjects[subject] = true
		for _, a := range actions {
			grouped = append(grouped, a.Text+shape(a.Changes...))
		}
	}
	var all []string
	for _, a := range slices.AppendSeq(slices.Collect(d.Actions(keep)), d.Remedies(keep)) {
		all = append(all, a.Text+shape(a.Changes...))
	}
	if len(all) > 0 && grouped[0] != all[0] || !slices.Equal(slices.Sorted(slices.Values(grouped)), slices.Sorted(slices.Values(all))) {
		t.Fatalf("the groups hold %q, not %q", grouped, all)
	}
}

func TestWaysHoldEveryActionOnce(t *testing.T) {
	forBlocked(t, 300, func(t *testing.T, p *model.Problem, _ model.Number, d *solver.Diagnosis) {
		checkWays(t, p, d, nil)
		checkWays(t, p, d, func(task, unit int) bool { return task != 1 && unit != 0 })
	})
	p := builtIn("seminars")
	d := must(solver.Diagnose(t.Context(), p, 0))(t)
	if checkWays(t, p, d, nil); 5*len(d.Ways(nil)) > d.CountActions(nil) {
		t.Errorf("%d actions make %d groups", d.CountActions(nil), len(d.Ways(nil)))
	}
}
