package layout

import (
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// moodle finds Fair Allocation's columns: "Law", "Law - Text" and "Law - Allocation".
// In a language whose words are not known, it takes both further columns to tell.
func (r recogniser) moodle() *Plan {
	further, known := map[string][]*table.Column{}, map[string]bool{}
	for _, c := range r.candidates {
		if words := vocab.Words(c.Label); len(words) > 1 && vocab.IsMoodleSuffix(words[len(words)-1]) {
			course := strings.Join(words[:len(words)-1], " ")
			further[course], known[course] = append(further[course], c), true
		} else if at := strings.LastIndex(c.Label, " - "); at > 0 && !c.Mostly(vocab.IsNumber) {
			course := vocab.Key(c.Label[:at])
			further[course] = append(further[course], c)
		}
	}
	plan, repeated := &Plan{Kind: PerCourse}, map[*table.Column]bool{}
	for _, c := range r.where(func(c *table.Column) bool { return c.Filled == 0 || c.Mostly(vocab.IsNumber) }) {
		if course := vocab.Key(c.Label); known[course] || len(further[course]) == 2*len(r.where(func(other *table.Column) bool { return other.Label == c.Label })) {
			plan.Repeats, repeated[c] = append(plan.Repeats, further[course]...), true
		}
	}
	if len(repeated) < 2 {
		return nil
	}
	plan.Columns = r.where(func(c *table.Column) bool { return repeated[c] || r.courses.HasExactly(c.Label) && isMarked(c) })
	for _, c := range plan.Columns {
		plan.names = append(plan.names, c.Label)
	}
	return plan
}

func isMarked(c *table.Column) bool { return c.Filled == 0 || c.Share(vocab.IsMark) >= 0.5 }

// namedCourses finds columns that are headed by the names of listed courses.
func (r recogniser) namedCourses() *Plan {
	named := r.where(func(c *table.Column) bool {
		name, ok := r.listedName(c)
		return ok && !vocab.IsNumber(name)
	})
	if len(named) < min(2, max(1, len(r.courses.Courses))) || !slices.ContainsFunc(named, func(c *table.Column) bool { return !c.Mostly(r.courses.Has) || isMarked(c) }) {
		return nil
	}
	return r.listedColumns()
}

// listedColumns takes the first column of each listed course, and those of
// courses that the list should have had.
func (r recogniser) listedColumns() *Plan {
	var known, again []*table.Column
	taken := map[int]bool{}
	for _, c := range r.candidates {
		if name, ok := r.listedName(c); ok {
			if u, _ := r.courses.Find(name); taken[u] && u >= 0 {
				again = append(again, c)
			} else {
				known, taken[u] = append(known, c), true
			}
		}
	}
	if len(known) == 0 {
		return nil
	}
	columns := r.where(func(c *table.Column) bool {
		return slices.Contains(known, c) || !slices.Contains(again, c) && r.belongs(c, known)
	})
	return &Plan{Kind: PerCourse, Columns: columns, names: r.courseNames(columns)}
}

// belongs reports whether a column is one of the courses', although its header names none.
func (r recogniser) belongs(c *table.Column, known []*table.Column) bool {
	if c.Filled == 0 || c.Label == "" || isPersonal(c) || isRule(c) || !isMarked(c) {
		return false
	}
	if question := questionOf(known[0].Label); question != "" {
		return question == questionOf(c.Label)
	}
	if _, near := r.courses.Nearest(c.Label); near && len(known) < len(r.courses.Courses) {
		return true
	}
	beside := known[0].Index-1 <= c.Index && c.Index <= known[len(known)-1].Index+1
	return beside && r.sharesScale(c, known)
}

// sharesScale reports whether a column's marks are like the others', and fit in among their ranks.
func (r recogniser) sharesScale(c *table.Column, others []*table.Column) bool {
	kinds, highest := map[vocab.MarkKind]bool{}, model.Number(0)
	for _, other := range others {
		for value := range other.Values {
			mark := vocab.MarkOf(value)
			kinds[mark.Kind], highest = true, max(highest, mark.Value)
		}
	}
	someAlike := c.Share(func(value string) bool { return kinds[vocab.MarkOf(value).Kind] }) > 0
	alike := c.Share(func(value string) bool {
		mark := vocab.MarkOf(value)
		if mark.Kind == vocab.Opinion || mark.Kind == vocab.Refusal {
			return kinds[vocab.Opinion] || kinds[mark.Kind] || mark.Kind == vocab.Refusal && someAlike
		}
		return kinds[mark.Kind] && mark.Value <= 2*highest+model.One
	})
	spoilsRanks := r.rankedRows(others) >= 0.8 && r.rankedRows(append(slices.Clone(others), c)) < 0.5
	return alike > 0.6 && !spoilsRanks
}

// rankedRows is the part of the rows whose marks in the columns run 1, 2, 3.
func (r recogniser) rankedRows(columns []*table.Column) float64 {
	return r.shareOfRows(columns, runsFromOne)
}

func runsFromOne(cells []string) bool {
	var values []model.Number
	for _, cell := range cells {
		if mark := vocab.MarkOf(cell); mark.Kind != vocab.Opinion && mark.Value > 0 {
			values = append(values, mark.Value)
		}
	}
	slices.Sort(values)
	n := len(values)
	return n > 0 && values[0] == model.One && values[n-1] == model.Number(n)*model.One && len(slices.Compact(values)) == n
}

// tiedRows is the part of the rows in which a value occurs twice among the columns.
func (r recogniser) tiedRows(columns []*table.Column) float64 { return r.shareOfRows(columns, hasTie) }

func hasTie(cells []string) bool {
	cells = slices.DeleteFunc(cells, func(cell string) bool { return cell == "" || cell == "0" })
	slices.Sort(cells)
	n := len(cells)
	return len(slices.Compact(cells)) < n
}

func (r recogniser) shareOfRows(columns []*table.Column, test func(cells []string) bool) float64 {
	rows, passed := r.sample(), 0
	for _, row := range rows {
		cells := make([]string, len(columns))
		for i, c := range columns {
			if cell := row.Cell(c.Index); c.Values[cell] > 0 {
				cells[i] = vocab.ID(cell)
			}
		}
		if test(cells) {
			passed++
		}
	}
	return float64(passed) / float64(max(1, len(rows)))
}

// markedColumns finds columns of marks under headers that only their content shows to be courses.
func (r recogniser) markedColumns() *Plan {
	if r.courses.Listed() {
		if len(r.where(func(c *table.Column) bool { _, ok := r.listedName(c); return ok })) < 2 {
			return nil
		}
		return r.listedColumns()
	}
	marked := r.where(func(c *table.Column) bool {
		return c.Label != "" && isMarked(c) && !isPersonal(c) && !isRule(c) && !vocab.IsRemark(c.Label) || questionOf(c.Label) != "" && isMarked(c)
	})
	for _, columns := range groupsOf(marked, groupOf) {
		if groupOf(columns[0]) == "" {
			columns = r.trimmed(columns)
		}
		if len(columns) < 2 || !slices.ContainsFunc(columns, func(c *table.Column) bool { return c.Filled > 0 }) {
			continue
		}
		if rest := slices.DeleteFunc(marked, func(c *table.Column) bool { return c.Filled == 0 || groupOf(c) != "" || slices.Contains(columns, c) }); len(rest) > 0 {
			r.log.Offer("columns", 0, "not taken for courses, being unlike the others: %s", table.Names(rest))
		}
		return r.planOf(PerCourse, columns)
	}
	return nil
}

// trimmed drops the columns at either end that are on another scale, such as an id or a consent.
func (r recogniser) trimmed(columns []*table.Column) []*table.Column {
	strays := func(c *table.Column, others []*table.Column) bool { return c.Filled > 0 && !r.sharesScale(c, others) }
	for len(columns) > 2 {
		last := len(columns) - 1
		switch {
		case strays(columns[0], columns[1:]):
			columns = columns[1:]
		case strays(columns[last], columns[:last]):
			columns = columns[:last]
		default:
			return columns
		}
	}
	return columns
}

// groupsOf gathers the columns that share a key, in the order of their first.
func groupsOf(columns []*table.Column, key func(*table.Column) string) [][]*table.Column {
	var groups [][]*table.Column
	position := map[string]int{}
	for _, c := range columns {
		k := key(c)
		if _, seen := position[k]; !seen {
			position[k], groups = len(groups), append(groups, nil)
		}
		groups[position[k]] = append(groups[position[k]], c)
	}
	return groups
}
