package timetables

import "context"

// Easing asks, again and again, whether more room in some limits would leave out
// fewer places. One master serves all the questions, which is much quicker than
// asking [LeavesOutFewer] for each.
type Easing struct {
	tree    *tree
	problem *Problem
}

// NewEasing prepares to give each of some limits up to so many more places.
func NewEasing(ctx context.Context, p *Problem, limits []int, places int) *Easing {
	// Prices do not matter here, so the only priced places can be those in question.
	roomier := p.countingEmptyPlaces()
	for i, limit := range roomier.Limits {
		roomier.Limits[i] = limit.Unpriced()
	}
	for _, i := range limits {
		roomier.Limits[i].Extra = []Tier{{Places: places, Cost: 1}}
	}
	return &Easing{tree: newTree(ctx, compile(roomier)), problem: p}
}

// LeavesOutFewer is like the function of that name, with the further places in the limits that are eased.
func (e *Easing) LeavesOutFewer(eased func(limit int) bool, than int, effort Effort) (Choice, Verdict) {
	t := e.tree
	var within *node
	for a, amount := range t.amounts {
		if !eased(amount.limit) {
			within = within.child(t.amountQuantity(a), interval{0, 0})
		}
	}
	t.partition.confine(within)
	o := t.fewerMoves(than, effort)
	return e.problem.ownOptions(o.choice), o.existence()
}
