package session

import (
	"maps"
	"reflect"
	"slices"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

// Bookmark verifies an assignment, and records it with all that led to it.
func (s Situation) Bookmark(name string, a model.Assignment, partial bool, today time.Time) (*model.Bookmark, error) {
	decision, err := s.Decide(a, s.Threshold, partial)
	if err != nil {
		return nil, err
	}
	b := &model.Bookmark{Name: name, Decision: *decision, Changes: s.Changes, Date: model.Day(today)}
	if s.Published != nil {
		b.MoveRule = s.MoveRule()
	}
	return b, nil
}

// AddBookmark is no undo step, as marking an option alters nothing.
func (s *Session) AddBookmark(b *model.Bookmark) { s.Bookmarks = append(slices.Clip(s.Bookmarks), b) }

// RemoveBookmark is one undo step.
func (s *Session) RemoveBookmark(b *model.Bookmark) {
	step := s.here("Remove the bookmark " + b.Name)
	step.bookmark = b
	s.push(step)
	s.toggleBookmark(b)
}

func (s *Session) toggleBookmark(b *model.Bookmark) {
	if i := slices.Index(s.Bookmarks, b); i >= 0 {
		s.Bookmarks = slices.Delete(slices.Clone(s.Bookmarks), i, i+1)
	} else {
		s.AddBookmark(b)
	}
}

// Visit gives a bookmark's changes, threshold and rule on this version's data, less the changes
// that no longer apply.
func (v *Version) Visit(b *model.Bookmark) (there Situation, dropped []model.Change) {
	version, dropped := v.Having(b.Changes)
	there = version.At(b.Threshold)
	if b.MoveRule != "" {
		there = there.Under(b.MoveRule)
	}
	return there, dropped
}

// GoTo takes the session to a bookmark and aims at its figures. It is an undo step if the
// changes are others.
func (s *Session) GoTo(label string, b *model.Bookmark) (dropped []model.Change) {
	there, dropped := s.Visit(b)
	if slices.Equal(there.Changes, s.Changes) {
		s.Situation = there
	} else {
		s.advance(label, there)
	}
	if b.Criteria != nil {
		s.Aim = choice.AimNear(*b.Criteria)
	}
	return dropped
}

// mergeBookmarks repeats on the file's bookmarks whatever turned base into mine.
func mergeBookmarks(base, mine, file []*model.Bookmark) []*model.Bookmark {
	return append(except(file, except(base, mine)), except(except(mine, base), file)...)
}

func except(bookmarks, others []*model.Bookmark) []*model.Bookmark {
	return slices.DeleteFunc(slices.Clone(bookmarks), func(b *model.Bookmark) bool { return slices.Contains(others, b) })
}

// internedBookmarks gives a pointer for each bookmark: a known one, where that is the same.
func internedBookmarks(bookmarks []model.Bookmark, known []*model.Bookmark) []*model.Bookmark {
	var pointers []*model.Bookmark
	for _, b := range bookmarks {
		pointer := &b
		if i := slices.IndexFunc(known, func(k *model.Bookmark) bool { return sameBookmark(*k, b) && !slices.Contains(pointers, k) }); i >= 0 {
			pointer = known[i]
		}
		pointers = append(pointers, pointer)
	}
	return pointers
}

// sameBookmark does not tell an empty list from none, as neither a file nor a draft does.
func sameBookmark(a, b model.Bookmark) bool {
	sameLists := a.Name == b.Name && slices.Equal(a.Changes, b.Changes) && maps.EqualFunc(a.Assignment, b.Assignment, slices.Equal)
	a.Changes, b.Changes, a.Assignment, b.Assignment = nil, nil, nil, nil
	return sameLists && reflect.DeepEqual(a, b)
}

func values(bookmarks []*model.Bookmark) []model.Bookmark {
	var all []model.Bookmark
	for _, b := range bookmarks {
		all = append(all, *b)
	}
	return all
}
