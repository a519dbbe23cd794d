package session

import (
	"errors"
	"slices"

	"allot/model"
)

// applyPossible applies the changes that apply, and returns the others.
func applyPossible(original *model.Problem, changes []model.Change) (p *model.Problem, dropped []model.Change) {
	for {
		p, err := original.With(changes...)
		if err == nil {
			return p, dropped
		}
		refused := refusedBy(err)
		var kept []model.Change
		for i, c := range changes {
			if refused[i] {
				dropped = append(dropped, c)
			} else {
				kept = append(kept, c)
			}
		}
		changes = kept
	}
}

// refusedBy gives the indices of the changes that an error of [model.Problem.With] names.
func refusedBy(err error) map[int]bool {
	refused := map[int]bool{}
	for _, each := range err.(interface{ Unwrap() []error }).Unwrap() {
		if fault, ok := errors.AsType[*model.Fault](each); ok {
			refused[fault.Index] = true
		}
	}
	return refused
}

// occurrence tells a change from its twins, such as the second of three places added to a unit.
type occurrence struct {
	change model.Change // without its note
	nth    int
}

func occurrences(changes []model.Change) (inOrder []occurrence, notes map[occurrence]string) {
	seen, notes := map[model.Change]int{}, map[occurrence]string{}
	for _, c := range changes {
		note := c.Note
		c.Note = ""
		seen[c]++
		o := occurrence{c, seen[c]}
		inOrder, notes[o] = append(inOrder, o), note
	}
	return inOrder, notes
}

// merge repeats on the file's changes whatever turned base into mine: additions, removals and notes.
func merge(base, mine, file []model.Change) []model.Change {
	if slices.Equal(base, file) {
		return mine
	}
	_, baseNotes := occurrences(base)
	myOrder, myNotes := occurrences(mine)
	fileOrder, fileNotes := occurrences(file)
	var merged []model.Change
	for i, o := range fileOrder {
		baseNote, inBase := baseNotes[o]
		myNote, inMine := myNotes[o]
		if inBase && !inMine {
			continue
		}
		merged = append(merged, file[i])
		if inMine && myNote != baseNote {
			merged[len(merged)-1].Note = myNote
		}
	}
	for i, o := range myOrder {
		_, inBase := baseNotes[o]
		if _, inFile := fileNotes[o]; !inBase && !inFile {
			merged = append(merged, mine[i])
		}
	}
	return merged
}
