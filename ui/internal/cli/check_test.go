package cli

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"
)

// keysOf lists the keys of a JSON object. Scripts rely on them: add, but rename none.
func keysOf(t *testing.T, object string) string {
	t.Helper()
	return strings.Join(slices.Sorted(maps.Keys(decode[map[string]json.RawMessage](t, result{stdout: object}))), " ")
}

type checkOutput struct {
	Status       string
	MinThreshold *float64 `json:"min_threshold"`
	Blocking     json.RawMessage
	ActionCount  int `json:"action_count"`
	Actions      []struct {
		Type    int
		Changes json.RawMessage
	}
	Bottlenecks, Shortages, Reliefs, Causes, Remedies []json.RawMessage
}

func TestCheckFindsThePapersBlockageAndActions(t *testing.T) {
	r := allot(t, exitBlocked, "check", "paper-blocked", "--json")
	same(t, "keys", keysOf(t, r.stdout),
		"action_count actions at_least blocking bottlenecks causes causes_together decision min_threshold reliefs remedies shortages status threshold unfilled upward")
	got := decode[checkOutput](t, r)
	same(t, "status", got.Status, "blocked")
	same(t, "least threshold", got.MinThreshold, nil)
	same(t, "blocking", string(got.Blocking), `{"unassigned":1,"tasks":["t1","t2","t3","t4"],"groups":["q12","q13"],"units":["p1"]}`)
	same(t, "a bottleneck's keys", keysOf(t, string(got.Bottlenecks[0])), "groups no_wishes tasks text unassigned units")
	byType := map[int]int{}
	for _, action := range got.Actions {
		if byType[action.Type]++; action.Type == 1 {
			same(t, "action (a)", string(action.Changes), `[{"do":"raise","unit":"p1","cost":25}]`)
		}
	}
	same(t, "actions by type", byType, map[int]int{1: 1, 2: 2, 3: 2, 4: 4, 6: 4})
}

func TestMaxActions(t *testing.T) {
	for most, want := range map[string]int{"0": 0, "2": 2, "99": 13} {
		got := decode[checkOutput](t, allot(t, exitBlocked, "check", "paper-blocked", "--json", "--max-actions", most))
		same(t, "listed and counted", []int{len(got.Actions), got.ActionCount}, []int{want, 13})
	}
	out := allot(t, exitBlocked, "check", "paper-blocked", "--max-actions", "2").stdout
	says(t, out, "13 ways", "  2. ", "add --max-actions 13.")
	same(t, "a third action", strings.Contains(out, "  3. "), false)
}

func TestCheckNamesEachPersonOnce(t *testing.T) {
	out := allot(t, exitBlocked, "check", "seminars").stdout
	says(t, out, "   1. Add a place to Finance (for €12)\n", "(counted as a 3rd choice), or 13 other ways\n", "  15. ", "add --max-actions 770.")
	same(t, "lines for Amara Berg", strings.Count(out, "whether Amara Berg"), 1)
	same(t, "a sixteenth line", strings.Contains(out, "  16. "), false)
}

func TestCheckNamesTheRulesInTheWay(t *testing.T) {
	path := write(t, "case.toml", `unit = [{ id = "a", capacity = 9 }]
task = [{ id = "x", ranking = ["a"] }, { id = "y", ranking = ["a"] }]
team = [{ tasks = ["x", "y"] }]
quota = [{ id = "small", per = "unit", maximum = 1 }]`)
	says(t, allot(t, exitBlocked, "check", path).stdout, "2 tasks cannot be placed", "  Quotas: small (a)\n", "to place at least one more")
	says(t, allot(t, exitBlocked, "check", path, "--json").stdout,
		`"at_least": 2,`, `"quotas":[{"quota":"small","at":["a"]}],"teams":[["x","y"]]`, `{"do":"raise-quota","quota":"small","cost":1,"at":["a"]}`)
}

func TestCheckWhenEveryoneFits(t *testing.T) {
	r := allot(t, exitDone, "check", "paper-compromise", "--json")
	says(t, r.stdout, `"status": "feasible"`, `"min_threshold": 5,`, `"actions": []`,
		`"blocking": {"unassigned":0,"tasks":[],"groups":[],"units":[]}`)
}

func TestCheckOffersAHigherThreshold(t *testing.T) {
	says(t, allot(t, exitBlocked, "check", "paper-compromise", "--threshold", "4.5", "--json").stdout,
		`"threshold": 4.5,`, `{"threshold":5,"placed":1,"filled":0}`)
	says(t, allot(t, exitBlocked, "check", "paper-compromise", "--threshold", "4.5").stdout, "--threshold 5 places 1 more")
}

func TestCheckBlamesTheChangeThatBlocks(t *testing.T) {
	path := extended(t, "paper-compromise", "[[change]]\ndo = \"close\"\nunit = \"p2\"\n")
	says(t, allot(t, exitBlocked, "check", path).stdout, "Close p2 (change 1)")
	says(t, allot(t, exitBlocked, "check", path, "--json").stdout, `{"index":0,"text":"Close p2","change":{"do":"close","unit":"p2"}}`)
}

func TestChangesThatMustAllGoAreNotOfferedOneByOne(t *testing.T) {
	path := write(t, "case.toml", `unit = [{ id = "a", capacity = 1 }]
task = [{ id = "x", ranking = ["a"] }]
change = [{ do = "forbid", task = "x", unit = "a" }, { do = "close", unit = "a" }]`)
	says(t, allot(t, exitBlocked, "check", path).stdout, "only to remove all of these:")
	says(t, allot(t, exitBlocked, "check", path, "--json").stdout, `"causes_together": true`)
}

func TestAnOutrightRefusalIsMarked(t *testing.T) {
	path := write(t, "case.toml", `unit = [{ id = "a", capacity = 0 }, { id = "b", capacity = 1 }]
task = [{ id = "x", wishes = { a = 0, b = inf } }]`)
	says(t, allot(t, exitBlocked, "check", path, "--json").stdout, `"question":true,"refused":true}`)
	says(t, allot(t, exitBlocked, "check", path).stdout, "Ask whether x would reconsider b")
}

func TestCheckExplainsAMinimumThatCannotBeMet(t *testing.T) {
	path := write(t, "case.toml", "[words]\ntask = \"student\"\n[[unit]]\nid = \"a\"\ncapacity = 3\nminimum = 3\n[[task]]\nid = \"x\"\nranking = [\"a\"]\n")
	says(t, allot(t, exitBlocked, "check", path).stdout, "it takes 2 more students to reach the minimum sizes", "(new minimum 1)")
	r := allot(t, exitBlocked, "check", path, "--json")
	says(t, r.stdout, `"unfilled": 2,`, `{"do":"minimum","unit":"a","value":1}`)
	same(t, "a shortage's keys", keysOf(t, string(decode[checkOutput](t, r).Shortages[0])), "tasks text unfilled units")
}
