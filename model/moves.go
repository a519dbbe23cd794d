package model

import (
	"maps"
	"slices"
)

// MoveKind is why a task has to be told.
type MoveKind string

// The reasons to tell a task.
const (
	Moved     MoveKind = "moved"     // it loses a published unit
	New       MoveKind = "new"       // it came late, or gains a unit and loses none
	Withdrawn MoveKind = "withdrawn" // it had a unit, and is no longer there
)

// Move is how one task's units differ from what is published.
type Move struct {
	Kind MoveKind
	// Task is as it is now, or as it was when it withdrew. One that the scenario
	// never had has only its id.
	Task     Task
	Index    int      // in the problem's tasks, or -1 for one that is withdrawn
	From, To []string // the ids of the units given up, and of those gained
}

// Moves lists whom to tell of an assignment: the tasks in their order, then the
// withdrawn by id. It is empty while nothing is published.
func (p *Problem) Moves(a Assignment) []Move {
	if p.Published == nil {
		return nil
	}
	var moves []Move
	for t, units := range a {
		before, wasTold := p.Published.Assignment[p.Tasks[t].ID]
		now := p.unitIDs(units)
		move := Move{Kind: New, Task: p.Tasks[t], Index: t, From: lacking(before, now), To: lacking(now, before)}
		if len(move.From) > 0 {
			move.Kind = Moved
		}
		if !wasTold || len(move.From)+len(move.To) > 0 {
			moves = append(moves, move)
		}
	}
	for _, id := range p.goneAmong(p.Published.Assignment) {
		task, known := p.withdrawn[id]
		if !known {
			task = normalised(Task{ID: id})
		}
		if before := p.Published.Assignment[id]; len(before) > 0 {
			moves = append(moves, Move{Kind: Withdrawn, Task: task, Index: -1, From: lacking(before, nil)})
		}
	}
	return moves
}

// goneAmong lists, sorted, the ids in an assignment that no task has.
func (p *Problem) goneAmong(assignment map[string][]string) []string {
	gone := slices.DeleteFunc(slices.Collect(maps.Keys(assignment)), func(id string) bool {
		_, present := p.TaskIndex(id)
		return present
	})
	slices.Sort(gone)
	return gone
}

// lacking lists, each once, the ids that the other list lacks.
func lacking(ids, other []string) []string {
	var found []string
	for _, id := range ids {
		if !slices.Contains(other, id) && !slices.Contains(found, id) {
			found = append(found, id)
		}
	}
	return found
}
