package solver

import (
	"iter"
	"slices"

	"allot/model"
	"allot/solver/internal/blockage"
)

// Action is one or two changes that ease a blockage. Their costs,
// dissatisfactions and values are defaults, which a caller may edit.
type Action struct {
	Type    int // 1 to 6 as in section 3.4 of the paper; 0 for one that the paper does not have
	Text    string
	Changes []model.Change
	// Question says that it gives a person a unit that she did not ask for, so she must be asked first.
	Question bool
	Refused  bool // she had even refused that unit outright
}

// Filter selects actions by the indices that they concern. For an action on a
// unit alone, task is -1; for one on a quota or a team, unit may be too. A nil Filter selects all.
type Filter func(task, unit int) bool

// Actions yields every action that places exactly one more task, the simplest
// first. There can be millions, so they are made on demand. Under rules beyond the
// paper each places at least one more, and only the new places in units are all there.
func (d *Diagnosis) Actions(keep Filter) iter.Seq[Action] {
	return d.worded(d.list(false, blockage.Selection{Keep: keep}))
}

// CountActions counts what [Diagnosis.Actions] yields, without wording it.
func (d *Diagnosis) CountActions(keep Filter) int {
	count := 0
	for range d.list(false, blockage.Selection{Keep: keep}) {
		count++
	}
	return count
}

// Remedies yields the ways to ease the shortages: lower a minimum, close a unit,
// or let one more task in. Each leaves fewer places unfilled. Closing a unit may
// leave more unassigned.
func (d *Diagnosis) Remedies(keep Filter) iter.Seq[Action] {
	return d.worded(d.list(true, blockage.Selection{Keep: keep}))
}

// Way is the actions, or the remedies, that ask one person or alter one unit or quota.
type Way struct {
	Task   int  // the task of the best action, which stands for its person; or -1
	Unit   int  // -1 if a person is asked or a quota altered
	Remedy bool // they are remedies
	Count  int
	Best   Action // the first of them

	subject blockage.Subject
}

// Ways groups the actions, and then the remedies, in the order of each group's
// best. It passes over them all once, and words only those best ones.
func (d *Diagnosis) Ways(keep Filter) []Way {
	var ways []Way
	for _, remedy := range []bool{false, true} {
		for _, way := range blockage.Group(d.problem, d.list(remedy, blockage.Selection{Keep: keep})) {
			ways = append(ways, Way{
				Task: way.Best.Task, Unit: way.Unit, Remedy: remedy, Count: way.Count,
				Best: d.action(way.Best), subject: way.Subject,
			})
		}
	}
	return ways
}

// ActionsOf yields those of one of [Diagnosis.Ways], the best first.
func (d *Diagnosis) ActionsOf(way Way, keep Filter) iter.Seq[Action] {
	return d.worded(d.list(way.Remedy, blockage.Selection{Keep: keep, Subject: &way.subject}))
}

func (d *Diagnosis) list(remedies bool, among blockage.Selection) iter.Seq[blockage.Action] {
	switch {
	case d.blockage == nil: // the zero Diagnosis
		return func(func(blockage.Action) bool) {}
	case remedies:
		return d.blockage.Remedies(among)
	}
	return d.blockage.Actions(among)
}

func (d *Diagnosis) worded(actions iter.Seq[blockage.Action]) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		for a := range actions {
			if !yield(d.action(a)) {
				return
			}
		}
	}
}

func (d *Diagnosis) action(a blockage.Action) Action {
	changes := a.Changes(d.problem)
	question := slices.ContainsFunc(changes, func(c model.Change) bool { return c.Do == model.Allow })
	refused := slices.ContainsFunc(changes, func(c model.Change) bool { return blockage.WasRefused(d.problem, c) })
	return Action{Type: int(a.Type), Text: d.book.Action(a, changes), Changes: changes, Question: question, Refused: refused}
}
