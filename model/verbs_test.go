package model_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"allot/model"
)

type (
	change  = model.Change
	changes = []model.Change
)

func texts(items ...string) model.Frozen[[]string] { return model.Freeze(items) }

func numbers(wholes ...model.Number) model.Frozen[[]model.Number] {
	for i := range wholes {
		wholes[i] *= one
	}
	return model.Freeze(wholes)
}

// ranking takes "a=b c" for a tie and then a third unit.
func ranking(text string) model.Frozen[[][]string] {
	var ties [][]string
	for tie := range strings.FieldsSeq(text) {
		ties = append(ties, strings.Split(tie, "="))
	}
	return model.Freeze(ties)
}

func times(texts ...string) []model.Time {
	var all []model.Time
	for _, text := range texts {
		t, err := model.ParseTime(text)
		if err != nil {
			panic(err)
		}
		all = append(all, t)
	}
	return all
}

// term has something for every verb to work on.
func term() model.Scenario {
	ranked := []model.Wish{{Unit: 0, Rank: 1}, {Unit: 1, Rank: 2, Dissatisfaction: 2 * one}}
	nine := new(9 * one)
	return model.Scenario{
		Title: "Spring", Words: model.Words{Task: "student", Unit: "course"}, Ranks: []model.Number{0, 2 * one, 5 * one}, Otherwise: nine,
		Units: []model.Unit{
			{ID: "a", Name: "Art", Capacity: 2, Minimum: 1, Extra: []model.Tier{{Places: 1, Cost: 5 * one}}, Meets: times("Mon 9-11"), Info: map[string]string{"host": "Okafor"}},
			{ID: "b", Name: "Bio", Capacity: 3, Meets: times("Mon 10-12"), Course: "science"},
			{ID: "c", Name: "Chess", Capacity: 3, Meets: times("Tue 9-11")},
		},
		Tasks: []model.Task{
			{ID: "ada", Name: "Ada", Count: 2, Otherwise: nine, Wishes: append(slices.Clone(ranked), model.Wish{Unit: 2, Dissatisfaction: *nine})},
			{ID: "bo 1", Person: "bo", Wishes: ranked},
			{ID: "bo 2", Person: "bo", Wishes: []model.Wish{{Unit: 2, Rank: 1}}, Busy: times("Tue 8-10")},
			{ID: "cy", Name: "Cy", Scored: true, Wishes: []model.Wish{{Unit: 0, Rank: 1, Dissatisfaction: one}, {Unit: 2, Rank: 2, Dissatisfaction: 3 * one}}},
			{ID: "di", Name: "Di", Wishes: ranked, Info: map[string]string{"class": "7b"}},
			{ID: "ed", Name: "Ed", Wishes: ranked},
		},
		Groups: []model.Group{{ID: "lab", Unit: 2, Tasks: []int{3, 4}}},
		Teams:  []model.Team{{Tasks: []int{4, 5}}},
		Quotas: []model.Quota{{ID: "load", Per: []string{"unit.host"}, Capacity: 2}},
	}
}

func termWith(t testing.TB, all ...change) *model.Problem {
	t.Helper()
	s := term()
	s.Changes = all
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// facts says, a line each and by ids, all that can be asked of a problem.
func facts(p *model.Problem) []string {
	ids := func(tasks []int) (all []string) {
		for _, t := range tasks {
			all = append(all, p.Tasks[t].ID)
		}
		return all
	}
	all := []string{"title " + p.Title, fmt.Sprint("seed ", p.Seed), fmt.Sprint("scale ", p.Scale()), fmt.Sprint("places ", p.Places())}
	say := func(format string, args ...any) { all = append(all, fmt.Sprintf(format, args...)) }
	for u, unit := range p.Units {
		found, _ := p.UnitIndex(unit.ID)
		say("%s is %s %v, found %v", unit.ID, unit.Label(), unit.Info, found == u)
		say("%s holds %d to %d + %v, closed %v", unit.ID, unit.Minimum, unit.Capacity, unit.Extra, p.Closed(u))
		say("%s of %q meets %v, optional %v, runs for %s", unit.ID, unit.Course, model.Texts(unit.Meets), unit.Optional, unit.RunningCost)
	}
	for t, task := range p.Tasks {
		found, _ := p.TaskIndex(task.ID)
		say("%s is %s %v, weighs %d, found %v", task.ID, task.Label(), task.Info, task.Weight, found == t)
		wishes := fmt.Sprintf("%s takes %d of", task.ID, task.Count)
		for _, w := range task.Wishes {
			wishes += fmt.Sprintf(" %s:%s#%d", p.Units[w.Unit].ID, w.Dissatisfaction, w.Rank)
		}
		all = append(all, wishes)
		for u, unit := range p.Units {
			if p.Pinned(t, u) {
				say("%s is pinned to %s", task.ID, unit.ID)
			}
			if p.Forbidden(t, u) {
				say("%s is kept from %s", task.ID, unit.ID)
			}
			for _, g := range p.GroupsOf(t, u) {
				say("%s is in %s on %s", task.ID, p.Groups[g].ID, unit.ID)
			}
		}
		say("%s is one of %v, and chooses among %v", task.ID, ids(p.Siblings(t)), p.Exclusions(t))
		if team := p.TeamOf(t); team != model.NoTeam {
			say("%s goes with %v", task.ID, ids(p.Teams[team].Tasks))
		}
	}
	for _, g := range p.Groups {
		say("%s lists %v", g.ID, ids(g.Tasks))
	}
	for _, c := range p.Counts() {
		say("%s holds %d to %d + %v", c.Label, c.Minimum, c.Capacity, c.Extra)
		say("%s counts %v in %v", c.Label, ids(c.Tasks), c.Units)
	}
	return all
}

// difference lists the facts that are new, and with a minus those that are gone.
func difference(before, after *model.Problem) []string {
	old, now := facts(before), facts(after)
	gone := slices.DeleteFunc(slices.Clone(old), func(fact string) bool { return slices.Contains(now, fact) })
	differing := slices.DeleteFunc(now, func(fact string) bool { return slices.Contains(old, fact) })
	for _, fact := range gone {
		differing = append(differing, "-"+fact)
	}
	return differing
}

// examples has a change of each verb, its words, and some of what it does to term.
var examples = []struct {
	change  change
	says    string
	effects []string
}{
	{change{Do: model.Raise, Unit: "a", Cost: 7 * one}, "Add a place to Art", []string{"a holds 1 to 2 + [{1 5} {1 7}], closed false"}},
	{change{Do: model.Close, Unit: "a"}, "Close Art", []string{"a holds 0 to 0 + [], closed true"}},
	{change{Do: model.SetMinimum, Unit: "a", Value: 2}, "Set the minimum of Art to 2", []string{"a holds 2 to 2 + [{1 5}], closed false"}},
	{change{Do: model.SetCapacity, Unit: "a", Value: 1}, "Set the capacity of Art to 1", []string{"a holds 1 to 1 + [{1 5}], closed false"}},
	{change{Do: model.SetExtra, Unit: "a", Extra: numbers(2, 3), Maximum: model.Freeze(6)}, "Let Art hold up to 6", []string{"a holds 1 to 2 + [{1 2} {3 3}], closed false"}},
	{change{Do: model.SetExtra, Unit: "b", Extra: numbers(2, 2)}, "Give Bio 2 extra places", []string{"b holds 0 to 3 + [{2 2}], closed false"}},
	{change{Do: model.SetExtra, Unit: "a"}, "Give Art no extra places", []string{"a holds 1 to 2 + [], closed false"}},
	{change{Do: model.AddUnit, Unit: "d", Name: "Dance", Capacity: 4, Minimum: 2, Maximum: model.Freeze(6)}, "Add the course Dance, with 4 places",
		[]string{"d is Dance map[], found true", "d holds 2 to 4 + [{2 1}], closed false", "ada takes 2 of a:0#1 b:2#2 c:9#0 d:9#0"}},
	{change{Do: model.Allow, Task: "ed", Unit: "c", Dissatisfaction: one, Group: "lab"}, "Let Ed take Chess, in the group lab",
		[]string{"ed takes 1 of a:0#1 c:1#0 b:2#2", "ed is in lab on c"}},
	{change{Do: model.Allow, Task: "bo 2", Unit: "c", Dissatisfaction: one}, "Let bo 2 take Chess", []string{"bo 2 takes 1 of c:1#0", "-bo 2 is kept from c"}},
	{change{Do: model.Release, Task: "cy", Unit: "c"}, "Let Cy share Chess with the rest of the group", []string{"-cy is in lab on c"}},
	{change{Do: model.Pin, Task: "di", Unit: "b"}, "Pin Di to Bio", []string{"di is pinned to b"}},
	{change{Do: model.Forbid, Task: "cy", Unit: "a"}, "Keep Cy out of Art", []string{"cy is kept from a"}},
	{change{Do: model.Withdraw, Task: "di"}, "Withdraw Di", []string{"places 6", "lab lists [cy]", "ed goes with [ed]", "-di is in lab on c"}},
	{change{Do: model.Withdraw, Task: "bo 1", Missing: true}, "Withdraw bo 1, missing from the sheet", []string{"bo 2 is one of [], and chooses among [{1 Mon 10:00 [0 1]}]"}},
	{change{Do: model.AddTask, Task: "flo", Name: "Flo", Count: 2, Ranking: ranking("c=science"), Info: model.Freeze(map[string]string{"email": "f@example.org"})},
		"Add Flo: Chess and science", []string{"places 9", "flo is Flo map[email:f@example.org], weighs 1, found true", "flo takes 2 of c:0#1 b:0#1 a:9#0"}},
	{change{Do: model.AddTask, Task: "ed 2", Person: "ed", Wishes: model.Freeze(map[string]model.Number{"a": model.NoLimit, "c": 4 * one}), Otherwise: model.Freeze(7 * one)},
		"Add ed 2: Chess", []string{"ed 2 takes 1 of c:4#1 b:7#0", "ed is one of [ed ed 2], and chooses among [{1 Mon 10:00 [0 1]}]"}},
	{change{Do: model.SetWishes, Task: "cy", Count: 2, Ranking: ranking("c b"), Otherwise: model.Freeze(model.NoLimit)},
		"Change the wishes of Cy: Chess and Bio", []string{"places 8", "cy takes 2 of c:0#1 b:2#2"}},
	{change{Do: model.KeepApart, Tasks: texts("ada", "bo 1")}, "Keep Ada and bo 1 apart", []string{"Ada and bo 1 apart lists [ada bo 1 bo 2]", "bo 2 is in Ada and bo 1 apart on b"}},
	{change{Do: model.KeepApart, Tasks: texts("cy", "ed"), Unit: "a", Group: "rivals"}, "Keep Cy and Ed apart in Art", []string{"rivals lists [cy ed]", "cy is in rivals on a"}},
	{change{Do: model.SetMeets, Unit: "c", Meets: texts("Wed 9-11", "Thu 9-11")}, "Let Chess meet Wed 9-11; Thu 9-11", []string{"-bo 2 is kept from c"}},
	{change{Do: model.SetCourse, Unit: "c", Course: "science"}, "Make Chess a section of science",
		[]string{"ada takes 2 of a:0#1 b:2#2 c:2#2", "cy is one of [], and chooses among [{0 science [1 2]} {1 Mon 10:00 [0 1]}]"}},
	{change{Do: model.SetOptional, Unit: "a", Optional: true}, "Let Art be cancelled if it stays below its minimum", []string{`a of "" meets [Mon 9-11], optional true, runs for 0`}},
	{change{Do: model.SetRunningCost, Unit: "a", Cost: 40 * one}, "Set the running cost of Art", []string{`a of "" meets [Mon 9-11], optional false, runs for 40`}},
	{change{Do: model.SetBusy, Task: "di", Busy: texts("Mon 11-13")}, "Mark Di as busy Mon 11-13", []string{"di is kept from b"}},
	{change{Do: model.SetWeight, Task: "cy", Weight: 3}, "Set the weight of Cy to 3", []string{"cy is Cy map[], weighs 3, found true"}},
	{change{Do: model.Waive, Task: "bo 2", Unit: "c"}, "Let bo 2 take Chess, although busy then", []string{"-bo 2 is kept from c"}},
	{change{Do: model.Waive, Task: "bo 2", Unit: "b", With: "a"}, "Let bo 2 take both Bio and Art", []string{"bo 1 is one of [bo 1 bo 2], and chooses among []"}},
	{change{Do: model.FormTeam, Tasks: texts("cy", "bo 1")}, "Keep Cy and bo 1 together", []string{"cy goes with [cy bo 1]"}},
	{change{Do: model.Split, Task: "di"}, "Place Di without the team", []string{"ed goes with [ed]", "-di goes with [di ed]"}},
	{change{Do: model.SetQuota, Quota: "mix", Units: texts("science", "c"), TaskInfo: model.Freeze(map[string][]string{"class": {"7B"}}), Per: texts("unit"), Minimum: 1, Maximum: model.Freeze(4)},
		`Set the quota "mix" to at least 1 and at most 4 per course`, []string{"mix (Bio) counts [di] in [1]", "mix (Chess) holds 1 to 4 + []"}},
	{change{Do: model.SetQuota, Quota: "load", Tasks: texts("cy"), Capacity: 1, Extra: numbers(8)}, `Set the quota "load" to at most 2`,
		[]string{"load holds 0 to 1 + [{1 8}]", "load counts [cy] in [0 1 2]", "-load (Okafor) holds 0 to 2 + []"}},
	{change{Do: model.DropQuota, Quota: "load"}, `Drop the quota "load"`, []string{"-load (Okafor) holds 0 to 2 + []"}},
	{change{Do: model.RaiseQuota, Quota: "load", At: texts("Okafor"), Cost: 50 * one}, `Allow one more under the quota "load" (Okafor)`, []string{"load (Okafor) holds 0 to 2 + [{1 50}]"}},
	{change{Do: model.SetQuotaMinimum, Quota: "load", At: texts("okafor"), Value: 2}, `Set the minimum of the quota "load" (okafor) to 2`, []string{"load (Okafor) holds 2 to 2 + []"}},
	{change{Do: model.SetInfo, Unit: "c", Info: model.Freeze(map[string]string{"host": "Berg"})}, "Set the details of Chess to host Berg", []string{"load (Berg) holds 0 to 2 + []"}},
	{change{Do: model.SetInfo, Task: "di"}, "Clear the details of Di", []string{"di is Di map[], weighs 1, found true"}},
	{change{Do: model.Rename, Unit: "c", Name: "Go"}, "Rename Chess to Go", []string{"c is Go map[], found true"}},
	{change{Do: model.Rename, Task: "cy"}, "Rename Cy to cy", []string{"cy is cy map[], weighs 1, found true"}},
	{change{Do: model.SetScale, Ranks: numbers(1, 4), Otherwise: model.Freeze(3 * one)}, "Set the scale to 1, 4, and 3 for any other course",
		[]string{"scale [1 4]", "ada takes 2 of a:1#1 c:3#0 b:4#2", "di takes 1 of a:1#1 b:4#2"}},
	{change{Do: model.SetSeed, Seed: -7}, "Draw the lottery with seed -7", []string{"seed -7"}},
	{change{Do: model.SetTitle, Title: "Autumn"}, "Set the title to Autumn", []string{"title Autumn"}},
}

func TestEachVerbDoesWhatItSays(t *testing.T) {
	before, untried := termWith(t), model.Verbs()
	for _, e := range examples {
		after := termWith(t, e.change)
		if got := after.Describe(e.change); got != e.says {
			t.Errorf("got %q, want %q", got, e.says)
		}
		got := difference(before, after)
		for _, effect := range e.effects {
			if !slices.Contains(got, effect) {
				t.Errorf("%s: %q is not among\n%s", e.says, effect, strings.Join(got, "\n"))
			}
		}
		untried = slices.DeleteFunc(untried, func(v model.Verb) bool { return v == e.change.Do })
	}
	if len(untried) > 0 {
		t.Errorf("no example of %s", untried)
	}
}

func TestEveryFieldIsAKeyOfSomeVerb(t *testing.T) {
	var keys []string
	for _, verb := range model.Verbs() {
		keys = slices.Concat(keys, slices.Concat(verb.Keys()))
	}
	c := new(change)
	for field, value := range reflect.ValueOf(c).Elem().Fields() {
		key := field.Tag.Get("key")
		if field.Name != "Do" && field.Name != "Note" && (!slices.Contains(keys, key) || c.Field(key) != value.Addr().Interface()) {
			t.Errorf("%s would be neither applied nor saved", field.Name)
		}
	}
	for _, key := range append(keys, "nothing") {
		if (c.Field(key) == nil) != (key == "nothing") {
			t.Errorf("the key %s has the field %v", key, c.Field(key))
		}
	}
}

func TestValuesAndIdentityFollowTheVerb(t *testing.T) {
	c := change{Do: model.SetExtra, Unit: "a", Task: "ignored", Cost: one, Note: "why", Maximum: model.Freeze(0)}
	if got := fmt.Sprintf("%v", c.Values()); got != "[{unit a} {extra []} {maximum 0}]" {
		t.Errorf("values %s", got)
	}
	if c.Identity() != (change{Do: model.SetExtra, Unit: "a", Maximum: model.Freeze(0)}) {
		t.Errorf("identity %+v", c.Identity())
	}
	c.Maximum, c.Extra = "", numbers(2)
	if got := fmt.Sprintf("%v", c.Values()); got != "[{unit a} {extra [2]}]" {
		t.Errorf("values %s", got)
	}
}

func TestFrozenValuesThaw(t *testing.T) {
	scores := map[string]model.Number{"a\x00\"": model.NoLimit, "é": 1, "b": -1500}
	if got := model.Freeze(scores).Get(); !reflect.DeepEqual(got, scores) || model.Freeze(model.NoLimit).Get() != model.NoLimit {
		t.Errorf("got %v", got)
	}
	if model.Freeze([]string{}).Given() || model.Freeze(map[string]string{}).Given() || model.Freeze([]string(nil)).Given() || !model.Freeze(0).Given() {
		t.Error("empty counts as given, or 0 does not")
	}
}

func TestHowChangesCombine(t *testing.T) {
	allow := change{Do: model.Allow, Task: "di", Unit: "c", Dissatisfaction: 4 * one}
	scale := change{Do: model.SetScale, Ranks: numbers(1, 3, 8), Otherwise: model.Freeze(20 * one)}
	wishes := func(task, text string) change { return change{Do: model.SetWishes, Task: task, Ranking: ranking(text)} }
	for fact, all := range map[string]changes{
		"di takes 1 of b:0#1 c:4#0 a:9#0":          {allow, wishes("di", "b")},
		"di takes 1 of b:1#1 c:4#0 a:20#0":         {allow, wishes("di", "b"), scale},
		"di takes 1 of c:1#1 a:20#0 b:20#0":        {allow, wishes("di", "c"), scale},
		"di takes 1 of b:1#1 a:3#2 c:20#0":         {scale, wishes("di", "b a")},
		"di takes 1 of a:9#0 b:9#0":                {allow, {Do: model.SetWishes, Task: "di", Wishes: model.Freeze(map[string]model.Number{"c": model.NoLimit})}},
		"cy takes 1 of a:1#1 c:3#2":                {scale},
		"ada takes 2 of a:1#1 b:3#2 c:20#0 d:20#0": {scale, {Do: model.AddUnit, Unit: "d"}},
		"ed takes 1 of a:1#1 b:6#0 c:6#0":          {{Do: model.SetWishes, Task: "ed", Ranking: ranking("a"), Otherwise: model.Freeze(6 * one)}, scale},
		"ed takes 1 of c:0#1 b:2#2 a:9#0":          {{Do: model.SetCourse, Unit: "c", Course: "science"}, wishes("ed", "c science")},
		"di takes 1 of a:0#1 b:2#2 c:4#0":          {allow, {Do: model.SetCourse, Unit: "c", Course: "science"}},
		"cy takes 1 of a:1#1 c:3#2 d:3#2":          {{Do: model.SetCourse, Unit: "c", Course: "games"}, {Do: model.AddUnit, Unit: "d"}, {Do: model.SetCourse, Unit: "d", Course: "games"}},
		"ed takes 1 of a:0#1 b:2#2":                {{Do: model.SetCourse, Unit: "a", Course: "science"}, {Do: model.SetCourse, Unit: "c", Course: "science"}},
		"bo 1 takes 1 of a:0#1 b:2#2":              {{Do: model.SetCourse, Unit: "c", Course: "games"}, {Do: model.AddUnit, Unit: "d"}, {Do: model.SetCourse, Unit: "d", Course: "games"}},
		"di is pinned to a":                        {{Do: model.Forbid, Task: "di", Unit: "a"}, {Do: model.Allow, Task: "di", Unit: "a"}, {Do: model.Pin, Task: "di", Unit: "a"}},
		"cy is in rivals on c":                     {{Do: model.Release, Task: "cy", Unit: "c"}, {Do: model.KeepApart, Tasks: texts("cy", "ada"), Group: "rivals"}},
		"cy is in lab on c":                        {{Do: model.KeepApart, Tasks: texts("cy", "ada")}},
		"x holds 0 to 0 + [{1 4}]":                 {{Do: model.SetQuota, Quota: "x", Extra: numbers(4)}},
		"x holds 0 to 2 + [{1 1}]":                 {{Do: model.SetQuota, Quota: "x", Capacity: 2, Maximum: model.Freeze(3)}},
		"di is kept from a":                        {{Do: model.Forbid, Task: "di", Unit: "a"}, wishes("di", "a b")},
		"di is pinned to b":                        {{Do: model.Pin, Task: "di", Unit: "b"}, wishes("di", "c b")},
		"ed is pinned to a":                        {{Do: model.Pin, Task: "cy", Unit: "c"}, {Do: model.Pin, Task: "ed", Unit: "a"}, {Do: model.Withdraw, Task: "cy"}},
		"cy takes 1 of b:0#1 a:9#0 c:9#0":          {{Do: model.Withdraw, Task: "cy"}, {Do: model.AddTask, Task: "cy", Ranking: ranking("b")}},
		"a holds 1 to 5 + [{2 5}], closed false":   {{Do: model.Raise, Unit: "a", Cost: 5 * one}, {Do: model.SetCapacity, Unit: "a", Value: 5}},
		"ed goes with [ed cy]":                     {{Do: model.Withdraw, Task: "di"}, {Do: model.FormTeam, Tasks: texts("ed", "cy")}},
		"Ada and Ed apart 2 lists [ada ed]":        {{Do: model.KeepApart, Tasks: texts("ada", "ed"), Unit: "a"}, {Do: model.KeepApart, Tasks: texts("ada", "ed"), Unit: "b"}},
		"load (Okafor) holds 0 to 1 + []": {
			{Do: model.RaiseQuota, Quota: "load", At: texts("Okafor")}, {Do: model.SetQuota, Quota: "load", Per: texts("unit.host"), Maximum: model.Freeze(1)}},
	} {
		if got := facts(termWith(t, all...)); !slices.Contains(got, fact) {
			t.Errorf("%q is not among\n%s", fact, strings.Join(difference(termWith(t), termWith(t, all...)), "\n"))
		}
	}
}

func TestRefusalsSayTheMend(t *testing.T) {
	pin, closed, gone := change{Do: model.Pin, Task: "di", Unit: "a"}, change{Do: model.Close, Unit: "a"}, change{Do: model.Withdraw, Task: "di"}
	var everyone changes
	for _, task := range term().Tasks {
		everyone = append(everyone, change{Do: model.Withdraw, Task: task.ID})
	}
	for words, all := range map[string]changes{
		"lower that minimum before":              {{Do: model.SetCapacity, Unit: "a"}},
		"capacity of Art must lie":               {{Do: model.SetCapacity, Unit: "a", Value: model.MaxPlaces + 1}},
		"before setting its capacity":            {closed, {Do: model.SetCapacity, Unit: "a", Value: 3}},
		"before setting its extra":               {closed, {Do: model.SetExtra, Unit: "a"}},
		"before adding a place":                  {closed, {Do: model.Raise, Unit: "a"}},
		"before setting a minimum":               {closed, {Do: model.SetMinimum, Unit: "a", Value: 1}},
		"4 together; raise it":                   {{Do: model.SetExtra, Unit: "a", Extra: numbers(1, 2), Maximum: model.Freeze(3)}},
		"list the cheapest first":                {{Do: model.SetExtra, Unit: "a", Extra: numbers(2, 1)}},
		`a course has the id "a" already`:        {{Do: model.AddUnit, Unit: "a"}},
		"the new course has no id":               {{Do: model.AddUnit}},
		"between 0 and its capacity, 1":          {{Do: model.AddUnit, Unit: "d", Capacity: 1, Minimum: 2}},
		`a student has the id "di" already`:      {{Do: model.AddTask, Task: "di"}},
		"the new student has no id":              {{Do: model.AddTask}},
		"must be at least 1":                     {{Do: model.AddTask, Task: "x", Count: -1}},
		"places to assign":                       {{Do: model.AddTask, Task: "x", Count: model.MaxPlaces - 6}},
		"Di has withdrawn":                       {gone, pin},
		"Ed is the last student":                 everyone,
		"which the new wishes leave out":         {pin, {Do: model.SetWishes, Task: "di", Ranking: ranking("b"), Otherwise: model.Freeze(model.NoLimit)}},
		"is pinned to 2 courses":                 {{Do: model.Pin, Task: "ada", Unit: "a"}, {Do: model.Pin, Task: "ada", Unit: "c"}, {Do: model.SetWishes, Task: "ada", Count: 1}},
		"Art is named twice":                     {{Do: model.SetWishes, Task: "di", Ranking: ranking("a b=a")}},
		`there is no unit "z"`:                   {{Do: model.SetWishes, Task: "di", Ranking: ranking("z")}},
		"lengthen the scale first":               {{Do: model.AddUnit, Unit: "d"}, {Do: model.SetWishes, Task: "di", Ranking: ranking("a b c d")}},
		"both a ranking and wishes":              {{Do: model.SetWishes, Task: "di", Ranking: ranking("a"), Wishes: model.Freeze(map[string]model.Number{"a": 0})}},
		"the dissatisfaction with Art must lie":  {{Do: model.SetWishes, Task: "di", Wishes: model.Freeze(map[string]model.Number{"a": -1})}},
		"otherwise must lie":                     {{Do: model.SetWishes, Task: "di", Otherwise: model.Freeze(-one)}},
		"split it first":                         {{Do: model.SetWishes, Task: "di", Count: 2}},
		"it takes two students":                  {{Do: model.KeepApart, Tasks: texts("bo 1", "bo 2")}},
		`a group has the id "lab"`:               {{Do: model.KeepApart, Tasks: texts("ada", "ed"), Group: "lab"}},
		"one task or one unit":                   {{Do: model.Rename, Task: "di", Unit: "a"}},
		"so let it rise":                         {{Do: model.SetScale, Ranks: numbers(3, 2, 1)}},
		"the longest ranking has 2":              {{Do: model.SetScale, Ranks: numbers(3)}},
		"waive that before pinning":              {{Do: model.Pin, Task: "bo 2", Unit: "c"}},
		"Di is pinned to Art, and would be busy": {pin, {Do: model.SetBusy, Task: "di", Busy: texts("Mon 8-10")}},
		"bo 2 is pinned to Chess, and would be":  {{Do: model.SetMeets, Unit: "c"}, {Do: model.Pin, Task: "bo 2", Unit: "c"}, {Do: model.SetMeets, Unit: "c", Meets: texts("Tue 9-10")}},
		"ends before it starts":                  {{Do: model.SetMeets, Unit: "a", Meets: texts("Mon 15:00-13:00")}},
		"the running cost of":                    {{Do: model.SetRunningCost, Unit: "a", Cost: -one}},
		"from 1 to 1000":                         {{Do: model.SetWeight, Task: "di"}},
		"is not busy when":                       {{Do: model.Waive, Task: "di", Unit: "a"}},
		"neither clash nor":                      {{Do: model.Waive, Task: "ada", Unit: "a", With: "c"}},
		"is in no team":                          {{Do: model.Split, Task: "cy"}},
		"in another team already":                {{Do: model.FormTeam, Tasks: texts("cy", "di")}},
		"give them one count":                    {{Do: model.FormTeam, Tasks: texts("cy", "ada")}},
		"two students or more":                   {{Do: model.FormTeam, Tasks: texts("cy")}},
		`there is no quota "x"`:                  {{Do: model.DropQuota, Quota: "x"}},
		"the quota has no id":                    {{Do: model.SetQuota}},
		`there is no task "z"`:                   {{Do: model.SetQuota, Quota: "x", Tasks: texts("z")}},
		"both by ids and by info":                {{Do: model.SetQuota, Quota: "x", Units: texts("a"), UnitInfo: model.Freeze(map[string][]string{"host": {"x"}})}},
		"give at a value for each":               {{Do: model.RaiseQuota, Quota: "load"}},
		"load (Berg) counts nobody":              {{Do: model.RaiseQuota, Quota: "load", At: texts("Berg")}},
		"has no maximum":                         {{Do: model.SetQuota, Quota: "x", Minimum: 1}, {Do: model.RaiseQuota, Quota: "x"}},
		"must cost at least 1":                   {{Do: model.RaiseQuota, Quota: "load", At: texts("Okafor"), Cost: one}, {Do: model.RaiseQuota, Quota: "load", At: texts("Okafor")}},
		"load (Okafor) must lie between 0 and 2": {{Do: model.SetQuotaMinimum, Quota: "load", At: texts("Okafor"), Value: 3}},
	} {
		last := len(all) - 1
		_, err := termWith(t, all[:last]...).With(all[last])
		wantError(t, err, words)
	}
}

// Versions of a problem share their memory, so a slip in copying shows only in a long history.
func TestChangesInAnyOrderAndInAnySteps(t *testing.T) {
	rng, start := rand.New(rand.NewPCG(1, 2)), termWith(t)
	refusals := 0
	for range 100 {
		var all changes
		versions, seen := []*model.Problem{start}, [][]string{facts(start)}
		for range 12 {
			c := examples[rng.IntN(len(examples))].change
			if c.Task != "" && c.Do != model.AddTask && rng.IntN(2) == 0 {
				c.Task = start.Tasks[rng.IntN(len(start.Tasks))].ID
			}
			all = append(all, c)
			from := versions[len(versions)-1]
			next, _ := from.WithPossible(c)
			versions, seen = append(versions, next), append(seen, facts(next))
			from.WithPossible(examples[rng.IntN(len(examples))].change)
		}
		for i, version := range versions {
			if !slices.Equal(facts(version), seen[i]) {
				t.Fatalf("version %d was altered by a later one: %+v", i, all)
			}
		}
		stepwise := versions[len(versions)-1]
		atOnce, dropped := start.WithPossible(all...)
		onlyKept, _ := start.WithPossible(atOnce.Changes...)
		if differing := slices.Concat(difference(stepwise, atOnce), difference(atOnce, onlyKept)); len(differing) > 0 || len(dropped)+len(stepwise.Changes) != len(all) {
			t.Fatalf("%q after %+v", differing, all)
		}
		refusals += len(dropped)
	}
	if refusals < 100 {
		t.Errorf("only %d refusals were tried", refusals)
	}
}

func TestFormsRestateWhatIsThere(t *testing.T) {
	p := termWith(t,
		change{Do: model.SetExtra, Unit: "b", Extra: numbers(1, 2), Maximum: model.Freeze(40)},
		change{Do: model.SetWishes, Task: "ed", Wishes: model.Freeze(map[string]model.Number{"a": model.NoLimit, "b": one}), Otherwise: model.Freeze(4 * one)},
		change{Do: model.SetQuota, Quota: "priced", Units: texts("a"), Minimum: 1, Extra: numbers(3), Maximum: model.Freeze(20)},
	)
	var restated changes
	for t := range p.Tasks {
		restated = append(restated, p.WishesChange(t))
	}
	for u := range p.Units {
		restated = append(restated, p.ExtraChange(u))
	}
	for q := range p.Quotas {
		restated = append(restated, p.QuotaChange(q))
	}
	next, err := p.With(restated...)
	if err != nil {
		t.Fatal(err)
	}
	if differing := difference(p, next); len(differing) > 0 {
		t.Errorf("%q", differing)
	}
	if c := p.ExtraChange(1); c.Extra != numbers(1, 2) {
		t.Errorf("a long run of one price is spelt out: %s", c.Extra)
	}
	anywhere := termWith(t, change{Do: model.SetWishes, Task: "ed", Otherwise: model.Freeze(0 * one)})
	if c := anywhere.WishesChange(5); c.Otherwise.Given() {
		t.Errorf("wishes that are filled in would tie with every other unit: %+v", c)
	}
}

func TestOnlyUsablePairsHaveADegree(t *testing.T) {
	p := termWith(t, change{Do: model.Close, Unit: "b"}, change{Do: model.Forbid, Task: "ada", Unit: "c"})
	if got := fmt.Sprint(p.Degrees()); got != "[0 1 3]" {
		t.Errorf("got %s", got)
	}
}

func TestFreshIDs(t *testing.T) {
	p := termWith(t, change{Do: model.AddTask, Task: "flo"}, change{Do: model.Withdraw, Task: "flo"})
	p = p.WithPublished(&model.Published{Assignment: map[string][]string{"gus": {}}})
	var got []string
	for _, name := range []string{" Zoë  O'Ek ", "ADA", "Bo", "Flo", "Gus", "?"} {
		got = append(got, p.FreshTaskID(name))
	}
	got = append(got, p.FreshUnitID("A"), p.FreshUnitID("Art"), p.FreshUnitID("Science"))
	if want := []string{"zoë-o-ek", "ada-2", "bo-2", "flo-2", "gus-2", "task", "a-2", "art", "science-2"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func BenchmarkWith(b *testing.B) {
	const tasks, units = 20_000, 500
	s := model.Scenario{Units: make([]model.Unit, units), Tasks: make([]model.Task, tasks)}
	for u := range s.Units {
		s.Units[u] = model.Unit{ID: fmt.Sprint("u", u), Capacity: 50}
	}
	var many changes
	for t := range s.Tasks {
		id, first := fmt.Sprint("t", t), s.Units[t%units].ID
		s.Tasks[t] = model.Task{ID: id, Wishes: []model.Wish{{Unit: t % units, Rank: 1}, {Unit: (t + 1) % units, Rank: 2, Dissatisfaction: one}}}
		kinds := changes{
			{Do: model.Pin, Task: id, Unit: first}, {Do: model.Withdraw, Task: id}, {Do: model.SetWishes, Task: id, Ranking: ranking("u1 u2 u3")},
			{Do: model.AddTask, Task: id + "+", Ranking: ranking("u1 u2 u3")}, {Do: model.Raise, Unit: first},
		}
		if t < 5000 {
			many = append(many, kinds[t%len(kinds)])
		}
	}
	p, err := model.NewProblem(s)
	if err != nil {
		b.Fatal(err)
	}
	for name, all := range map[string]changes{"pin": many[:1], "withdraw": many[1:2], "raise": many[4:5], "5000 mixed": many} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := p.With(all...); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
