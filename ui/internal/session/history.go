package session

import (
	"allot/model"
	"allot/ui/internal/choice"
)

// step is a state to go back to. It holds changes and no problem, so a long history stays small.
type step struct {
	label   string
	base    *base
	changes []model.Change
	aim     choice.Aim

	// Sliding, switching the rule and marking are not undone, so these are set only by a
	// step that altered them.
	threshold *model.Number
	rule      *model.MoveRule
	bookmark  *model.Bookmark // it comes back if it is gone, and else goes
}

func (s *Session) here(label string) step {
	return step{label: label, base: s.base, changes: s.Changes, aim: s.Aim}
}

func (s *Session) push(here step) { s.undo, s.redo = append(s.undo, here), nil }

func (s *Session) advance(label string, next Situation) {
	here := s.here(label)
	if next.Threshold != s.Threshold {
		here.threshold = new(s.Threshold)
	}
	if next.rule != s.rule {
		here.rule = new(s.rule)
	}
	s.push(here)
	s.Situation = next
}

// CanUndo reports whether there is a step to undo.
func (s *Session) CanUndo() bool { return len(s.undo) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *Session) CanRedo() bool { return len(s.redo) > 0 }

// Undo takes back the last step, which must exist, and returns its label. What is published stays.
func (s *Session) Undo() string { return s.travel(&s.undo, &s.redo) }

// Redo repeats the last step undone, which must exist, and returns its label.
func (s *Session) Redo() string { return s.travel(&s.redo, &s.undo) }

func (s *Session) travel(from, to *[]step) string {
	target := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	back := s.here(target.label)
	s.Version, _ = s.on(target.base, s.Published, target.changes)
	s.Aim = target.aim
	if target.threshold != nil {
		back.threshold = new(s.Threshold)
		s.Threshold = *target.threshold
	}
	if target.rule != nil {
		back.rule = new(s.rule)
		s.SetMoveRule(*target.rule)
	}
	if target.bookmark != nil {
		back.bookmark = target.bookmark
		s.toggleBookmark(target.bookmark)
	}
	*to = append(*to, back)
	return target.label
}

// rebaseHistory moves the steps onto a text with the same data, lest an undo and a save
// bring back comments that she has edited since.
func (s *Session) rebaseHistory(from, to *base) {
	for _, steps := range [][]step{s.undo, s.redo} {
		for i := range steps {
			if steps[i].base == from {
				steps[i].base = to
			}
		}
	}
}
