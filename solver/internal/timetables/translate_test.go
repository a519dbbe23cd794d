package timetables

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"testing"

	"allot/model"
	"allot/solver/internal/bench/tiny"
)

func measured(p *model.Problem, a model.Assignment) Totals {
	c := p.Criteria(a)
	return Totals{p.CountMoves(a), int64(c.G1), int64(c.G2), int64(c.G3)}
}

func TestTranslationAgreesWithTheVerifier(t *testing.T) {
	solvable, rules := 0, map[model.Rule]bool{}
	for seed := range uint64(400 * *more) {
		w := tiny.Draw(seed, false)
		p := w.Problem(0)
		if p == nil {
			continue
		}
		p = p.WithMoveRule([]model.MoveRule{model.FewestMoves, model.UpwardMoves, model.AnyMoves}[w.IntN(3)])
		threshold := model.Number(3+w.IntN(2)) * model.One
		translation := Translate(p, threshold)
		var all []Totals
		most := 0
		tiny.Assignments(p, func(a model.Assignment) {
			placed := len(slices.Concat(a...))
			if placed > most && p.VerifyPartial(a, threshold) == nil {
				most = placed
			}
			if placed == p.Places() && p.Verify(a, threshold) == nil {
				all = append(all, figures(translation.Problem, measured(p, a)))
			}
		})
		r := Frontier(t.Context(), translation.Problem, Settings{})
		if got, want := listed(t, "translated", translation.Problem, r), nonDominated(all); !slices.Equal(got, want) {
			t.Fatalf("seed %d:\n got %v\nwant %v", seed, got, want)
		}
		for i, point := range r.Points {
			if a := translation.Assignment(r.Choice(i)); p.Verify(a, threshold) != nil || measured(p, a) != point.Totals {
				t.Fatalf("seed %d: %v is %v: %v", seed, point, measured(p, a), p.Verify(a, threshold))
			}
		}
		s := LeaveOut(t.Context(), translation.Problem, Exhaustive)
		if err := p.VerifyPartial(translation.Assignment(s.Choice), threshold); err != nil || s.Places != p.Places()-most {
			t.Fatalf("seed %d: %d are left out, not %d: %v", seed, p.Places()-most, s.Places, err)
		}
		solvable += min(1, len(all))
		for _, rule := range p.Rules() {
			rules[rule] = true
		}
	}
	if solvable < 100 || len(rules) < 7 {
		t.Errorf("only %d scenarios were solvable, with the rules %v", solvable, slices.Collect(maps.Keys(rules)))
	}
}

func TestTheOrderOfTheFileDoesNotMatter(t *testing.T) {
	for seed := range uint64(200) {
		w := tiny.Draw(seed, false)
		before := w.Problem(5)
		slices.Reverse(w.Units)
		slices.Reverse(w.Tasks)
		slices.Reverse(w.Others)
		if before != nil && !reflect.DeepEqual(Translate(before, model.NoLimit).Problem, Translate(w.Problem(5), model.NoLimit).Problem) {
			t.Fatalf("seed %d is translated in two ways", seed)
		}
	}
}

func TestEqualTasksHaveEqualChances(t *testing.T) {
	w := &tiny.File{Units: []string{"[[unit]]\nid = 'a'\ncapacity = 1\nrunning_cost = 1\n[[unit]]\nid = 'b'\ncapacity = 2\n"}}
	for _, id := range []string{"x", "y", "z"} {
		w.Tasks = append(w.Tasks, fmt.Sprintf("[[task]]\nid = '%s'\nranking = ['a', 'b']\n", id))
	}
	var wins [3]int
	for seed := range 300 {
		translation := Translate(w.Problem(seed), model.NoLimit)
		choice := Frontier(t.Context(), translation.Problem, Settings{}).Choice(0)
		for task := range wins {
			if o, found := translation.Option(task, 0); found && slices.Contains(choice, o) {
				wins[task]++
			}
		}
	}
	if slices.Min(wins[:]) < 75 {
		t.Errorf("the one good place was won %v times", wins)
	}
}
