package catalog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/note"
)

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

// addWhole leaves a course out whose name is a unit's id, since that wins in a scenario too.
func (c *Catalog) addWhole(whole Course) {
	if u, taken := c.exact[exactKey(whole.ID)]; !taken || u == ambiguous || exactKey(c.Courses[u].ID) != exactKey(whole.ID) {
		c.Add(whole)
	}
}
