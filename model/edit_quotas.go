package model

import (
	"maps"
	"slices"
)

func (e *editor) setQuota(c Change) *Fault {
	quota, refusal := e.statedQuota(c)
	if refusal != nil {
		return refusal
	}
	quotas := slices.Clone(e.Quotas)
	if q, exists := e.QuotaIndex(quota.ID); exists {
		quotas[q] = quota
	} else {
		quotas = append(quotas, quota)
	}
	if e.firstExcessiveQuota(quotas) >= 0 {
		return refuse("per", "%s", tooManyCounts)
	}
	e.Quotas = quotas
	e.forgetBounds(quota.ID)
	return nil
}

// statedQuota reads a change as the quota's own table is read. A capacity of 0
// counts as given only beside prices.
func (e *editor) statedQuota(c Change) (Quota, *Fault) {
	quota := Quota{
		ID: c.Quota, Tasks: Selection{c.Tasks.Get(), c.TaskInfo.Get()}, Units: Selection{c.Units.Get(), c.UnitInfo.Get()},
		Per: c.Per.Get(), Minimum: c.Minimum, Capacity: Unbounded, Locked: c.Locked,
	}
	var refusal *Fault
	switch {
	case quota.ID == "":
		refusal = refuse("quota", "the quota has no id; give it one")
	case c.Capacity != 0 || c.Extra.Given():
		quota.Capacity = c.Capacity
		quota.Extra, refusal = statedExtra(c, "the quota "+quota.ID, c.Capacity)
	case c.Maximum.Given():
		quota.Capacity = c.Maximum.Get()
	}
	for _, id := range quota.Tasks.IDs {
		if _, withdrew := e.withdrawn[id]; !withdrew && refusal == nil {
			_, refusal = e.findTask("tasks", id)
		}
	}
	for _, id := range quota.Units.IDs {
		if refusal == nil {
			_, refusal = e.findUnits("units", id)
		}
	}
	if refusal != nil {
		return Quota{}, refusal
	}
	return quota, quotaMistake(quota)
}

func (e *editor) findQuota(id string) (int, *Fault) {
	if q, ok := e.QuotaIndex(id); ok {
		return q, nil
	}
	return 0, refuse("quota", "there is no quota %q; use the id of a [[quota]]", id)
}

func (e *editor) dropQuota(c Change) *Fault {
	q, refusal := e.findQuota(c.Quota)
	if refusal == nil {
		e.Quotas = slices.Delete(slices.Clone(e.Quotas), q, q+1)
		e.forgetBounds(c.Quota)
	}
	return refusal
}

func (e *editor) forgetBounds(quota string) {
	e.adjusted = writable(e.adjusted)
	maps.DeleteFunc(e.adjusted, func(key countKey, _ bounds) bool { return key.quota == quota })
}

// onCount has a verb alter the bounds of the one count that a change names.
func onCount(alter func(count *Count, c Change) *Fault) func(*editor, Change) *Fault {
	return func(e *editor, c Change) *Fault {
		q, refusal := e.findQuota(c.Quota)
		if refusal != nil {
			return refusal
		}
		quota, at := &e.Quotas[q], c.At.Get()
		if len(at) != len(quota.Per) {
			return refuse("at", "the quota %s is counted per %q; give at a value for each, and no more", quota.ID, quota.Per)
		}
		counts := e.appendCounts(nil, q, e.taskSide(), e.unitSide())
		i := slices.IndexFunc(counts, func(count Count) bool { return quota.sameCount(count.At, at) })
		if i < 0 {
			return refuse("at", "the quota %s counts nobody; mend this change, or remove it", e.countLabel(quota, at))
		}
		if refusal := alter(&counts[i], c); refusal != nil {
			return refusal
		}
		e.adjusted = writable(e.adjusted)
		e.adjusted[quota.countKey(at)] = bounds{counts[i].Minimum, counts[i].Extra}
		return nil
	}
}

func (q *Quota) sameCount(at, other []string) bool {
	for i, per := range q.Per {
		if comparedAs(per, at[i]) != comparedAs(per, other[i]) {
			return false
		}
	}
	return true
}

func raiseQuota(count *Count, c Change) *Fault {
	switch last, _ := count.LastCost(); {
	case count.Capacity == Unbounded:
		return refuse("quota", "the quota %s has no maximum; remove this change", count.Label)
	case c.Cost < last || c.Cost > MaxNumber:
		return refuse("cost", "one more under the quota %s must cost at least %s, like its last one, and at most %s", count.Label, last, MaxNumber)
	}
	count.Extra = withPlaces(slices.Clone(count.Extra), 1, c.Cost)
	return nil
}

func setQuotaMinimum(count *Count, c Change) *Fault {
	if most := min(count.Maximum(), MaxPlaces); c.Value < 0 || c.Value > most {
		return refuse("value", "the minimum of the quota %s must lie between 0 and %d", count.Label, most)
	}
	count.Minimum = c.Value
	return nil
}
