package model

import (
	"cmp"
	"fmt"
	"slices"
)

// Verify reports the first rule that a complete assignment breaks at a threshold.
func (p *Problem) Verify(a Assignment, threshold Number) error {
	if err := p.verifyLimits(a, threshold); err != nil {
		return err
	}
	for t, units := range a {
		if task := p.Tasks[t]; len(units) < task.Count {
			return fmt.Errorf("%s has %s but needs %d", task.Label(), p.Words.CountUnits(len(units)), task.Count)
		}
	}
	for u, load := range p.Loads(a) {
		if unit := p.Units[u]; load < unit.Minimum && (load > 0 || !unit.Optional) {
			return fmt.Errorf("%s holds %d, below its minimum of %d", unit.Label(), load, unit.Minimum)
		}
	}
	return p.verifyQuotas(a, true)
}

// VerifyPartial is like [Problem.Verify], but lets places stay unassigned and
// minimums unmet.
func (p *Problem) VerifyPartial(a Assignment, threshold Number) error {
	if err := p.verifyLimits(a, threshold); err != nil {
		return err
	}
	return p.verifyQuotas(a, false)
}

// verifyLimits checks all that a partial assignment must keep, but for the quotas.
func (p *Problem) verifyLimits(a Assignment, threshold Number) error {
	if len(a) != len(p.Tasks) {
		return fmt.Errorf("the assignment is for %s, not %d", p.Words.CountTasks(len(a)), len(p.Tasks))
	}
	for t, units := range a {
		if err := p.verifyTask(t, units, threshold); err != nil {
			return err
		}
		if err := p.verifyUpward(t, units); err != nil {
			return err
		}
	}
	for u, load := range p.Loads(a) {
		if unit := p.Units[u]; load > unit.Maximum() {
			return fmt.Errorf("%s holds %d, above its maximum of %d", unit.Label(), load, unit.Maximum())
		}
	}
	return cmp.Or(p.verifyExclusions(a), p.verifyTimetables(a), p.verifyTeams(a))
}

func (p *Problem) verifyTask(t int, units []int, threshold Number) error {
	task := p.Tasks[t]
	if len(units) > task.Count {
		return fmt.Errorf("%s has %s but takes only %d", task.Label(), p.Words.CountUnits(len(units)), task.Count)
	}
	for i, u := range units {
		if u < 0 || u >= len(p.Units) {
			return fmt.Errorf("%s is in unit number %d, which does not exist", task.Label(), u)
		}
		unit := p.Units[u].Label()
		w, possible := p.Wish(t, u)
		switch {
		case slices.Contains(units[:i], u):
			return fmt.Errorf("%s is in %s twice", task.Label(), unit)
		case !possible:
			return fmt.Errorf("%s is in %s, which is not among the wishes", task.Label(), unit)
		case p.Busy(t, u):
			return fmt.Errorf("%s is in %s, but is busy when it meets", task.Label(), unit)
		case p.Forbidden(t, u):
			return fmt.Errorf("%s is in %s, which a change forbids", task.Label(), unit)
		case p.Closed(u):
			return fmt.Errorf("%s is in %s, which is closed", task.Label(), unit)
		case w.Dissatisfaction > threshold:
			return fmt.Errorf("%s is in %s at a dissatisfaction of %s, above the limit of %s", task.Label(), unit, w.Dissatisfaction, threshold)
		}
	}
	// Each place still unassigned may be one of the pinned ones.
	open := task.Count - len(units)
	for _, u := range p.Pins(t) {
		if !slices.Contains(units, u) {
			if open--; open < 0 {
				return fmt.Errorf("%s is pinned to %s but is not in it", task.Label(), p.Units[u].Label())
			}
		}
	}
	return nil
}

// verifyUpward checks that, for each published unit, the task has as many that are
// at least as good as it had. An unassigned place may yet be one of them.
func (p *Problem) verifyUpward(t int, units []int) error {
	if p.MoveRule() != UpwardMoves {
		return nil
	}
	task := p.Tasks[t]
	told := p.Published.Assignment[task.ID]
	var promised []Wish
	for i, id := range told {
		u, exists := p.UnitIndex(id)
		if !exists || slices.Contains(told[:i], id) {
			continue
		}
		if w, possible := p.Wish(t, u); possible && !p.Closed(u) && !p.Forbidden(t, u) {
			promised = append(promised, w)
		}
	}
	slices.SortStableFunc(promised, bestFirst)
	for had, w := range promised[:min(len(promised), task.Count)] {
		has := task.Count
		for _, u := range units {
			if got, _ := p.Wish(t, u); got.Dissatisfaction > w.Dissatisfaction {
				has--
			}
		}
		if has <= had {
			return fmt.Errorf("%s is worse off than with %s, which was published", task.Label(), p.Units[w.Unit].Label())
		}
	}
	return nil
}

func (p *Problem) verifyExclusions(a Assignment) error {
	type seat struct{ holder, unit int }
	byGroup, byPerson := map[seat]int{}, map[seat]int{}
	for t, units := range a {
		for _, u := range units {
			if siblings := p.Siblings(t); siblings != nil {
				if other, taken := byPerson[seat{siblings[0], u}]; taken {
					return fmt.Errorf("%s, but are one person", p.meeting(other, t, u))
				}
				byPerson[seat{siblings[0], u}] = t
			}
			for _, g := range p.GroupsOf(t, u) {
				if other, taken := byGroup[seat{g, u}]; taken {
					return fmt.Errorf("%s, against the group %q", p.meeting(other, t, u), p.Groups[g].ID)
				}
				byGroup[seat{g, u}] = t
			}
		}
	}
	return nil
}

func (p *Problem) meeting(a, b, unit int) string {
	return fmt.Sprintf("%s and %s are both in %s", p.Tasks[a].Label(), p.Tasks[b].Label(), p.Units[unit].Label())
}
