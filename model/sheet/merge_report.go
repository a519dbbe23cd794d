package sheet

import (
	"fmt"
	"strings"

	"allot/model"
)

func (c *comparison) describeChange(old, fresh model.Task) string {
	before, now := c.style.describe(old.Wishes), c.style.describe(fresh.Wishes)
	switch {
	case before != now:
		return now + "; was " + before
	case c.style.same(old.Wishes, fresh.Wishes):
		return fmt.Sprintf("takes %s; was %d", c.present.Words.CountUnits(fresh.Count), old.Count)
	}
	return now + "; differs in the ratings, or further down"
}

func (c *comparison) noteUnits() {
	for _, change := range c.present.Changes {
		if c.movesToTable(change) {
			said := c.present.Describe(change)
			c.merge.Incorporated = append(c.merge.Incorporated, Entrant{ID: said, Name: said})
		}
	}
	for _, unit := range c.newUnits() {
		c.merge.NewUnits = append(c.merge.NewUnits, Entrant{unit.ID, unit.Label(), fmt.Sprintf("capacity %d", unit.Capacity)})
	}
}

// noteRows leaves out what the first import has said already.
func (c *comparison) noteRows() {
	for _, n := range c.reading.Notes {
		if n.File == c.reading.path && c.rows[n.Row] && n.Option != "no-wishes" {
			c.merge.Notes = append(c.merge.Notes, n)
		}
	}
	if ranks := c.stated.Ranks; len(ranks) > 0 && c.longest > len(ranks) {
		c.merge.Notes = append(c.merge.Notes, Note{File: c.reading.path, Text: fmt.Sprintf(
			"a ranking has %d places, so the scale grows to %v", c.longest, lengthened(ranks, c.longest))})
	}
}

func (c *comparison) doubt(known []entrant) {
	const few = 3
	m, words := &c.merge, c.present.Words
	doubt := func(format string, args ...any) { m.Doubts = append(m.Doubts, fmt.Sprintf(format, args...)) }
	if len(m.Changed) > few && len(m.Changed) > m.Unchanged {
		doubt("the wishes of %s would change, and of only %d stay; this may be another question, or be read in another way than at first",
			words.CountTasks(len(m.Changed)), m.Unchanged)
	}
	numbered := strings.HasPrefix(known[0].id, "student ") && known[0].tasks[0].Name == ""
	if numbered && len(m.Changed)+len(m.Missing) > 0 {
		doubt("no column says who is who, so rows are matched by their order, and a deleted row shifts all below it")
	}
}
