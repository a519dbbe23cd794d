package sheet

import (
	"cmp"
	"fmt"
	"slices"

	"allot/model"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/roster"
)

// comparison holds one reading of a sheet against a scenario.
type comparison struct {
	present, stated *model.Problem // with the changes, and without
	reading         *Reading
	merge           Merge

	units    []model.Unit // the scenario's, and then the new ones
	fresh    []model.Task // the sheet's, with wishes for units
	style    wishStyle
	count    int    // for a newcomer, if the sheet gives none
	noWishes string // what becomes of a newcomer without wishes

	restated, missed map[string]bool // the tasks whose wishes a change states, and those that a merge withdrew
	taken            map[string]bool // ids of tasks and persons

	taskEdits []model.Change
	ruleEdits []model.Change    // of the new, which stay changes
	ids       map[string]string // the scenario's id of each task in the sheet
	returning map[string]bool
	rows      map[int]bool // of the new and the changed
	longest   int          // ranking among the edits
	wished    map[int]bool // units among the edits
}

func newComparison(present *model.Problem, reading *Reading, known *catalog.Catalog) *comparison {
	c := &comparison{
		present: present, stated: present.Original(), reading: reading,
		restated: map[string]bool{}, missed: map[string]bool{}, taken: map[string]bool{},
		ids: map[string]string{}, returning: map[string]bool{}, rows: map[int]bool{}, wished: map[int]bool{},
	}
	c.mapUnits(known)
	c.style = newWishStyle(c.units, c.stated.Tasks, c.fresh)
	c.learnHabits()
	for _, change := range present.Changes {
		switch change.Do {
		case model.SetWishes, model.AddTask:
			c.restated[change.Task] = true
		case model.Withdraw:
			c.missed[change.Task] = change.Missing
		}
	}
	return c
}

// mapUnits points the sheet's wishes at the scenario's units, or at new ones.
func (c *comparison) mapUnits(known *catalog.Catalog) {
	c.units = slices.Clone(c.present.Units)
	index := make([]int, len(c.reading.Scenario.Units))
	for i, unit := range c.reading.Scenario.Units {
		u, found := c.present.UnitIndex(unit.ID)
		for _, spelling := range []string{unit.ID, unit.Label()} {
			if !found {
				u, found = known.Find(spelling)
			}
		}
		if !found {
			u, c.units = len(c.units), append(c.units, unit)
		}
		index[i] = u
	}
	c.fresh = slices.Clone(c.reading.Scenario.Tasks)
	for t := range c.fresh {
		wishes := slices.Clone(c.fresh[t].Wishes)
		for i := range wishes {
			wishes[i].Unit = index[wishes[i].Unit]
		}
		c.fresh[t].Wishes = wishes
	}
}

// learnHabits reads from the file's tasks what the first import did. Where none
// lacks wishes, those who gave none may have been left out, and so stay out.
func (c *comparison) learnHabits() {
	counts, habit := make([]int, len(c.stated.Tasks)), "omit"
	for t, task := range c.stated.Tasks {
		counts[t] = task.Count
		if len(task.Wishes) == 0 {
			habit = "keep"
		} else if len(named(task.Wishes)) == 0 {
			habit = "anywhere"
		}
	}
	c.count, c.noWishes = commonest(counts), cmp.Or(c.reading.given.NoWishes, habit)
}

func (c *comparison) run() error {
	known, fresh := knownEntrants(c.present), entrantsAmong(c.fresh, c.reading.rows)
	for _, e := range known {
		c.taken[e.id] = true
		for _, task := range e.tasks {
			c.taken[task.ID] = true
		}
	}
	seen := make([]bool, len(known))
	for f, k := range roster.Match(peopleOf(known), peopleOf(fresh)) {
		if k == roster.Nobody {
			c.welcome(fresh[f], c.freeID(fresh[f].id))
			continue
		}
		seen[k] = true
		if err := c.update(known[k], fresh[f]); err != nil {
			return err
		}
	}
	for k, e := range known {
		if !seen[k] && !e.byHand {
			c.miss(e)
		}
	}
	c.joinTeams()
	c.noteUnits()
	c.noteRows()
	c.doubt(known)
	return nil
}

func (c *comparison) freeID(id string) string {
	free := id
	for n := 2; c.taken[free]; n++ {
		free = fmt.Sprintf("%s (%d)", id, n)
	}
	c.taken[free] = true
	return free
}

// welcome adds the tasks of a person under an id.
func (c *comparison) welcome(e entrant, id string) {
	for _, task := range e.tasks {
		add := model.Change{Do: model.AddTask, Task: id + part(task), Name: task.Name, Info: model.Freeze(task.Info)}
		if add.Task != id {
			add.Person = id
		}
		if count := cmp.Or(task.Count, c.count); count > 1 {
			add.Count = count
		}
		entrant := Entrant{add.Task, cmp.Or(task.Name, add.Task), c.style.describe(task.Wishes)}
		switch {
		case len(task.Wishes) > 0:
		case c.noWishes == "omit":
			c.merge.Unwishing = append(c.merge.Unwishing, Entrant{ID: entrant.ID, Name: entrant.Name})
			continue
		case c.noWishes == "anywhere":
			add.Otherwise = model.Freeze(model.Number(0))
			entrant.Detail += ", so goes wherever there is room"
		}
		c.edit(add, task.Wishes, e.row)
		c.ids[task.ID] = add.Task
		if task.Weight > 1 {
			c.ruleEdits = append(c.ruleEdits, model.Change{Do: model.SetWeight, Task: add.Task, Weight: task.Weight})
		}
		c.merge.New = append(c.merge.New, entrant)
	}
}

func (c *comparison) edit(change model.Change, wishes []model.Wish, row int) {
	c.style.state(&change, named(wishes))
	c.stateTheRest(&change, wishes)
	c.taskEdits = append(c.taskEdits, change)
	c.rows[row] = true
	c.longest = max(c.longest, len(change.Ranking.Get()))
	for _, w := range wishes {
		c.wished[w.Unit] = true
	}
}

func (c *comparison) update(known, fresh entrant) error {
	for _, task := range fresh.tasks {
		old, found := known.counterpart(task, len(fresh.tasks) == 1)
		switch {
		case found:
			c.ids[task.ID] = old.ID
			c.updateTask(old, task, fresh.row)
			if known.byHand {
				c.recognise(old, task)
			}
		case part(task) == "":
			return Faults{{File: c.reading.path, Row: fresh.row, Text: fmt.Sprintf(
				"%s has one list of wishes here, but %s in the scenario; it is not plain which to update, so edit them on the screen",
				task.Label(), c.present.Words.CountTasks(len(known.tasks)))}}
		default:
			c.welcome(entrant{tasks: []model.Task{task}, row: fresh.row}, known.id)
		}
	}
	return nil
}

func (c *comparison) updateTask(old, fresh model.Task, row int) {
	entrant := Entrant{ID: old.ID, Name: c.present.TaskLabel(old.ID)}
	t, isPresent := c.present.TaskIndex(old.ID)
	switch {
	case isPresent:
	case c.missed[old.ID]:
		c.returning[old.ID] = true
		c.merge.Back = append(c.merge.Back, entrant)
	default:
		c.merge.StillWithdrawn = append(c.merge.StillWithdrawn, entrant)
		return
	}
	// An empty answer replaces nothing, as within one sheet.
	differs := func(task model.Task) bool {
		return len(fresh.Wishes) > 0 && (!c.style.same(task.Wishes, fresh.Wishes) || fresh.Count > 0 && fresh.Count != task.Count)
	}
	_, hasTable := c.stated.TaskIndex(old.ID)
	if hasTable && differs(old) {
		c.edit(c.restatement(old, fresh), fresh.Wishes, row)
	}
	switch {
	case isPresent && c.restated[old.ID] && differs(c.present.Tasks[t]):
		entrant.Detail = fmt.Sprintf("%s, where the sheet has %s", c.style.describe(c.present.Tasks[t].Wishes), c.style.describe(fresh.Wishes))
		c.merge.Overridden = append(c.merge.Overridden, entrant)
	case hasTable && differs(old) && !c.restated[old.ID]:
		entrant.Detail = c.describeChange(old, fresh)
		c.merge.Changed = append(c.merge.Changed, entrant)
	case isPresent:
		c.merge.Unchanged++
	}
}

// restatement keeps a task's own otherwise.
func (c *comparison) restatement(old, fresh model.Task) model.Change {
	t, _ := c.stated.TaskIndex(old.ID)
	change := model.Change{Do: model.SetWishes, Task: old.ID, Otherwise: c.stated.WishesChange(t).Otherwise}
	if fresh.Count != old.Count {
		change.Count = fresh.Count
	}
	return change
}

func (c *comparison) miss(e entrant) {
	for _, task := range e.tasks {
		if _, isPresent := c.present.TaskIndex(task.ID); isPresent {
			c.merge.Missing = append(c.merge.Missing, Entrant{ID: task.ID, Name: c.present.TaskLabel(task.ID)})
			c.merge.Withdrawals = append(c.merge.Withdrawals, model.Change{Do: model.Withdraw, Task: task.ID, Missing: true})
		}
	}
}
