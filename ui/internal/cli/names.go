package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"allot/model"
	"allot/ui/internal/text"
)

// findTasks finds a task by its id, or else the tasks that bear a name. Case and
// accents count only if they tell two names apart.
func findTasks(p *model.Problem, name string) ([]int, error) {
	if t, ok := p.TaskIndex(name); ok {
		return []int{t}, nil
	}
	for _, spelling := range []func(string) string{norm.NFC.String, text.Fold} {
		if tasks := tasksCalled(p, name, spelling); len(tasks) > 0 {
			return tasks, nil
		}
	}
	names := make([]string, 0, 2*len(p.Tasks))
	for _, task := range p.Tasks {
		names = append(names, task.ID, plainName(task))
	}
	var near []int
	for _, i := range nearNames(name, names) {
		near = append(near, i/2)
	}
	if len(near) == 0 {
		return nil, fmt.Errorf("there is no %s %q; give an id or a name from the scenario", p.Words.Task, name)
	}
	return nil, fmt.Errorf("there is no %s %q; did you mean %s?", p.Words.Task, name, taskChoices(p, slices.Compact(near)))
}

func tasksCalled(p *model.Problem, name string, spelling func(string) string) (tasks []int) {
	name = spelling(name)
	for t, task := range p.Tasks {
		if slices.ContainsFunc([]string{task.ID, task.Person, task.Label(), plainName(task)}, func(s string) bool { return spelling(s) == name }) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

// plainName gives "Bo Ek" for "Bo Ek (major)".
func plainName(task model.Task) string {
	name, _, _ := strings.Cut(task.Label(), " (")
	return name
}

func taskChoices(p *model.Problem, tasks []int) string {
	const most = 5
	var choices []string
	for _, t := range tasks[:min(len(tasks), most)] {
		choice := fmt.Sprintf("%q", p.Tasks[t].ID)
		if name := p.Tasks[t].Label(); name != p.Tasks[t].ID {
			choice += " (" + name + ")"
		}
		choices = append(choices, choice)
	}
	if len(tasks) > most {
		choices = append(choices, fmt.Sprintf("one of %d more", len(tasks)-most))
	}
	return text.Join(choices, "or")
}

// nearNames gives the indices of the names that contain every word typed, or
// else of those that the fewest slips turn into it.
func nearNames(typed string, names []string) (near []int) {
	const longest = 100 // bounds the quadratic work
	typed = text.Fold(typed)
	if typed == "" || len(typed) > longest {
		return nil
	}
	words, fewest := strings.Fields(typed), len(typed)/3+1
	for i, name := range names {
		if name = text.Fold(name); name == "" || len(name) > longest {
			continue
		}
		slips := 0
		if slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(name, word) }) {
			slips = levenshtein.ComputeDistance(typed, name)
		}
		if slips < fewest {
			near, fewest = near[:0], slips
		}
		if slips == fewest {
			near = append(near, i)
		}
	}
	return near
}
