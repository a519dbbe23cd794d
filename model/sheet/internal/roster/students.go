package roster

import (
	"cmp"
	"fmt"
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
func (cs *Columns) Students(t *table.Table, submissions []Submission, log *note.Log) []Student {
	cs.noteLostDigits(submissions, log)
	people := cs.people(t, submissions, log)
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
		if value := cs.keyIn(row, c); value != "" {
			return value
		}
	}
	return ""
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
