package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"allot/model/internal/suggest"
)

// Unbounded is the capacity of a quota that has no upper bound.
const Unbounded = 10 * MaxPlaces

// MaxCounts limits the separate counts of all quotas together.
const MaxCounts = 1_000_000

// Quota bounds how many of some tasks sit in some units.
type Quota struct {
	ID           string
	Tasks, Units Selection
	// Per counts apart for each "unit", "person", "task.FIELD" or "unit.FIELD". Whoever
	// lacks such a field of its info is outside the quota.
	Per []string

	// These hold for each count, and mean what they do in a unit.
	Minimum  int
	Capacity int // or Unbounded
	Extra    []Tier
	Locked   bool
}

// Selection picks tasks, or units, in one of two ways. The zero value picks all.
type Selection struct {
	// IDs picks these if it is not nil. A course stands for its sections.
	IDs []string
	// Info picks those whose info has, in each of these fields, one of the values.
	// Letter case and stray spaces do not count. A unit's course is its field "course".
	Info map[string][]string
}

// The ways to count apart that are no field.
const (
	perUnit   = "unit"
	perPerson = "person"
)

// isOfUnits tells the side that a way to count apart looks at.
func isOfUnits(per string) bool { return per == perUnit || strings.HasPrefix(per, "unit.") }

// valueFor gives what a task is counted by, or "" if it lacks the field.
func (t *Task) valueFor(per string) string {
	if per == perPerson {
		return t.Person
	}
	return strings.TrimSpace(t.Info[strings.TrimPrefix(per, "task.")])
}

func (u *Unit) valueFor(per string) string {
	field := strings.TrimPrefix(per, "unit.")
	switch {
	case per == perUnit:
		return u.ID
	case field == "course":
		return cmp.Or(u.Info[field], u.Course)
	}
	return strings.TrimSpace(u.Info[field])
}

// comparedAs gives the spelling by which values are told apart. Ids are exact.
func comparedAs(per, value string) string {
	if per == perUnit || per == perPerson {
		return value
	}
	return suggest.Fold(value)
}

// countKey names one count of a quota by its values, one for each of Per.
func (q *Quota) countKey(at []string) countKey {
	compared := make([]string, len(at))
	for i, value := range at {
		compared[i] = comparedAs(q.Per[i], value)
	}
	return countKey{q.ID, Freeze(compared)}
}

type countKey struct {
	quota string
	at    Frozen[[]string]
}

// bounds are those of one count, where a change has set it apart from its quota's.
type bounds struct {
	minimum int
	extra   []Tier
}

func (p *Problem) boundsOf(q *Quota, at []string) bounds {
	if len(p.adjusted) > 0 {
		if own, adjusted := p.adjusted[q.countKey(at)]; adjusted {
			return own
		}
	}
	return bounds{q.Minimum, q.Extra}
}

// QuotaIndex finds a quota by its id.
func (p *Problem) QuotaIndex(id string) (int, bool) {
	q := slices.IndexFunc(p.Quotas, func(q Quota) bool { return q.ID == id })
	return max(q, 0), q >= 0
}

// countLabel gives "supervision (Okafor)", or the id alone for a quota with one count.
func (p *Problem) countLabel(q *Quota, at []string) string {
	if len(at) == 0 || len(at) != len(q.Per) {
		return q.ID
	}
	labels := slices.Clone(at)
	for i, per := range q.Per {
		switch per {
		case perUnit:
			labels[i] = p.UnitLabel(at[i])
		case perPerson:
			labels[i] = p.TaskLabel(at[i])
		}
	}
	return fmt.Sprintf("%s (%s)", q.ID, strings.Join(labels, ", "))
}

func quotaMistake(q Quota) *Fault {
	if q.Tasks.IDs != nil && len(q.Tasks.Info) > 0 || q.Units.IDs != nil && len(q.Units.Info) > 0 {
		return refuse("", "quota %q picks both by ids and by info; keep one of the two", q.ID)
	}
	for i, per := range q.Per {
		side, field, _ := strings.Cut(per, ".")
		if per != perUnit && per != perPerson && (field == "" || side != "task" && side != "unit") {
			return refuse("per", "quota %q cannot be counted per %q; use unit, person, or a field of the info, as in task.class or unit.supervisor", q.ID, per)
		}
		if slices.Contains(q.Per[:i], per) {
			return refuse("per", "quota %q is counted per %s twice; keep one", q.ID, per)
		}
	}
	most := Unit{Capacity: q.Capacity, Extra: q.Extra}.Maximum()
	switch mistake := tierMistake(q.Extra); {
	case mistake != "":
		return refuse("extra", "the extra places of quota %q %s", q.ID, mistake)
	case q.Capacity == Unbounded && len(q.Extra) > 0:
		return refuse("extra", "quota %q has prices but no capacity; say how many are free", q.ID)
	case q.Capacity != Unbounded && (q.Capacity < 0 || q.Capacity > MaxPlaces):
		return refuse("capacity", "the capacity of quota %q must lie between 0 and %d", q.ID, MaxPlaces)
	case q.Minimum < 0 || q.Minimum > min(most, MaxPlaces):
		return refuse("minimum", "the minimum of quota %q must lie between 0 and %d", q.ID, min(most, MaxPlaces))
	}
	return nil
}
