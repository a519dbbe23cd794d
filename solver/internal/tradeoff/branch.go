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
	ctx context.Context
	arena
	archive *archive
	floor   *floor
	wanted  costLimits

	at     totals
	frames []frame // frames[0] is the hull point, and the others up to depth are the swaps made since
	depth  int
	paths  []int32 // a stack that holds the paths of those swaps
	quota  int     // the count of searches at which to give up
	gaveUp bool
}

type frame struct {
	swap  swap
	trail *trail // of the assignment after the swap; made only when a point needs it
}

// start puts the brancher on a hull point, with an effort in searches. The flow must be there already.
func (b *brancher) start(p point, effort int) {
	b.at = p.totals
	b.frames[0].trail = p.trail
	b.depth = 0
	b.quota = b.finder.chains.searches + effort
	b.gaveUp = false
}

// enter makes a swap, and offers the result to the archive.
func (b *brancher) enter(s swap) {
	b.depth++
	b.frames = append(b.frames[:b.depth], frame{swap: s})
	b.finder.apply(s)
	b.at = b.at.plus(s.change)
	if b.archive.wants(b.at) {
		b.archive.add(point{totals: b.at, trail: b.trailAt(b.depth)})
	}
}

// leaveTo takes back the swaps beyond a depth.
func (b *brancher) leaveTo(depth int) {
	for ; b.depth > depth; b.depth-- {
		s := b.frames[b.depth].swap
		b.finder.undo(s)
		b.at = b.at.minus(s.change)
	}
}

func (b *brancher) trailAt(depth int) *trail {
	f := &b.frames[depth]
	if f.trail == nil {
		f.trail = b.trailAt(depth - 1).then(b.pairsOn(f.swap.path))
	}
	return f.trail
}

// mustGiveUp reports whether the effort is spent, and remembers that the tree is then unfinished.
func (b *brancher) mustGiveUp() bool {
	if !b.gaveUp {
		b.gaveUp = b.finder.chains.searches >= b.quota || b.ctx.Err() != nil
	}
	return b.gaveUp
}

// walk follows the node's hull, on which the flow is optimal at the given rate,
// for as long as it can reach an open corner. It ends where it began.
func (b *brancher) walk(h heading, r rate, open budgets) {
	depth, pathsUsed := b.depth, len(b.paths)
	for {
		var limit rate
		open, limit = b.reachableCorners(h, r, open)
		if open.empty() || b.mustGiveUp() {
			break
		}
		s, found := b.nextSwap(h, limit, r)
		if !found {
			break
		}
		b.branch(s, open)
		r = rateOf(s.change)
		open = open.beyond(h, b.at.g2)
	}
	b.leaveTo(depth)
	b.paths = b.paths[:pathsUsed]
}

// nextSwap finds the next step of the node's hull, up to a limit, and keeps its path on the stack.
func (b *brancher) nextSwap(h heading, limit, present rate) (swap, bool) {
	b.paths = slices.Grow(b.paths, b.finder.longestPath())
	s, found := b.finder.best(h, h.past(limit), present, b.paths[len(b.paths):])
	b.paths = b.paths[:len(b.paths)+len(s.path)]
	return s, found
}

// branch makes a swap, and searches both children for the budgets that it jumps over.
func (b *brancher) branch(s swap, open budgets) {
	h, r := headingOf(s.change), rateOf(s.change)
	end := b.at.g2 + s.change.g2
	jumped := open.between(min(b.at.g2, end), max(b.at.g2, end))
	b.walkChild(s.dearer(), h, r, jumped)
	b.enter(s)
	b.walkChild(s.dearer(), h.opposite(), r, jumped)
}

// walkChild walks with a class held back: it may not give while saving, or not take while spending.
func (b *brancher) walkChild(class int32, h heading, r rate, open budgets) {
	bounds := b.finder.mayGive
	if h == spending {
		bounds = b.finder.mayTake
	}
	saved := bounds[class]
	bounds[class] = 0
	b.walk(h, r, open)
	bounds[class] = saved
}

// reachableCorners trims the budgets to the corners that the node's bound leaves
// open, and gives the worst rate at which a walk still reaches one.
func (b *brancher) reachableCorners(h heading, r rate, open budgets) (trimmed budgets, limit rate) {
	trimmed = noBudgets
	for start, corner := range b.archive.corners(open, b.wanted) {
		toCorner := corner.minus(b.at)
		if r.sign(toCorner) < 0 || b.floor.excludes(corner) {
			continue
		}
		needed := rateOf(toCorner)
		if trimmed.empty() {
			trimmed.low, limit = start, needed
		} else if h.before(limit, needed) {
			limit = needed
		}
		trimmed.high = corner.g2
	}
	return trimmed, limit
}
