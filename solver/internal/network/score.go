package network

import (
	"errors"

	"allot/model"
)

// Score folds G2 and the moves into one number that a search can minimise. The
// more important of the two counts for more than the whole range of the other.
// A score depends on the problem alone, so it is the same at every threshold.
type Score struct {
	step             model.Number // divides every G2
	perStep, perMove int64
	unkept           int // added to the moves, it gives the places that are not a published pair
}

// ErrScoreTooLarge says that G2 and the moves do not fit into one number.
var ErrScoreTooLarge = errors.New("the dissatisfactions are too large and too finely graded to be weighed exactly against moves; round them")

// maxScore leaves room for the small multiples of a total that the search forms.
const maxScore = 1 << 56

// PlainScore is G2 itself.
var PlainScore = Score{step: 1, perStep: 1}

// MovesFirst orders assignments by their moves, and then by G2.
func MovesFirst(p *model.Problem) (Score, error) {
	step, steps := rangeOfG2(p)
	return fitted(p, steps, Score{step: step, perStep: 1, perMove: steps + 1})
}

// MovesSecond orders assignments by G2, and then by their moves.
func MovesSecond(p *model.Problem) (Score, error) {
	step, steps := rangeOfG2(p)
	return fitted(p, steps, Score{step: step, perStep: int64(p.PublishedPairs()) + 1, perMove: 1})
}

func fitted(p *model.Problem, steps int64, s Score) (Score, error) {
	s.unkept = p.Places() - p.PublishedPairs()
	if float64(steps)*float64(s.perStep)+float64(p.Places())*float64(s.perMove) > maxScore {
		return Score{}, ErrScoreTooLarge
	}
	return s, nil
}

// rangeOfG2 gives a step of which every G2 is a multiple, and the most steps that it can have.
func rangeOfG2(p *model.Problem) (step model.Number, steps int64) {
	var factor, most int64
	for _, task := range p.Tasks {
		var worst int64
		for _, w := range task.Wishes {
			worst = int64(w.Dissatisfaction)
			factor = GCD(worst, factor)
		}
		most += worst * int64(task.Count)
	}
	factor = max(factor, 1)
	return model.Number(factor), most / factor
}

// GCD is the greatest common divisor of two numbers that are not negative.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// OfPair is what a pair adds to the score.
func (s Score) OfPair(n *Network, pair int) int64 {
	if s.perMove == 0 {
		return int64(n.Burden(pair))
	}
	return s.perStep*int64(n.Burden(pair)/s.step) + s.perMove*oneIf(!n.Published(pair))
}

// Of is the score of a complete assignment.
func (s Score) Of(g2 model.Number, moves int) int64 {
	return s.perStep*int64(g2/s.step) + s.perMove*int64(moves+s.unkept)
}

// G2 recovers the G2 of a complete assignment from its score and its moves.
func (s Score) G2(score int64, moves int) model.Number {
	return model.Number((score-s.Of(0, moves))/s.perStep) * s.step
}
