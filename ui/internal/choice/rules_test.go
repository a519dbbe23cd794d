package choice

import (
	"fmt"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
)

const term = `unit = [
  { id = "a1", capacity = 9, course = "a", meets = "Mon Wed 9:00-11:00", info = { host = "Okafor" } },
  { id = "a2", capacity = 9, course = "a", meets = "Block A", info = { host = "Okafor" } },
  { id = "b", capacity = 1, extra = [5, 5], meets = "Mon 10:00-12:00", info = { host = "Lind" } },
  { id = "c", capacity = 9, running_cost = 100, meets = "Sun 8:00-9:00", info = { host = "Roux" } },
  { id = "d", capacity = 9, minimum = 3, optional = true, running_cost = 70 },
  { id = "e", capacity = 9, minimum = 2, optional = true },
]
task = [
  { id = "clash", count = 2, ranking = ["a1", "b", "c"], weight = 2, busy = "Tue 8:00-9:00" },
  { id = "swap", count = 2, ranking = ["c", "b", "a1"] },
  { id = "section", count = 2, ranking = ["a2", "a1", "c"] },
  { id = "quota", ranking = ["a2", "d", "e"] },
  { id = "busy", ranking = ["b", "e"], busy = "Mon 11:00-13:00" },
  { id = "mate", ranking = ["b"] },
  { id = "follower", ranking = ["e", "b"] },
  { id = "apart", ranking = ["b", "e"] },
]
team = [{ tasks = ["mate", "follower"] }]
group = [{ unit = "b", tasks = ["mate", "apart"] }, { unit = "a2", tasks = ["swap", "busy"] }]
quota = [
  { id = "hosts", per = "unit.host", capacity = 2, extra = [50] },
  { id = "helpers", per = "unit", units = ["d", "e"], tasks = ["apart"], minimum = 1 },
]
[decision.assignment]
clash = ["a1", "c"]
swap = ["a1", "c"]
section = ["a2", "c"]
quota = ["e"]
busy = ["e"]
mate = ["b"]
follower = ["b"]
apart = ["e"]
`

func ruled(t *testing.T) (*model.Problem, *Outcome) {
	t.Helper()
	file, err := tomlfile.Parse("term", []byte(term))
	if err != nil {
		t.Fatal(err)
	}
	s := Recall(file.Problem, file.Decision)
	if !s.Holds() {
		t.Fatal(s.Broken)
	}
	return file.Problem, s.Outcome
}

func TestMeasureCountsWeightsAndEveryPrice(t *testing.T) {
	p, o := ruled(t)
	same(t, "criteria", o.Criteria, p.Criteria(o.Assignment))
	same(t, "costs", CostsOf(p, o), Costs{Extra: 5 * one, Running: 100 * one, Quotas: 100 * one, ExtraPlaces: 1, RunningUnits: 1, QuotaPlaces: 2})
	same(t, "unfilled, though a unit is cancelled", unfilled(p, o), 0)
}

func TestHowCloseEachRuleIsToBinding(t *testing.T) {
	p, o := ruled(t)
	type state struct {
		kind     RuleKind
		levels   []Level
		heldBack int
		binding  bool
	}
	var got []state
	for _, r := range Rules(p, o) {
		s := state{kind: r.Kind, heldBack: r.HeldBack, binding: r.Binding()}
		for _, g := range r.Gauges {
			s.levels = append(s.levels, g.Level)
		}
		got = append(got, s)
	}
	same(t, "rules", got, []state{
		{Times, nil, 2, true},    // clash and busy; swap would give up the unit that clashes
		{Sections, nil, 1, true}, // section
		{Quota, []Level{AtMaximum, AtMaximum, AtCapacity}, 2, true}, // section and quota
		{Quota, []Level{AtMinimum, Idle}, 1, true},                  // apart
		{Optional, []Level{Idle}, 1, true},                          // quota
		{Optional, []Level{Slack}, 0, false},
		{Team, nil, 1, true},  // follower
		{Group, nil, 1, true}, // apart
		{Group, nil, 0, false},
	})
}

func TestLevels(t *testing.T) {
	for load, want := range []Level{BelowMinimum, AtMinimum, Slack, AtCapacity, Paying, AtMaximum} {
		same(t, fmt.Sprint("a load of ", load), Gauge{Load: load, Minimum: 1, Capacity: 3, Maximum: 5}.level(), want)
	}
	same(t, "empty, without a minimum", Gauge{Capacity: 1, Maximum: 1}.level(), Slack)
}

func TestAWeekRunsFromMondayToTheSlots(t *testing.T) {
	p, o := ruled(t)
	for task, want := range map[int][][2]int{0: {{0, 0}, {1, None}, {2, 0}, {6, 3}}, 2: {{6, 3}, {SlotColumn, 1}}} {
		var got [][2]int
		for _, s := range Week(p, o.Assignment, task) {
			got = append(got, [2]int{s.Column(), s.Unit})
		}
		same(t, "columns and units", got, want)
	}
}

func TestAProblemWithoutRulesListsNone(t *testing.T) {
	s := pair()
	s.Teams = []model.Team{{Tasks: []int{0, 1}}}
	p := changed(t, problem(t, s), model.Change{Do: model.Split, Task: "bo"})
	same(t, "rules", len(Rules(p, Measure(p, model.Assignment{{ml}, {db}}, true))), 0)
}

func TestAQuotaHoldsNobodyBackWhileItHasSlack(t *testing.T) {
	for minimum, heldBack := range []int{0, 0, 2} {
		s := pair()
		s.Units[db].Capacity = 2
		s.Quotas = []model.Quota{{ID: "q", Units: model.Selection{IDs: []string{"db"}}, Minimum: minimum, Capacity: 2, Extra: []model.Tier{{Places: 1, Cost: one}}}}
		p := problem(t, s)
		quota := Rules(p, Measure(p, model.Assignment{{db}, {db}}, true))[0]
		same(t, fmt.Sprint("held back by a minimum of ", minimum), quota.HeldBack, heldBack)
		same(t, "binding, as one more would cost", quota.Binding(), true)
	}
}

func TestOneSectionMeetsAWishForItsCourse(t *testing.T) {
	s := class()
	s.Units[ml].Course, s.Units[db].Course = "data", "data"
	either := []model.Wish{{Unit: ml, Rank: 1}, {Unit: db, Rank: 1}, {Unit: law, Dissatisfaction: one, Rank: 2}}
	s.Tasks = []model.Task{{ID: "content", Count: 2, Wishes: either}, {ID: "missed", Wishes: either}}
	same(t, "turned away", TurnedAway(problem(t, s), model.Assignment{{db, law}, {law}}), []int{1, 1, 0})
}
