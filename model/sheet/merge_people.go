package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/roster"
)

// entrant is one person with her tasks, in the scenario or in the sheet.
type entrant struct {
	id     string
	tasks  []model.Task
	row    int  // in the sheet
	byHand bool // a change added her, so she has no table
}

// entrantsAmong groups tasks by person, in the order of their first tasks.
func entrantsAmong(tasks []model.Task, rows []int) []entrant {
	var entrants []entrant
	position := map[string]int{}
	for t, task := range tasks {
		task.Person = cmp.Or(task.Person, task.ID)
		i, seen := position[task.Person]
		if !seen {
			i = len(entrants)
			position[task.Person] = i
			entrants = append(entrants, entrant{id: task.Person})
		}
		if rows != nil {
			entrants[i].row = rows[t]
		}
		entrants[i].tasks = append(entrants[i].tasks, task)
	}
	return entrants
}

// knownEntrants are those of the file's tables, withdrawn or not, and those whom
// a change added.
func knownEntrants(present *model.Problem) []entrant {
	stated := present.Original()
	tasks := slices.Clone(stated.Tasks)
	for _, c := range present.Changes {
		if _, isStated := stated.TaskIndex(c.Task); c.Do == model.AddTask && !isStated {
			tasks = append(tasks, model.Task{ID: c.Task, Name: c.Name, Person: c.Person, Info: c.Info.Get()})
		}
	}
	entrants := entrantsAmong(tasks, nil)
	for i := range entrants {
		_, isStated := stated.TaskIndex(entrants[i].tasks[0].ID)
		entrants[i].byHand = !isStated
	}
	return entrants
}

// personalName is a task's name without its part: "Ada" for "Ada (major)".
func personalName(task model.Task) string {
	return strings.TrimSuffix(task.Name, " ("+strings.TrimSpace(part(task))+")")
}

func personOf(e entrant) roster.Person {
	first := e.tasks[0]
	p := roster.PersonOf(first)
	p.ByHand, p.Wishes = e.byHand, fmt.Sprint(ties(first.Wishes))
	if name := personalName(first); name != "" {
		p.Names = []string{name}
	}
	return p
}

func peopleOf(entrants []entrant) []roster.Person {
	people := make([]roster.Person, len(entrants))
	for i, e := range entrants {
		people[i] = personOf(e)
	}
	return people
}

// counterpart finds a known person's task for one of hers in the sheet.
func (e entrant) counterpart(fresh model.Task, alone bool) (model.Task, bool) {
	if alone && len(e.tasks) == 1 {
		return e.tasks[0], true
	}
	i := slices.IndexFunc(e.tasks, func(task model.Task) bool { return part(task) == part(fresh) })
	if i < 0 {
		return model.Task{}, false
	}
	return e.tasks[i], true
}
