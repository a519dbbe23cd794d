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

// Keeping returns the work with a bookmark for what old published, if that is
// replaced, and for the decision of old, if it would be lost otherwise. Of such
// bookmarks the latest five stay, and always the latest publication.
func (w Work) Keeping(old Work, today time.Time) Work {
	kept := model.Bookmark{Changes: old.Changes, Date: model.Day(today), Replaced: true}
	if told := old.Published; told != nil && !w.publishes(told.Assignment) {
		publication := kept
		publication.Name, publication.WasPublished = "Earlier publication", true
		publication.Decision = model.Decision{Threshold: model.NoLimit, Assignment: told.Assignment}
		if old.decides(told.Assignment) {
			publication.Decision = *old.Decision
		}
		w.keepPublication(publication)
	}
	if d := old.Decision; d != nil && !w.decides(d.Assignment) && !w.bookmarks(d.Assignment) {
		kept.Name, kept.Decision = "Earlier decision", *d
		w.Bookmarks = append(slices.Clip(w.Bookmarks), kept)
	}
	w.dropOldest()
	return w
}

// keepPublication takes the place, and the terms, of a replaced bookmark with the same assignment.
func (w *Work) keepPublication(publication model.Bookmark) {
	same := func(b model.Bookmark) bool { return b.Replaced && sameAssignment(b.Assignment, publication.Assignment) }
	if i := slices.IndexFunc(w.Bookmarks, same); i >= 0 {
		publication.Decision, publication.Changes = w.Bookmarks[i].Decision, w.Bookmarks[i].Changes
	}
	w.Bookmarks = append(slices.DeleteFunc(slices.Clone(w.Bookmarks), same), publication)
}

func (w *Work) dropOldest() {
	w.Bookmarks = slices.Clone(w.Bookmarks)
	replaced, hasPublication := 0, false
	for i, b := range slices.Backward(w.Bookmarks) {
		if !b.Replaced {
			continue
		}
		replaced++
		if b.WasPublished && !hasPublication {
			hasPublication = true
		} else if replaced > mostReplaced {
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
