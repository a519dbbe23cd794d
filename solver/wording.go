package solver

import (
	"fmt"
	"strings"

	"allot/model"
)

// namesShown is the longest list that a sentence spells out.
const namesShown = 4

func choose(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

// joinWords puts commas between words, and last before the last one.
func joinWords(words []string, last string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + last + words[len(words)-1]
}

// listed names a few things, and counts the rest.
func listed(indices []int, noun string, name func(int) string) string {
	var names []string
	for i, index := range indices {
		if i == namesShown-1 && len(indices) > namesShown {
			names = append(names, fmt.Sprintf("%d more %s", len(indices)-i, noun))
			break
		}
		names = append(names, name(index))
	}
	return joinWords(names, " and ")
}

func unitNames(p *model.Problem, units []int) string {
	return listed(units, p.Words.Units, func(u int) string { return p.Units[u].Label() })
}

// taskNames names one or two tasks, and only counts more.
func taskNames(p *model.Problem, tasks []int) string {
	if len(tasks) > 2 {
		return p.Words.CountTasks(len(tasks))
	}
	return listed(tasks, p.Words.Tasks, func(t int) string { return p.Tasks[t].Label() })
}

func places(n int) string { return fmt.Sprintf("%d %s", n, choose(n == 1, "place", "places")) }
