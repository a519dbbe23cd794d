package tradeoff

// trail is an assignment, stored as the pairs that differ from an earlier one.
// Points share their trails, so memory grows with the moves between them and
// not with points × tasks.
type trail struct {
	earlier *trail // nil stands for the empty assignment
	flipped []int32
	depth   int32
}

func (t *trail) then(flipped []int32) *trail { return &trail{t, flipped, t.length() + 1} }

func (t *trail) length() int32 {
	if t == nil {
		return 0
	}
	return t.depth
}

// flipBetween visits the pairs to flip on the way from one assignment to another.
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
