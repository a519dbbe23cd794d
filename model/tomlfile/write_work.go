package tomlfile

import (
	"maps"
	"slices"
	"strings"

	"allot/model"
)

func changeLines(c model.Change) []keyedLine {
	lines := lineList{{text: "[[change]]"}}
	lines.add(true, "do", string(c.Do))
	for _, v := range c.Values() {
		lines.add(true, v.Key, v.Value)
	}
	lines.add(c.Note != "", "note", c.Note)
	return lines
}

func changeTables(changes []model.Change) string {
	return strings.Join(each(each(changes, changeLines), tableText), "")
}

func decisionLines(tasks []model.Task, d *model.Decision) []keyedLine {
	if d == nil {
		return nil
	}
	lines := lineList{{text: "[decision]"}}
	lines.addTerms(*d)
	lines.addAssignment("decision", tasks, d.Assignment)
	return lines
}

func publishedLines(tasks []model.Task, p *model.Published) []keyedLine {
	if p == nil {
		return nil
	}
	lines := lineList{{text: "[published]"}}
	lines.add(!p.Date.IsZero(), "date", p.Date)
	lines.addAssignment("published", tasks, p.Assignment)
	return lines
}

func bookmarkLines(tasks []model.Task, bookmarks []model.Bookmark) [][]keyedLine {
	tables := make([][]keyedLine, len(bookmarks))
	for i, b := range bookmarks {
		if b.Name == "" {
			b.Name = defaultBookmarkName(i)
		}
		lines := lineList{{text: "[[bookmark]]"}}
		lines.add(true, "name", b.Name)
		lines.add(!b.Date.IsZero(), "date", b.Date)
		lines.add(b.Replaced, "replaced", true)
		lines.add(b.WasPublished, "was_published", true)
		lines.add(b.MoveRule != "", "moves", string(b.MoveRule))
		lines.addTerms(b.Decision)
		lines.add(len(b.Changes) > 0, "changes", inlineChanges(b.Changes))
		lines.addAssignment("bookmark", tasks, b.Assignment)
		tables[i] = lines
	}
	return tables
}

func inlineChanges(changes []model.Change) verbatim {
	var b strings.Builder
	for _, c := range changes {
		entries := each(changeLines(c)[1:], func(line keyedLine) string { return line.text })
		b.WriteString("  " + inlineTable(entries) + ",\n")
	}
	return verbatim("[\n" + b.String() + "]")
}

// addTerms adds all of a decision but its assignment.
func (l *lineList) addTerms(d model.Decision) {
	l.add(d.Threshold <= model.MaxNumber, "threshold", d.Threshold)
	l.add(d.Partial, "partial", true)
	if d.Seed != nil {
		l.add(true, "seed", *d.Seed)
	}
	if c := d.Criteria; c != nil {
		l.add(true, "g1", total(c.G1))
		l.add(true, "g2", total(c.G2))
		l.add(true, "g3", total(c.G3))
	}
}

// total is in quotes where a float would round it.
func total(n model.Number) any {
	const fifteenDigits = 1e15
	if n >= fifteenDigits && n%model.One != 0 {
		return n.String()
	}
	return n
}

// addAssignment lists the tasks in their order, then the ids that none of them has.
func (l *lineList) addAssignment(table string, tasks []model.Task, assignment map[string][]string) {
	*l = append(*l, keyedLine{[2]string{"assignment"}, "[" + table + ".assignment]"})
	left := maps.Clone(assignment)
	take := func(id string) {
		if units, assigned := left[id]; assigned {
			*l = append(*l, keyedLine{[2]string{"assignment", id}, entry(id, units)})
			delete(left, id)
		}
	}
	for t := range tasks {
		take(tasks[t].ID)
	}
	for _, id := range slices.Sorted(maps.Keys(left)) {
		take(id)
	}
}
