package choice

import (
	"iter"
	"slices"
	"strings"

	"allot/model"
)

// People yields the tasks of each person, in the order of her first task. The
// slice is valid until the next one is yielded.
func People(p *model.Problem) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		alone := make([]int, 1)
		for t := range p.Tasks {
			tasks := p.Siblings(t)
			if len(tasks) == 0 {
				alone[0] = t
				tasks = alone
			}
			if tasks[0] == t && !yield(tasks) {
				return
			}
		}
	}
}

// PeopleAmong counts the people that some tasks belong to.
func PeopleAmong(p *model.Problem, tasks []int) int {
	people := make(map[string]bool, len(tasks))
	for _, t := range tasks {
		people[p.Tasks[t].Person] = true
	}
	return len(people)
}

// PersonName is the name of a task's person: "Ada Moreau", where her tasks are
// called "Ada Moreau (major)" and "Ada Moreau (minor)". If their names have no
// words in common, it is her id.
func PersonName(p *model.Problem, task int) string {
	siblings := p.Siblings(task)
	if len(siblings) < 2 {
		return p.Tasks[task].Label()
	}
	common := strings.Fields(p.Tasks[task].Label())
	for _, t := range siblings {
		words := strings.Fields(p.Tasks[t].Label())
		shared := 0
		for shared < min(len(common), len(words)) && sameWord(common[shared], words[shared]) {
			shared++
		}
		common = common[:shared]
	}
	// "Ada (term 1)" and "Ada (term 2)" share the opening of a bracket.
	if open := slices.IndexFunc(common, isUnclosed); open >= 0 {
		common = common[:open]
	}
	if name := strings.TrimRight(strings.Join(common, " "), separators); name != "" {
		return name
	}
	return p.Tasks[task].Person
}

// separators may stand between a person's name and that of her task.
const separators = " ,:/-–—#"

func sameWord(a, b string) bool {
	return strings.TrimRight(a, separators) == strings.TrimRight(b, separators)
}

func isUnclosed(word string) bool {
	return strings.HasPrefix(word, "(") && !strings.Contains(word, ")")
}
