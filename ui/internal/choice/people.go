package choice

import (
	"cmp"
	"iter"
	"maps"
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
		return loneName(p.Tasks[task])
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

// loneName drops the bracket from "Ada Moreau (major)" where she has no minor. A
// task that is a person by itself keeps its whole name.
func loneName(task model.Task) string {
	name := task.Label()
	if open := strings.LastIndex(name, " ("); open > 0 && task.Person != task.ID && strings.HasSuffix(name, ")") {
		return name[:open]
	}
	return name
}

// RequestName tells a task from the others of its person: "major" for "Ada Moreau (major)".
func RequestName(p *model.Problem, task int) string {
	label := p.Tasks[task].Label()
	own := strings.TrimPrefix(label, PersonName(p, task))
	own = strings.TrimLeft(own, separators)
	if strings.HasPrefix(own, "(") && strings.HasSuffix(own, ")") {
		own = own[1 : len(own)-1]
	}
	return cmp.Or(own, p.Tasks[task].ID)
}

// PersonInfo finds a field in any case, in a task or else in another of its person.
func PersonInfo(p *model.Problem, task int, field string) string {
	for _, t := range append([]int{task}, p.Siblings(task)...) {
		if value := Field(p.Tasks[t].Info, field); value != "" {
			return value
		}
	}
	return ""
}

// Field finds an info field in any case.
func Field(info map[string]string, field string) string {
	if value := info[field]; value != "" {
		return value
	}
	for _, key := range slices.Sorted(maps.Keys(info)) {
		if info[key] != "" && strings.EqualFold(key, field) {
			return info[key]
		}
	}
	return ""
}

// Email finds the address of a task's person: in an info field that is named for
// it, or else in her id. It is empty if there is none.
func Email(p *model.Problem, task int) string {
	for _, field := range []string{"email", "e-mail", "mail", "email address"} {
		if address := PersonInfo(p, task, field); address != "" {
			return address
		}
	}
	if id := p.Tasks[task].Person; strings.Contains(id, "@") {
		return id
	}
	return ""
}

// separators may stand between a person's name and that of her task.
const separators = " ,:/-–—#"

func sameWord(a, b string) bool {
	return strings.TrimRight(a, separators) == strings.TrimRight(b, separators)
}

func isUnclosed(word string) bool {
	return strings.HasPrefix(word, "(") && !strings.Contains(word, ")")
}
