package blockage

import "allot/model"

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

// Action is a way to ease a blockage. It holds only indices and numbers, as there can be millions.
type Action struct {
	Type       Type
	Do         model.Verb
	Task, Unit int          // Task is None for an action on a unit alone
	Group      int          // that an allowed pair joins, or model.NoGroup
	Degree     model.Number // of an allowed pair
	Minimum    int          // the new one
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

func raiseOf(p *model.Problem, unit int) model.Change {
	return model.Change{Do: model.Raise, Unit: p.Units[unit].ID, Cost: p.DefaultCost(unit)}
}

// Subject is whom or what an action is about: a person, named by her first task,
// or a unit alone. The other index is None.
type Subject struct{ Person, Unit int }

// SubjectOf gives the subject of an action on a task, which may be None, and a unit.
func SubjectOf(p *model.Problem, task, unit int) Subject {
	if task == None {
		return Subject{None, unit}
	}
	if siblings := p.Siblings(task); siblings != nil {
		return Subject{siblings[0], None}
	}
	return Subject{task, None}
}

// Selection narrows a list of actions. The zero value selects all.
type Selection struct {
	Keep    func(task, unit int) bool
	Subject *Subject
}

func (s Selection) admits(p *model.Problem, task, unit int) bool {
	if s.Subject != nil && *s.Subject != SubjectOf(p, task, unit) {
		return false
	}
	return s.Keep == nil || s.Keep(task, unit)
}

// includesTask reports whether any action on a task could be admitted.
func (s Selection) includesTask(p *model.Problem, task int) bool {
	return s.Subject == nil || *s.Subject == SubjectOf(p, task, None)
}
