package session

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"allot/model"
)

const scenario = `ranks = [0, 2, 5]
[[unit]]
id = "a"
capacity = 1
[[unit]]
id = "b"
capacity = 1
[[unit]]
id = "c"
capacity = 1
[[task]]
id = "s10"
name = "Zoë"
ranking = ["a", "b", "c"]
[[task]]
id = "s2"
name = "Zoë"
ranking = ["a"]
[[task]]
id = "s3"
name = "Łukasz Émile"
ranking = ["b"]
`

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T) *Session {
	t.Helper()
	path := filepath.Join(t.TempDir(), "s.toml")
	write(t, path, scenario)
	doc, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return New(doc)
}

func raise(unit, note string) model.Change {
	return model.Change{Do: model.Raise, Unit: unit, Cost: model.One, Note: note}
}

func TestUndoReturnsToTheSameKeyButLeavesTheSliderAlone(t *testing.T) {
	s := open(t)
	start := s.At(2 * model.One).Key()
	if err := s.Set("add", []model.Change{raise("a", "")}); err != nil || !s.Unsaved() {
		t.Fatalf("error %v, unsaved %v", err, s.Unsaved())
	}
	s.Threshold, s.Aim.G2 = 2*model.One, 7
	added := s.Key()
	s.Replace("note", []model.Change{raise("a", "why not")}, s.Threshold)
	if s.Key() != added || added == start {
		t.Error("a note counts as another situation, or a change does not")
	}
	if s.Undo() != "note" || s.Undo() != "add" || s.Key() != start || s.Unsaved() || s.CanUndo() || s.Aim.G2 != 0 {
		t.Errorf("undone to %+v", s.Situation)
	}
	s.Redo()
	if s.Replace("relief", s.Changes, model.NoLimit); s.CanRedo() {
		t.Error("a new step leaves something to redo")
	}
	if s.Undo(); s.Key() != added {
		t.Errorf("undoing a step that moved the threshold leaves it at %s", s.Threshold)
	}
}

func TestAChangeThatDoesNotApplyIsNoStep(t *testing.T) {
	s := open(t)
	if err := s.Set("add", []model.Change{raise("nowhere", "")}); err == nil || s.CanUndo() || s.Unsaved() {
		t.Errorf("error %v, changes %v", err, s.Changes)
	}
}

func TestReplaceLeavesOutWhatDoesNotApply(t *testing.T) {
	s, gone := open(t), slices.Repeat([]model.Change{raise("gone", "")}, 120)
	dropped := s.Replace("all", slices.Concat(gone, []model.Change{raise("a", "")}, gone), s.Threshold)
	if len(dropped) != 240 || !slices.Equal(s.Changes, []model.Change{raise("a", "")}) {
		t.Errorf("dropped %d, kept %v", len(dropped), s.Changes)
	}
}

func TestMerge(t *testing.T) {
	a, b, c := raise("a", ""), raise("b", ""), raise("c", "")
	type changes = []model.Change
	for name, m := range map[string]struct{ base, mine, file, want changes }{
		"both add":             {changes{a}, changes{a, b}, changes{a, c}, changes{a, c, b}},
		"both add the same":    {nil, changes{a}, changes{a}, changes{a}},
		"twins stay two":       {changes{a}, changes{a, a}, changes{a, c}, changes{a, c, a}},
		"I remove":             {changes{a, b}, changes{b}, changes{a, b, c}, changes{b, c}},
		"the file removes":     {changes{a, b}, changes{a, b, c}, changes{b}, changes{b, c}},
		"each writes one note": {changes{a, b}, changes{raise("a", "mine"), b}, changes{a, raise("b", "hers")}, changes{raise("a", "mine"), raise("b", "hers")}},
	} {
		if got := mergeChanges(m.base, m.mine, m.file); !slices.Equal(got, m.want) {
			t.Errorf("%s: got %v, want %v", name, got, m.want)
		}
	}
}

func TestScale(t *testing.T) {
	s := open(t)
	for threshold, want := range map[model.Number]struct {
		stops []model.Number
		at    int
		top   model.Number
	}{
		model.NoLimit: {[]model.Number{0, 2000, 5000}, 2, model.NoLimit},
		2000:          {[]model.Number{0, 2000, 5000}, 1, model.NoLimit},
		1000:          {[]model.Number{0, 1000, 2000, 5000}, 1, model.NoLimit},
		9000:          {[]model.Number{0, 2000, 5000, 9000}, 3, 9000},
	} {
		got := s.At(threshold).Scale()
		if !slices.Equal(got.Stops, want.stops) || got.At != want.at || got.Threshold(len(got.Stops)-1) != want.top {
			t.Errorf("at %s: got %+v, want %+v", threshold, got, want)
		}
	}
}

func TestNames(t *testing.T) {
	tasks := open(t).Names.Tasks
	if want := []string{"Zoë (s10)", "Zoë (s2)", "Łukasz Émile"}; !slices.Equal(tasks.Labels, want) {
		t.Errorf("labels %q", tasks.Labels)
	}
	if got := []int{tasks.Position(0), tasks.Position(1), tasks.Position(2)}; !slices.Equal(got, []int{2, 1, 0}) {
		t.Errorf("positions %v", got)
	}
	query := ParseQuery(" EMILE lukasz ")
	if hits := query.InEach(tasks); query.MetBy(hits[0]) || !query.MetBy(hits[2]) {
		t.Errorf("hits %v", hits)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestEveryValueOfAChangeIsPartOfTheKey(t *testing.T) {
	ranking := func(ties ...[]string) model.Change {
		return model.Change{Do: model.SetWishes, Task: "s2", Ranking: model.Freeze(ties)}
	}
	s, seen := open(t), map[Key]model.Change{}
	for _, c := range []model.Change{
		raise("a", ""), raise("b", ""), {Do: model.Raise, Unit: "a", Cost: 1001},
		{Do: model.SetCapacity, Unit: "a", Value: 1}, {Do: model.SetMinimum, Unit: "a", Value: 1},
		{Do: model.SetSeed, Seed: 1}, {Do: model.SetSeed, Seed: 2},
		{Do: model.SetExtra, Unit: "a"}, {Do: model.SetExtra, Unit: "a", Maximum: model.Freeze(2)},
		ranking([]string{"a", "b"}), ranking([]string{"a"}, []string{"b"}),
	} {
		must(t, s.Set("try", []model.Change{c}))
		if other, taken := seen[s.Key()]; taken {
			t.Errorf("%+v would get the answers of %+v", c, other)
		}
		seen[s.Key()] = c
	}
	if s.DataKey() != s.Document.loaded.DataKey() || s.DataKey() == open(t).DataKey() {
		t.Error("the key of the data follows the changes, or does not follow the data")
	}
}

func TestNamesFollowTheVersion(t *testing.T) {
	s := open(t)
	first := s.Names
	must(t, s.Apply("add", raise("a", "")))
	if s.Names != first {
		t.Error("the names are made anew although nobody came or went")
	}
	for want, c := range map[string]model.Change{
		"[Zoë Łukasz Émile] [a b c]":                    {Do: model.Withdraw, Task: "s10"},
		"[Zoë (s10) Zoë (s2) Luk] [a b c]":              {Do: model.Rename, Task: "s3", Name: "Luk"},
		"[Zoë (s10) Zoë (s2) Łukasz Émile] [a b Chess]": {Do: model.Rename, Unit: "c", Name: "Chess"},
	} {
		must(t, s.Apply("edit", c))
		if got := fmt.Sprint(s.Names.Tasks.Labels, s.Names.Units.Labels); got != want || len(s.Changes) != 2 || s.Book.Everyone() != s.Words.CountPeople(len(s.Tasks)) {
			t.Errorf("got %s for %s, want %s", got, s.Book.Everyone(), want)
		}
		s.Undo()
	}
}
