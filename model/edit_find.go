package model

// onUnit, onTask and onPair find what a change names, so that its verb gets indices.
func onUnit(apply func(e *editor, u int, c Change) *Fault) func(*editor, Change) *Fault {
	return func(e *editor, c Change) *Fault {
		u, refusal := e.findUnit("unit", c.Unit)
		if refusal != nil {
			return refusal
		}
		return apply(e, u, c)
	}
}

func onTask(apply func(e *editor, t int, c Change) *Fault) func(*editor, Change) *Fault {
	return func(e *editor, c Change) *Fault {
		t, refusal := e.findTask("task", c.Task)
		if refusal != nil {
			return refusal
		}
		return apply(e, t, c)
	}
}

func onPair(apply func(e *editor, t, u int, c Change) *Fault) func(*editor, Change) *Fault {
	return onUnit(func(e *editor, u int, c Change) *Fault {
		t, refusal := e.findTask("task", c.Task)
		if refusal != nil {
			return refusal
		}
		return apply(e, t, u, c)
	})
}

// onEither is for a verb that is about one task or one unit.
func onEither(toTask, toUnit func(e *editor, index int, c Change) *Fault) func(*editor, Change) *Fault {
	return func(e *editor, c Change) *Fault {
		switch {
		case (c.Task == "") == (c.Unit == ""):
			return refuse("do", "a change that does %q is about one task or one unit; give either", c.Do)
		case c.Task != "":
			return onTask(toTask)(e, c)
		}
		return onUnit(toUnit)(e, c)
	}
}

func (e *editor) findUnit(key, id string) (int, *Fault) {
	if u, ok := e.UnitIndex(id); ok {
		return u, nil
	}
	return 0, refuse(key, "there is no unit %q; use the id of a [[unit]]", id)
}

// findUnits also takes the name of a course.
func (e *editor) findUnits(key, name string) ([]int, *Fault) {
	if units := e.UnitsNamed(name); len(units) > 0 {
		return units, nil
	}
	_, refusal := e.findUnit(key, name)
	return nil, refusal
}

func (e *editor) findTask(key, id string) (int, *Fault) {
	if t, ok := e.TaskIndex(id); ok {
		return t, nil
	}
	if task, gone := e.withdrawn[id]; gone {
		return 0, refuse(key, "%s has withdrawn; remove this change, or the withdrawal", task.Label())
	}
	return 0, refuse(key, "there is no task %q; use the id of a [[task]]", id)
}
