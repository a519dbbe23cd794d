package solver

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"allot/model"
)

// Action is one or two changes that ease a blockage. Their costs,
// dissatisfactions and values are defaults, which a caller may edit.
type Action struct {
	Type    int // 1 to 6 as in section 3.4 of the paper; 0 for a remedy to a shortage
	Text    string
	Changes []model.Change
}

// The paper's types of action, by the state of the unit in the reference assignment.
const (
	raiseCrowded    = 1 // the unit is in D
	allowIntoRoom   = 2 // it has room
	releaseIntoRoom = 3
	raiseAndEdit    = 4 // it is full, and outside D
	allowByVacating = 5 // it has room, and the occupant of the group can move
	editByShifting  = 6 // it is full, but others can move out
)

// Actions yields every action that places exactly one more task, the simplest
// first. There can be millions, so they are made on demand.
func (d *Diagnosis) Actions(keep Filter) iter.Seq[Action] {
	return func(yield func(Action) bool) {
		for kind, e := range d.typedEdits(keep) {
			if !yield(d.action(kind, e)) {
				return
			}
		}
	}
}

// CountActions counts what [Diagnosis.Actions] yields, without wording it.
func (d *Diagnosis) CountActions(keep Filter) int {
	count := 0
	for range d.typedEdits(keep) {
		count++
	}
	return count
}

func (d *Diagnosis) typedEdits(keep Filter) iter.Seq2[int, edit] {
	return func(yield func(int, edit) bool) {
		if d.crowded == nil {
			return
		}
		for _, u := range d.unitsToRaise() {
			if keep.admits(-1, u) && !yield(raiseCrowded, edit{verb: model.Raise, unit: u}) {
				return
			}
		}
		c := d.crowded
		taking, full := d.unitsToEnter()
		for e := range c.edits(taking, keep) {
			if c.taking[e.entry] && !yield(d.typeAlone(e), e) {
				return
			}
		}
		if len(full) == 0 {
			return
		}
		// With a new place, an occupant must be able to make way and still end in that unit.
		component := c.moves.StrongComponents()
		for e := range c.edits(full, keep) {
			unit := c.UnitNode(e.unit)
			if (e.entry == unit || !c.taking[e.entry] && component[e.entry] == component[unit]) && !yield(raiseAndEdit, e) {
				return
			}
		}
	}
}

func (d *Diagnosis) unitsToRaise() []int {
	p := d.seated.Problem
	units := slices.DeleteFunc(slices.Clone(d.Units), func(u int) bool { return p.Units[u].Locked })
	cost := make([]model.Number, len(p.Units))
	for _, u := range units {
		cost[u] = p.DefaultCost(u)
	}
	slices.SortStableFunc(units, func(a, b int) int { return cmp.Compare(cost[a], cost[b]) })
	return units
}

// unitsToEnter lists the units that can take one more as they are, the emptiest
// first, and the full ones outside D that may be raised.
func (d *Diagnosis) unitsToEnter() (taking, full []int) {
	c, p := d.crowded, d.seated.Problem
	for u, unit := range p.Units {
		node := c.UnitNode(u)
		if c.taking[node] {
			taking = append(taking, u)
		}
		if !c.offering[node] && !hasRoom(c.Seated, u) && !unit.Locked && !p.Closed(u) {
			full = append(full, u)
		}
	}
	spare := func(u int) int { return p.Units[u].Capacity - c.Loads[u] }
	slices.SortStableFunc(taking, func(a, b int) int { return spare(b) - spare(a) })
	return taking, full
}

func (d *Diagnosis) typeAlone(e edit) int {
	switch {
	case !hasRoom(d.seated, e.unit):
		return editByShifting
	case e.verb == model.Release:
		return releaseIntoRoom
	case e.entry == d.seated.UnitNode(e.unit):
		return allowIntoRoom
	}
	return allowByVacating
}

func (d *Diagnosis) action(kind int, e edit) Action {
	p := d.seated.Problem
	if kind == raiseCrowded {
		raise := raiseOf(p, e.unit)
		return Action{kind, p.Describe(raise), []model.Change{raise}}
	}
	change := model.Change{Do: e.verb, Task: p.Tasks[e.task].ID, Unit: p.Units[e.unit].ID}
	if e.verb == model.Allow {
		change.Dissatisfaction = d.defaultDegree
	}
	if e.join != model.NoGroup {
		change.Group = p.Groups[e.join].ID
	}
	text := p.Describe(change)
	if e.verb == model.Release {
		text = fmt.Sprintf("Let %s take %s despite the group %s", p.Tasks[e.task].Label(), p.Units[e.unit].Label(), p.Groups[p.GroupOf(e.task, e.unit)].ID)
	}
	if kind == raiseAndEdit {
		return Action{kind, text + ", and add a place there", []model.Change{raiseOf(p, e.unit), change}}
	}
	return Action{kind, text, []model.Change{change}}
}

func raiseOf(p *model.Problem, unit int) model.Change {
	return model.Change{Do: model.Raise, Unit: p.Units[unit].ID, Cost: p.DefaultCost(unit)}
}
