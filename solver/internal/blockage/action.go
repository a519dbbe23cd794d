package blockage

import (
	"iter"
	"slices"

	"allot/model"
)

// None stands for no task or no unit.
const None = -1

// Type is the paper's type of an action (section 3.4), by the state of the unit in the reference.
type Type int

// The types.
const (
	Untyped         Type = 0 // the paper has no such action
	RaiseCrowded    Type = 1 // the unit is in D
	AllowIntoRoom   Type = 2 // it has room
	ReleaseIntoRoom Type = 3
	RaiseAndEdit    Type = 4 // it is full, and outside D
	AllowByVacating Type = 5 // it has room, and the occupant of the group can move
	EditByShifting  Type = 6 // it is full, but others can move out
)

// Action is a way to ease a blockage. One from a cut holds only indices and
// numbers, as there can be millions.
type Action struct {
	Type       Type
	Do         model.Verb
	Task, Unit int            // Task is None for an action on a unit alone
	Group      int            // that an allowed pair joins, or model.NoGroup
	Degree     model.Number   // of an allowed pair
	Minimum    int            // the new one
	Listed     []model.Change // under rules beyond the paper: all that it does
}

func actionOnUnit(kind Type, verb model.Verb, unit int) Action {
	return Action{Type: kind, Do: verb, Task: None, Unit: unit, Group: model.NoGroup}
}

func (c *cut) actionOf(kind Type, e edit) Action {
	a := Action{Type: kind, Do: e.verb, Task: e.task, Unit: e.unit, Group: e.join}
	if e.verb == model.Allow {
		a.Degree = c.newDegree
	}
	return a
}

// Changes gives what an action does, with the default price for a new place.
func (a Action) Changes(p *model.Problem) []model.Change {
	if a.Listed != nil {
		return slices.Clone(a.Listed)
	}
	if a.Do == model.Raise {
		return []model.Change{raiseOf(p, a.Unit)}
	}
	change := model.Change{Do: a.Do, Unit: p.Units[a.Unit].ID, Dissatisfaction: a.Degree, Value: a.Minimum}
	if a.Task != None {
		change.Task = p.Tasks[a.Task].ID
	}
	if a.Group != model.NoGroup {
		change.Group = p.Groups[a.Group].ID
	}
	if a.Type == RaiseAndEdit {
		return []model.Change{raiseOf(p, a.Unit), change}
	}
	return []model.Change{change}
}

// WasRefused reports whether a change allows a pair that its task refused outright.
func WasRefused(p *model.Problem, c model.Change) bool {
	task, _ := p.TaskIndex(c.Task)
	unit, _ := p.UnitIndex(c.Unit)
	return c.Do == model.Allow && p.Refused(task, unit)
}

func raiseOf(p *model.Problem, unit int) model.Change {
	return model.Change{Do: model.Raise, Unit: p.Units[unit].ID, Cost: p.DefaultCost(unit)}
}

// Subject is whom or what an action is about: a person, named by her first task,
// or else a unit, or else a quota. The other indices are None.
type Subject struct {
	Person, Unit int
	Quota        string
}

// Subject gives that of an action.
func (a Action) Subject(p *model.Problem) Subject {
	if a.Task == None && a.Unit == None {
		return Subject{None, None, a.Listed[0].Quota}
	}
	return subjectOf(p, a.Task, a.Unit)
}

func subjectOf(p *model.Problem, task, unit int) Subject {
	if task == None {
		return Subject{Person: None, Unit: unit}
	}
	if siblings := p.Siblings(task); siblings != nil {
		task = siblings[0]
	}
	return Subject{Person: task, Unit: None}
}

// Selection narrows a list of actions. The zero value selects all.
type Selection struct {
	Keep    func(task, unit int) bool
	Subject *Subject
}

func (s Selection) admits(p *model.Problem, task, unit int) bool {
	return s.includes(subjectOf(p, task, unit)) && (s.Keep == nil || s.Keep(task, unit))
}

func (s Selection) includes(subject Subject) bool { return s.Subject == nil || *s.Subject == subject }

// of yields the selected ones among some actions.
func (s Selection) of(p *model.Problem, actions []Action) iter.Seq[Action] {
	return slices.Values(slices.DeleteFunc(slices.Clone(actions), func(a Action) bool {
		return !s.includes(a.Subject(p)) || s.Keep != nil && !s.Keep(a.Task, a.Unit)
	}))
}
