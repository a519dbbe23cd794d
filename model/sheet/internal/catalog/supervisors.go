package catalog

import (
	"slices"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/note"
)

// supervisorField is the field of a unit's info by which its supervisor's limit counts.
const supervisorField = "supervisor"

// Quotas gives the supervisors' limits: their own, or else a common one, if that is not 0.
// One quota serves if all have the same.
func (c *Catalog) Quotas(common int, log *note.Log) []model.Quota {
	supervisors := c.supervisors(log)
	if len(supervisors) == 0 && common > 0 {
		log.Ask("supervisor-limit", 0, "there is a limit for supervisors, but no course sheet names any; head their column Supervisor")
	}
	var quotas []model.Quota
	for _, s := range supervisors {
		if s.limit == Missing && common > 0 {
			s.limit = common
		}
		if s.limit != Missing {
			quotas = append(quotas, model.Quota{ID: s.name, Units: model.Selection{Info: map[string][]string{supervisorField: {s.name}}}, Capacity: s.limit})
		}
	}
	differs := func(q model.Quota) bool { return q.Capacity != quotas[0].Capacity }
	if len(quotas) > 1 && len(quotas) == len(supervisors) && !slices.ContainsFunc(quotas, differs) {
		return []model.Quota{{ID: "supervision", Per: []string{"unit." + supervisorField}, Capacity: quotas[0].Capacity}}
	}
	return quotas
}

type supervisor struct {
	name       string
	limit, row int
}

// supervisors takes a limit from any of a supervisor's rows.
func (c *Catalog) supervisors(log *note.Log) []supervisor {
	var all []supervisor
	position := map[string]int{}
	for _, course := range c.Courses {
		name := course.Info[supervisorField]
		if name == "" {
			if course.Limit != Missing {
				log.Fail(course.Row, "%s has a supervisor's limit, but no supervisor; name one, or empty the limit", note.Quote(course.Label()))
			}
			continue
		}
		i, seen := position[suggest.Fold(name)]
		if !seen {
			i = len(all)
			position[suggest.Fold(name)], all = i, append(all, supervisor{name: name, limit: Missing})
		}
		switch s := &all[i]; {
		case course.Limit == Missing:
		case s.limit == Missing:
			s.limit, s.row = course.Limit, course.Row
		case s.limit != course.Limit:
			log.Fail(course.Row, "%s has a limit of %d here, and of %d in row %d; keep one", name, course.Limit, s.limit, s.row)
		}
	}
	return all
}
