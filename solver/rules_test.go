package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
	"allot/solver/internal/network"
)

// ruleKinds are what [dice.ruled] can draw.
var ruleKinds = []string{
	"times", "blocks", "sections", "busy", "optional", "running", "team", "groups", "weight",
	"quota in a unit", "quota of a person", "quota over units", "quota with a minimum",
}

func (d dice) oneOf(choices ...string) string { return choices[d.IntN(len(choices))] }

// sometimes gives a line of a table, most of the time, if its kind of rule is drawn.
func (d dice) sometimes(on []string, kind, line string) string {
	if slices.Contains(on, kind) && d.chance(0.7) {
		return line + "\n"
	}
	return ""
}

func (d dice) someTime() string {
	return d.oneOf("Mon 9:00-10:30", "Mon 10:00-11:00", "Mon Tue 10:30-12:00", "Tue 11:00-13:00")
}

func (d dice) ruledUnit(on []string, u int) string {
	capacity := d.IntN(3)
	prices := []model.Number{d.price(), d.price(), d.price()}[:d.between(1, 3)]
	if slices.Contains(on, "quota over units") && d.chance(0.9) {
		capacity, prices = d.between(1, 3), nil
	}
	slices.Sort(prices)
	extra := strings.ReplaceAll(fmt.Sprint(prices), " ", ", ")
	return fmt.Sprintf("[[unit]]\nid = 'p%d'\ncapacity = %d\nextra = %s\nlocked = %t\ninfo = {host = '%d'}\n", u, capacity, extra, d.chance(0.1), u/2) +
		d.sometimes(on, "times", "meets = '"+d.someTime()+"'") +
		d.sometimes(on, "sections", "course = '"+d.oneOf("c", "d")+"'") +
		d.sometimes(on, "optional", fmt.Sprintf("optional = true\nminimum = %d", capacity)) +
		d.sometimes(on, "running", fmt.Sprint("running_cost = ", d.price()))
}

func (d dice) ruledTask(on []string, t, units int) string {
	var wishes []string
	for _, w := range d.task(t, units, units-1).Wishes {
		wishes = append(wishes, fmt.Sprintf("p%d = %s", w.Unit, w.Dissatisfaction))
	}
	text := fmt.Sprintf("[[task]]\nid = 't%d'\ninfo = {class = '%s'}\nwishes = {%s}\n", t, d.oneOf("a", "a", "b"), strings.Join(wishes, ", "))
	if inTeam := t < 2 && slices.Contains(on, "team"); !inTeam {
		text += d.oneOf("count = 2\n", "count = 2\n", fmt.Sprintf("person = 'e%d'\n", t/2), "", "", "")
	}
	return text + d.sometimes(on, "weight", fmt.Sprint("weight = ", d.between(1, 3))) + d.sometimes(on, "busy", "busy = 'Mon 10:00-10:15'")
}

var quotas = map[string][]string{
	"quota in a unit": {
		"per = ['unit', 'task.class']\nmaximum = 2", "per = 'unit'\ntasks = {class = 'a'}\nmaximum = 2",
		"per = 'unit'\ntasks = ['t0', 't1']\nmaximum = 1", "units = ['p0']\ntasks = {class = 'b'}\nmaximum = 0",
	},
	"quota of a person": {"per = 'person'\nunits = ['p0', 'p1']\nmaximum = 1", "per = ['person', 'unit.host']\nmaximum = 1"},
	"quota over units": {
		"per = 'unit.host'\ncapacity = 1\nextra = [3, 7]\nmaximum = 4", "per = 'unit.host'\ncapacity = 2\nminimum = 1\nextra = [2, 5]",
		"units = ['p0', 'p1']\nmaximum = 2", "per = 'unit.host'\ntasks = {class = 'a'}\nmaximum = 2",
	},
	"quota with a minimum": {
		"per = 'unit'\nunits = ['p1']\ntasks = ['t0', 't1', 't2']\nminimum = 1", "per = 'person'\nunits = ['p0', 'p1']\nminimum = 1",
		"units = ['p0', 'p2']\nminimum = 1\nmaximum = 2",
	},
}

// ruled draws a scenario that exhaustion can solve, with some kinds of rule.
func (d dice) ruled(t *testing.T, on []string) *model.Problem {
	t.Helper()
	var text string
	units, tasks := d.between(3, 4), d.between(3, 4)
	for u := range units {
		text += d.ruledUnit(on, u)
		if !slices.Contains(on, "times") {
			text += d.sometimes(on, "blocks", "meets = 'block "+d.oneOf("A", "B")+"'")
		}
		if slices.Contains(on, "busy") && !slices.Contains(on, "times") && !slices.Contains(on, "blocks") && u == 0 {
			text += "meets = 'Mon 10:00-11:00'\n"
		}
	}
	for i := range tasks {
		text += d.ruledTask(on, i, units)
	}
	for _, kind := range on {
		for range d.between(1, 2) {
			if choices := quotas[kind]; choices != nil {
				text += "[[quota]]\n" + d.oneOf(choices...) + "\n"
			}
		}
	}
	if slices.Contains(on, "team") {
		text += "[[team]]\ntasks = ['t0', 't1']\n"
	}
	for range 3 {
		members := d.Perm(tasks)
		text += d.sometimes(on, "groups", fmt.Sprintf("[[group]]\ntasks = ['t%d', 't%d']", members[0], members[1]))
	}
	return d.steered(must(tomlfile.Parse("drawn", []byte(fmt.Sprintf("seed = %d\n%s", d.IntN(1000), text))))(t).Problem)
}

// forRules runs a property on each kind of rule alone, and on mixtures. Some draws are published.
func forRules(t *testing.T, seeds int, property func(*testing.T, dice, *model.Problem)) {
	t.Helper()
	run := func(name string, seeds int, kinds func(dice) []string) {
		t.Run(name, func(t *testing.T) {
			forSeeds(t, seeds, func(t *testing.T, d dice) {
				p := d.ruled(t, kinds(d))
				if d.chance(0.3) {
					p = d.republished(p).WithMoveRule(moveRules[d.IntN(len(moveRules))])
				}
				property(t, d, p)
			})
		})
	}
	for _, kind := range ruleKinds {
		run(kind, seeds, func(dice) []string { return []string{kind} })
	}
	run("mixed", 6*seeds, func(d dice) []string {
		return slices.DeleteFunc(slices.Clone(ruleKinds), func(string) bool { return d.chance(0.78) })
	})
}

func TestEveryRuleEqualsExhaustion(t *testing.T) {
	seen := map[string]int{}
	check := func(t *testing.T, d dice, p *model.Problem) {
		checkQuestions(t, d, p)
		n, isNetwork := network.Whole(p, model.NoLimit)
		if len(solve(t, p, model.NoLimit).Points) < 2 {
			return
		}
		if !isNetwork {
			seen["no network"]++
			return
		}
		if n.Pooled() {
			seen["a quota as an outlet"]++
		}
		for _, gate := range n.Gates {
			if _, nested := n.GateAt(gate.Outer); nested {
				seen["a nested gate"]++
			}
			if gate.Capacity > 1 && gate.Side == network.UnitSide {
				seen["a wide gate"]++
			}
			if gate.Kind == network.Clash {
				seen["a gate for a clash"]++
			}
		}
	}
	forRules(t, 60, check)
	t.Run("nested quotas", func(t *testing.T) {
		forSeeds(t, 300, func(t *testing.T, d dice) {
			check(t, d, d.ruled(t, []string{"quota over units", "quota in a unit"}[:d.between(1, 2)]))
		})
	})
	for _, kind := range []string{"no network", "a quota as an outlet", "a nested gate", "a wide gate", "a gate for a clash"} {
		if seen[kind] < 8 {
			t.Errorf("only %d draws with a trade-off have %s", seen[kind], kind)
		}
	}
}

func TestAQuotasMinimumLapsesWithAnOptionalUnit(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 2, optional = true}, {id = "Art", capacity = 2}]
		task = [{id = "Ada", ranking = ["Art", "Law"]}, {id = "Bo", ranking = ["Art", "Law"]}]
		quota = [{units = ["Law"], per = "unit", minimum = 2}]`)
	checkFrontier(t, p, solve(t, p, model.NoLimit), outcomes(p, model.NoLimit))
}

// Counting a gate as one place made the unit seem never to fill, and its extra place free.
func TestAGateAdmitsAsManyAsItsCapacity(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 1, extra = [7]}, {id = "Art", capacity = 9}]
		task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Bo", ranking = ["Law", "Art"]}, {id = "Cy", ranking = ["Law", "Art"]}]
		quota = [{units = ["Law"], maximum = 2}]`)
	if n, ok := network.Whole(p, model.NoLimit); !ok || len(n.Gates) != 1 || n.Gates[0].Capacity != 2 {
		t.Fatalf("the network is %+v", n)
	}
	checkFrontier(t, p, solve(t, p, model.NoLimit), outcomes(p, model.NoLimit))
}

func TestFamiliesGoToTheEngineThatSuitsThem(t *testing.T) {
	for name, want := range map[string]bool{"blocks": true, "projects": true, "timetable": false, "week": false, "electives": false} {
		if _, got := network.Whole(family(t, name, 1, 0.3), model.NoLimit); got != want {
			t.Errorf("%s is a network: %t", name, got)
		}
	}
}

// A running cost that nobody can avoid sends the same problem to the other engine.
func TestBothEnginesAgreeOnNetworks(t *testing.T) {
	for _, name := range []string{"blocks", "projects"} {
		p := family(t, name, 2, 0.25)
		s := p.Scenario
		s.Units = append(slices.Clip(s.Units), model.Unit{ID: "aside", Capacity: 1, RunningCost: model.One})
		s.Tasks = append(slices.Clip(s.Tasks), model.Task{ID: "aside", Wishes: []model.Wish{{Unit: len(p.Units)}}})
		want := listed(t, p, solve(t, p, model.NoLimit), false)
		for i := range want {
			want[i].G3 += model.One
		}
		other := problem(t, s)
		if got := listed(t, other, solve(t, other, model.NoLimit), false); len(want) < 5 || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestThePapersMethodRefusesEveryRule(t *testing.T) {
	forRules(t, 4, func(t *testing.T, _ dice, p *model.Problem) {
		_, err := solver.SolveAll(t.Context(), p, solver.Options{Method: solver.Paper})
		if rules := p.Rules(); len(rules) > 0 && (err == nil || !strings.Contains(err.Error(), string(rules[0]))) {
			t.Errorf("with %s: got %v", rules, err)
		}
	})
}

func TestBlockagesUnderRulesAreTrue(t *testing.T) {
	blocked := 0
	forRules(t, 25, func(t *testing.T, d dice, p *model.Problem) {
		threshold := d.threshold(p)
		diagnosis := must(solver.Diagnose(t.Context(), p, threshold))(t)
		fewest := leastLack(p, threshold).unassigned
		if diagnosis.Blocked() != (len(outcomes(p, threshold)) == 0) || diagnosis.Unassigned != fewest || diagnosis.AtLeast != fewest {
			t.Fatalf("got %+v, but %d are left out", diagnosis, fewest)
		}
		if err := p.VerifyPartial(diagnosis.Reference, threshold); err != nil || lackOf(p, diagnosis.Reference).unassigned != fewest {
			t.Fatalf("the reference is %v (%v)", diagnosis.Reference, err)
		}
		if diagnosis.Blocked() {
			blocked++
			checkShares(t, diagnosis)
			checkWays(t, p, diagnosis, nil)
			checkAdvice(t, p, threshold, diagnosis)
		}
	})
	if blocked < 100 {
		t.Errorf("only %d draws are blocked", blocked)
	}
}

func checkAdvice(t *testing.T, p *model.Problem, threshold model.Number, d *solver.Diagnosis) {
	t.Helper()
	for a := range d.Actions(nil) {
		if left := leastLack(must(p.With(a.Changes...))(t), threshold).unassigned; left >= d.Unassigned {
			t.Fatalf("%q leaves %d of %d", a.Text, left, d.Unassigned)
		}
	}
	for _, r := range d.Reliefs {
		if left := leastLack(p, r.Threshold).unassigned; left != d.Unassigned-r.Placed {
			t.Fatalf("%+v leaves %d of %d", r, left, d.Unassigned)
		}
	}
	for a := range d.Remedies(nil) {
		if after := quickLack(t, must(p.With(a.Changes...))(t), threshold); after.unfilled >= d.Unfilled {
			t.Fatalf("%q leaves %+v of %d", a.Text, after, d.Unfilled)
		}
	}
	checkCauses(t, p, threshold, d)
	plan := must(solver.FewestPlaces(t.Context(), p, threshold))(t)
	if left := leastLack(must(p.With(plan.Changes...))(t), threshold).unassigned; left != plan.Unassigned {
		t.Fatalf("the plan %+v leaves %d", plan, left)
	}
}
