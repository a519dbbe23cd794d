package roster

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Student is one person, as yet without wishes, and the submission that counts.
type Student struct {
	Task model.Task
	Team string // may be empty
	Rows []grid.Row
}

// Submission is one row, or several in a row per wish.
type Submission struct {
	Rows     []grid.Row
	Answered bool
}

func (s Submission) row() grid.Row { return s.Rows[0] }

// Students finds the people behind the submissions, in the order of their first rows.
func (cs *Columns) Students(submissions []Submission, log *note.Log) []Student {
	people := cs.people(submissions, log)
	students := make([]Student, len(people))
	for i, own := range people {
		last := cs.latest(own, log)
		row := last.row()
		students[i] = Student{model.Task{Name: cs.name(row), Info: cs.info(row), Count: cs.countOf(row, log), Weight: cs.weightOf(row, log)}, cs.teamOf(row), last.Rows}
		if done := vocab.MarkOf(cs.value(row, cs.finished)); done.Kind == vocab.Refusal || done == (vocab.Mark{Kind: vocab.Figure}) {
			log.Note(row.Number, "%s did not finish the form; what is there counts", cs.label(row))
		}
	}
	cs.giveIDs(students, log)
	return students
}

func (cs *Columns) label(row grid.Row) string {
	return note.Called("student", cmp.Or(cs.name(row), cs.key(row), "the student"))
}

func (cs *Columns) key(row grid.Row) string {
	for _, c := range cs.Keys() {
		if value := cs.value(row, c); value != "" {
			return value
		}
	}
	return ""
}

// identity is a value in a column that tells students apart.
type identity struct {
	column *table.Column
	value  string
}

// people groups the submissions that share an id, a username or an address.
func (cs *Columns) people(submissions []Submission, log *note.Log) [][]Submission {
	const mostSharing = 8 // bounds the work when a whole class gives one address
	var people [][]Submission
	holders := map[identity][]int{}
	for _, s := range submissions {
		if !s.Answered && cs.isNobody(s.row()) {
			log.Note(s.row().Number, "skipped, since it has neither a student nor wishes")
			continue
		}
		if filled := s.row().Filled(); !s.Answered && len(filled) == 1 && isRemark(filled[0]) {
			log.Note(s.row().Number, "skipped, since %s reads as a remark and not as a name", note.Quote(filled[0]))
			continue
		}
		own := cs.identities(s.row())
		person, known := cs.match(s.row(), own, holders, people, log)
		if !known {
			person, people = len(people), append(people, nil)
		}
		people[person] = append(people[person], s)
		for _, id := range own {
			if len(holders[id]) < mostSharing && !slices.Contains(holders[id], person) {
				holders[id] = append(holders[id], person)
			}
		}
	}
	return people
}

func (cs *Columns) identities(row grid.Row) []identity {
	var own []identity
	for _, c := range cs.Keys() {
		if value := cs.value(row, c); value != "" {
			own = append(own, identity{c, suggest.Fold(value)})
		}
	}
	return own
}

func (cs *Columns) match(row grid.Row, own []identity, holders map[identity][]int, people [][]Submission, log *note.Log) (int, bool) {
	for _, id := range own {
		for _, person := range holders[id] {
			if cs.samePerson(row, people[person][0].row()) {
				return person, true
			}
		}
	}
	for _, id := range own {
		if len(holders[id]) > 0 {
			other := people[holders[id][0]][0].row()
			log.Note(row.Number, "%s shares %s with %s in row %d, but counts as another person", cs.label(row), note.Quote(id.value), cs.label(other), other.Number)
			break
		}
	}
	return 0, false
}

// isNobody reports a row without a student, or with a remark in the place of an address.
func (cs *Columns) isNobody(row grid.Row) bool {
	if address := cs.value(row, cs.email); address != "" && len(row.Filled()) == 1 {
		return !vocab.IsEmail(address)
	}
	return cs.name(row) == "" && cs.key(row) == ""
}

// isRemark tells a sentence from a long name, whose only small words are short ones such as "de la".
func isRemark(cell string) bool {
	words, small := strings.Fields(cell), 0
	for _, word := range words {
		if first, _ := utf8.DecodeRuneInString(word); unicode.IsLower(first) && utf8.RuneCountInString(word) > 3 {
			small++
		}
	}
	first, _ := utf8.DecodeRuneInString(cell)
	return strings.Contains(cell, ": ") || len(words) > 1 && strings.HasSuffix(cell, "!") ||
		len(words) > 3 && strings.ContainsAny(cell, "0123456789") || len(words) > 2 && small > 1 && !unicode.IsLower(first)
}

// samePerson judges two rows that agree in one column. Siblings may share an
// address, and a mistyped number may be someone else's.
func (cs *Columns) samePerson(a, b grid.Row) bool {
	if cs.ID != nil {
		return true
	}
	nameA, nameB := cs.name(a), cs.name(b)
	if nameA != "" && nameB != "" && vocab.Key(nameA) == vocab.Key(nameB) {
		return true
	}
	for _, c := range cs.Keys() {
		x, y := cs.value(a, c), cs.value(b, c)
		if x != "" && y != "" && !strings.EqualFold(x, y) {
			return false
		}
	}
	return nameA == "" || nameB == "" || alike(nameA, nameB)
}

// alike reports whether two names may be one person's, as "T. Berg" and "Berg, Tom" may.
func alike(a, b string) bool {
	fewer, more := vocab.Words(a), vocab.Words(b)
	if len(fewer) > len(more) {
		fewer, more = more, fewer
	}
	for _, word := range fewer {
		_, near := suggest.Nearest(word, more)
		if !near && !slices.ContainsFunc(more, func(other string) bool { return strings.HasPrefix(other, word) || strings.HasPrefix(word, other) }) {
			return false
		}
	}
	return true
}

func (cs *Columns) countOf(row grid.Row, log *note.Log) int {
	cell := cs.value(row, cs.count)
	n, ok := vocab.Whole(cell)
	if cell != "" && (!ok || n < 1 || n > model.MaxUnits) {
		log.Fail(row.Number, "%s in column %s is no number of courses; write 1 or more, or leave it empty", note.Quote(cell), cs.count)
		return 0
	}
	return n
}

// giveIDs uses the key, else the name, else a number, and keeps namesakes apart.
func (cs *Columns) giveIDs(students []Student, log *note.Log) {
	taken, namesakes := map[string]int{}, map[string]int{}
	for i := range students {
		task, row := &students[i].Task, students[i].Rows[0]
		base := cmp.Or(cs.key(row), task.Name)
		if base == "" {
			if base = fmt.Sprintf("student %d", i+1); len(cs.Keys())+len(cs.Name) > 0 {
				log.Note(row.Number, "has wishes but no name or id, and is called %q", base)
			}
		}
		for task.ID = base; taken[task.ID] > 0; {
			taken[base]++
			task.ID = fmt.Sprintf("%s (%d)", base, taken[base])
		}
		taken[task.ID] = 1
		name := suggest.Fold(task.Name)
		if earlier, ok := namesakes[name]; ok && name != "" {
			log.Note(row.Number, "%s has the same name as the student in row %d; they stay two people", task.Name, earlier)
		}
		namesakes[name] = row.Number
		if task.Name == base {
			task.Name = ""
		}
	}
}
