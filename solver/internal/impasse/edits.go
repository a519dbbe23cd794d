package impasse

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// An edit lets a task that is left out take one more unit. Its proof is the
// reference with that pair, which the model verifies, or else a search.

type edit struct {
	Way
	raises []model.Change // that the unit needs too, unless others can make room
	tasks  []int          // who enters the unit
	degree model.Number
}

// editOrder ranks the verbs.
var editOrder = []model.Verb{model.Waive, model.Split, model.Release, model.Allow, model.Raise}

// asks reports whether a way needs a pair that nobody wished for.
func (w Way) asks() bool {
	return slices.ContainsFunc(w.Changes, func(c model.Change) bool { return c.Do == model.Allow })
}

func (d edit) compare(other edit) int {
	byVerb := func(a, b model.Change) int { return slices.Index(editOrder, a.Do) - slices.Index(editOrder, b.Do) }
	return cmp.Or(len(d.Changes)-len(other.Changes), slices.CompareFunc(d.Changes, other.Changes, byVerb),
		len(d.raises)-len(other.raises), cmp.Compare(d.degree, other.degree))
}

// editWays gives, for each task that is left out, its few simplest edits that bend a rule, and those that ask for a new wish.
func (e *examiner) editWays() (bending, asking []Way) {
	const placesToVerify = 500_000
	p := e.problem
	proposer := editProposer{e, p.Loads(e.reference), e.newDegree(), e.occupiedGroups()}
	leftOut := slices.DeleteFunc(upTo(len(p.Tasks)), func(t int) bool { return e.leftOut([]int{t}) == 0 })
	checks := max(16, placesToVerify/(p.Places()+len(p.Units)))
	e.budget = testBudget / 4
	var bent, asked []edit
	for i, t := range leftOut {
		if checks <= 0 || e.ctx.Err() != nil {
			break
		}
		share := max(1, checks/(2*(len(leftOut)-i)))
		edits := proposer.editsFor(t)
		bendings := slices.DeleteFunc(slices.Clone(edits), edit.asks)
		askings := slices.DeleteFunc(edits, func(d edit) bool { return !d.asks() })
		bent = append(bent, e.firstProven(bendings[:min(share, len(bendings))], &checks)...)
		asked = append(asked, e.firstProven(askings[:min(share, len(askings))], &checks)...)
	}
	return waysOf(bent), waysOf(asked)
}

// firstProven proves a few of some edits, and counts down the checks that are left.
func (e *examiner) firstProven(edits []edit, checks *int) (proven []edit) {
	const enough, mostTried, mostChanges = 3, 12, 3
	for _, d := range edits[:min(mostTried, len(edits))] {
		*checks--
		withRaises := d
		withRaises.Changes, withRaises.raises = slices.Concat(d.Changes, d.raises), nil
		switch {
		case len(d.raises) == 0 && e.verifies(d), !d.asks() && e.placesMoreWith(d.Changes):
			proven = append(proven, d)
		case len(d.raises) > 0 && len(withRaises.Changes) <= mostChanges && len(proven) == 0 && e.verifies(withRaises):
			proven = append(proven, withRaises)
		}
		if len(proven) == enough {
			break
		}
	}
	return proven
}

func waysOf(edits []edit) []Way {
	slices.SortStableFunc(edits, edit.compare)
	var ways []Way
	for _, d := range edits {
		if !slices.ContainsFunc(ways, func(w Way) bool { return slices.Equal(w.Changes, d.Changes) }) {
			ways = append(ways, d.Way)
		}
	}
	return ways
}

func (e *examiner) placesMoreWith(changes []model.Change) bool {
	problem := e.changedProblem(changes)
	if problem == nil {
		return false
	}
	_, verdict := timetables.LeavesOutFewer(e.ctx, problem, e.Unassigned, timetables.Quick)
	return verdict == timetables.Yes
}

func (e *examiner) verifies(d edit) bool {
	changed, err := e.problem.With(d.Changes...)
	if err != nil {
		return false
	}
	a := slices.Clone(e.reference)
	for _, t := range d.tasks {
		a[t] = network.SortedSet(append(slices.Clone(a[t]), d.Unit))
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
	edits = slices.DeleteFunc(edits, func(d edit) bool { return len(d.Changes) == 0 || len(d.Changes) > mostChanges })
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
	// In a locked unit, only others can make room.
	for range e.loads[u] + len(tasks) - unit.Maximum() {
		if !unit.Locked {
			d.raises = append(d.raises, e.unitRaise(u))
		}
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
