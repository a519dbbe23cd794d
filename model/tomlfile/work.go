package tomlfile

import (
	"maps"
	"slices"
	"time"

	"allot/model"
)

// Work is the part of a file that a save replaces.
type Work struct {
	Changes   []model.Change
	Decision  *model.Decision  // may be nil
	Published *model.Published // may be nil
	Bookmarks []model.Bookmark
	Origin    *Origin // may be nil
}

// Work gives the file's own. What it refers to must not be modified.
func (f *File) Work() Work {
	return Work{slices.Clip(f.Problem.Changes), f.Decision, f.Problem.Published, slices.Clip(f.Bookmarks), f.Origin}
}

// mostReplaced bounds the file's growth, as each bookmark holds a whole assignment.
const mostReplaced = 5

// Keeping returns the work with a bookmark for the decision of old, and for what
// old published, where that assignment would be lost otherwise. Of such bookmarks
// the latest five stay.
func (w Work) Keeping(old Work, today time.Time) Work {
	if told := old.Published; told != nil && !w.publishes(told.Assignment) && !old.decides(told.Assignment) {
		w.keep(model.Decision{Threshold: model.NoLimit, Assignment: told.Assignment}, "Earlier publication", old.Changes, today)
	}
	if old.Decision != nil {
		w.keep(*old.Decision, "Earlier decision", old.Changes, today)
	}
	return w
}

func (w *Work) keep(d model.Decision, name string, changes []model.Change, today time.Time) {
	if w.decides(d.Assignment) || w.bookmarks(d.Assignment) {
		return
	}
	kept := model.Bookmark{Name: name, Decision: d, Changes: changes, Date: model.Day(today), Replaced: true}
	w.Bookmarks = append(slices.Clone(w.Bookmarks), kept)
	replaced := 0
	for i, b := range slices.Backward(w.Bookmarks) {
		if !b.Replaced {
			continue
		}
		replaced++
		if replaced > mostReplaced {
			w.Bookmarks = slices.Delete(w.Bookmarks, i, i+1)
		}
	}
}

func (w Work) decides(assignment map[string][]string) bool {
	return w.Decision != nil && sameAssignment(w.Decision.Assignment, assignment)
}

func (w Work) publishes(assignment map[string][]string) bool {
	return w.Published != nil && sameAssignment(w.Published.Assignment, assignment)
}

func (w Work) bookmarks(assignment map[string][]string) bool {
	return slices.ContainsFunc(w.Bookmarks, func(b model.Bookmark) bool { return sameAssignment(b.Assignment, assignment) })
}

func sameAssignment(a, b map[string][]string) bool {
	return maps.EqualFunc(a, b, func(x, y []string) bool {
		return slices.Equal(slices.Sorted(slices.Values(x)), slices.Sorted(slices.Values(y)))
	})
}
