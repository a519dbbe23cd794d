// Package session holds the user's work on one scenario: her changes and bookmarks with their
// history, the file that they are saved to, and the copy that outlives a crash. It knows no terminal.
package session

import (
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
)

// Session is the work in progress. It belongs to one goroutine, but what it hands out is immutable.
type Session struct {
	Situation
	Document  *Document
	Aim       choice.Aim
	Bookmarks []*model.Bookmark

	undo, redo []step
}

// New starts from a document, at the threshold of its decision if it has one.
func New(doc *Document) *Session {
	s := &Session{Document: doc, Situation: doc.loaded.At(model.NoLimit), Bookmarks: doc.Bookmarks}
	if doc.Decision != nil {
		s.Threshold = doc.Decision.Threshold
	}
	return s
}

// Unsaved reports whether the changes, their notes, the bookmarks or the data differ from the file's.
func (s *Session) Unsaved() bool {
	added, removed := except(s.Bookmarks, s.Document.Bookmarks), except(s.Document.Bookmarks, s.Bookmarks)
	return s.base != s.Document.base || !slices.Equal(s.Changes, s.Document.Changes) || len(added)+len(removed) > 0
}

// SetMoveRule is no undo step, like a move of the threshold.
func (s *Session) SetMoveRule(rule model.MoveRule) { s.Situation = s.Under(rule) }

// Apply adds changes as one undo step, if they all apply.
func (s *Session) Apply(label string, changes ...model.Change) error {
	return s.take(label, s.Problem, changes)
}

// Set puts other changes in place of the present ones, as one undo step, if they all apply.
func (s *Session) Set(label string, changes []model.Change) error {
	return s.take(label, s.Original(), changes)
}

func (s *Session) take(label string, from *model.Problem, changes []model.Change) error {
	next, err := from.With(changes...)
	if err == nil {
		s.advance(label, newVersion(next, s.base, s.Version).At(s.Threshold))
	}
	return err
}

// Replace is like Set, with a threshold, but leaves out and returns the changes that do not apply.
func (s *Session) Replace(label string, changes []model.Change, threshold model.Number) (dropped []model.Change) {
	next, dropped := s.Having(changes)
	s.advance(label, next.At(threshold))
	return dropped
}

// Reloaded is what a reload did.
type Reloaded struct {
	Changed   bool           // the data or the changes are others now, so it is an undo step
	Dropped   []model.Change // they no longer apply
	MergeLost bool           // a merge that was not saved is undone, as it was made on the earlier text
}

// Reload moves the work onto the file as it was read again. Unsaved changes and bookmarks are kept.
func (s *Session) Reload(doc *Document) Reloaded {
	old := s.Document
	unsavedMerge := s.base != old.base && s.base != s.base.read
	if doc == old && s.base.read == old.base.read {
		return Reloaded{}
	}
	if doc.base.stated == old.base.stated {
		s.rebaseHistory(old.base, doc.base)
	}
	next, dropped := doc.loaded.under(s.rule).on(doc.base, doc.Published, mergeChanges(old.Changes, s.Changes, doc.Changes))
	s.Document, s.Bookmarks = doc, mergeBookmarks(old.Bookmarks, s.Bookmarks, doc.Bookmarks)
	changed := unsavedMerge || next.base.stated != s.base.stated || !slices.Equal(next.Changes, s.Changes)
	if changed {
		s.advance("Reload the file", next.At(s.Threshold))
	}
	s.Version = next
	return Reloaded{Changed: changed, Dropped: dropped, MergeLost: unsavedMerge}
}
