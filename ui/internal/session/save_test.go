package session

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/model"
)

var (
	today = time.Date(2027, 2, 1, 0, 0, 0, 0, time.UTC)
	// The first is complete; in the second, s2 has no place.
	fitting, lacking = model.Assignment{{2}, {0}, {1}}, model.Assignment{{0}, nil, {1}}
)

func decide(t *testing.T, s *Session, a model.Assignment) *model.Decision {
	t.Helper()
	d, err := s.Decide(a, s.Threshold, true)
	must(t, err)
	return d
}

func trySave(s *Session, o Saving) error {
	if o.Path == "" {
		o.Path = s.Document.Name
	}
	o.Today = today
	doc, err := s.Save(o)()
	if err == nil {
		s.Saved(doc)
	}
	return err
}

func reopen(t *testing.T, s *Session) *Session {
	t.Helper()
	doc, err := Open(s.Document.Name)
	must(t, err)
	return New(doc)
}

func onDisk(t *testing.T, s *Session) string {
	t.Helper()
	data, err := os.ReadFile(s.Document.Name)
	must(t, err)
	return string(data)
}

func reload(t *testing.T, s *Session, text string) Reloaded {
	t.Helper()
	write(t, s.Document.Name, text)
	doc, err := s.Document.Reread()
	must(t, err)
	return s.Reload(doc)
}

func mark(t *testing.T, s *Session, name string) *model.Bookmark {
	t.Helper()
	b, err := s.Bookmark(name, fitting, false, today)
	must(t, err)
	s.AddBookmark(b)
	return b
}

func namesOf(bookmarks []*model.Bookmark) string {
	var names []string
	for _, b := range bookmarks {
		names = append(names, b.Name)
	}
	return strings.Join(names, ", ")
}

func TestSaveOverwritesNothingUnasked(t *testing.T) {
	s := open(t)
	other := reopen(t, s)
	must(t, s.Apply("add", raise("a", "")))
	must(t, trySave(s, Saving{}))
	if again, err := s.Document.Reread(); again != s.Document || err != nil || s.Unsaved() || s.Reload(again).Changed {
		t.Errorf("its own save counts as an edit: %v", err)
	}
	if err := trySave(other, Saving{}); !errors.Is(err, ErrChangedOnDisk) {
		t.Errorf("saving over another's save: %v", err)
	}
	if err := trySave(open(t), Saving{Path: s.Document.Name}); !errors.Is(err, fs.ErrExist) {
		t.Errorf("saving over another file: %v", err)
	}
	t.Chdir(filepath.Dir(s.Document.Name))
	if err := trySave(other, Saving{Path: "s.toml"}); !errors.Is(err, ErrChangedOnDisk) {
		t.Errorf("saving over it by another path: %v", err)
	}
	must(t, trySave(other, Saving{Overwrite: true}))
	if onDisk(t, s) != scenario {
		t.Errorf("overwritten with\n%s", onDisk(t, s))
	}
}

func TestPublishingTakesEffectOnceSavedAndIsNotUndone(t *testing.T) {
	s := open(t)
	if err := trySave(s, Saving{Publish: true}); err == nil {
		t.Error("nothing was published without a word")
	}
	must(t, s.Apply("add", raise("a", "")))
	s.SetMoveRule(model.UpwardMoves)
	unpublished := s.Key()
	must(t, trySave(s, Saving{Decision: decide(t, s, fitting), Publish: true}))
	if s.MoveRule() != model.UpwardMoves || s.Key() == unpublished || s.Under(model.AnyMoves).Key() == unpublished || s.Under(model.AnyMoves).Key() == s.Key() {
		t.Errorf("under %s, the publication or the rule is not part of the key", s.MoveRule())
	}
	published := s.Key()
	must(t, trySave(s, Saving{Decision: decide(t, s, lacking)}))
	reload(t, s, "# Spring\n"+onDisk(t, s))
	if s.Key() != published {
		t.Error("answers are lost in a save or a reload that changes nothing for them")
	}
	s.Undo()
	for _, p := range []*model.Problem{s.Problem, reopen(t, s).Problem} {
		if p.CountMoves(lacking) != 2 || !p.Published.Date.Equal(today) {
			t.Errorf("published %+v", p.Published)
		}
	}
	if s.MoveRule() != model.UpwardMoves || namesOf(s.Bookmarks) != "Earlier decision" || len(s.Document.SavedBookmark().Assignment["s2"]) > 0 {
		t.Errorf("the rule is %s, with the bookmarks %s", s.MoveRule(), namesOf(s.Bookmarks))
	}
}

func TestBookmarksAreSavedAndLeadBack(t *testing.T) {
	s := open(t)
	must(t, trySave(s, Saving{Decision: decide(t, s, fitting), Publish: true}))
	s.Replace("add", []model.Change{raise("a", ""), raise("b", "")}, 5*model.One)
	s.SetMoveRule(model.AnyMoves)
	must(t, trySave(s, Saving{}))
	b := mark(t, s, "Plan B")
	if !s.Unsaved() {
		t.Error("a new bookmark counts as saved")
	}
	s.Replace("clear", nil, model.NoLimit)
	must(t, trySave(s, Saving{}))
	reload(t, s, "# Spring\n"+onDisk(t, s))
	if !slices.Equal(s.Bookmarks, []*model.Bookmark{b}) || s.Unsaved() {
		t.Errorf("after a save and a reload: %s", namesOf(s.Bookmarks))
	}

	s = reopen(t, s)
	b = s.Bookmarks[0]
	s.GoTo("go", b)
	if len(s.Changes) != 2 || s.Threshold != 5*model.One || s.MoveRule() != model.AnyMoves || s.Aim.G2 != 5*model.One {
		t.Errorf("went to %v at %s under %s", s.Changes, s.Threshold, s.MoveRule())
	}
	s.GoTo("again", b)
	s.RemoveBookmark(b)
	if s.Undo(); len(s.Bookmarks) != 1 || s.Undo() != "go" || s.Threshold != model.NoLimit || s.MoveRule() != model.FewestMoves || s.Unsaved() {
		t.Errorf("undone to %s at %s under %s", namesOf(s.Bookmarks), s.Threshold, s.MoveRule())
	}
	s.Redo()
	if s.Redo(); len(s.Bookmarks) != 0 || s.MoveRule() != model.AnyMoves {
		t.Errorf("redone to %s under %s", namesOf(s.Bookmarks), s.MoveRule())
	}
	mark(t, s, "Plan C")
	reload(t, s, onDisk(t, s)+"[[bookmark]]\nname = 'Hers'\n")
	if namesOf(s.Bookmarks) != "Hers, Plan C" {
		t.Errorf("after her edit: %s", namesOf(s.Bookmarks))
	}
}

func TestUndoCarriesAcrossAReload(t *testing.T) {
	s := open(t)
	pin := model.Change{Do: model.Pin, Task: "s3", Unit: "b"}
	must(t, s.Apply("add", raise("a", "")))
	must(t, s.Apply("pin", pin))
	before := s.Key()
	edited := strings.Replace(scenario, `"s3"`, `"s4"`, 1)
	if r := reload(t, s, edited); !r.Changed || !slices.Equal(r.Dropped, []model.Change{pin}) || len(s.Changes) != 1 || s.Tasks[2].ID != "s4" || r.MergeLost {
		t.Fatalf("%+v, with %v", r, s.Changes)
	}
	if s.Undo() != "Reload the file" || s.Key() != before || s.Undo() != "pin" || s.Undo() != "add" || !s.Unsaved() {
		t.Errorf("undone to %v", s.Changes)
	}
	if err := trySave(s, Saving{}); !errors.Is(err, ErrChangedOnDisk) || onDisk(t, s) != edited {
		t.Errorf("her edits would be overwritten unasked: %v", err)
	}
	if r := s.Reload(s.Document); !r.Changed || s.Unsaved() || s.Tasks[2].ID != "s4" {
		t.Errorf("reloading does not lead back to the file: %+v", r)
	}
}

func TestAnUndoDoesNotTakeBackHerComments(t *testing.T) {
	s := open(t)
	must(t, s.Apply("add", raise("a", "")))
	must(t, s.Apply("add", raise("b", "")))
	s.Undo()
	if r := reload(t, s, "# Spring\n"+scenario); r.Changed {
		t.Error("a comment counts as a step")
	}
	for _, move := range []func() string{s.Redo, s.Undo, s.Undo} {
		move()
		must(t, trySave(s, Saving{}))
	}
	if onDisk(t, s) != "# Spring\n"+scenario {
		t.Errorf("saved\n%s", onDisk(t, s))
	}
	if r := reload(t, s, onDisk(t, s)+"[[change]]\ndo = 'close'\nunit = 'c'\n"); !r.Changed || !s.Closed(2) || s.Undo() != "Reload the file" {
		t.Errorf("a change written by hand is no step: %+v", r)
	}
}

// withSheet opens the scenario beside a form in which s10 is missing and s4 is new.
func withSheet(t *testing.T) *Session {
	t.Helper()
	s := open(t)
	write(t, filepath.Join(filepath.Dir(s.Document.Name), "form.csv"), "Student number,Choice 1,Choice 2\ns2,a,\ns3,b,\ns4,c,a\n")
	write(t, s.Document.Name, scenario+"[import]\nsheet = 'form.csv'\ndigest = 'earlier'\n")
	return reopen(t, s)
}

func merge(t *testing.T, s *Session, withdraw bool) {
	t.Helper()
	m, err := s.PlanMerge(s.Sheet().Path)()
	must(t, err)
	must(t, s.ApplyMerge(m, withdraw))
}

func idsOf(s *Session) string {
	var ids []string
	for _, task := range s.Tasks {
		ids = append(ids, task.ID)
	}
	return strings.Join(ids, " ")
}

func TestAMergeIsOneUnsavedStep(t *testing.T) {
	s := withSheet(t)
	text := onDisk(t, s)
	outdated, err := s.PlanMerge(s.Sheet().Path)()
	must(t, err)
	must(t, s.Apply("add", raise("a", "")))
	if err := s.ApplyMerge(outdated, false); err == nil || !s.Sheet().Changed() || open(t).Sheet().Changed() {
		t.Errorf("an outdated plan: %v; the sheet has changed: %v", err, s.Sheet().Changed())
	}
	merge(t, s, true)
	if idsOf(s) != "s2 s3 s4" || len(s.Changes) != 2 || s.Sheet().Changed() || onDisk(t, s) != text {
		t.Fatalf("merged to %s, with %v", idsOf(s), s.Changes)
	}
	if s.Undo() != "Merge form.csv" || idsOf(s) != "s10 s2 s3" || !s.Sheet().Changed() {
		t.Errorf("undone to %s", idsOf(s))
	}
	s.Redo()
	if s.Reload(s.Document).Changed || idsOf(s) != "s2 s3 s4" {
		t.Errorf("a reload of the same file takes the merge back: %s", idsOf(s))
	}
	elsewhere := filepath.Join(t.TempDir(), "copy.toml")
	must(t, trySave(s, Saving{Path: elsewhere}))
	if again := reopen(t, s); idsOf(again) != "s2 s3 s4" || again.Sheet() != s.Sheet() || s.Unsaved() {
		t.Errorf("saved %s, with the sheet %v", idsOf(again), again.Sheet())
	}
	s.Undo()
	must(t, trySave(s, Saving{}))
	if again := reopen(t, s); idsOf(again) != "s10 s2 s3" {
		t.Errorf("undone and saved: %s", idsOf(again))
	}
}

func TestAReloadSaysThatItTakesAnUnsavedMergeBack(t *testing.T) {
	s := withSheet(t)
	merge(t, s, false)
	if !s.Unsaved() {
		t.Error("a merge without changes counts as saved")
	}
	if r := reload(t, s, "# Spring\n"+onDisk(t, s)); !r.MergeLost || idsOf(s) != "s10 s2 s3" || !s.Sheet().Changed() {
		t.Errorf("%+v, with %s", r, idsOf(s))
	}
	if s.Undo(); idsOf(s) != "s10 s2 s3 s4" {
		t.Errorf("undone to %s", idsOf(s))
	}
}
