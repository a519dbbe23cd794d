// Package released_test holds allot to the files that its releases saved. Never edit those in
// testdata; add the files of each new release beside them.
package released_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/ui/internal/choice"
	"allot/ui/internal/cli"
	"allot/ui/internal/session"
)

// contents are each file's units, tasks, groups and changes, and its decision's threshold, whether
// that is partial, and the figures that the release gave it.
var contents = map[string]string{
	"decided":   "12 240 3 3, 2 false {2 78 222}",
	"partial":   "12 240 3 1, none true {2 52 516}",
	"every-key": "5 5 2 7, 5 true {3 6 0}",
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestFilesOpenWhole(t *testing.T) {
	for name, want := range contents {
		f, err := tomlfile.Load(filepath.Join("testdata", name+".toml"))
		must(t, err)
		p, d := f.Problem, f.Decision
		a, err := p.Recall(d)
		must(t, err)
		got := fmt.Sprintf("%d %d %d %d, %s %v %v", len(p.Units), len(p.Tasks), len(p.Groups), len(p.Changes), d.Threshold, d.Partial, p.Criteria(a))
		if got != want || len(f.Warnings) > 0 {
			t.Errorf("%s: got %s, want %s; warnings: %q", name, got, want, f.Warnings)
		}
		saved, err := f.RewriteWork(f.Work())
		if err != nil || !bytes.Equal(saved, f.Source()) {
			t.Errorf("%s is not saved as it was: %v", name, err)
		}
	}
}

// Columns may be added after those of the release.
func TestFilesExportTheSameCSV(t *testing.T) {
	for name := range contents {
		out := filepath.Join(t.TempDir(), "out.csv")
		var said strings.Builder
		if status := cli.Run(t.Context(), []string{"export", filepath.Join("testdata", name+".toml"), "-o", out}, nil, &said, &said); status != 0 {
			t.Fatalf("%s: status %d: %s", name, status, &said)
		}
		got, want := rows(t, out), rows(t, filepath.Join("testdata", name+".csv"))
		if len(got) != len(want) || len(got[0]) < len(want[0]) {
			t.Fatalf("%s: %d rows under %q, want %d under %q", name, len(got), got[0], len(want), want[0])
		}
		for i := range want {
			if !slices.Equal(got[i][:len(want[i])], want[i]) {
				t.Fatalf("%s, row %d:\n got %q\nwant %q", name, i+1, got[i], want[i])
			}
		}
	}
}

func rows(t *testing.T, path string) [][]string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	all, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	must(t, err)
	return all
}

func TestADraftIsOfferedAndThenRemoved(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS(filepath.Join("testdata", "drafts"))))
	doc, err := session.Open("seminars")
	must(t, err)
	drafts, s := session.NewDrafts(folder), session.New(doc)
	draft, found := drafts.Find(doc.Source())
	if !found || !draft.Adds(doc) || len(s.Restore(draft)) > 0 {
		t.Fatalf("found %v: %+v", found, draft)
	}
	want := []model.Change{
		{Do: model.Raise, Unit: "ml", Cost: 60 * model.One, Note: "Room 204"},
		{Do: model.Pin, Task: "ada.moreau major", Unit: "data"},
	}
	if !slices.Equal(s.Changes, want) || s.Threshold != 2*model.One || s.Aim != (choice.Aim{Goal: choice.WithinG3, G3: 150 * model.One}) {
		t.Errorf("restored %+v at %s, aiming at %+v", s.Changes, s.Threshold, s.Aim)
	}
	drafts.Drop(doc.Source())
	must(t, drafts.Close())
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}
