package session

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

// run plays another run of the program.
func run(t *testing.T, folder, name string) *Drafts {
	t.Helper()
	d := NewDrafts(folder)
	d.run = name
	t.Cleanup(func() { must(t, d.Close()) })
	return d
}

func keep(t *testing.T, d *Drafts, s *Session) {
	t.Helper()
	d.Keep(s.Draft())
	must(t, d.Flush())
}

func TestADraftBringsAllUnsavedWorkBack(t *testing.T) {
	s, folder := withSheet(t), filepath.Join(t.TempDir(), "drafts")
	old := mark(t, s, "Old")
	must(t, trySave(s, Saving{Decision: decide(t, s, fitting), Publish: true}))
	s.RemoveBookmark(old)
	b := mark(t, s, "New")
	merge(t, s, false)
	s.Replace("add", []model.Change{raise("a", "a note"), {Do: model.SetWishes, Task: "s4", Ranking: model.Freeze([][]string{{"b"}})}}, 2*model.One)
	s.SetMoveRule(model.UpwardMoves)
	s.Aim = choice.Aim{Goal: choice.LeastG3}
	first := run(t, folder, "first")
	keep(t, first, s)
	must(t, first.Close())
	write(t, filepath.Join(folder, stemOf(s.Document.Source())+".draft"), "\x03not a draft")

	next, found := reopen(t, s), run(t, folder, "second").All()
	if len(found) != 1 || !found[0].Adds(next.Document) {
		t.Fatalf("found %+v", found)
	}
	next.Restore(found[0])
	if idsOf(next) != idsOf(s) || !slices.Equal(next.Changes, s.Changes) || next.Threshold != s.Threshold || next.MoveRule() != s.MoveRule() || next.Aim != s.Aim {
		t.Errorf("restored %s with %v at %s under %s", idsOf(next), next.Changes, next.Threshold, next.MoveRule())
	}
	if len(next.Bookmarks) != 1 || !sameBookmark(*next.Bookmarks[0], *b) {
		t.Errorf("restored the bookmarks %s", namesOf(next.Bookmarks))
	}
	must(t, trySave(next, Saving{}))
	if found[0].Adds(reopen(t, s).Document) {
		t.Error("the draft is offered although all of it is saved")
	}
}

func TestEachKindOfWorkMakesADraftWorthKeeping(t *testing.T) {
	for name, work := range map[string]func(*Session){
		"a change":   func(s *Session) { must(t, s.Apply("add", raise("a", ""))) },
		"a bookmark": func(s *Session) { mark(t, s, "B") },
		"a removal":  func(s *Session) { s.RemoveBookmark(s.Bookmarks[0]) },
		"a merge":    func(s *Session) { merge(t, s, false) },
	} {
		s := withSheet(t)
		mark(t, s, "A")
		must(t, trySave(s, Saving{}))
		before := s.Draft()
		work(s)
		if now := s.Draft(); before.Adds(s.Document) || !now.Adds(s.Document) || now.Same(before) || !now.Same(s.Draft()) || !s.Unsaved() {
			t.Errorf("%s goes unnoticed", name)
		}
	}
}

func TestTwoCopiesKeepTheirOwnDrafts(t *testing.T) {
	s, folder := open(t), t.TempDir()
	source := s.Document.Source()
	offer := func(d *Drafts) string {
		if draft, found := d.Find(source); found {
			return draft.Changes[0].Unit
		}
		return "nothing"
	}
	first, second, third := run(t, folder, "first"), run(t, folder, "second"), run(t, folder, "third")
	must(t, s.Set("add", []model.Change{raise("a", "")}))
	keep(t, first, s)
	must(t, os.Chtimes(filepath.Join(folder, stemOf(source)+"-first.draft"), time.Time{}, time.Now().Add(-time.Hour)))
	if offer(second) != "nothing" || len(second.All()) > 0 {
		t.Error("a draft is offered while its copy is running")
	}
	must(t, s.Set("add", []model.Change{raise("b", "")}))
	keep(t, second, s)

	// A kill lifts the lock, and leaves its file.
	must(t, first.lock.Unlock())
	must(t, second.Close())
	if all := third.All(); len(all) != 1 || offer(third) != "b" {
		t.Errorf("offered %s of %d", offer(third), len(all))
	}
	keep(t, third, s)
	if fourth := run(t, folder, "fourth"); offer(fourth) != "a" {
		t.Errorf("after one draft was taken up, the next copy is offered %s", offer(fourth))
	}
	third.Drop(source)
	must(t, third.Close())
	if left, _ := os.ReadDir(folder); len(left) != 1 {
		t.Errorf("left %v", left)
	}
}

func TestTheDraftOfAFileThatIsGoneIsNotListed(t *testing.T) {
	s, drafts := open(t), run(t, t.TempDir(), "first")
	keep(t, drafts, s)
	must(t, os.Remove(s.Document.Name))
	if all := drafts.All(); len(all) > 0 {
		t.Errorf("listed %+v", all)
	}
}
