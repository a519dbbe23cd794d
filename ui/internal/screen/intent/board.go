package intent

import (
	"allot/solver"
	"allot/ui/internal/widget"
)

// OnBoard is an intent that alters which pane is in front, or how it is scrolled and arranged.
type OnBoard interface{ onBoard() }

// Turn goes to the next tab for 1, and to the previous for -1.
type Turn struct{ By int }

// Move follows a key that moves the cursor of the table.
type Move struct{ Key string }

// Arrange filters or sorts the table.
type Arrange struct{ As widget.Arrangement }

// Back closes the pane that was opened last.
type Back struct{}

// ShowRoster opens the list of who is in a unit.
type ShowRoster struct{ Unit string }

// ShowWishes opens a task's wishes, with the cursor on a unit.
type ShowWishes struct {
	Task, Unit string
	ToPin      bool // she is to choose the unit to pin to
}

// ShowWhy opens the reasons why a task did not get better.
type ShowWhy struct{ Task string }

// ShowWeek opens the timetable of a task's person.
type ShowWeek struct{ Task string }

// ShowCounts opens the counts of a quota.
type ShowCounts struct{ Quota string }

// ShowRules brings up the Rules tab, once there is one.
type ShowRules struct{}

// ShowActions opens a group of ways out.
type ShowActions struct {
	Way    solver.Way
	Filter string // that the list of groups had
}

// ShowRow brings up the table of tasks or of units, with the cursor on the one that has an id.
type ShowRow struct{ Task, Unit string }

func (Turn) onBoard()        {}
func (Move) onBoard()        {}
func (Arrange) onBoard()     {}
func (Back) onBoard()        {}
func (ShowRoster) onBoard()  {}
func (ShowWishes) onBoard()  {}
func (ShowWhy) onBoard()     {}
func (ShowActions) onBoard() {}
func (ShowRow) onBoard()     {}
func (ShowWeek) onBoard()    {}
func (ShowCounts) onBoard()  {}
func (ShowRules) onBoard()   {}
