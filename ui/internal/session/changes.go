package session

import (
	"slices"

	"allot/model"
)

// occurrence tells a change from its twins, such as the second of three places added to a unit.
type occurrence struct {
	change model.Change // its identity
	nth    int
}

func occurrences(changes []model.Change) (inOrder []occurrence, notes map[occurrence]string) {
	seen, notes := map[model.Change]int{}, map[occurrence]string{}
	for _, c := range changes {
		identity := c.Identity()
		seen[identity]++
		o := occurrence{identity, seen[identity]}
		inOrder, notes[o] = append(inOrder, o), c.Note
	}
	return inOrder, notes
}

// mergeChanges repeats on the file's changes whatever turned base into mine: additions, removals and notes.
func mergeChanges(base, mine, file []model.Change) []model.Change {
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
