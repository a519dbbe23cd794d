package impasse

import (
	"cmp"
	"slices"

	"allot/model"
)

// An edit lets a task that is left out take one more unit, while everyone else
// stays as in the reference. The model's verifier is its proof.

type edit struct {
	Way
	tasks  []int // who enters the unit
	degree model.Number
}

// editOrder ranks the verbs: first those that only bend a rule, last those that ask for a new wish.
var editOrder = []model.Verb{model.Waive, model.Split, model.Release, model.Allow, model.Raise}

func (d edit) compare(other edit) int {
	rank := func(c model.Change) int { return slices.Index(editOrder, c.Do) }
	byVerb := func(a, b model.Change) int { return rank(a) - rank(b) }
	return cmp.Or(len(d.Changes)-len(other.Changes), byVerb(slices.MaxFunc(d.Changes, byVerb), slices.MaxFunc(other.Changes, byVerb)),
		cmp.Compare(d.degree, other.degree))
}

// editWays gives, for each task that is left out, its few simplest edits.
func (e *examiner) editWays() []Way {
	const forEachTask, placesToVerify = 3, 500_000
	p := e.problem
	proposer := editProposer{e, p.Loads(e.reference), e.newDegree(), e.occupiedGroups()}
	var leftOut []int
	for t := range p.Tasks {
		if e.leftOut([]int{t}) > 0 {
			leftOut = append(leftOut, t)
		}
	}
	checks := max(16, placesToVerify/max(1, p.Places()+len(p.Units)))
	var proven []edit
	for i, t := range leftOut {
		// Each task gets its share of the checks, and at least one.
		allowed, found := max(1, min(4*forEachTask, checks/(len(leftOut)-i))), 0
		if checks <= 0 || e.ctx.Err() != nil {
			break
		}
		edits := proposer.editsFor(t)
		for _, d := range edits[:min(allowed, len(edits))] {
			if found == forEachTask || found > 0 && len(d.Changes) > len(proven[len(proven)-1].Changes) {
				break
			}
			checks--
			if e.verifies(d) {
				proven = append(proven, d)
				found++
			}
		}
	}
	slices.SortStableFunc(proven, edit.compare)
	var ways []Way
	for _, d := range proven {
		if !slices.ContainsFunc(ways, func(w Way) bool { return slices.Equal(w.Changes, d.Changes) }) {
			ways = append(ways, d.Way)
		}
	}
	return ways
}

func (e *examiner) verifies(d edit) bool {
	changed, err := e.problem.With(d.Changes...)
	if err != nil {
		return false
	}
	a := slices.Clone(e.reference)
	for _, t := range d.tasks {
		a[t] = distinct(append(slices.Clone(a[t]), d.Unit))
	}
	return changed.VerifyPartial(a, e.threshold) == nil
}

// newDegree is the dissatisfaction to propose for a pair that nobody asked for.
func (e *examiner) newDegree() model.Number {
	if e.threshold != model.NoLimit {
		return min(e.threshold, model.MaxNumber)
	}
	return slices.Max(append(e.problem.Degrees(), 0))
}

type groupSeat struct{ group, unit int }

func (e *examiner) occupiedGroups() map[groupSeat]bool {
	occupied := map[groupSeat]bool{}
	for t, units := range e.reference {
		for _, u := range units {
			for _, g := range e.problem.GroupsOf(t, u) {
				occupied[groupSeat{g, u}] = true
			}
		}
	}
	return occupied
}

type editProposer struct {
	*examiner
	loads    []int
	degree   model.Number
	occupied map[groupSeat]bool
}

// editsFor proposes the edits that let a task into a unit, with its team or without, the simplest first.
func (e editProposer) editsFor(t int) []edit {
	p := e.problem
	members := e.stated.TasksOf[e.stated.needOf[t]]
	var edits []edit
	for u := range p.Units {
		if p.Closed(u) || slices.Contains(e.reference[t], u) {
			continue
		}
		if d, possible := e.entering(members, u); possible && t == members[0] {
			edits = append(edits, d)
		}
		if d, possible := e.entering([]int{t}, u); possible && len(members) > 1 {
			d.Changes = append(d.Changes, model.Change{Do: model.Split, Task: p.Tasks[t].ID})
			edits = append(edits, d)
		}
	}
	const mostChanges = 3
	edits = slices.DeleteFunc(edits, func(d edit) bool {
		isPlainRaise := len(d.Changes) == 1 && d.Changes[0].Do == model.Raise // those are listed already
		return len(d.Changes) == 0 || len(d.Changes) > mostChanges || isPlainRaise
	})
	slices.SortStableFunc(edits, edit.compare)
	return edits
}

// entering collects what must change for some tasks to take a unit. It does not look at quotas.
func (e editProposer) entering(tasks []int, u int) (d edit, possible bool) {
	p := e.problem
	unit := &p.Units[u]
	d = edit{Way: Way{Task: tasks[0], Unit: u}, tasks: tasks}
	for _, t := range tasks {
		changes, possible := e.admitting(t, u)
		if !possible {
			return d, false
		}
		d.Changes = append(d.Changes, changes...)
		if w, wished := p.Wish(t, u); wished {
			d.degree = max(d.degree, w.Dissatisfaction)
		}
	}
	for range e.loads[u] + len(tasks) - unit.Maximum() {
		if unit.Locked {
			return d, false
		}
		d.Changes = append(d.Changes, model.Change{Do: model.Raise, Unit: unit.ID, Cost: p.DefaultCost(u)})
	}
	return d, true
}

// admitting lifts what keeps one task from a unit. A forbidden pair, a wish above the threshold and a locked group stay.
func (e editProposer) admitting(t, u int) (changes []model.Change, possible bool) {
	p := e.problem
	pair := model.Change{Task: p.Tasks[t].ID, Unit: p.Units[u].ID}
	add := func(verb model.Verb, with string, degree model.Number) {
		changes = append(changes, model.Change{Do: verb, Task: pair.Task, Unit: pair.Unit, With: with, Dissatisfaction: degree})
	}
	switch w, wished := p.Wish(t, u); {
	case wished && w.Dissatisfaction > e.threshold:
		return nil, false
	case wished && p.Busy(t, u):
		add(model.Waive, "", 0)
	case p.Forbidden(t, u):
		return nil, false
	case !wished:
		add(model.Allow, "", e.degree)
	}
	for _, v := range e.unitsOfPerson(t) {
		if v == u {
			return nil, false
		}
		if slices.ContainsFunc(p.Exclusions(t), func(x model.Exclusion) bool { return slices.Contains(x.Units, u) && slices.Contains(x.Units, v) }) {
			add(model.Waive, p.Units[v].ID, 0)
		}
	}
	groups := p.GroupsOf(t, u)
	if slices.ContainsFunc(groups, func(g int) bool { return e.occupied[groupSeat{g, u}] }) {
		if slices.ContainsFunc(groups, func(g int) bool { return p.Groups[g].Locked }) {
			return nil, false
		}
		add(model.Release, "", 0)
	}
	return changes, true
}

func (e editProposer) unitsOfPerson(t int) []int {
	siblings := e.problem.Siblings(t)
	if siblings == nil {
		return e.reference[t]
	}
	var units []int
	for _, sibling := range siblings {
		units = append(units, e.reference[sibling]...)
	}
	return units
}
