package tradeoff

import (
	"context"
	"slices"
)

// brancher closes the gap under one hull step by branch and bound on the number
// of places taken in each class. One tree serves all the budgets of the step.
//
// A node is a set of bounds on those numbers. Its relaxation is its own convex
// hull, walked by swaps. A swap that jumps over an open budget gives the two
// children: its dearer class keeps at least its higher count, or has at most
// its lower one. Each child starts at one end of the swap, already optimal.
type brancher struct {
	*finder
	ctx      context.Context
	corridor *corridor
	archive  *archive
	floor    *floor

	at     totals
	frames []frame // the swaps made since the hull, which is frames[0]
	depth  int
	paths  []int32 // a stack that holds the paths of the swaps
	quota  int     // the count of searches at which to give up
	gaveUp bool
}

type frame struct {
	swap
	trail *trail // made only when a point needs it
}

// start puts the brancher on a hull point. The flow must be there already.
func (b *brancher) start(p point, effort int) {
	b.at, b.frames[0].trail, b.depth = p.totals, p.trail, 0
	b.quota, b.gaveUp = b.searches+effort, false
}

// enter makes a swap, and offers the result to the archive.
func (b *brancher) enter(s swap) {
	b.depth++
	b.frames = append(b.frames[:b.depth], frame{swap: s})
	b.make(s)
	b.at = b.at.plus(s.change)
	if b.archive.wants(b.at) {
		b.archive.add(point{totals: b.at, trail: b.trailAt(b.depth)})
	}
}

func (b *brancher) leaveTo(depth int) {
	for ; b.depth > depth; b.depth-- {
		s := b.frames[b.depth].swap
		b.undo(s)
		b.at = b.at.minus(s.change)
	}
}

func (b *brancher) trailAt(depth int) *trail {
	if f := &b.frames[depth]; f.trail == nil {
		var pairs []int32
		for _, arc := range f.path {
			pairs = b.corridor.appendPairs(pairs, b.corridor.links[b.LinkOf[arc]].pairs)
		}
		f.trail = b.trailAt(depth - 1).then(pairs)
	}
	return b.frames[depth].trail
}

func (b *brancher) exhausted() bool {
	b.gaveUp = b.gaveUp || b.searches >= b.quota || b.ctx.Err() != nil
	return b.gaveUp
}

// walk follows the node's hull, on which the flow is optimal at the given rate,
// for as long as it can reach an open corner.
func (b *brancher) walk(h heading, rate slope, open budgets) {
	depth, used := b.depth, len(b.paths)
	for {
		limit, reachable := b.furthestCorner(h, rate, &open)
		if !reachable || b.exhausted() {
			break
		}
		b.paths = slices.Grow(b.paths, len(b.labels))
		s, found := b.best(h, h.past(limit), rate, b.paths[len(b.paths):])
		if !found {
			break
		}
		b.paths = b.paths[:len(b.paths)+len(s.path)]
		b.split(s, open)
		if rate = slopeOf(s.change); h == saving {
			open.low = max(open.low, b.at.g2+1)
		} else {
			open.high = min(open.high, b.at.g2-1)
		}
	}
	b.leaveTo(depth)
	b.paths = b.paths[:used]
}

// split makes a swap, and searches both children for the budgets that it jumps over.
func (b *brancher) split(s swap, open budgets) {
	h, bounds := saving, [2]*int32{&b.mayGive[s.dearer()], &b.mayTake[s.dearer()]}
	if s.change.g3 > 0 {
		h, bounds = spending, [2]*int32{bounds[1], bounds[0]}
	}
	end, rate := b.at.g2+s.change.g2, slopeOf(s.change)
	jumped := open.between(min(b.at.g2, end), max(b.at.g2, end))
	b.walkBounded(bounds[0], h, rate, jumped)
	b.enter(s)
	b.walkBounded(bounds[1], -h, rate, jumped)
}

func (b *brancher) walkBounded(bound *int32, h heading, rate slope, open budgets) {
	saved := *bound
	*bound = 0
	b.walk(h, rate, open)
	*bound = saved
}

// furthestCorner trims the budgets to the corners that the node's bound leaves
// open, and gives the worst rate at which a walk still reaches one.
func (b *brancher) furthestCorner(h heading, rate slope, open *budgets) (limit slope, reachable bool) {
	trimmed := *open
	for start, corner := range b.archive.corners(*open) {
		toCorner := corner.minus(b.at)
		if rate.sign(toCorner) < 0 || b.floor.excludes(corner) {
			continue
		}
		needed := slopeOf(toCorner)
		if !reachable {
			trimmed.low, limit = start, needed
		} else if h.before(limit, needed) {
			limit = needed
		}
		trimmed.high, reachable = corner.g2, true
	}
	*open = trimmed
	return limit, reachable
}
