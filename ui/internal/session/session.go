// Package session holds the user's work on one scenario: her changes and their history, the file
// that they are saved to, and the copy that outlives a crash. It knows no terminal.
package session

import (
	"slices"

	"allot/model"
)

// Session is the work in progress. It belongs to one goroutine, but what it hands out is immutable.
type Session struct {
	Situation
	Document *Document
	Aim      Aim

	undo, redo []step
}

// step is a state to go back to. It holds changes and no problem, so a long history stays small.
type step struct {
	label     string
	changes   []model.Change
	aim       Aim
	threshold *model.Number // only if the step moved it: sliding alone is not undone
}

// New starts from a document, at the threshold of its decision if it has one.
func New(doc *Document) *Session {
	s := &Session{Document: doc, Situation: Situation{Version: doc.loaded, Threshold: model.NoLimit}}
	if doc.Decision != nil {
		s.Threshold = doc.Decision.Threshold
	}
	return s
}

// Unsaved reports whether the changes or their notes differ from the file's.
func (s *Session) Unsaved() bool { return !slices.Equal(s.Changes, s.Document.Changes) }

// Set puts other changes in place of the present ones, as one undo step, if they all apply.
func (s *Session) Set(label string, changes []model.Change) error {
	next, err := s.Original().With(changes...)
	if err == nil {
		s.advance(label, next, s.Threshold)
	}
	return err
}

// Replace is like Set, with a threshold, but leaves out and returns the changes that do not apply.
func (s *Session) Replace(label string, changes []model.Change, threshold model.Number) (dropped []model.Change) {
	next, dropped := applyPossible(s.Original(), changes)
	s.advance(label, next, threshold)
	return dropped
}

func (s *Session) advance(label string, next *model.Problem, threshold model.Number) {
	s.undo = append(s.undo, s.here(label, threshold != s.Threshold))
	s.redo = nil
	s.Situation = Situation{newVersion(next, s.Names), threshold}
}

func (s *Session) here(label string, withThreshold bool) step {
	here := step{label: label, changes: s.Changes, aim: s.Aim}
	if withThreshold {
		here.threshold = new(s.Threshold)
	}
	return here
}

// CanUndo reports whether there is a step to undo.
func (s *Session) CanUndo() bool { return len(s.undo) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *Session) CanRedo() bool { return len(s.redo) > 0 }

// Undo takes back the last step, which must exist, and returns its label.
func (s *Session) Undo() string { return s.travel(&s.undo, &s.redo) }

// Redo repeats the last step undone, which must exist, and returns its label.
func (s *Session) Redo() string { return s.travel(&s.redo, &s.undo) }

func (s *Session) travel(from, to *[]step) string {
	target := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, s.here(target.label, target.threshold != nil))
	s.Version, _ = s.Having(target.changes)
	s.Aim = target.aim
	if target.threshold != nil {
		s.Threshold = *target.threshold
	}
	return target.label
}

// Rebase moves the work onto the file as it was read again. Unsaved changes that still apply are
// kept, and the others are returned. The history ends, as it was about other data.
func (s *Session) Rebase(doc *Document) (dropped []model.Change) {
	s.Version, dropped = doc.loaded.Having(merge(s.Document.Changes, s.Changes, doc.Changes))
	s.Document, s.undo, s.redo = doc, nil, nil
	return dropped
}
