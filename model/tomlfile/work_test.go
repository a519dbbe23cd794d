package tomlfile

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/model"
)

func addedKeys(t testing.TB) string {
	t.Helper()
	data, err := os.ReadFile("testdata/added-keys.toml")
	if err != nil {
		t.Fatal(err)
	}
	return withLineFeeds(string(data))
}

func saved(t *testing.T, text string, alter func(*Work)) string {
	t.Helper()
	f := mustParse(t, text)
	w := f.Work()
	alter(&w)
	data, err := f.RewriteWork(w)
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	return string(data)
}

func TestAddedKeysKeepTheirMeaning(t *testing.T) {
	f := mustParse(t, addedKeys(t))
	s := written(f)
	same(t, "warnings", f.Warnings, []string(nil))
	same(t, "words", fmt.Sprint(s.Words), "{request requests unit units child children hours €}")
	u := s.Units[0]
	same(t, "unit", fmt.Sprint(u.Course, " ", len(u.Meets[0].Spans), u.Optional, u.RunningCost, u.Info), "ml 2 true 400 map[supervisor:Okafor]")
	same(t, "a named section overrides its course", s.Tasks[0].Wishes, []model.Wish{wish(2, 0, 1), wish(0, 2000, 2), wish(1, 5000, 3)})
	same(t, "an impossible one too", s.Tasks[1].Wishes, []model.Wish{wish(2, 0, 1), wish(1, 1000, 2)})
	same(t, "task", fmt.Sprint(s.Tasks[0].Weight, f.Problem.Busy(0, 1), f.Problem.Busy(0, 0)), "2 true false")
	same(t, "teams", s.Teams, []model.Team{{ID: "twins", Tasks: []int{1, 2}}})
	same(t, "quotas", s.Quotas, []model.Quota{
		{ID: "supervision", Per: []string{"unit.supervisor"}, Capacity: 1, Extra: []model.Tier{{Places: 2, Cost: 50 * model.One}}, Locked: true},
		{ID: "quota 2", Tasks: model.Selection{Info: map[string][]string{"class": {"7a", "7b"}}}, Units: model.Selection{IDs: []string{"ml"}},
			Per: []string{"person", "task.class"}, Minimum: 1, Capacity: model.Unbounded},
	})
	same(t, "decision", fmt.Sprint(*f.Decision.Seed, *f.Decision.Criteria), "0 {1 1234567890123.456 2000000}")
	same(t, "published", s.Published, &model.Published{Date: day(2, 1), Assignment: map[string][]string{"ada": {"gone"}, "bo": {}}})
	same(t, "bookmarks", f.Bookmarks, []model.Bookmark{{
		Name: "Before the merger", Date: day(1, 28), Replaced: true, MoveRule: model.UpwardMoves,
		Changes: []model.Change{{Do: model.Pin, Task: "gone", Unit: "gone too", Note: "Promised"}},
		Decision: model.Decision{Threshold: model.NoLimit, Partial: true, Seed: new(int64(7)), Criteria: &model.Criteria{G2: 500, G3: 12000},
			Assignment: map[string][]string{"gone": {"gone too"}}},
	}})
	same(t, "origin", f.Origin, &Origin{"forms/wishes.csv", "../courses.csv", "00ff", map[string]string{"best": "high"}})
	same(t, "formatted", written(mustParse(t, string(Format(s)))), s)
}

func day(month time.Month, n int) time.Time { return time.Date(2027, month, n, 0, 0, 0, 0, time.UTC) }

// With the test above, this shows that no key of any verb is lost in reading or in writing.
func TestAllWorkIsWrittenAsItWasRead(t *testing.T) {
	text := addedKeys(t)
	work := mustParse(t, text).Work()
	bare := saved(t, text, func(w *Work) { *w = Work{} })
	stated, _, _ := strings.Cut(text, "\n[[change]]")
	same(t, "cleared", bare, stated)
	for name, save := range savings {
		same(t, name, saved(t, save(bare), func(w *Work) { *w = work }), save(text))
	}
	all := slices.Concat(work.Changes, mustParse(t, everyKey(t)).Problem.Changes)
	for _, verb := range model.Verbs() {
		if !slices.ContainsFunc(all, func(c model.Change) bool { return c.Do == verb }) {
			t.Errorf("no test file does %q", verb)
		}
	}
	for _, key := range changeKeys {
		if !strings.Contains(changeTables(all), "\n"+key+" = ") {
			t.Errorf("no change in a test file has the key %s", key)
		}
	}
}

func TestCommentsStayWithTheirChanges(t *testing.T) {
	const base = unitA + taskX
	seed := func(n int64) model.Change { return model.Change{Do: model.SetSeed, Seed: n} }
	text := func(seeds string) string {
		var b strings.Builder
		for word := range strings.FieldsSeq(seeds) {
			n, comment, _ := strings.Cut(word, "#")
			if comment != "" {
				comment = " # " + comment
			}
			fmt.Fprintf(&b, "\n[[change]]\ndo = \"seed\"\nseed = %s%s\n", n, comment)
		}
		return base + b.String()
	}
	for _, c := range []struct {
		before string
		seeds  []int64
		after  string
	}{
		{"1#a 2#b", []int64{3, 1, 4, 2, 5}, "3 1#a 4 2#b 5"},
		{"1 2#b 3#c", []int64{4, 2, 3}, "4 2#b 3#c"},
		{"1 2#b 3#c 1#d", []int64{2, 3, 1}, "2#b 3#c 1#d"},
		{"2#b 1#a", []int64{1, 2, 1}, "1 2#b 1#a"},
		{"1 2#b", []int64{2, 1}, "2#b 1"},
	} {
		same(t, c.before, saved(t, text(c.before), func(w *Work) { w.Changes = each(c.seeds, seed) }), text(c.after))
	}
}

func TestSavingKeepsTheOrderOfSectionsAndHerComments(t *testing.T) {
	const base = unitA + taskX
	const told = "\n# Sent on Monday.\n[published]\n\n[published.assignment]\nx = [] # by phone\n"
	const marked = "\n# Plan B.\n[[bookmark]]\nname = 'B' # hers\n[bookmark.assignment]\n"
	got := saved(t, base+told+marked, func(w *Work) {
		w.Changes, w.Decision, w.Published = []model.Change{pin}, chosen, chosen.Publication(day(2, 1))
		w.Bookmarks = []model.Bookmark{w.Bookmarks[0], {Decision: model.Decision{Threshold: model.NoLimit}}}
		w.Bookmarks[0].Name = "C"
	})
	same(t, "saved", got, base+pinText+chosenText+
		"\n# Sent on Monday.\n[published]\ndate = 2027-02-01\n\n[published.assignment]\nx = [\"a\"]  # by phone\n"+
		"\n# Plan B.\n[[bookmark]]\nname = \"C\"  # hers\n[bookmark.assignment]\n"+
		"\n[[bookmark]]\nname = \"bookmark 2\"\n\n[bookmark.assignment]\n")
	same(t, "Rewrite keeps the rest", rewritten(t, base+told+marked, nil, nil), base+told+marked)
}

func TestWhatIsReplacedStaysRecoverable(t *testing.T) {
	decision := func(unit string) *model.Decision {
		return &model.Decision{Assignment: map[string][]string{"x": {unit, "z"}}}
	}
	kept := func(w Work) string {
		return strings.Join(each(w.Bookmarks, func(b model.Bookmark) string { return b.Name + " " + b.Assignment["x"][0] }), ", ")
	}
	a, b, c := decision("a"), decision("b"), decision("c")
	told, reordered := (*model.Decision).Publication, &model.Decision{Assignment: map[string][]string{"x": {"z", "a"}}}
	mine := []model.Bookmark{{Name: "mine", Decision: *a}}
	for _, s := range []struct {
		old, next Work
		want      string
	}{
		{Work{}, Work{Decision: a}, ""},
		{Work{Decision: a}, Work{Decision: reordered}, ""},
		{Work{Decision: a}, Work{Decision: b}, "Earlier decision a"},
		{Work{Decision: a}, Work{Decision: b, Bookmarks: mine}, "mine a"},
		{Work{Decision: a, Published: told(a, day(1, 1))}, Work{Decision: b, Published: told(b, day(1, 2))}, "Earlier publication a"},
		{
			Work{Decision: b, Published: told(a, day(1, 1))},
			Work{Decision: b, Published: told(b, day(1, 2)), Bookmarks: []model.Bookmark{mine[0], {Name: "Earlier decision", Decision: *a, Replaced: true}}},
			"mine a, Earlier publication a",
		},
		{Work{Decision: b, Published: told(a, day(1, 1))}, Work{Decision: b, Published: told(a, day(1, 2))}, ""},
		{Work{Decision: b, Published: told(a, day(1, 1))}, Work{Decision: c, Published: told(c, day(1, 2))}, "Earlier publication a, Earlier decision b"},
	} {
		same(t, s.want, kept(s.next.Keeping(s.old, day(3, 1))), s.want)
	}
	w := Work{Decision: b, Bookmarks: mine, Changes: []model.Change{pin}}
	for _, unit := range strings.Fields("1 2 3 4 5 6") {
		w = Work{Decision: decision(unit), Bookmarks: w.Bookmarks}.Keeping(w, day(3, 1).Add(time.Hour))
		if unit == "1" {
			same(t, "kept", w.Bookmarks[1], model.Bookmark{Name: "Earlier decision", Decision: *b, Changes: []model.Change{pin}, Date: day(3, 1), Replaced: true})
		}
	}
	same(t, "the last five", strings.ReplaceAll(kept(w), "Earlier decision ", ""), "mine a, 1, 2, 3, 4, 5")
	w = Work{Decision: b, Published: told(b, day(1, 2))}.Keeping(Work{Published: told(a, day(1, 1))}, day(3, 1))
	for _, unit := range strings.Fields("1 2 3 4 5 6") {
		w = Work{Decision: decision(unit), Published: w.Published, Bookmarks: w.Bookmarks}.Keeping(w, day(3, 1))
	}
	same(t, "the publication stays", strings.ReplaceAll(kept(w), "Earlier decision ", ""), "Earlier publication a, 1, 2, 3, 4, 5")
	same(t, "and is marked", w.Bookmarks[0].WasPublished, true)
}

func TestIncorporateEditsTablesInPlace(t *testing.T) {
	const before = "ranks = [0] # steep\n" + unitA + "\n[[task]]\nid = 'x'\nranking = ['a'] # by post\notherwise = 3\n" +
		"\n[[task]]\nid = 'y'\n[task.wishes]\na = 1 # unsure\n[task.info]\nclass = 1\n" + pinText
	const after = "ranks = [0, 4]  # steep\n" + unitA + "\n[[unit]]\nid = \"b\"\ncapacity = 1\n" + "\n[[task]]\nid = 'x'\nranking = [\"b\"]  # by post\n" +
		"\n[[task]]\nid = 'y'\ncount = 2\nranking = [\"b\", \"a\"]\n# unsure\n[task.info]\nclass = 1\n" + "\n[[task]]\nid = \"zoe\"\nwishes = { b = 2 }\n"
	edits := []model.Change{
		{Do: model.AddUnit, Unit: "b", Capacity: 1},
		{Do: model.SetWishes, Task: "x", Ranking: model.Freeze([][]string{{"b"}})},
		{Do: model.SetScale, Ranks: model.Freeze([]model.Number{0, 4000})},
		{Do: model.AddTask, Task: "zoe", Wishes: model.Freeze(map[string]model.Number{"b": 2000})},
		{Do: model.SetWishes, Task: "y", Count: 2, Ranking: model.Freeze([][]string{{"b"}, {"a"}})},
	}
	for name, save := range savings {
		f := mustParse(t, save(before))
		next, dropped, err := f.Incorporate(edits, f.Work())
		if err != nil {
			t.Fatal(err)
		}
		same(t, name, string(next.Source()), save(after))
		same(t, "dropped", dropped, []model.Change{pin})
	}
	_, _, err := mustParse(t, "task = [{id = 'x'}]\n"+unitA).Incorporate([]model.Change{{Do: model.AddTask, Task: "y"}}, Work{})
	same(t, "inline", strings.Contains(fmt.Sprint(err), "write each under a [[task]] header"), true)
}

func TestAnOriginFollowsItsScenario(t *testing.T) {
	folder := t.TempDir()
	moved := Origin{Sheet: "forms/wishes.csv", Courses: filepath.Join(folder, "courses.csv")}.Moved(folder, filepath.Join(folder, "copies"))
	same(t, "moved", *moved, Origin{Sheet: "../forms/wishes.csv", Courses: "../courses.csv"})
	sheet, courses := Origin{Sheet: moved.Sheet}.Paths(filepath.Join(folder, "copies"))
	same(t, "paths", []string{sheet, courses}, []string{filepath.Join(folder, "forms", "wishes.csv"), ""})
}

func TestRulesThatLookWrongGetAWarning(t *testing.T) {
	for text, want := range map[string]string{
		unitA + taskX + "[[quota]]\nper = 'task.class'\nmaximum = 1":                                        `f.toml:7: quota "quota 1" matches nobody`,
		unitA + taskX + "[[quota]]\ntasks = []\nmaximum = 1":                                                `f.toml:7: quota "quota 1" matches nobody`,
		unitA + taskX + "[published.assignment]\nX = ['a']":                                                 `f.toml:8: "X" counts as a task that is gone; if it is "x"`,
		unitA + taskX + "[published.assignment]\nx = ['A']":                                                 `f.toml:8: "A" counts as a unit that is gone`,
		unitA + "meets = 'Tue 9-10'\n" + taskX + "busy = 'Tuesday'":                                         `f.toml:8: "Tuesday" has no hours`,
		unitA + "meets = 'MWF 1:25-2:15'\n" + taskX:                                                         `f.toml:4: "MWF 1:25-2:15" is read as before dawn`,
		unitA + "meets = ['Sat 01:00-2:00', 'Sun 3am-4am', 'Block A']\n" + taskX + "busy = 'block a'":       "",
		unitA + "course = 'ML'\n[[unit]]\nid = 'b'\ncapacity = 1\ncourse = 'ml'\n" + taskX:                  `f.toml:8: "ml" is read as the course "ML"`,
		unitA + taskX + "[[change]]\ndo = 'add-task'\ntask = 'y'\n[[change]]\ndo = 'withdraw'\ntask = 'Y '": `f.toml:12: "Y " is read as the task "y"`,
	} {
		if got := strings.Join(mustParse(t, text).Warnings, "\n"); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
