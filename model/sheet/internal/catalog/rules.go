package catalog

import (
	"maps"
	"slices"

	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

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
	course.Meets, course.timeMistake = r.times(rs)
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
