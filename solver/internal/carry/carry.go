// Package carry brings an assignment over to a problem that has changed a little,
// in about the time that it takes to read it. The result is true but need not be
// good, so it only stands in until a search has something better.
package carry

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Mender carries assignments from one problem to another.
type Mender struct {
	From, To  *model.Problem
	Threshold model.Number // of To
}

// Mend keeps the pairs that still hold, and places whoever then lacks a place. One unit
// of cost counts for so much dissatisfaction. It gives nil if that breaks a rule.
func (m Mender) Mend(a model.Assignment, rate float64) model.Assignment {
	d := newDraft(m.To, m.Threshold)
	for t := range m.To.Tasks {
		d.keep(t, m.To.Pins(t))
	}
	m.eachTask(a, d.keep)
	for t := range m.To.Tasks {
		for len(d.units[t]) < m.To.Tasks[t].Count {
			if !d.placeDirectly(t, rate) && !d.placeByChain(t) {
				return nil
			}
		}
	}
	for _, units := range d.units {
		slices.Sort(units)
	}
	if m.To.Verify(d.units, m.Threshold) != nil {
		return nil
	}
	return d.units
}

// eachTask gives the tasks that are still there with their units, by their new indices.
func (m Mender) eachTask(a model.Assignment, visit func(task int, units []int)) {
	const gone = -1
	unitNow := slices.Repeat([]int{gone}, len(m.From.Units))
	for u := range m.From.Units {
		if now, present := m.To.UnitIndex(m.From.Units[u].ID); present {
			unitNow[u] = now
		}
	}
	var units []int
	for before, held := range a {
		t, id := before, m.From.Tasks[before].ID
		if t >= len(m.To.Tasks) || m.To.Tasks[t].ID != id {
			var present bool
			if t, present = m.To.TaskIndex(id); !present {
				continue
			}
		}
		units = units[:0]
		for _, u := range held {
			if unitNow[u] != gone {
				units = append(units, unitNow[u])
			}
		}
		visit(t, units)
	}
}

// draft is a partial assignment within the maximums, the groups and the times. It knows no other rule.
type draft struct {
	*model.Problem
	threshold model.Number
	units     model.Assignment
	members   [][]int // by unit
	maximums  []int
	holders   map[network.Rule]bool
}

func newDraft(p *model.Problem, threshold model.Number) *draft {
	d := &draft{
		Problem: p, threshold: threshold, units: make(model.Assignment, len(p.Tasks)),
		members: make([][]int, len(p.Units)), maximums: make([]int, len(p.Units)), holders: map[network.Rule]bool{},
	}
	block := make([]int, p.Places())
	for t := range p.Tasks {
		count := p.Tasks[t].Count
		d.units[t], block = block[:0:count], block[count:]
	}
	for u := range p.Units {
		d.maximums[u] = p.Units[u].Maximum()
	}
	return d
}

func (d *draft) keep(t int, units []int) {
	for _, u := range units {
		if w, possible := d.Wish(t, u); possible && len(d.units[t]) < d.Tasks[t].Count && d.hasRoom(u) && d.admits(t, w) {
			d.enter(t, u)
		}
	}
}

func (d *draft) hasRoom(u int) bool { return len(d.members[u]) < d.maximums[u] }

// admits reports whether a task could take a wish beside what it has, if there were room.
func (d *draft) admits(t int, w model.Wish) bool {
	if w.Dissatisfaction > d.threshold || slices.Contains(d.units[t], w.Unit) || d.Forbidden(t, w.Unit) {
		return false
	}
	isHeld := func(rule network.Rule) bool { return d.holders[rule] }
	clashes := func(x model.Exclusion) bool {
		return slices.Contains(x.Units, w.Unit) && slices.ContainsFunc(d.units[t], func(u int) bool { return slices.Contains(x.Units, u) })
	}
	return !slices.ContainsFunc(network.ExclusionsOf(d.Problem, t, w.Unit), isHeld) && !slices.ContainsFunc(d.Exclusions(t), clashes)
}

func (d *draft) enter(t, u int) {
	d.units[t], d.members[u] = append(d.units[t], u), append(d.members[u], t)
	for _, rule := range network.ExclusionsOf(d.Problem, t, u) {
		d.holders[rule] = true
	}
}

func (d *draft) leave(t, u int) {
	d.units[t] = slices.DeleteFunc(d.units[t], func(held int) bool { return held == u })
	d.members[u] = slices.DeleteFunc(d.members[u], func(member int) bool { return member == t })
	for _, rule := range network.ExclusionsOf(d.Problem, t, u) {
		delete(d.holders, rule)
	}
}
