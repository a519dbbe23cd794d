// Package roster works out who is who in a table: which rows are one student's,
// which submission counts, and what each student is called.
package roster

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Columns are the columns that say who a student is. Any may be nil.
type Columns struct {
	ID   []*table.Column // if she chose any, they alone tell students apart, together
	Name []*table.Column // joined by spaces
	Keep []*table.Column // carried into the exports

	Weight, Team *table.Column

	number, username, email, rowID *table.Column
	time, finished, count          *table.Column
	doubts                         []namesakes
	orders                         []bool // see dateOrders
}

// Complete fills in, from the columns that hold no wishes, those that were not
// chosen. student is known to hold the students, or is nil.
func (cs *Columns) Complete(free []*table.Column, student *table.Column) {
	free = slices.DeleteFunc(slices.Clone(free), func(c *table.Column) bool { return c.Filled == 0 })
	byRole := map[vocab.Role][]*table.Column{}
	for _, c := range free {
		role := roleOf(c, c == student)
		byRole[role] = append(byRole[role], c)
	}
	cs.number, cs.username = fullest(byRole[vocab.StudentNumber]), fullest(byRole[vocab.Username])
	cs.email, cs.rowID = fullest(byRole[vocab.Email]), fullest(byRole[vocab.RowID])
	cs.finished, cs.count = fullest(byRole[vocab.Finished]), fullest(byRole[vocab.Count])
	for _, c := range byRole[vocab.Time] {
		if cs.time == nil || vocab.IsEnd(c.Label) {
			cs.time = c
		}
	}
	if student != nil && cs.rowID != nil && cs.rowID.Variety() == 1 && cs.rowID != student {
		cs.rowID = nil // it numbers the wishes
	}
	if cs.Name == nil {
		cs.Name = nameColumns(byRole)
	}
	if len(cs.Name) == 0 && cs.ID == nil && cs.number == nil && cs.username == nil && cs.email == nil {
		cs.guess(byRole[vocab.Unknown])
	}
	if len(cs.Name) == 0 {
		cs.guessName(byRole[vocab.Unknown])
	}
	if cs.Keep == nil {
		cs.Keep = byRole[vocab.Class]
	}
}

// roleOf lets the content correct the header.
func roleOf(c *table.Column, isStudent bool) vocab.Role {
	switch {
	case vocab.IsOfOthers(c.Label) && c.Role != vocab.Class:
		return vocab.Clutter
	case c.Mostly(vocab.IsEmail):
		return vocab.Email
	case c.Role == vocab.Email:
		return vocab.Username
	case c.Role == vocab.Unknown && c.Mostly(vocab.IsMoment) && c.Mostly(func(cell string) bool { return strings.Contains(cell, ":") }):
		return vocab.Time
	case c.Role != vocab.Student && (c.Role != vocab.Unknown || !isStudent):
		return c.Role
	case c.Mostly(isCode):
		return vocab.StudentNumber
	}
	return vocab.Name
}

func isCode(cell string) bool {
	return strings.ContainsAny(cell, "0123456789") && !strings.Contains(cell, " ")
}

func fullest(columns []*table.Column) *table.Column {
	if len(columns) == 0 {
		return nil
	}
	return slices.MaxFunc(columns, func(a, b *table.Column) int { return len(a.Values) - len(b.Values) })
}

func nameColumns(byRole map[vocab.Role][]*table.Column) []*table.Column {
	first, last, name := fullest(byRole[vocab.FirstName]), fullest(byRole[vocab.LastName]), fullest(byRole[vocab.Name])
	switch {
	case first != nil && last != nil:
		return []*table.Column{first, last}
	case first != nil && name != nil && !name.Mostly(func(cell string) bool { return hasFirstName(cell, first) }):
		// Beside a first name, "Name" and "Nom" are the last name.
		return []*table.Column{first, name}
	}
	for _, c := range []*table.Column{name, last, first} {
		if c != nil {
			return []*table.Column{c}
		}
	}
	return nil
}

func hasFirstName(name string, first *table.Column) bool {
	words := strings.Fields(strings.ReplaceAll(name, ",", " "))
	return len(words) > 1 && slices.ContainsFunc(words, func(word string) bool { return first.Values[word] > 0 })
}

// guess takes the first column whose short values seldom repeat.
func (cs *Columns) guess(unknown []*table.Column) {
	for _, c := range unknown {
		switch {
		case c.Variety() < 0.7 || c.Mostly(vocab.IsMoment) || c.Mostly(func(cell string) bool { return len(cell) > 50 }):
			continue
		case cs.rowID != nil && c.Mostly(func(cell string) bool { return len(cell) < 3 && vocab.IsNumber(cell) }):
			continue // marks, in a question that is not read
		case c.Mostly(isCode):
			cs.number = c
		default:
			cs.Name = []*table.Column{c}
		}
		return
	}
}

// guessName takes a column beside a key, if it has what look like full names.
func (cs *Columns) guessName(unknown []*table.Column) {
	const enoughRows = 4
	for _, c := range unknown {
		beside := func(key *table.Column) bool {
			return max(key.Index-c.Index, c.Index-key.Index) == 1 && 10*c.Filled >= 9*key.Filled
		}
		if c.Filled >= enoughRows && c.Variety() >= 0.7 && c.Share(isFullName) >= 0.8 && slices.ContainsFunc(cs.Keys(), beside) {
			cs.Name = []*table.Column{c}
			return
		}
	}
}

func isFullName(cell string) bool {
	words := strings.Fields(cell)
	if len(words) < 2 || len(words) > 5 || strings.ContainsAny(cell, "0123456789;:!?@") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(words[0])
	last, _ := utf8.DecodeRuneInString(words[len(words)-1])
	return !unicode.IsLower(first) && !unicode.IsLower(last)
}

// Keys lists the columns that tell students apart, the one that gives their ids first.
func (cs *Columns) Keys() []*table.Column {
	if cs.ID != nil {
		return cs.ID
	}
	keys := present(cs.number, cs.username, cs.email)
	if len(keys) == 0 {
		return present(cs.rowID)
	}
	return keys
}

// Used lists every column that is read.
func (cs *Columns) Used() []*table.Column {
	return slices.Concat(cs.Keys(), cs.Name, cs.Keep, present(cs.number, cs.username, cs.email, cs.time, cs.finished, cs.count, cs.Weight, cs.Team))
}

// Kept lists the columns that are carried into the exports.
func (cs *Columns) Kept() []*table.Column {
	always := present(cs.number, cs.username, cs.email)
	return append(slices.DeleteFunc(slices.Clone(cs.Keep), func(c *table.Column) bool { return slices.Contains(always, c) }), always...)
}

// OtherUses says what is made of the columns that are about the submission.
func (cs *Columns) OtherUses() []string {
	var uses []string
	add := func(c *table.Column, use string) {
		if c != nil {
			uses = append(uses, c.String()+", "+use)
		}
	}
	add(cs.time, "to find a student's last submission")
	add(cs.finished, "to point out unfinished forms")
	add(cs.count, "for the number of courses to take")
	add(cs.Weight, "for the weight of her wishes")
	add(cs.Team, "for the teams that stay together")
	return uses
}

func present(columns ...*table.Column) []*table.Column {
	return slices.DeleteFunc(columns, func(c *table.Column) bool { return c == nil })
}

func (cs *Columns) value(row grid.Row, c *table.Column) string {
	if c == nil {
		return ""
	}
	cell := table.OneLine(row.Cell(c.Index))
	switch {
	case c == cs.email && vocab.IsEmail(cell):
		return strings.ToLower(cell)
	case c.Values[cell] == 0 && vocab.IsBlank(cell):
		return ""
	}
	return vocab.ID(cell)
}

func (cs *Columns) name(row grid.Row) string {
	var parts []string
	for _, c := range cs.Name {
		// Na and Nil are names.
		if part := table.OneLine(row.Cell(c.Index)); part != "" && (len(cs.Name) > 1 || len(part) <= 4 || !vocab.IsBlank(part)) {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, " ")
}

func (cs *Columns) info(row grid.Row) map[string]string {
	info := map[string]string{}
	for _, c := range cs.Kept() {
		key, value := c.Label, cs.value(row, c)
		switch {
		case c == cs.email:
			key = "email"
		case c == cs.username:
			key = "username"
		case key == "":
			key = table.Letter(c.Index)
		}
		if value != "" {
			info[key] = value
		}
	}
	return info
}
