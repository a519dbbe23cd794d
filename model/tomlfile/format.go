package tomlfile

import (
	"bytes"
	"fmt"
	"slices"

	"allot/model"
)

// Format writes a new, commented file that [Parse] reads back as the same
// scenario, which must be one that [model.NewProblem] accepts.
//
// Ranks survive if a file can state them: they follow one scale for all tasks,
// or they number a task's distinct dissatisfactions. Others come back numbered so.
func Format(s model.Scenario) []byte {
	w := writer{Scenario: s, plan: planWishes(s)}
	w.settings()
	w.section(len(s.Units), unitsComment, w.unit)
	w.section(len(s.Tasks), w.tasksComment(), w.task)
	w.section(len(s.Groups), groupsComment, w.group)
	w.section(len(s.Teams), teamsComment, w.team)
	w.section(len(s.Quotas), quotasComment, w.quota)
	w.out.WriteString(changeTables(s.Changes))
	w.table(publishedLines(s.Tasks, s.Published))
	return w.out.Bytes()
}

const (
	fileComment = `# A scenario for allot. Edit it freely: saving from allot rewrites only the
# changes, the decision and what follows it, and leaves the rest as it is.
`
	unitsComment = `# capacity is the number of places that cost nothing. To offer more, list what
# each further place costs, cheapest first: extra = [5, 10]. A unit may also
# have a minimum, and a maximum up to which its last cost repeats.
`
	rankingComment = `# A ranking lists ids of units, best first; an inner list is a tie.
`
	wishesComment = `# wishes gives the dissatisfaction with each unit: 0 is best, inf impossible.
`
	unnamedComment = `# A unit that is not named is impossible, unless otherwise gives it a
# dissatisfaction. count = 2 asks for two different units.
`
	groupsComment = `# At most one task of a group may sit in its unit or, if it names none, in any
# one unit.
`
)

type writer struct {
	model.Scenario
	plan wishPlan
	out  bytes.Buffer
}

func (w *writer) text(key, text string) { w.out.WriteString(textLine(key, text)) }

func (w *writer) line(wanted bool, key string, value any) {
	if wanted {
		fmt.Fprintf(&w.out, "%s = %v\n", key, value)
	}
}

func (w *writer) section(tables int, comment string, table func(int)) {
	if tables > 0 {
		w.out.WriteString("\n" + comment)
	}
	for i := range tables {
		table(i)
	}
}

func (w *writer) settings() {
	w.out.WriteString(fileComment + "\n")
	w.line(true, "format", newestFormat)
	w.text("title", w.Title)
	if len(w.plan.ranks) > 0 {
		w.out.WriteString("\n# The dissatisfaction with a first choice, a second, and so on.\n")
		w.line(true, "ranks", literal(w.plan.ranks))
	}
	if w.Otherwise != nil {
		w.out.WriteString("\n# The dissatisfaction with any unit that a task does not name.\n")
		w.line(true, "otherwise", *w.Otherwise)
	}
	w.out.WriteString("\n# Draws the lottery among equally good assignments.\n")
	w.line(true, "seed", w.Seed)
	if w.Words != (model.Words{}) {
		w.out.WriteString("\n# What the screen and the reports call things.\n[words]\n")
		w.text("task", w.Words.Task)
		w.text("tasks", w.Words.Tasks)
		w.text("unit", w.Words.Unit)
		w.text("units", w.Words.Units)
		if w.Words.Person != w.Words.Task || w.Words.People != w.Words.Tasks {
			w.text("person", w.Words.Person)
			w.text("people", w.Words.People)
		}
		w.text("dissatisfaction", w.Words.Dissatisfaction)
		w.text("currency", w.Words.Currency)
	}
}

func (w *writer) table(lines []keyedLine) { w.out.WriteString(tableText(lines)) }

func (w *writer) unit(index int) { w.table(unitLines(w.Units[index])) }

func unitLines(u model.Unit) []keyedLine {
	lines := lineList{{text: "[[unit]]"}}
	lines.add(true, "id", u.ID)
	lines.add(u.Name != "", "name", u.Name)
	lines.add(u.Course != "", "course", u.Course)
	lines.addTimes("meets", u.Meets)
	lines.addPlaces(u.Capacity, u.Extra)
	lines.add(u.Minimum > 0, "minimum", u.Minimum)
	lines.add(u.Optional, "optional", true)
	lines.add(u.RunningCost > 0, "running_cost", u.RunningCost)
	lines.add(u.Locked, "locked", true)
	lines.add(len(u.Info) > 0, "info", u.Info)
	return lines
}

func (l *lineList) addPlaces(capacity int, extra []model.Tier) {
	prices, most := model.Prices(extra), model.Unit{Capacity: capacity, Extra: extra}.Maximum()
	l.add(true, "capacity", capacity)
	l.add(len(prices) > 0, "extra", prices)
	l.add(most > capacity+len(prices), "maximum", most)
}

func (w *writer) tasksComment() string {
	var comment string
	if slices.ContainsFunc(w.plan.tasks, func(t taskWishes) bool { return t.ranked && len(t.named) > 0 }) {
		comment += rankingComment
	}
	if slices.ContainsFunc(w.plan.tasks, func(t taskWishes) bool { return !t.ranked && len(t.named) > 0 }) {
		comment += wishesComment
	}
	return comment + unnamedComment
}

func (w *writer) task(index int) {
	t, wishes := w.Tasks[index], w.plan.tasks[index]
	lines := lineList{{text: "[[task]]"}}
	lines.add(true, "id", t.ID)
	lines.add(t.Name != "", "name", t.Name)
	lines.add(t.Person != "" && t.Person != t.ID, "person", t.Person)
	lines.add(t.Count > 1, "count", t.Count)
	if wishes.ranked || len(wishes.named) == 0 {
		lines.add(true, "ranking", w.ranking(wishes.named))
	} else {
		lines.add(true, "wishes", w.wishTable(wishes.named))
	}
	lines.add(wishes.otherwise != orImpossible(w.Otherwise), "otherwise", wishes.otherwise)
	lines.add(t.Weight > 1, "weight", t.Weight)
	lines.addTimes("busy", t.Busy)
	lines.add(len(t.Info) > 0, "info", t.Info)
	w.table(lines)
}

// ranking has an empty tie for a rank that the task skipped.
func (w *writer) ranking(wishes []model.Wish) [][]string {
	var ties [][]string
	for _, wish := range wishes {
		for len(ties) < wish.Rank {
			ties = append(ties, nil)
		}
		ties[wish.Rank-1] = append(ties[wish.Rank-1], w.Units[wish.Unit].ID)
	}
	return ties
}

// wishTable keeps the order of the wishes, which a map would lose.
func (w *writer) wishTable(wishes []model.Wish) verbatim {
	entries := make([]string, len(wishes))
	for i, wish := range wishes {
		entries[i] = entry(w.Units[wish.Unit].ID, wish.Dissatisfaction)
	}
	return verbatim(inlineTable(entries))
}

func (w *writer) group(index int) {
	g := w.Groups[index]
	lines := lineList{{text: "[[group]]"}}
	lines.add(g.ID != defaultGroupID(index), "id", g.ID)
	if g.Unit != model.EveryUnit {
		lines.add(true, "unit", w.Units[g.Unit].ID)
	}
	lines.add(true, "tasks", w.taskIDs(g.Tasks))
	lines.add(g.Locked, "locked", true)
	w.table(lines)
}

func (w *writer) taskIDs(tasks []int) []string {
	return each(tasks, func(t int) string { return w.Tasks[t].ID })
}
