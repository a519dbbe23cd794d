package table

import (
	"fmt"
	"slices"
	"strings"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/note"
)

// Select finds the columns that a text such as "C,E-G" or "Wish 1,Wish 2"
// names, in its order. A header comes before a letter, unless that is written $C.
func (t *Table) Select(names string) ([]*Column, error) {
	var chosen []*Column
	parts := strings.Split(names, ",")
	for len(parts) > 0 && strings.TrimSpace(names) != "" {
		// Headers may have commas too, so the longest name wins.
		var found []*Column
		n := min(len(parts), 8)
		for ; n > 0; n-- {
			if found = t.span(strings.Join(parts[:n], ",")); found != nil {
				break
			}
		}
		if found == nil {
			return nil, t.noSuchColumn(strings.TrimSpace(parts[0]))
		}
		for _, c := range found {
			if !slices.Contains(chosen, c) {
				chosen = append(chosen, c)
			}
		}
		parts = parts[n:]
	}
	return chosen, nil
}

func (t *Table) span(name string) []*Column {
	if i := t.find(name); i >= 0 {
		return t.Columns[i : i+1]
	}
	for at, r := range name {
		if r != '-' && r != ':' {
			continue
		}
		if from, to := t.find(name[:at]), t.find(name[at+1:]); 0 <= from && from <= to {
			return t.Columns[from : to+1]
		}
	}
	return nil
}

func (t *Table) find(name string) int {
	if i := t.headed(name); i >= 0 {
		return i
	}
	letter := strings.ToUpper(strings.TrimPrefix(strings.TrimSpace(name), "$"))
	return slices.IndexFunc(t.Columns, func(c *Column) bool { return Letter(c.Index) == letter })
}

func (t *Table) headed(name string) int {
	name = suggest.Fold(name)
	return slices.IndexFunc(t.Columns, func(c *Column) bool {
		return slices.ContainsFunc(c.Labels, func(label string) bool { return suggest.Fold(label) == name })
	})
}

func (t *Table) noSuchColumn(name string) error {
	var labels []string
	for _, c := range t.Columns {
		labels = append(labels, c.Labels...)
	}
	if nearest, ok := suggest.Nearest(name, labels); ok {
		return fmt.Errorf("there is no column %s; did you mean %s?", note.Quote(name), note.Quote(nearest))
	}
	return fmt.Errorf("there is no column %s; give its header or its letter", note.Quote(name))
}

// References gives for each column a name that [Table.Select] cannot mistake.
func (t *Table) References() map[*Column]string {
	headers := map[string]bool{}
	for _, c := range t.Columns {
		for _, label := range c.Labels {
			headers[strings.ToUpper(label)] = true
		}
	}
	names := map[*Column]string{}
	for _, c := range t.Columns {
		if names[c] = Letter(c.Index); headers[names[c]] {
			names[c] = "$" + names[c]
		}
	}
	return names
}

// Ranges writes columns as briefly as [Table.Select] takes them: "C-F,H".
func (t *Table) Ranges(columns []*Column) string {
	references := t.References()
	var ranges []string
	for len(columns) > 0 {
		n := 1
		for n < len(columns) && columns[n].Index == columns[0].Index+n {
			n++
		}
		name := references[columns[0]]
		if n > 1 {
			name += "-" + references[columns[n-1]]
		}
		ranges, columns = append(ranges, name), columns[n:]
	}
	return strings.Join(ranges, ",")
}

// Names lists columns for a message, and leaves out the middle of a long list.
func Names(columns []*Column) string { return someNames(columns, 5) }

// AllNames is like Names, but leaves none out unless there are too many to read.
func AllNames(columns []*Column) string { return someNames(columns, 40) }

func someNames(columns []*Column, most int) string {
	var names []string
	for i, c := range columns {
		switch {
		case len(columns) <= most || i < 2 || i == len(columns)-1:
			names = append(names, c.String())
		case i == 2:
			names = append(names, fmt.Sprintf("%d more", len(columns)-3))
		}
	}
	return strings.Join(names, ", ")
}
