package model

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// With returns the problem after further changes, and leaves p as it was. The
// error joins a [*Fault] for each change that does not apply; its Index counts
// from the first of these changes.
func (p *Problem) With(changes ...Change) (*Problem, error) {
	var found faults
	next := p.with(changes, func(i int, refusal *Fault) { found.take("change", i, refusal) })
	if len(found) > 0 {
		return nil, errors.Join(found...)
	}
	return next, nil
}

// WithPossible is like [Problem.With], but leaves out the changes that do not
// apply, and returns them.
func (p *Problem) WithPossible(changes ...Change) (next *Problem, dropped []Change) {
	next = p.with(changes, func(i int, _ *Fault) { dropped = append(dropped, changes[i]) })
	return next, dropped
}

func (p *Problem) with(changes []Change, refused func(i int, refusal *Fault)) *Problem {
	if len(changes) == 0 {
		return p
	}
	e := newEditor(p, len(changes))
	for i, change := range changes {
		if refusal := e.apply(change); refusal != nil {
			refused(i, refusal)
		} else {
			e.Changes = append(e.Changes, change)
		}
	}
	return e.finish()
}

// editor makes the next problem. It shares all it can with the one before, and
// copies a part when it first writes to it. A verb that refuses has altered nothing.
//
// A withdrawn task keeps its index until finish, so that many withdrawals cost
// one renumbering.
type editor struct {
	*Problem
	ownsTasks, ownsSteering, ownsIndex bool

	leaving  map[int]bool     // the withdrawn tasks that still have an index
	byPerson map[string][]int // made when it is first needed
}

func newEditor(p *Problem, changes int) *editor {
	next := *p
	next.Units, next.closed = slices.Clone(p.Units), writable(p.closed)
	next.Changes = append(make([]Change, 0, len(p.Changes)+changes), p.Changes...)
	return &editor{Problem: &next, leaving: map[int]bool{}}
}

func writable[K comparable, V any](m map[K]V) map[K]V {
	if m == nil {
		return map[K]V{}
	}
	return maps.Clone(m)
}

func (e *editor) apply(c Change) *Fault {
	v, known := verbByName[c.Do]
	if !known {
		return refuse("do", "%q is no kind of change; use one of %s", c.Do, Verbs())
	}
	return v.apply(e, c.Identity())
}

func refuse(key, format string, args ...any) *Fault {
	return &Fault{Key: key, Message: fmt.Sprintf(format, args...)}
}

func (e *editor) ownTasks() {
	if !e.ownsTasks {
		e.Tasks, e.ownsTasks = slices.Clone(e.Tasks), true
	}
}

func (e *editor) ownSteering() {
	if !e.ownsSteering {
		e.steering, e.ownsSteering = slices.Clone(e.steering), true
	}
}

// ownIndex comes before a task, a unit or a group comes or goes.
func (e *editor) ownIndex() {
	if e.ownsIndex {
		return
	}
	e.ownTasks()
	e.ownSteering()
	e.Groups = slices.Clone(e.Groups)
	e.index = &index{
		unitByID: maps.Clone(e.unitByID), taskByID: maps.Clone(e.taskByID), withdrawn: writable(e.withdrawn),
		groupsOf: slices.Clone(e.groupsOf), siblings: slices.Clone(e.siblings),
	}
	e.ownsIndex = true
}

// setTask keeps the totals of places and pairs true.
func (e *editor) setTask(t int, task Task) {
	e.ownTasks()
	e.places += task.Count - e.Tasks[t].Count
	e.pairs += e.countPossible(&task) - e.CountPossible(t)
	e.Tasks[t] = task
}

// steer gives a task's steering to write to. Its lists are still shared.
func (e *editor) steer(t int) *steering {
	e.ownSteering()
	e.steering[t] = new(*e.steering[t])
	return e.steering[t]
}

func (e *editor) finish() *Problem {
	if len(e.leaving) > 0 {
		e.renumberTasks()
	}
	e.derive()
	return e.Problem
}

// renumberTasks closes the gaps that the withdrawn tasks leave.
func (e *editor) renumberTasks() {
	const gone = -1
	renumbered := make([]int, len(e.Tasks))
	kept := 0
	for t := range e.Tasks {
		if e.leaving[t] {
			renumbered[t] = gone
			continue
		}
		if kept < t {
			e.Tasks[kept], e.steering[kept] = e.Tasks[t], e.steering[t]
			e.groupsOf[kept], e.siblings[kept] = e.groupsOf[t], e.siblings[t]
			e.taskByID[e.Tasks[kept].ID] = kept
		}
		renumbered[t] = kept
		kept++
	}
	e.Tasks, e.steering = e.Tasks[:kept], e.steering[:kept]
	e.groupsOf, e.siblings = e.groupsOf[:kept], e.siblings[:kept]
	remaining := func(tasks []int) []int {
		var members []int
		for _, t := range tasks {
			if renumbered[t] != gone {
				members = append(members, renumbered[t])
			}
		}
		return members
	}
	for t, siblings := range e.siblings {
		// They all get one list, and the first of them comes first.
		if siblings != nil && renumbered[siblings[0]] < t {
			e.siblings[t] = e.siblings[renumbered[siblings[0]]]
		} else {
			e.siblings[t] = remaining(siblings)
		}
	}
	for g := range e.Groups {
		e.Groups[g].Tasks = remaining(e.Groups[g].Tasks)
	}
	e.Teams = slices.Clone(e.Teams)
	for i := range e.Teams {
		e.Teams[i].Tasks = remaining(e.Teams[i].Tasks)
	}
}

// plus and minus leave the list as it was, since an earlier problem may share it.
func plus[T any](list []T, item T) []T { return append(slices.Clip(list), item) }

func minus(list []int, item int) []int {
	return slices.DeleteFunc(slices.Clone(list), func(other int) bool { return other == item })
}
