package phrase

import (
	"errors"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

func TestMovesAndTheirPrice(t *testing.T) {
	point := func(moves int, cost model.Number) solver.Point {
		return solver.Point{Criteria: model.Criteria{G3: cost * one}, Moves: moves}
	}
	frontier := func(points ...solver.Point) *solver.Frontier {
		return &solver.Frontier{MoveRule: model.FewestMoves, Points: points}
	}
	b, from, to := ranked(t), outcome(0, 0, 9, 0, 0, 10), outcome(0, 0, 0, 0, 0, 10)
	to.Moves = 2
	check(t,
		b.Replan(frontier(point(0, 320), point(0, 300), point(1, 200), point(3, 0))), "nobody moves for €300, or three move for nothing",
		b.Replan(frontier(point(1, 20), point(1, 12))), "at best, one moves for €12",
		scored(t).MovesFor(3, 0), "three move at no cost",
		b.Gap(&solver.Frontier{Gap: 3 * one}), "For the same total dissatisfaction, a missing option saves at most €3.",
		b.Gap(&solver.Frontier{Gap: 3 * one, MoveRule: model.FewestMoves}), "For the same moves and total dissatisfaction, a missing option saves at most €3.",
		b.Gap(&solver.Frontier{Gap: model.NoLimit}), "It is not known yet how much a missing option can save.",
		b.Comparison(&choice.Comparison{Moved: 1}), "1 student moves",
		b.Blockage(&solver.Diagnosis{Unassigned: 2, AtLeast: 2}), "2 students cannot be placed",
		b.Blockage(&solver.Diagnosis{Unassigned: 3, AtLeast: 2}), "at least 2 students cannot be placed, and the best assignment found leaves out 3 students",
		b.Blockage(&solver.Diagnosis{Unassigned: 1}), "not every rule can be met, and the best assignment found leaves out 1 student",
		b.Moves(11), "11 move",
		paired(t, "student").Moves(2), "two places move",
		b.Difference(from, to), "saves €9, and takes 2 more moves",
		b.Difference(to, from), "spares 2 moves, and costs €9 more",
	)
}

func TestComparisons(t *testing.T) {
	b := ranked(t)
	a := model.Assignment{{0}, {1}, {0}, {0}, {0}, {}, {1}, {1}, {1}, {1}}
	before := b.problem.ByID(a)
	check(t, b.Comparison(choice.Compare(b.problem, a, before)), "nobody moves")
	before["t0"], before["t2"] = []string{"u1"}, nil
	check(t, b.Gains(choice.Compare(b.problem, a, before)), "2 students gain, and nobody is worse off")
	before["t1"], before["t3"], before["t5"], before["left"] = []string{"u0"}, []string{"gone"}, []string{"u2"}, []string{"u2"}
	delete(before, "t4")
	c := choice.Compare(b.problem, a, before)
	check(t,
		b.Comparison(c), "4 students move (1 up, 2 down), 1 gains a place, 1 is new and 1 has withdrawn",
		b.Gains(c), "2 students gain, 1 has to leave a seminar that is no longer possible, and 2 students are worse off",
	)
	for i, want := range [][2]string{
		{"moves up from u1 (2nd choice) to u0 (1st choice)", "moves up"},
		{"moves down from u0 (1st choice) to u1 (2nd choice)", "moves down"},
		{"gets u0 (1st choice)", "gains a place"},
		{"has to move from gone to u0 (1st choice)", "has to move"},
		{"gets u0 (1st choice)", "new"},
		{"loses u2 (3rd choice)", "loses a place"},
		{"has withdrawn from u2", "withdrawn"},
	} {
		check(t, b.Move(c.Moves[i]), want[0], MoveKind(c.Moves[i]), want[1])
	}
}

func TestStandings(t *testing.T) {
	b, now := ranked(t), outcome(2, 4, 12, 0, 0, 8, 2)
	saved := func(g2, g3 model.Number) *model.Decision {
		return &model.Decision{Criteria: &model.Criteria{G2: g2 * one, G3: g3 * one}}
	}
	better := outcome(2, 2, 12, 0, 0, 9, 1)
	for _, c := range []struct {
		standing    choice.Standing
		long, short string
	}{
		{choice.Standing{}, "The saved decision holds: 8 first choices and 2 second, for €12.", "holds"},
		{choice.Standing{Broken: errors.New("Bo has withdrawn")}, "The saved decision no longer holds: Bo has withdrawn.", "no longer holds"},
		{choice.Standing{Placeable: 1, AllFit: true}, "The saved decision is partial, but everyone would now fit.", "more would fit"},
		{choice.Standing{Placeable: 2}, "The saved decision is partial, but 2 more students could now be placed.", "more would fit"},
		{choice.Standing{Fillable: 1, AllFit: true}, "The saved decision is partial, but every minimum size could now be met.", "more would fit"},
		{choice.Standing{Decision: saved(4, 9)}, "The saved decision cost €9 when it was made, and now costs €12.", "cost has changed"},
		{choice.Standing{Decision: saved(2, 12)}, "The saved decision had a total dissatisfaction of 2 when it was made, and now has 4.", "total has changed"},
		{choice.Standing{Better: better}, "Another assignment now beats the saved decision: it gains one first choice.", "beaten"},
		{
			choice.Standing{Better: better, Upward: true},
			"With nobody worse off, another assignment now beats the saved decision: it gains one first choice.", "beaten",
		},
	} {
		s := &c.standing
		s.Outcome = now
		if s.Decision == nil {
			s.Decision = saved(4, 12)
		}
		check(t, b.Standing(s), c.long, ShortStanding(s), c.short)
	}
}
