package roster

import (
	"slices"
	"strings"
	"unicode/utf8"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// identity is a value in a column that tells students apart.
type identity struct {
	column *table.Column
	value  string
}

// people groups the submissions that share an id, a username or an address.
func (cs *Columns) people(t *table.Table, submissions []Submission, log *note.Log) [][]Submission {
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
	cs.askAboutNamesakes(t, holders, log)
	return people
}

func (cs *Columns) identities(row grid.Row) []identity {
	var own []identity
	for _, c := range cs.Keys() {
		switch value := suggest.Fold(cs.keyIn(row, c)); {
		case value == "":
		case cs.ID != nil && len(own) > 0:
			own[0].value += ", " + value
		default:
			own = append(own, identity{c, value})
		}
	}
	return own
}

// keyIn gives nothing for a number that has lost its digits, since others may have had the same first ones.
func (cs *Columns) keyIn(row grid.Row, c *table.Column) string {
	if value := cs.value(row, c); !vocab.HasLostDigits(value) {
		return value
	}
	return ""
}

func (cs *Columns) noteLostDigits(submissions []Submission, log *note.Log) {
	const mend = "export the sheet again, and do not save it from a spreadsheet unless that column is text"
	for _, c := range cs.Keys() {
		i := slices.IndexFunc(submissions, func(s Submission) bool { return vocab.HasLostDigits(s.row().Cell(c.Index)) })
		if i < 0 {
			continue
		}
		row := submissions[i].row()
		if cell := note.Quote(row.Cell(c.Index)); cs.key(row) == "" && cs.name(row) == "" {
			log.Fail(row.Number, "%s in column %s has lost its last digits, and nothing else says who this is; %s", cell, c, mend)
		} else {
			log.Note(row.Number, "%s in column %s has lost its last digits, so such numbers are not used as ids; to have them, %s", cell, c, mend)
		}
	}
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
		// Where several people share a key anyway, a likeness of names says nothing.
		if len(holders[id]) != 1 {
			continue
		}
		if other := people[holders[id][0]][0].row(); cs.keysAgree(row, other) && alike(cs.name(row), cs.name(other)) {
			if id.column == cs.number {
				return holders[id][0], true
			}
			cs.doubts = append(cs.doubts, namesakes{other, row, id})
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

// samePerson judges two rows that agree in one column. Siblings may share an
// address, and a mistyped number may be someone else's.
func (cs *Columns) samePerson(a, b grid.Row) bool {
	if cs.ID != nil {
		return cs.keysAgree(a, b)
	}
	nameA, nameB := cs.name(a), cs.name(b)
	if nameA != "" && nameB != "" && vocab.Key(nameA) == vocab.Key(nameB) {
		return true
	}
	return cs.keysAgree(a, b) && everyWordFits(nameA, nameB, func(word, other string) bool {
		return word == other || min(utf8.RuneCountInString(word), utf8.RuneCountInString(other)) == 1 && startsAlike(word, other)
	})
}

func (cs *Columns) keysAgree(a, b grid.Row) bool {
	return !slices.ContainsFunc(cs.Keys(), func(c *table.Column) bool {
		x, y := cs.keyIn(a, c), cs.keyIn(b, c)
		return x != "" && y != "" && suggest.Fold(x) != suggest.Fold(y)
	})
}

// alike reports whether two names may be one person's, as "Jon Berg" and "Berg, John" may.
func alike(a, b string) bool {
	return everyWordFits(a, b, func(word, other string) bool {
		_, near := suggest.Nearest(word, []string{other})
		return near || startsAlike(word, other)
	})
}

func startsAlike(a, b string) bool { return strings.HasPrefix(a, b) || strings.HasPrefix(b, a) }

// everyWordFits reports whether each word of the shorter name has its like in the longer.
func everyWordFits(a, b string, fits func(word, other string) bool) bool {
	fewer, more := vocab.Words(a), vocab.Words(b)
	if len(fewer) > len(more) {
		fewer, more = more, fewer
	}
	for _, word := range fewer {
		if !slices.ContainsFunc(more, func(other string) bool { return fits(word, other) }) {
			return false
		}
	}
	return true
}

// namesakes are two rows with one key, and names that are alike but not the same.
type namesakes struct {
	first, second grid.Row
	key           identity
}

// askAboutNamesakes leaves it to her whether they are twins, or one student who mistyped.
func (cs *Columns) askAboutNamesakes(t *table.Table, holders map[identity][]int, log *note.Log) {
	for _, d := range cs.doubts {
		if len(holders[d.key]) > 2 {
			continue
		}
		log.Ask("id", d.second.Number, "%s shares %s with %s in row %d; say whether they are one person",
			cs.label(d.second), note.Quote(d.key.value), cs.label(d.first), d.first.Number)
		key := []*table.Column{d.key.column}
		log.Propose(
			note.Answer{Text: "one person for each value in " + d.key.column.String(), Set: map[string]string{"id": t.Ranges(key)}},
			note.Answer{Text: "different names are different people", Set: map[string]string{"id": t.Ranges(append(key, cs.Name...))}},
		)
	}
}
