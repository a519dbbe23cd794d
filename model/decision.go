package model

import (
	"fmt"
	"maps"
	"slices"
)

// Decision is a chosen compromise, as it is saved.
type Decision struct {
	Threshold  Number              // NoLimit if there was none
	Assignment map[string][]string // unit ids by task id
	Partial    bool                // a blockage was accepted
}

// Decide verifies an assignment, complete unless partial is set, and records it.
func (p *Problem) Decide(a Assignment, threshold Number, partial bool) (*Decision, error) {
	d := &Decision{Threshold: threshold, Assignment: make(map[string][]string, len(a)), Partial: partial}
	if err := p.verifyDecided(d, a); err != nil {
		return nil, err
	}
	for t, units := range a {
		ids := make([]string, len(units))
		for i, u := range units {
			ids[i] = p.Units[u].ID
		}
		d.Assignment[p.Tasks[t].ID] = ids
	}
	return d, nil
}

// Recall gives a decision's assignment, or says why the problem no longer permits it.
func (p *Problem) Recall(d *Decision) (Assignment, error) {
	a := make(Assignment, len(p.Tasks))
	for _, id := range slices.Sorted(maps.Keys(d.Assignment)) {
		t, ok := p.TaskIndex(id)
		if !ok {
			return nil, fmt.Errorf("there is no longer a %s %q", p.Words.Task, id)
		}
		for _, unitID := range d.Assignment[id] {
			u, ok := p.UnitIndex(unitID)
			if !ok {
				return nil, fmt.Errorf("there is no longer a %s %q", p.Words.Unit, unitID)
			}
			a[t] = append(a[t], u)
		}
		slices.Sort(a[t])
	}
	if err := p.verifyDecided(d, a); err != nil {
		return nil, err
	}
	return a, nil
}

func (p *Problem) verifyDecided(d *Decision, a Assignment) error {
	if d.Partial {
		return p.VerifyPartial(a, d.Threshold)
	}
	return p.Verify(a, d.Threshold)
}
