package catalog

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// supervisorField is the field of a unit's info by which its supervisor's limit counts.
const supervisorField = "supervisor"

// RuleColumns are the columns of a course sheet that state rules beyond the paper, by role.
type RuleColumns map[vocab.RuleRole][]*table.Column

// ruleNames say what each role is, in the order of a summary.
var ruleNames = []struct {
	role vocab.RuleRole
	name string
}{
	{vocab.Section, "sections"}, {vocab.Days, "days"}, {vocab.Hours, "times"}, {vocab.Start, "starts"}, {vocab.End, "ends"}, {vocab.Slot, "slots"},
	{vocab.Room, "rooms"}, {vocab.Supervisor, "supervisors"}, {vocab.SupervisorLimit, "their limits"},
	{vocab.Optional, "whether it may be cancelled"}, {vocab.RunningCost, "running costs"},
}

// ruleRoleOf looks at each header row, as the lower one may only give a currency.
func ruleRoleOf(c *table.Column) vocab.RuleRole {
	for _, label := range c.Labels {
		if role := vocab.RuleRoleOf(label); role != vocab.NoRule {
			return role
		}
	}
	return vocab.NoRule
}

func (rs RuleColumns) first(role vocab.RuleRole) *table.Column {
	if len(rs[role]) == 0 {
		return nil
	}
	return rs[role][0]
}

func (rs RuleColumns) has(c *table.Column) bool {
	return slices.Contains(rs[ruleRoleOf(c)], c)
}

// claim takes the columns that have one of some roles by their header, and bear it out.
func (rs RuleColumns) claim(columns []*table.Column, roles ...vocab.RuleRole) {
	for _, c := range columns {
		role := ruleRoleOf(c)
		several := role == vocab.Hours || role == vocab.Slot
		if c.Filled > 0 && slices.Contains(roles, role) && (several || rs[role] == nil) && bearsOut(c, role) {
			rs[role] = append(rs[role], c)
		}
	}
}

func bearsOut(c *table.Column, role vocab.RuleRole) bool {
	switch role {
	case vocab.RunningCost, vocab.SupervisorLimit:
		return c.Mostly(startsWithFigure)
	case vocab.Optional:
		return c.Mostly(vocab.IsMark)
	case vocab.Start, vocab.End:
		return c.Mostly(func(cell string) bool { return clockAlone.MatchString(cell) || vocab.IsUnscheduled(cell) })
	case vocab.Hours:
		// Neither a duration, nor when a form was sent.
		return !c.Mostly(func(cell string) bool { return startsWithFigure(cell) && !hasRange.MatchString(cell) }) && !c.Mostly(isTimestamp)
	case vocab.Days:
		return !c.Mostly(isTimestamp) && !c.Mostly(func(cell string) bool { return len(cell) < 3 && vocab.IsNumber(cell) })
	}
	return true
}

func (rs RuleColumns) describe() []string {
	var parts []string
	for _, r := range ruleNames {
		if columns := rs[r.role]; len(columns) > 0 {
			parts = append(parts, r.name+" in "+table.Names(columns))
		}
	}
	return parts
}

func (r rowReader) rules(course *Course, rs RuleColumns) {
	course.Meets = r.times(rs)
	course.section = r.filled(rs.first(vocab.Section))
	course.Limit = r.places(rs.first(vocab.SupervisorLimit))
	mark := vocab.MarkOf(r.cell(rs.first(vocab.Optional)))
	course.Optional = mark.Kind == vocab.Opinion || mark.Kind == vocab.Figure && mark.Value > 0
	switch costs := r.costs(rs.first(vocab.RunningCost)); {
	case len(costs) > 1:
		r.log.Fail(r.row.Number, "%s has several running costs; write one number", note.Quote(course.Label()))
	case len(costs) == 1:
		course.RunningCost = costs[0]
	}
	course.Info = map[string]string{supervisorField: r.filled(rs.first(vocab.Supervisor)), "room": r.filled(rs.first(vocab.Room))}
	maps.DeleteFunc(course.Info, func(_, value string) bool { return value == "" })
}

func (r rowReader) filled(c *table.Column) string {
	if cell := r.cell(c); !vocab.IsBlank(cell) {
		return vocab.ID(cell)
	}
	return ""
}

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

// intoSections makes sections of the rows that share an id or a name, if a section or a
// time tells them apart. It gives the courses that they are sections of.
func intoSections(rows []Course, log *note.Log) (wholes []Course) {
	for _, members := range namesakes(rows) {
		first := rows[members[0]]
		told := func(u int) bool { return rows[u].section != "" || len(rows[u].Meets) > 0 }
		if len(members) < 2 || slices.ContainsFunc(members, func(u int) bool { return !told(u) }) {
			continue
		}
		whole := NewCourse(first.Label(), "")
		sharedID := exactKey(first.ID) == exactKey(rows[members[1]].ID)
		if sharedID {
			whole = NewCourse(first.ID, first.Name)
		}
		whole.Sections = members
		for i, u := range members {
			row := &rows[u]
			mark := cmp.Or(row.section, fmt.Sprint(i+1))
			row.Course = whole.ID
			if row.Name != "" {
				row.Name = marked(row.Name, mark)
			}
			if sharedID {
				row.ID = marked(row.ID, mark)
			}
		}
		log.Offer("rules", first.Row, "%s has %d rows, which are taken for its sections; nobody takes two", note.Quote(whole.Label()), len(members))
		wholes = append(wholes, whole)
	}
	return wholes
}

// marked gives "Law B" for "B", and also for "Law B".
func marked(course, section string) string {
	if len(section) > len(course) && strings.HasPrefix(suggest.Fold(section), suggest.Fold(course)) {
		return section
	}
	return course + " " + section
}

// namesakes groups rows by their id or, where that is theirs alone, by their name.
func namesakes(rows []Course) [][]int {
	bearers := map[string]int{}
	for _, row := range rows {
		bearers[exactKey(row.ID)]++
	}
	var groups [][]int
	position := map[[2]string]int{}
	for u, row := range rows {
		key := [2]string{exactKey(row.ID), ""}
		if bearers[key[0]] == 1 && row.Name != "" {
			key = [2]string{"", exactKey(row.Name)}
		}
		if _, seen := position[key]; !seen {
			position[key], groups = len(groups), append(groups, nil)
		}
		groups[position[key]] = append(groups[position[key]], u)
	}
	return groups
}
