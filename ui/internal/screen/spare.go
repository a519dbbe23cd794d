package screen

import (
	"allot/model"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/session"
)

// spare keeps a copy of the unsaved work on disk, so that no way of ending can lose it.
type spare struct {
	drafts    *session.Drafts
	noted     *session.Draft // the last one
	abandoned bool           // she chose to leave without saving
}

// dropDraft is the intent to have done with the draft of an earlier run.
type dropDraft struct{ draft session.Draft }

// offer asks whether to take up what an earlier run left unsaved, if it left anything.
func (s *spare) offer(o opened, describe func(model.Change) string) intent.Intent {
	if o.draft == nil {
		return nil
	}
	if !o.draft.Adds(o.doc) {
		s.drop(*o.draft)
		return nil
	}
	return intent.Question("Bring them back?", leftUnsaved(o.draft, describe),
		intent.On("bring them back", intent.All{intent.Restore{Draft: *o.draft}, dropDraft{*o.draft}}, "y", "enter"),
		intent.On("discard them", dropDraft{*o.draft}, "n"), intent.On("quit", intent.Leave{Quit: true}, "q"))
}

// leftUnsaved says when a draft was left, what its last change was, and whether there are more.
func leftUnsaved(draft *session.Draft, describe func(model.Change) string) string {
	said := "Last time, allot ended with unsaved changes to this scenario, from " + phrase.Date(draft.Written) + draft.Written.Format(" at 15:04.")
	if changes := draft.Changes; len(changes) > len(draft.Saved) {
		said += " The last was: " + describe(changes[len(changes)-1]) + "."
	}
	if draft.Older > 0 {
		said += " There is older unsaved work too, which is offered the next time."
	}
	return said
}

// drop counts an earlier run's draft as this run's own, which is replaced or removed like any other.
func (s *spare) drop(draft session.Draft) {
	s.noted = &session.Draft{Source: draft.Source}
}

// follow notes the work if it has changed. It then returns the writing, to run in the background.
func (s *spare) follow(work *session.Session) (flush func() intent.Intent) {
	before := s.noted
	if s.needed(work) == (before != nil) && (before == nil || before.Same(work.Draft())) {
		return nil
	}
	s.noteLast(work)
	return func() intent.Intent {
		if err := s.drafts.Flush(); err != nil && before == nil {
			return intent.Warn("Save soon, as no spare copy can be kept: " + err.Error() + ".")
		}
		return nil
	}
}

func (s *spare) needed(work *session.Session) bool { return work.Unsaved() && !s.abandoned }

// noteLast notes the work as it is, and reports whether there is any to keep.
func (s *spare) noteLast(work *session.Session) bool {
	if s.noted != nil {
		s.drafts.Drop(s.noted.Source)
	}
	s.noted = nil
	if s.needed(work) {
		s.noted = new(work.Draft())
		s.drafts.Keep(*s.noted)
	}
	return s.noted != nil
}
