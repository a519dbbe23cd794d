package timetables

import (
	"context"
)

// RaisesThatHelp asks, for each of some limits, whether one more place in it alone
// lets a choice leave out fewer places than these, when minimums and pins are waived.
// It is much quicker than asking [LeavesOutFewer] for each, as one master serves all.
func RaisesThatHelp(ctx context.Context, p *Problem, limits []int, than int, effort Effort) []Verdict {
	// Prices do not matter here, so the only priced places can be those in question.
	roomier := p.countingEmptyPlaces()
	for i := range roomier.Limits {
		limit := &roomier.Limits[i]
		*limit = Limit{Terms: limit.Terms, Capacity: limit.maximum(), LapsesWith: Never}
	}
	for _, i := range limits {
		roomier.Limits[i].Extra = []Tier{{Places: 1, Cost: 1}}
	}
	t := newTree(ctx, compile(roomier))
	caps := levels{t.gauges[moves].level(int64(than - 1)), unlimited, unlimited}
	verdicts := make([]Verdict, len(limits))
	for k, i := range limits {
		var alone *node
		for a, amount := range t.amounts {
			if amount.limit != i {
				alone = alone.child(t.amountQuantity(a), interval{0, 0})
			}
		}
		t.partition.confine(alone)
		verdicts[k] = t.minimise(query{goal: moves, caps: caps, effort: effort, wanted: anyOne}).existence()
	}
	return verdicts
}
