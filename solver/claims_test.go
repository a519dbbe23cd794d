package solver_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/solver"
)

// forDecisions runs a property on assignments of every sort: optimal ones, stale
// ones and partial ones, in plain, published and ruled problems.
func forDecisions(t *testing.T, property func(*testing.T, *model.Problem, model.Assignment)) {
	t.Helper()
	draw := func(t *testing.T, d dice, p *model.Problem) {
		if f := solve(t, p, model.NoLimit); len(f.Points) > 0 {
			property(t, p, f.Assignment(d.IntN(len(f.Points))))
		}
		property(t, p, d.anyAssignment(p, true))
	}
	t.Run("plain", func(t *testing.T) {
		forSeeds(t, 150, func(t *testing.T, d dice) { draw(t, d, d.tiny(t, false)) })
	})
	t.Run("published", func(t *testing.T) { forReplans(t, 60, draw) })
	t.Run("ruled", func(t *testing.T) { forRules(t, 15, draw) })
}

func placesOf(a model.Assignment) int { return len(slices.Concat(a...)) }

// checkMoves holds some moves against the model's verifier and their stated effect.
func checkMoves(t *testing.T, p *model.Problem, a model.Assignment, moves []solver.Move, placeIn int, effect solver.Effect) {
	t.Helper()
	roomier, after := p, moved(a, moves)
	if placeIn >= 0 && p.Loads(after)[placeIn] > p.Units[placeIn].Maximum() {
		roomier = withPlace(t, p, placeIn)
	}
	err := roomier.VerifyPartial(after, model.NoLimit)
	if p.Verify(a, model.NoLimit) == nil {
		err = roomier.Verify(after, model.NoLimit)
	}
	from, to := resultOf(p, a), resultOf(roomier, after)
	want := solver.Effect{G1: to.G1 - from.G1, G2: to.G2 - from.G2, G3: to.G3 - from.G3, Moves: to.moves - from.moves, Placed: placesOf(after) - placesOf(a)}
	if err != nil || effect != want {
		t.Fatalf("from %v to %v (%v): the effect is %+v, not %+v", a, after, err, want, effect)
	}
}

// grants reports whether another assignment gives a task a wish, and takes nothing as good from it.
func grants(p *model.Problem, a, other model.Assignment, task int, w model.Wish) bool {
	gaveUpBetter := slices.ContainsFunc(a[task], func(u int) bool {
		return degreeOf(p, task, u) <= w.Dissatisfaction && !slices.Contains(other[task], u)
	})
	return slices.Contains(other[task], w.Unit) && !gaveUpBetter
}

// canBeGranted tries every complete assignment that buys no further place.
func canBeGranted(p *model.Problem, a model.Assignment, task int, w model.Wish) bool {
	loads, cost, found := p.Loads(a), p.Criteria(a).G3, false
	eachAssignment(p, model.NoLimit, false, func(other model.Assignment) {
		for u, load := range p.Loads(other) {
			if load > max(loads[u], p.Units[u].Capacity) {
				return
			}
		}
		found = found || grants(p, a, other, task, w) && p.Criteria(other).G3 <= cost
	})
	return found
}

func TestExplanationsAreTrueOfEveryDecision(t *testing.T) {
	said := map[string]int{"worse off than published": 0, "more published place": 0, "leaves out more than it must": 0, "less evenly": 0, "lottery": 0}
	forDecisions(t, func(t *testing.T, p *model.Problem, a model.Assignment) {
		complete := p.Verify(a, model.NoLimit) == nil
		for task := range p.Tasks {
			for _, d := range must(solver.Explain(t.Context(), p, model.NoLimit, a, task))(t).Denials {
				for phrase := range said {
					said[phrase] += strings.Count(d.Text, phrase)
				}
				if needsMore := d.Reason == solver.Rule || d.Reason == solver.Place; complete && needsMore && canBeGranted(p, a, task, d.Wish) {
					t.Fatalf("it can be granted in %v as things are, but: %s", a, d.Text)
				}
				if d.Reason == solver.Rule {
					continue
				}
				checkMoves(t, p, a, d.Moves, d.PlaceIn, d.Effect)
				lessEven := slices.CompareFunc(unevenness(p, moved(a, d.Moves)), unevenness(p, a), (*big.Rat).Cmp) > 0
				if d.Reason == solver.Tie && strings.Contains(d.Text, "lottery") == lessEven {
					t.Fatalf("less even than %v: %t, but: %s", a, lessEven, d.Text)
				}
				if alsoAPlace := d.PlaceIn >= 0 && d.Reason != solver.Place; alsoAPlace && complete && !walksInto(withPlace(t, p, d.PlaceIn), a, task, d.Wish) {
					t.Fatalf("a place alone would not do in %v, but: %s", a, d.Text)
				}
				if p.MoveRule() == model.UpwardMoves && len(p.Rules()) == 0 && slices.ContainsFunc(d.Moves, func(m solver.Move) bool {
					return m.To < 0 && len(p.Guarantees(m.Task)) > 0
				}) {
					t.Fatalf("a guarantee is broken in %v: %s", a, d.Text)
				}
				if !grants(p, a, moved(a, d.Moves), task, d.Wish) || (d.Reason == solver.Tie) != (d.Effect == solver.Effect{} && d.Reason != solver.Place) {
					t.Fatalf("in %v, %+v", a, d)
				}
			}
		}
	})
	for phrase, times := range said {
		if times == 0 {
			t.Errorf("no explanation says %q", phrase)
		}
	}
}

func TestNobodyIsSaidToLoseAPlaceWhereOneMoreFits(t *testing.T) {
	forSeeds(t, 400, func(t *testing.T, d dice) {
		p := d.tiny(t, false)
		whole := d.anyAssignment(p, false)
		if whole == nil {
			return
		}
		// Whoever takes the freed place or not, the unit that was taken away can be had again.
		task := d.IntN(len(p.Tasks))
		a, unit := slices.Clone(whole), whole[task][0]
		a[task] = whole[task][1:]
		denials := must(solver.Explain(t.Context(), p, model.NoLimit, a, task))(t).Denials
		i := slices.IndexFunc(denials, func(d solver.Denial) bool { return d.Wish.Unit == unit })
		if denials[i].Effect.Placed != 1 || strings.Contains(denials[i].Text, "would lose "+p.Units[unit].ID) {
			t.Fatalf("in %v: %s", a, denials[i].Text)
		}
	})
}

// walksInto reports whether a task could take a wish with nobody else moving.
func walksInto(p *model.Problem, a model.Assignment, task int, w model.Wish) bool {
	return slices.ContainsFunc(a[task], func(from int) bool {
		after := moved(a, []solver.Move{{Task: task, From: from, To: w.Unit}})
		return grants(p, a, after, task, w) && p.Verify(after, model.NoLimit) == nil
	})
}

// holds checks what a letter would say, from the model's data alone.
func holds(p *model.Problem, a model.Assignment, task int, m solver.Miss) bool {
	u, loads := m.Wish.Unit, p.Loads(a)
	inUnit := func(related func(other int) bool) bool {
		for other := range a {
			if other != task && slices.Contains(a[other], u) && related(other) {
				return true
			}
		}
		return false
	}
	switch m.Obstacle {
	case solver.Full, solver.Lottery:
		return loads[u] >= p.Units[u].Capacity
	case solver.Closed:
		return p.Closed(u)
	case solver.Busy:
		return p.Busy(task, u)
	case solver.KeptOut:
		return p.Forbidden(task, u) && !p.Busy(task, u)
	case solver.Pinned:
		return p.Pinned(task, m.Unit)
	case solver.TakenAlready:
		return inUnit(func(other int) bool { return p.Tasks[other].Person == p.Tasks[task].Person })
	case solver.KeptApart:
		return inUnit(func(other int) bool {
			return slices.ContainsFunc(p.GroupsOf(other, u), func(g int) bool { return slices.Contains(p.GroupsOf(task, u), g) })
		})
	case solver.Clash:
		return p.Clash(u, m.Unit)
	case solver.Section:
		return p.Units[u].Course == p.Units[m.Unit].Course && p.Units[u].Course != ""
	case solver.Cancelled:
		return loads[u] == 0
	case solver.Quota:
		return p.CountLoads(a)[m.Count] >= p.Counts()[m.Count].Capacity && slices.Contains(p.Counts()[m.Count].Tasks, task)
	case solver.QuotaMinimum:
		return p.CountLoads(a)[m.Count] <= p.Counts()[m.Count].Minimum
	case solver.Minimum:
		return loads[m.Unit] <= p.Units[m.Unit].Minimum && slices.Contains(a[task], m.Unit)
	case solver.Team:
		return p.TeamOf(task) != model.NoTeam
	case solver.Published:
		return p.MoveRule() != model.AnyMoves && loads[u] < p.Units[u].Capacity
	case solver.Open:
		return p.Verify(a, model.NoLimit) != nil || walksInto(p, a, task, m.Wish) && loads[u] < p.Units[u].Capacity
	default:
		return false
	}
}

func TestEveryMissHasATrueReason(t *testing.T) {
	seen := map[solver.Obstacle]int{}
	forDecisions(t, func(t *testing.T, p *model.Problem, a model.Assignment) {
		for task, misses := range must(solver.Misses(t.Context(), p, model.NoLimit, a))(t) {
			denials := must(solver.Explain(t.Context(), p, model.NoLimit, a, task))(t).Denials
			if len(misses) != len(denials) {
				t.Fatalf("%d misses, but %d denials", len(misses), len(denials))
			}
			for i, m := range misses {
				seen[m.Obstacle]++
				if !holds(p, a, task, m) || m.Obstacle == solver.Lottery && denials[i].Reason != solver.Tie {
					t.Fatalf("task %d in %v: %+v, but: %s", task, a, m, denials[i].Text)
				}
			}
		}
	})
	if want := 17; len(seen) != want {
		t.Errorf("the draws try only these obstacles: %v", seen)
	}
}

func TestALotteryInALetterIsATie(t *testing.T) {
	p := family(t, "school", 1, 0.5)
	f := solve(t, p, model.NoLimit)
	a, ties := must(f.Settle(t.Context(), f.Balanced()))(t), 0
	for task, misses := range must(solver.Misses(t.Context(), p, model.NoLimit, a))(t) {
		for i, d := range must(solver.Explain(t.Context(), p, model.NoLimit, a, task))(t).Denials {
			if misses[i].Obstacle == solver.Lottery && d.Reason != solver.Tie {
				t.Fatalf("%+v, but: %s", misses[i], d.Text)
			}
			if misses[i].Obstacle == solver.Lottery {
				ties++
			}
		}
	}
	if ties < 10 {
		t.Errorf("only %d ties", ties)
	}
}

func TestProspectsDoWhatTheySay(t *testing.T) {
	gains := 0
	forDecisions(t, func(t *testing.T, p *model.Problem, a model.Assignment) {
		for u, prospect := range must(solver.Prospects(t.Context(), p, model.NoLimit, a))(t) {
			if len(prospect.Moves) == 0 {
				continue
			}
			gains++
			checkMoves(t, p, a, prospect.Moves, u, prospect.Effect)
			if e := prospect.Effect; prospect.Moves[0].To != u || e.Placed <= 0 && e.G2 >= 0 && e.Moves >= 0 {
				t.Fatalf("in %v, %+v brings nothing to unit %d", a, prospect, u)
			}
		}
	})
	if gains < 500 {
		t.Errorf("only %d prospects gain anything", gains)
	}
}

func TestProspectsAreTheBestUseOfOneMorePlace(t *testing.T) {
	check := func(t *testing.T, d dice, p *model.Problem) {
		f := solve(t, p, model.NoLimit)
		if len(f.Points) == 0 {
			return
		}
		a := f.Assignment(d.IntN(len(f.Points)))
		before, loads := resultOf(p, a), p.Loads(a)
		for u, prospect := range must(solver.Prospects(t.Context(), p, model.NoLimit, a))(t) {
			if unit := p.Units[u]; (prospect.Kind == solver.NoPlace) != (p.Closed(u) || unit.Locked && loads[u] == unit.Maximum()) {
				t.Fatalf("unit %d has %+v", u, prospect)
			}
			if prospect.Kind == solver.NoPlace || prospect.Kind == solver.HasRoom {
				continue
			}
			roomier, best := withPlace(t, p, u), before
			eachAssignment(roomier, model.NoLimit, false, func(other model.Assignment) {
				for v, load := range p.Loads(other) {
					if limit := max(loads[v], p.Units[v].Capacity); load > limit && (v != u || load > limit+1) {
						return
					}
				}
				if r := resultOf(roomier, other); byMerit(p, r, best) < 0 {
					best = r
				}
			})
			got := result{model.Criteria{G2: before.G2 + prospect.Effect.G2}, before.moves + prospect.Effect.Moves}
			if price := roomier.Units[u].Cost(loads[u]+1) - roomier.Units[u].Cost(loads[u]); byMerit(p, got, best) != 0 || prospect.Price != price {
				t.Fatalf("unit %d in %v: got %+v, but %v leads to %v for %v", u, a, prospect, before, best, price)
			}
		}
	}
	forSeeds(t, 200, func(t *testing.T, d dice) { check(t, d, d.tiny(t, false)) })
	t.Run("published", func(t *testing.T) { forReplans(t, 100, check) })
}
