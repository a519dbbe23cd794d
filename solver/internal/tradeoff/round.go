package tradeoff

import "context"

// A stretch is searched in rounds of growing effort. That keeps a hard step from
// starving the others, and the points of each round narrow the corridor of the
// next. These figures were tuned on the benchmark families; none affects exactness.
const (
	firstEffort     = 32  // searches for each step; eight times more each round
	firstSpareLinks = 64  // links that lose something; four times more each round
	skeletonEffort  = 64  // searches for each step
	skeletonLinks   = 400 // a smaller corridor is as quick as its skeleton
	floorClasses    = 16  // with more, swaps are so varied that the floor excludes little

	// The local search looks at every cost, so it is worth less where only some are wanted.
	narrowedPolishRound = 3
)

// effort is how many searches a step may take, first locally and then by branching.
type effort struct{ polishing, branching int }

func (s *stretch) effort() effort {
	const mostDoublings = 40
	searches := firstEffort << min(3*s.round, mostDoublings)
	if s.round == 0 || s.part.wanted != nil && s.round < narrowedPolishRound {
		return effort{branching: searches}
	}
	return effort{polishing: searches / 2, branching: searches}
}

// spareLinks is how many links that lose something the round's corridor may have.
func (s *stretch) spareLinks(lossless int) int {
	const mostDoublings = 24
	return max(firstSpareLinks, 2*lossless) << min(2*s.round, mostDoublings)
}

// searchRound does the next round.
func (s *stretch) searchRound(ctx context.Context) {
	width := s.corridor.widthFor(s.width(), s.spareLinks)
	narrow := s.corridor.narrowed(width, s.firstStep, s.firstStep+len(s.unproven))
	b := s.brancher(ctx, narrow)
	if len(narrow.classes) <= floorClasses && s.span().g2 < maxFloorBudgets {
		bestLinks := s.raiseFloor(b)
		if len(narrow.links) > skeletonLinks {
			s.searchSteps(s.brancher(ctx, narrow.skeleton(bestLinks)), effort{branching: skeletonEffort})
		}
	}
	s.searchSteps(b, s.effort())
	s.round++
}

func (s *stretch) brancher(ctx context.Context, c *corridor) *brancher {
	return &brancher{
		ctx: ctx, finder: newFinder(c.graph(), c.classes, s.part.longest), corridor: c,
		archive: &s.archive, floor: &s.floor, wanted: s.part.wanted, frames: make([]frame, 1),
	}
}

// raiseFloor works from the best swaps at the stretch's start, and marks their links.
func (s *stretch) raiseFloor(b *brancher) (marked []bool) {
	var swaps []totals
	var path []int32
	marked = make([]bool, len(b.corridor.links))
	for to, change := range b.finder.bestSwaps() {
		if s.rate.loss(change) > b.corridor.width {
			continue
		}
		swaps = append(swaps, change)
		path = b.finder.trace(to, path).path
		for _, arc := range path {
			marked[b.finder.chains.graph.LinkOf[arc]] = true
		}
	}
	s.floor.raise(s.first(), s.span().g2, s.rate, swaps, b.corridor.width)
	return marked
}

// searchSteps takes the brancher along the stretch, and searches under each open step.
func (s *stretch) searchSteps(b *brancher, e effort) {
	for i, step := range b.corridor.steps {
		hullSwap := b.corridor.swapOf(step, b.finder.chains.graph)
		if !s.stepOpen(i) {
			b.finder.apply(hullSwap)
			continue
		}
		if e.polishing > 0 {
			b.start(s.hull[i], e.polishing)
			b.polish(map[totals]bool{})
		}
		b.start(s.hull[i], e.branching)
		b.branch(hullSwap, s.unproven[i])
		// A finished tree is a proof only if its corridor had room for every point that could be missing.
		if !b.gaveUp && s.stepWidth(i) <= b.corridor.width {
			s.unproven[i] = noBudgets
		}
	}
}
