package network

import (
	"errors"

	"allot/model"
)

// Score folds G2 and the moves into one number that a search can minimise.
type Score struct {
	step             model.Number // divides every G2
	perStep, perMove int64
	unkept           int // added to the moves, it gives the places that are not a published pair
}

// PlainScore is G2 itself.
var PlainScore = Score{step: 1, perStep: 1}

// Scale is what a problem's scores are made from. It is the same at every threshold.
type Scale struct {
	Steps  int64 // the most steps that G2 can have
	Spread int64 // the steps from a task's best wish to its worst, on average

	step              model.Number
	places, published int
}

// Scale reads every wish.
func (n *Network) Scale() Scale {
	p := n.Problem
	var step, most, spread int64
	for t, task := range p.Tasks {
		weight, worst := int64(task.Weight), p.Worst(t)
		best := worst
		note := func(degree model.Number) {
			step = GCD(weight*int64(degree), step)
			best = min(best, degree)
		}
		for _, w := range task.Wishes {
			note(w.Dissatisfaction)
		}
		if p.CountPossible(t) > len(task.Wishes) {
			note(*task.Otherwise)
		}
		most += weight * int64(worst) * int64(task.Count)
		spread += weight * int64(worst-best)
	}
	step = max(step, 1)
	return Scale{
		Steps: most / step, Spread: max(1, spread/step/int64(max(len(p.Tasks), 1))),
		step: model.Number(step), places: p.Places() - n.Unassigned, published: p.PublishedPairs(),
	}
}

// ErrScoreTooLarge says that G2 and the moves do not fit into one number.
var ErrScoreTooLarge = errors.New("the dissatisfactions are too large and too finely graded to be weighed exactly against moves; round them")

// maxScore leaves room for the small multiples of a total that a search forms.
const maxScore = 1 << 56

// Score gives so much for a step of G2, and so much for a move.
func (s Scale) Score(perStep, perMove int64) (Score, error) {
	if float64(s.Steps)*float64(perStep)+float64(s.places)*float64(perMove) > maxScore {
		return Score{}, ErrScoreTooLarge
	}
	return Score{step: s.step, perStep: perStep, perMove: perMove, unkept: s.places - s.published}, nil
}

// MovesFirst is the score in which one move outweighs the whole range of G2.
func (s Scale) MovesFirst() (Score, error) { return s.Score(1, s.Steps+1) }

// GCD is the greatest common divisor of two numbers that are not negative.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// OfPair is what a pair adds to the score.
func (s Score) OfPair(n *Network, pair int) int64 {
	if s == PlainScore {
		return int64(n.Burden(pair))
	}
	return s.perStep*int64(n.Burden(pair)/s.step) + s.perMove*oneIf(!n.Published(pair))
}

// Of is the score of a complete assignment.
func (s Score) Of(g2 model.Number, moves int) int64 {
	return s.perStep*int64(g2/s.step) + s.perMove*int64(moves+s.unkept)
}

// G2 recovers the G2 of a complete assignment from its score and its moves. It
// is 0 for a score that ignores G2.
func (s Score) G2(score int64, moves int) model.Number {
	if s.perStep == 0 {
		return 0
	}
	return model.Number((score-s.Of(0, moves))/s.perStep) * s.step
}
