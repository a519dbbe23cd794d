package tradeoff

import "context"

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
	floor    floor

	at     totals
	frames []frame // the swaps made since the hull, which is frames[0]
	depth  int
	quota  int // the count of searches at which to give up
	gaveUp bool
}

type frame struct {
	swap
	trail *trail // made only when a point needs it
}

// start puts the brancher on a hull point. The flow must be there already.
func (b *brancher) start(p point, effort int) {
	if len(b.frames) == 0 {
		b.frames = make([]frame, 1)
	}
	b.at, b.frames[0].trail, b.depth = p.totals, p.trail, 0
	b.quota, b.gaveUp = b.searches+effort, false
}

// buffer is the space for the path of the next swap.
func (b *brancher) buffer() []int32 {
	if b.depth+1 == len(b.frames) {
		b.frames = append(b.frames, frame{})
	}
	return b.frames[b.depth+1].path
}

// enter makes a swap whose path is in the buffer, and offers the result to the archive.
func (b *brancher) enter(s swap) {
	b.depth++
	b.frames[b.depth] = frame{swap: s}
	b.apply(s, 1)
	b.at = b.at.plus(s.change)
	if b.archive.wants(b.at) {
		b.archive.add(point{totals: b.at, trail: b.trailAt(b.depth)})
	}
}

func (b *brancher) leaveTo(depth int) {
	for ; b.depth > depth; b.depth-- {
		s := b.frames[b.depth].swap
		b.apply(s, -1)
		b.at = b.at.minus(s.change)
	}
}

func (b *brancher) trailAt(depth int) *trail {
	if f := &b.frames[depth]; f.trail == nil {
		var pairs []int32
		for _, arc := range f.path {
			pairs = append(pairs, b.corridor.links[b.LinkOf[arc]].pairs...)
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
	depth := b.depth
	for {
		limit, reachable := b.furthestCorner(h, rate, &open)
		if !reachable || b.exhausted() {
			break
		}
		b.forget()
		s, found := b.best(h, h.past(limit), rate, b.buffer())
		if !found {
			break
		}
		b.split(s, open)
		if rate = slopeOf(s.change); h == saving {
			open.low = max(open.low, b.at.g2+1)
		} else {
			open.high = min(open.high, b.at.g2-1)
		}
	}
	b.leaveTo(depth)
}

// split makes a swap, and searches both children for the budgets that it jumps over.
func (b *brancher) split(s swap, open budgets) {
	h, bounds := saving, [2]*int32{&b.mayGive[s.dearer()], &b.mayTake[s.dearer()]}
	if s.change.g3 > 0 {
		h, bounds = spending, [2]*int32{bounds[1], bounds[0]}
	}
	end, rate := b.at.g2+s.change.g2, slopeOf(s.change)
	jumped := open.between(min(b.at.g2, end), max(b.at.g2, end))

	// The near child is searched first, and must not overwrite the swap's path.
	b.frames[b.depth+1].path = nil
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
