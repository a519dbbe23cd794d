package sheet

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/scale"
)

var nouns = model.Words{Task: "student", Tasks: "students", Unit: "course", Units: "courses"}

// answers are what the students wrote, whatever the kind of file.
type answers struct {
	respondents []respondent
	entries     [][]scale.Entry // by respondent
	hint        scale.Hint
}

// respondent is one student, or several voters with one order.
type respondent struct {
	task               model.Task
	team               string
	row                int
	copies, firstVoter int
	asked              int // wishes; 0 if the form does not tell
}

func (r respondent) name() string { return note.Called(nouns.Task, r.task.Label()) }

func (a *answers) add(r respondent, entries []scale.Entry) {
	a.respondents, a.entries = append(a.respondents, r), append(a.entries, entries)
}

func (im *importer) assemble(a *answers) {
	misread := im.log.Failed()
	units, position := im.orderedUnits()
	im.Scenario = model.Scenario{Title: im.Used.Title, Words: model.Words{Task: nouns.Task, Unit: nouns.Unit, Currency: im.Used.Currency}, Units: units}
	im.Scenario.Quotas = im.courses.Quotas(im.o.SupervisorLimit, im.unitsLog)
	if slices.ContainsFunc(a.respondents, func(r respondent) bool { return r.task.Person != "" }) {
		im.Scenario.Words.Task, im.Scenario.Words.Person = "request", nouns.Task
	}
	// Before sections make ties that no student wrote.
	rule := scale.Decide(a.entries, a.hint, im.o.Best, im.o.Zero)
	for i, entries := range a.entries {
		a.entries[i] = im.spreadOverSections(entries, position)
	}
	im.describeRule(rule, a)
	if rule.Best != "" && !misread {
		grader := im.grade(a, rule)
		im.describeExample(a, rule)
		takesSeveral := func(r respondent) bool { return r.task.Count > 1 || r.task.Person != "" }
		im.courses.NoteUnreadTimes(slices.ContainsFunc(a.respondents, takesSeveral), im.unitsLog)
		im.noteSlips(a, position)
		im.judgeLengths(a, grader)
		im.addTasks(a)
	}
	im.describeUnits()
}

// orderedUnits gives the units, and where each course stands among them.
func (im *importer) orderedUnits() (units []model.Unit, position []int) {
	terms := catalog.Terms{
		Capacity: im.o.Capacity, Extra: im.o.Extra, Costs: im.o.ExtraCost,
		Capacities: im.o.Capacities, Extras: im.o.Extras, Minimums: im.o.Minimums, CostsOf: im.o.ExtraCosts,
	}
	listed := im.courses.Units(terms, im.unitsLog)
	position = make([]int, len(listed))
	for i, u := range im.courses.Order() {
		units, position[u] = append(units, listed[u]), i
	}
	return units, position
}

func (im *importer) courseLabel(u int) string {
	return note.Called(nouns.Unit, im.Scenario.Units[u].Label())
}

func (im *importer) grade(a *answers, rule scale.Rule) *scale.Grader {
	grader := scale.NewGrader(rule, a.entries, im.o.Ranks, im.courseLabel, im.log)
	for i := range a.respondents {
		task := &a.respondents[i].task
		task.Wishes, task.Count = grader.Wishes(a.entries[i], a.respondents[i].name()), cmp.Or(task.Count, im.o.Count)
		task.Refused = grader.Refused(a.entries[i])
		if !im.forMerge {
			task.Count = cmp.Or(task.Count, 1)
		}
	}
	return grader
}

func (im *importer) noteSlips(a *answers, position []int) {
	wished := make([]int, len(position))
	for _, r := range a.respondents {
		for _, w := range r.task.Wishes {
			wished[w.Unit]++
		}
	}
	im.courses.NoteSlips(func(course int) int { return wished[position[course]] }, im.log)
}

// addTasks multiplies the respondents out, unless that would pass the limits.
func (im *importer) addTasks(a *answers) {
	anywhere := make([]model.Wish, len(im.Scenario.Units))
	for u := range anywhere {
		anywhere[u].Unit = u
	}
	var size size
	var kept []respondent
	for _, r := range a.respondents {
		if len(r.task.Wishes) == 0 && im.o.NoWishes == "omit" {
			continue
		} else if len(r.task.Wishes) == 0 && im.o.NoWishes == "anywhere" {
			r.task.Wishes = anywhere
		}
		if size.add(r, im.Scenario.Units); size.tooLarge() {
			im.log.Fail(r.row, "from here on the scenario would pass its limits of %d places, %d wishes or 64 MB; split the sheet", model.MaxPlaces, model.MaxPairs)
			return
		}
		kept = append(kept, r)
	}
	tasks := make([]model.Task, 0, size.tasks)
	for _, r := range kept {
		tasks = append(tasks, slices.Repeat([]model.Task{r.task}, r.copies)...)
		im.rows = append(im.rows, slices.Repeat([]int{r.row}, r.copies)...)
		for i := 1; i < r.copies; i++ {
			tasks[len(tasks)-r.copies+i].ID = voterID(r.firstVoter + i)
		}
	}
	im.Scenario.Tasks = tasks
	im.addTeams(kept)
}

// size measures a scenario before it is built. bytes is a little below the size of its file.
type size struct{ tasks, places, pairs, bytes int }

func (s *size) add(r respondent, units []model.Unit) {
	bytes := len("\n[[task]]\nid = \"\"\nranking = []\n") + len(r.task.ID) + len(r.task.Name)
	for _, w := range r.task.Wishes {
		if w.Rank > 0 {
			bytes += len(units[w.Unit].ID) + len(`"", `)
		}
	}
	s.tasks += r.copies
	s.places += r.copies * min(max(r.task.Count, 1), model.MaxPlaces+1)
	s.pairs += r.copies * len(r.task.Wishes)
	s.bytes += r.copies * bytes
}

func (s *size) tooLarge() bool {
	return s.places > model.MaxPlaces || s.pairs > model.MaxPairs || s.bytes > grid.MaxBytes
}
