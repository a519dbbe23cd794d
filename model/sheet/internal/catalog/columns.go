package catalog

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Vocabulary is what a course sheet is expected to hold.
var Vocabulary = table.Vocabulary{
	IsHeader: func(cell string) bool { return vocab.UnitRoleOf(cell) != vocab.UnitUnknown },
	IsValue:  func(string) bool { return false },
}

// Columns are the columns of a course sheet that are read. Any may be nil.
type Columns struct {
	ID, Name, Capacity              *table.Column
	Minimum, Maximum, Extra, Active *table.Column
	Costs                           []*table.Column
	Rules                           RuleColumns
}

// Complete fills in by their headers, or else by their content, the columns that were not chosen.
func (cs *Columns) Complete(t *table.Table, log *note.Log) {
	// These two would pass for the price of a place and for a capacity.
	cs.Rules = RuleColumns{}
	cs.Rules.claim(cs.Unread(t), vocab.RunningCost)
	if cs.listsSupervisorsBesideCourses(t) {
		cs.Rules.claim(cs.Unread(t), vocab.SupervisorLimit)
	}
	for _, c := range t.Columns {
		if !cs.has(c) {
			cs.claim(c, log)
		}
	}
	if cs.Capacity == nil {
		cs.Capacity, cs.Maximum = cs.Maximum, nil
	}
	if cs.Name == nil {
		cs.Name = cs.first(t, func(c *table.Column) bool {
			return cs.ID == nil && c.Variety() == 1 && !c.Mostly(vocab.IsEmail) && !c.Mostly(vocab.IsMoment) && !c.Mostly(vocab.IsNumber)
		})
	}
	if cs.Name == nil && cs.ID == nil {
		cs.ID = cs.first(t, func(c *table.Column) bool { return c.Variety() == 1 })
	}
	if cs.Capacity == nil {
		cs.guessCapacity(t, log)
	}
	cs.Rules.claim(cs.Unread(t), vocab.Hours, vocab.Days, vocab.Start, vocab.End, vocab.Slot, vocab.Section, vocab.Supervisor, vocab.Room, vocab.Optional)
	if cs.Rules[vocab.Start] == nil || cs.Rules[vocab.End] == nil {
		delete(cs.Rules, vocab.Start)
		delete(cs.Rules, vocab.End)
	}
	if cs.Name == nil && cs.ID != nil && (isCodes(cs.ID) || cs.ID.Mostly(vocab.IsNumber)) {
		cs.guessName(t, log)
	}
}

// guessName takes the first column beside the ids whose short texts all differ.
func (cs *Columns) guessName(t *table.Table, log *note.Log) {
	const longest = 150
	isName := func(cell string) bool {
		return len(cell) <= longest && !vocab.IsMark(cell) && !vocab.IsEmail(cell) && !vocab.IsMoment(cell) && !strings.Contains(cell, "://")
	}
	cs.Name = cs.first(t, func(c *table.Column) bool {
		return ruleRoleOf(c) == vocab.NoRule && c.Filled == cs.ID.Filled && c.Variety() == 1 && c.Share(isName) > 0.8
	})
	if cs.Name != nil {
		log.Offer("unit-name", 0, "column %s is taken for the names of the courses", cs.Name)
	}
}

// listsSupervisorsBesideCourses is false where the supervisors are themselves what is chosen.
func (cs *Columns) listsSupervisorsBesideCourses(t *table.Table) bool {
	isSupervisor := func(c *table.Column) bool { return ruleRoleOf(c) == vocab.Supervisor }
	isCourse := func(c *table.Column) bool { return c == cs.Name || vocab.UnitRoleOf(c.Label) == vocab.UnitName }
	return cs.first(t, isSupervisor) != nil && slices.ContainsFunc(t.Columns, isCourse)
}

func (cs *Columns) claim(c *table.Column, log *note.Log) {
	role := vocab.UnitRoleOf(c.Label)
	figures := c.Mostly(startsWithFigure)
	var slot **table.Column
	switch {
	case c.Filled == 0:
	case role == vocab.UnitID:
		slot = &cs.ID
	case role == vocab.UnitName:
		slot = &cs.Name
	case role == vocab.Active:
		slot = &cs.Active
	case role == vocab.Cost && figures:
		cs.Costs = append(cs.Costs, c)
	case figures:
		slot = map[vocab.UnitRole]**table.Column{
			vocab.Capacity: &cs.Capacity, vocab.Minimum: &cs.Minimum, vocab.Maximum: &cs.Maximum, vocab.Extra: &cs.Extra,
		}[role]
	}
	switch {
	case slot == nil:
	case *slot == nil:
		*slot = c
	case slot == &cs.Name && cs.ID == nil && isCodes(cs.Name) && !isCodes(c):
		cs.ID, cs.Name = cs.Name, c
	case slot == &cs.Name && cs.ID == nil && !isCodes(cs.Name) && isCodes(c):
		cs.ID = c
	case (slot == &cs.Name || slot == &cs.ID) && c.Variety() > (*slot).Variety():
		*slot = c
	case figures && slot != &cs.ID:
		log.Note(0, "column %s is read, and the similar %s is not", *slot, c)
	}
}

func startsWithFigure(cell string) bool {
	_, ok := vocab.Amount(cell)
	return ok || strings.ContainsAny(cell[:1], "0123456789[")
}

func isCodes(c *table.Column) bool {
	return c.Variety() == 1 && c.Mostly(func(cell string) bool {
		return strings.ContainsAny(cell, "0123456789") && !strings.Contains(cell, " ")
	})
}

// guessCapacity takes the only other column of a bare list, if it has whole numbers.
func (cs *Columns) guessCapacity(t *table.Table, log *note.Log) {
	c := cs.first(t, func(c *table.Column) bool {
		return c.Share(func(cell string) bool { _, ok := vocab.Whole(cell); return ok }) == 1
	})
	if c != nil && len(t.Columns) == 2 && vocab.RoleOf(c.Label) == vocab.Unknown {
		cs.Capacity = c
		log.Offer("unit-capacity", 0, "column %s is taken for the capacity, being the only one with numbers", c)
	}
}

func (cs *Columns) first(t *table.Table, test func(*table.Column) bool) *table.Column {
	for _, c := range t.Columns {
		if c.Filled > 0 && !cs.has(c) && test(c) {
			return c
		}
	}
	return nil
}

func (cs *Columns) has(c *table.Column) bool {
	return slices.Contains(cs.Costs, c) || cs.Rules.has(c) ||
		slices.Contains([]*table.Column{cs.ID, cs.Name, cs.Capacity, cs.Minimum, cs.Maximum, cs.Extra, cs.Active}, c)
}

// String says what is read from where.
func (cs *Columns) String() string {
	var parts []string
	names := []string{"ids", "names", "capacity", "minimum", "maximum", "extra places", "whether it runs"}
	for i, c := range []*table.Column{cs.ID, cs.Name, cs.Capacity, cs.Minimum, cs.Maximum, cs.Extra, cs.Active} {
		if c != nil {
			parts = append(parts, names[i]+" in "+c.String())
		}
	}
	if len(cs.Costs) > 0 {
		parts = append(parts, "costs in "+table.Names(cs.Costs))
	}
	return strings.Join(append(parts, cs.Rules.describe()...), ", ")
}

// Unread lists the table's other columns.
func (cs *Columns) Unread(t *table.Table) []*table.Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), cs.has)
}

// HasSections reports whether a column tells apart the rows of one course.
func (cs *Columns) HasSections() bool { return cs.Rules[vocab.Section] != nil }

// Currency gives the one that the costs are written in, if any.
func (cs *Columns) Currency() string {
	for _, c := range cs.Costs {
		if currency := vocab.CurrencyIn(c.Sample + " " + strings.Join(c.Labels, " ")); currency != "" {
			return currency
		}
	}
	return ""
}
