package model

import (
	"fmt"
	"slices"
	"time"
)

// Decision is a chosen compromise, as it is saved.
type Decision struct {
	Threshold  Number              // NoLimit if there was none
	Assignment map[string][]string // unit ids by task id
	Partial    bool                // a blockage was accepted

	// The lottery's seed and the figures when it was made; nil if they were not saved.
	Seed     *int64
	Criteria *Criteria
}

// Bookmark is an option that is kept for later, with all that led to it. It names
// tasks and units by id, and stays valid when they are gone.
type Bookmark struct {
	Name string
	Decision
	Changes  []Change
	MoveRule MoveRule  // may be empty
	Date     time.Time // the day alone counts; zero if it is not known
	Replaced bool      // it was the decision, or was published, until another took its place
	// WasPublished marks a replaced publication. The latest is what people had been told before.
	WasPublished bool
}

// Decide verifies an assignment, complete unless partial is set, and records it.
func (p *Problem) Decide(a Assignment, threshold Number, partial bool) (*Decision, error) {
	d := &Decision{Threshold: threshold, Partial: partial, Seed: new(p.Seed)}
	if err := p.verifyDecided(d, a); err != nil {
		return nil, err
	}
	d.Assignment, d.Criteria = p.ByID(a), new(p.Criteria(a))
	return d, nil
}

// Recall gives a decision's assignment, or says why the problem no longer permits it.
func (p *Problem) Recall(d *Decision) (Assignment, error) {
	if gone := p.goneAmong(d.Assignment); len(gone) > 0 {
		if task, withdrew := p.withdrawn[gone[0]]; withdrew {
			return nil, fmt.Errorf("%s has withdrawn", task.Label())
		}
		return nil, fmt.Errorf("there is no longer a %s %q", p.Words.Task, gone[0])
	}
	a := make(Assignment, len(p.Tasks))
	for t := range p.Tasks {
		for _, id := range d.Assignment[p.Tasks[t].ID] {
			u, ok := p.UnitIndex(id)
			if !ok {
				return nil, fmt.Errorf("there is no longer a %s %q", p.Words.Unit, id)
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
