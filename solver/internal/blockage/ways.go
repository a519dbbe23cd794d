package blockage

import (
	"iter"

	"allot/model"
)

// Way is the actions on one subject.
type Way struct {
	Subject
	Best  Action // the first of them
	Count int
}

// Group counts a list of actions by subject, in the order of each subject's first.
func Group(p *model.Problem, actions iter.Seq[Action]) []Way {
	var ways []Way
	position := map[Subject]int{}
	// A task's actions mostly come in a row, which spares the look-up.
	lastSubject, lastPosition := Subject{}, None
	for a := range actions {
		if subject := a.Subject(p); subject != lastSubject || lastPosition == None {
			if _, seen := position[subject]; !seen {
				position[subject] = len(ways)
				ways = append(ways, Way{Subject: subject, Best: a})
			}
			lastSubject, lastPosition = subject, position[subject]
		}
		ways[lastPosition].Count++
	}
	return ways
}
