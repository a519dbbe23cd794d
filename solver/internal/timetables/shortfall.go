package timetables

import "context"

// Shortfall is a partial choice. It leaves out the fewest places if Places equals AtLeast.
type Shortfall struct {
	Choice  Choice
	Places  int // that the choice leaves out
	AtLeast int // proven: no choice leaves out fewer
}

// LeaveOut finds the fewest places that must stay empty when minimums and pins are waived.
func LeaveOut(ctx context.Context, p *Problem, effort Effort) Shortfall {
	t := newTree(ctx, compile(p.countingEmptyPlaces()))
	o := t.minimise(query{goal: moves, caps: anyLevels, effort: effort})
	g := t.gauges[moves]
	s := Shortfall{Choice: Choice{}, Places: p.places(), AtLeast: int(g.total(o.floor))}
	if o.choice != nil {
		s.Choice, s.Places = p.ownOptions(o.choice), int(g.total(o.reached[moves]))
	}
	return s
}

// LeavesOutFewer asks for a choice that leaves out fewer places than these, when minimums and pins are waived.
func LeavesOutFewer(ctx context.Context, p *Problem, than int, effort Effort) (Choice, Verdict) {
	o := newTree(ctx, compile(p.countingEmptyPlaces())).fewerMoves(than, effort)
	return p.ownOptions(o.choice), o.existence()
}

// FillMost finds, among the choices that leave at most so many places empty, one
// whose minimums lack the fewest. With Unknown it gives the best that it found, if any.
func FillMost(ctx context.Context, p *Problem, empty int, effort Effort) (choice Choice, unfilled int, verdict Verdict) {
	t := newTree(ctx, compile(p.countingUnfilledPlaces(empty)))
	o := t.minimise(query{goal: moves, caps: anyLevels, effort: effort})
	return p.ownOptions(o.choice), int(t.gauges[moves].total(o.reached[moves])), o.optimality()
}

// FillsMore asks for a choice that leaves at most so many places empty, and whose minimums lack fewer places than these.
func FillsMore(ctx context.Context, p *Problem, empty, than int, effort Effort) (Choice, Verdict) {
	o := newTree(ctx, compile(p.countingUnfilledPlaces(empty))).fewerMoves(than, effort)
	return p.ownOptions(o.choice), o.existence()
}

func (t *tree) fewerMoves(than int, effort Effort) outcome {
	caps := levels{t.gauges[moves].level(int64(than - 1)), unlimited, unlimited}
	return t.minimise(query{goal: moves, caps: caps, effort: effort, wanted: anyOne})
}
