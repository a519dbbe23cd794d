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
	if len(changes) == 0 {
		return p, nil
	}
	next := *p
	next.Units, next.Tasks = slices.Clone(p.Units), slices.Clone(p.Tasks)
	next.Changes = slices.Concat(p.Changes, changes)
	next.closed, next.steered = writable(p.closed), writable(p.steered)
	next.pins, next.regrouped = writable(p.pins), writable(p.regrouped)
	var found faults
	for i, change := range changes {
		if refusal := next.apply(change); refusal != nil {
			found.add("change", i, refusal.Key, "%s", refusal.Message)
		}
	}
	if len(found) > 0 {
		return nil, errors.Join(found...)
	}
	return &next, nil
}

func writable[K comparable, V any](m map[K]V) map[K]V {
	clone := make(map[K]V, len(m))
	maps.Copy(clone, m)
	return clone
}

func refuse(key, format string, args ...any) *Fault {
	return &Fault{Key: key, Message: fmt.Sprintf(format, args...)}
}

func (p *Problem) apply(c Change) *Fault {
	u, ok := p.UnitIndex(c.Unit)
	if !ok {
		return refuse("unit", "there is no unit %q; use the id of a [[unit]]", c.Unit)
	}
	switch c.Do {
	case Raise:
		return p.raise(u, c.Cost)
	case SetMinimum:
		return p.setMinimum(u, c.Value)
	case Close:
		p.closed[u] = true
		p.Units[u].Capacity, p.Units[u].Extra, p.Units[u].Minimum = 0, nil, 0
		return nil
	case Allow, Release, Pin, Forbid:
		return p.applyToPair(c, u)
	}
	return refuse("do", "%q is no kind of change; use raise, allow, release, pin, forbid, close or minimum", c.Do)
}

func (p *Problem) applyToPair(c Change, u int) *Fault {
	t, ok := p.TaskIndex(c.Task)
	if !ok {
		return refuse("task", "there is no task %q; use the id of a [[task]]", c.Task)
	}
	switch c.Do {
	case Allow:
		return p.allow(t, u, c)
	case Release:
		return p.release(t, u)
	case Pin:
		return p.pin(t, u)
	}
	if p.Pinned(t, u) {
		return refuse("do", "%s is pinned to %s; remove the pin first", p.Tasks[t].Label(), p.Units[u].Label())
	}
	p.steered[pair{t, u}] = Forbid
	return nil
}

func (p *Problem) raise(u int, cost Number) *Fault {
	unit := &p.Units[u]
	last, _ := unit.LastCost()
	switch {
	case p.Closed(u):
		return refuse("unit", "%s is closed; remove that change before adding a place", unit.Label())
	case cost < last || cost > MaxNumber:
		return refuse("cost", "a further place in %s must cost at least %s, like its last one, and at most %s", unit.Label(), last, MaxNumber)
	case len(unit.Extra) > 0 && cost == last:
		unit.Extra = slices.Clone(unit.Extra)
		unit.Extra[len(unit.Extra)-1].Places++
	default:
		unit.Extra = append(slices.Clip(unit.Extra), Tier{Places: 1, Cost: cost})
	}
	return nil
}

func (p *Problem) setMinimum(u, value int) *Fault {
	unit := &p.Units[u]
	switch {
	case p.Closed(u) && value != 0:
		return refuse("unit", "%s is closed; remove that change before setting a minimum", unit.Label())
	case value < 0 || value > unit.Capacity:
		return refuse("value", "the minimum of %s must lie between 0 and its capacity, %d", unit.Label(), unit.Capacity)
	}
	unit.Minimum = value
	return nil
}

func (p *Problem) allow(t, u int, c Change) *Fault {
	task := &p.Tasks[t]
	if _, possible := p.Wish(t, u); possible && !p.Forbidden(t, u) {
		return refuse("do", "%s can already take %s; remove this change", task.Label(), p.Units[u].Label())
	}
	if !c.Dissatisfaction.inRange() {
		return refuse("dissatisfaction", "the dissatisfaction must lie between 0 and %s", MaxNumber)
	}
	if c.Group != "" {
		if refusal := p.join(t, u, c.Group); refusal != nil {
			return refusal
		}
	}
	if overlap := p.personOverlap(t, u); overlap != "" {
		return refuse("group", "%s; both must be in the group, or neither", overlap)
	}
	delete(p.steered, pair{t, u})
	task.Wishes = slices.DeleteFunc(slices.Clone(task.Wishes), func(w Wish) bool { return w.Unit == u })
	task.Wishes = append(task.Wishes, Wish{Unit: u, Dissatisfaction: c.Dissatisfaction})
	slices.SortStableFunc(task.Wishes, bestFirst)
	return nil
}

func (p *Problem) join(t, u int, id string) *Fault {
	g := slices.IndexFunc(p.Groups, func(g Group) bool { return g.ID == id && (g.Unit == u || g.Unit == EveryUnit) })
	if g < 0 {
		return refuse("group", "unit %q has no group %q; use the id of one of its groups, or leave the key out", p.Units[u].ID, id)
	}
	if listed := p.GroupOf(t, u); listed != NoGroup && listed != g {
		return refuse("group", "groups %q and %q would both hold task %q on unit %q; leave the key out",
			p.Groups[listed].ID, id, p.Tasks[t].ID, p.Units[u].ID)
	}
	p.regrouped[pair{t, u}] = g
	return nil
}

func (p *Problem) release(t, u int) *Fault {
	if p.GroupOf(t, u) == NoGroup {
		return refuse("task", "%s is in no group on %s; remove this change", p.Tasks[t].Label(), p.Units[u].Label())
	}
	p.regrouped[pair{t, u}] = NoGroup
	if _, possible := p.Wish(t, u); possible {
		if overlap := p.personOverlap(t, u); overlap != "" {
			return refuse("task", "after this release, %s; take both out of the group in its own table", overlap)
		}
	}
	return nil
}

func (p *Problem) pin(t, u int) *Fault {
	task, unit := p.Tasks[t].Label(), p.Units[u].Label()
	_, possible := p.Wish(t, u)
	switch {
	case p.Pinned(t, u):
		return nil
	case !possible:
		return refuse("unit", "%s did not ask for %s; allow the pair before pinning it", task, unit)
	case p.Forbidden(t, u):
		return refuse("do", "%s is kept out of %s; remove that change first", task, unit)
	case len(p.pins[t]) == p.Tasks[t].Count:
		return refuse("task", "%s takes %s and is already pinned to as many; remove a pin first", task, p.Words.CountUnits(p.Tasks[t].Count))
	}
	p.steered[pair{t, u}] = Pin
	p.pins[t] = append(slices.Clip(p.pins[t]), u)
	return nil
}
