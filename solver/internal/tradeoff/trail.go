package tradeoff

// trail is an assignment, stored as the pairs that differ from an earlier one.
// Points share their trails, so memory grows with the moves between them and
// not with points × tasks.
type trail struct {
	earlier *trail
	flipped []int32
	depth   int32 // how many trails lead up to it, itself included
}

// emptyTrail is the assignment of no pairs, from which all trails start.
var emptyTrail *trail

// then gives the assignment in which some pairs have entered or left.
func (t *trail) then(flipped []int32) *trail { return &trail{t, flipped, t.length() + 1} }

func (t *trail) length() int32 {
	if t == emptyTrail {
		return 0
	}
	return t.depth
}

// flipBetween visits the pairs to flip on the way from one assignment to another.
// Flipping is its own inverse, so both ends walk back until they meet.
func flipBetween(from, to *trail, flip func(pair int32)) {
	for from != to {
		if from.length() < to.length() {
			from, to = to, from
		}
		for _, pair := range from.flipped {
			flip(pair)
		}
		from = from.earlier
	}
}
