package timetables

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
)

// writer draws the tables of a tiny scenario file with some of every rule.
type writer struct {
	*rand.Rand
	units, tasks, others, changes []string
}

func (w *writer) maybe(chance float64, choices ...string) string {
	if w.Float64() >= chance {
		return ""
	}
	return choices[w.IntN(len(choices))] + "\n"
}

func newWriter(seed uint64) *writer {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 7))}
	for u := range 4 {
		capacity, price := w.IntN(3), 1+w.IntN(9)
		w.units = append(w.units, fmt.Sprintf("[[unit]]\nid = 'p%d'\ncapacity = %d\nextra = [%d, %d, 30]\ninfo = { host = '%d' }\n", u, capacity, price, 2*price, w.IntN(2))+
			w.maybe(0.5, "meets = 'Mon 9:00-10:30'", "meets = 'Mon 10:00-11:00'", "meets = 'Mon Tue 10:30-12:00'", "meets = 'block A'")+
			w.maybe(0.3, "course = 'c'")+w.maybe(0.3, "running_cost = 7")+
			w.maybe(0.4, fmt.Sprintf("minimum = %d\noptional = %t", capacity, w.IntN(4) > 0)))
	}
	for t := range 4 {
		var wishes []string
		for _, u := range w.Perm(4)[:3+w.IntN(2)] {
			wishes = append(wishes, fmt.Sprintf("p%d = %d", u, w.IntN(5)))
		}
		w.tasks = append(w.tasks, fmt.Sprintf("[[task]]\nid = 't%d'\nwishes = { %s }\ninfo = { class = '%d' }\n", t, strings.Join(wishes, ", "), w.IntN(2))+
			w.maybe(0.3, "count = 2")+w.maybe(0.3, "person = 'e'")+w.maybe(0.3, "weight = 3")+w.maybe(0.1, "busy = 'Mon 9:00-10:00'"))
	}
	w.others = []string{
		w.maybe(0.4, "[[team]]\ntasks = ['t0', 't1']", "[[team]]\ntasks = ['t1', 't2', 't3']"),
		w.maybe(0.3, "[[group]]\ntasks = ['t0', 't2']", "[[group]]\nunit = 'p1'\ntasks = ['t1', 't2', 't3']"),
		w.maybe(0.3, "[[quota]]\nper = 'unit.host'\ncapacity = 1\nextra = [3, 7]\nmaximum = 4", "[[quota]]\nper = ['unit', 'task.class']\nmaximum = 1"),
		w.maybe(0.3, "[[quota]]\nper = 'person'\nunits = ['p0', 'p1']\nminimum = 1", "[[quota]]\nper = 'unit'\nunits = ['p1']\ntasks = ['t0', 't1']\nminimum = 1"),
	}
	w.changes = []string{
		w.maybe(0.3, "[[change]]\ndo = 'pin'\ntask = 't0'\nunit = 'p2'", "[[change]]\ndo = 'forbid'\ntask = 't1'\nunit = 'p2'"),
		w.maybe(0.2, "[[change]]\ndo = 'close'\nunit = 'p1'", "[[change]]\ndo = 'withdraw'\ntask = 't3'"),
		w.maybe(0.5, "[published.assignment]\nt0 = ['p0', 'p3']\nt1 = ['p1']\nt3 = ['p0']\ngone = ['p2']"),
	}
	return w
}

// problem is nil if the drawn rules contradict each other, as a team of one person does.
func (w *writer) problem(seed int) *model.Problem {
	text := fmt.Sprintf("format = 1\nseed = %d\n", seed) + strings.Join(slices.Concat(w.units, w.tasks, w.others, w.changes), "")
	f, err := tomlfile.Parse("drawn.toml", []byte(text))
	if err != nil {
		return nil
	}
	return f.Problem
}

// assignments visits every way to give each task at most its count of its wishes.
func assignments(p *model.Problem, visit func(model.Assignment)) {
	a := make(model.Assignment, len(p.Tasks))
	var extend func(t, wish int)
	extend = func(t, wish int) {
		if t == len(a) {
			visit(a)
			return
		}
		extend(t+1, 0)
		for ; wish < len(p.Tasks[t].Wishes) && len(a[t]) < p.Tasks[t].Count; wish++ {
			a[t] = append(a[t], p.Tasks[t].Wishes[wish].Unit)
			extend(t, wish+1)
			a[t] = a[t][:len(a[t])-1]
		}
	}
	extend(0, 0)
}

func measured(p *model.Problem, a model.Assignment) Totals {
	c := p.Criteria(a)
	return Totals{p.CountMoves(a), int64(c.G1), int64(c.G2), int64(c.G3)}
}

func TestTranslationAgreesWithTheVerifier(t *testing.T) {
	solvable, rules := 0, map[model.Rule]bool{}
	for seed := range uint64(400 * *more) {
		w := newWriter(seed)
		p := w.problem(0)
		if p == nil {
			continue
		}
		p = p.WithMoveRule([]model.MoveRule{model.FewestMoves, model.UpwardMoves, model.AnyMoves}[w.IntN(3)])
		threshold := model.Number(3+w.IntN(2)) * model.One
		translation := Translate(p, threshold)
		var all []Totals
		most := 0
		assignments(p, func(a model.Assignment) {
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
		w := newWriter(seed)
		before := w.problem(5)
		slices.Reverse(w.units)
		slices.Reverse(w.tasks)
		slices.Reverse(w.others)
		if before != nil && !reflect.DeepEqual(Translate(before, model.NoLimit).Problem, Translate(w.problem(5), model.NoLimit).Problem) {
			t.Fatalf("seed %d is translated in two ways", seed)
		}
	}
}

func TestEqualTasksHaveEqualChances(t *testing.T) {
	w := &writer{units: []string{"[[unit]]\nid = 'a'\ncapacity = 1\nrunning_cost = 1\n[[unit]]\nid = 'b'\ncapacity = 2\n"}}
	for _, id := range []string{"x", "y", "z"} {
		w.tasks = append(w.tasks, fmt.Sprintf("[[task]]\nid = '%s'\nranking = ['a', 'b']\n", id))
	}
	var wins [3]int
	for seed := range 300 {
		translation := Translate(w.problem(seed), model.NoLimit)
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
