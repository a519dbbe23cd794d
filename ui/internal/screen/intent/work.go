package intent

import (
	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
)

// OnWork is an intent that alters the session, or the way that it is looked at.
type OnWork interface{ onWork() }

// Aim goes to another option.
type Aim struct{ To choice.Aim }

// Limit moves Ḡ1.
type Limit struct{ To model.Number }

// Rule sets how the published result is treated.
type Rule struct{ To model.MoveRule }

// Zoom goes in for 1, and out for -1.
type Zoom struct{ Direction int }

// Step makes changes, as one undo step. It is refused if one of them does not apply.
type Step struct {
	Label    string
	Changes  []model.Change
	Obsolete []int // indices of the changes that these contradict, which are taken out
}

// Replace puts other changes and another limit in place, as one undo step. It leaves out the changes
// that no longer apply, and says so.
type Replace struct {
	Label     string
	Changes   []model.Change
	Threshold model.Number
}

// Undo takes back the last step.
type Undo struct{}

// Redo repeats the last step undone.
type Redo struct{}

// Accept accepts the blockage, or withdraws that.
type Accept struct{ Withdraw bool }

// Mark adds a bookmark.
type Mark struct{ Bookmark *model.Bookmark }

// Unmark removes a bookmark.
type Unmark struct{ Bookmark *model.Bookmark }

// Visit goes to a bookmark, with its changes and its limit.
type Visit struct{ Mark scene.Mark }

// Restore takes up the unsaved work of an earlier run.
type Restore struct{ Draft session.Draft }

// Saved takes note that the scenario was written.
type Saved struct{ Document *session.Document }

// Reload moves the work onto the file as it was read again.
type Reload struct{ Document *session.Document }

// Merge brings a fresh sheet in.
type Merge struct {
	Plan            *session.Merge
	WithdrawMissing bool
}

func (Aim) onWork()     {}
func (Limit) onWork()   {}
func (Rule) onWork()    {}
func (Zoom) onWork()    {}
func (Step) onWork()    {}
func (Replace) onWork() {}
func (Undo) onWork()    {}
func (Redo) onWork()    {}
func (Accept) onWork()  {}
func (Mark) onWork()    {}
func (Unmark) onWork()  {}
func (Visit) onWork()   {}
func (Restore) onWork() {}
func (Saved) onWork()   {}
func (Reload) onWork()  {}
func (Merge) onWork()   {}
