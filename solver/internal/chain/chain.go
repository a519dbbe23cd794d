package chain

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// Nowhere stands for no unit.
const Nowhere = -1

// Move takes a task from one unit to another.
type Move struct{ Task, From, To int }

// Effect is what some moves change.
type Effect struct {
	G1, G2, G3 model.Number
	Moves      int // from the published result
	Placed     int
}

// Chain is some moves that leave an assignment valid.
type Chain struct {
	Moves  []Move
	Place  Place // the one that they need bought; its kind is NoPlace if they need none
	Effect Effect
}

// draft is a chain that is being read off a path.
type draft struct {
	Chain
	board         *Board
	entered, left []int32 // pairs
}

func (d *draft) unitOf(pair int32) int {
	if pair == nobody {
		return Nowhere
	}
	return int(d.board.Pairs[pair].Unit)
}

// move records that a demand leaves one pair for another. Either may be nobody's.
func (d *draft) move(demand, from, to int32) {
	d.Moves = append(d.Moves, Move{int(d.board.Demands[demand].Task), d.unitOf(from), d.unitOf(to)})
	if from != nobody {
		d.left = append(d.left, from)
	}
	if to != nobody {
		d.entered = append(d.entered, to)
	}
}

// follow records the moves and purchases along a path.
func (d *draft) follow(path []int32) {
	b, leaving := d.board, int32(nobody)
	for _, arc := range path {
		switch role, forwards := b.step(arc); {
		case role.Kind == network.PairEdge && forwards:
			d.move(b.Pairs[role.Index].Demand, leaving, role.Index)
		case role.Kind == network.PairEdge:
			leaving = role.Index
		case role.Kind == network.HubEdge:
			d.arrive(b.Outlets[role.Index].Unit)
		case role.Kind == network.LeftOut && forwards:
			d.move(role.Index, leaving, nobody)
			leaving = nobody
		case role.Kind != network.ExtraPlace && role.Kind != network.NewPlace:
		case forwards:
			unit := b.Outlets[role.Index].Unit
			d.buy(NextPlace(b.Problem, unit, b.Load(unit)))
		default:
			d.Effect.G3 -= role.Price
		}
	}
}

// arrive gives the latest move, which led to the hub, its unit.
func (d *draft) arrive(unit int) {
	move := &d.Moves[len(d.Moves)-1]
	move.To = unit
	if own, listed := d.board.pairOf(move.Task, unit); listed {
		d.entered[len(d.entered)-1] = own
	}
}

func (d *draft) buy(place Place) {
	d.Place = place
	d.Effect.G3 += place.Price
}

// finish adds up the effect of the moves.
func (d *draft) finish() Chain {
	b, e := d.board, &d.Effect
	count := func(pairs []int32, sign int) {
		for _, pair := range pairs {
			e.Placed += sign
			e.G2 += model.Number(sign) * b.Burden(int(pair))
			if b.Published(int(pair)) {
				e.Moves -= sign
			}
		}
	}
	count(d.entered, 1)
	count(d.left, -1)
	e.G1 = d.worstAfter() - b.worst()
	return d.Chain
}

func (d *draft) worstAfter() model.Number {
	b := d.board
	var worst model.Number
	for _, pair := range d.entered {
		worst = max(worst, b.Pairs[pair].Dissatisfaction)
	}
	for _, level := range b.degrees {
		remaining := level.count
		for _, pair := range d.left {
			if b.Pairs[pair].Dissatisfaction == level.degree {
				remaining--
			}
		}
		if remaining > 0 {
			return max(worst, level.degree)
		}
	}
	return worst
}

type degreeCount struct {
	degree model.Number
	count  int
}

func countDegrees(s *network.Seated) []degreeCount {
	counts := map[model.Number]int{}
	for i, pair := range s.Pairs {
		if s.Used(i) {
			counts[pair.Dissatisfaction]++
		}
	}
	var levels []degreeCount
	for degree, count := range counts {
		levels = append(levels, degreeCount{degree, count})
	}
	slices.SortFunc(levels, func(a, b degreeCount) int { return cmp.Compare(b.degree, a.degree) })
	return levels
}

// worst is the assignment's G1.
func (b *Board) worst() model.Number {
	if len(b.degrees) == 0 {
		return 0
	}
	return b.degrees[0].degree
}
