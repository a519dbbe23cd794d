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
)

// work does the next round.
func (s *stretch) work(ctx context.Context) {
	width := s.corridor.widthFor(s.width(), func(lossless int) int {
		return max(firstSpareLinks, 2*lossless) << min(2*s.round, 24)
	})
	b := s.brancher(ctx, s.corridor.narrowed(width, s.offset, s.offset+len(s.unproven)))
	if len(b.classes) <= floorClasses && s.span() < maxFloorBudgets {
		bestSwaps := s.raiseFloor(b)
		if len(b.corridor.links) > skeletonLinks {
			s.searchSteps(s.brancher(ctx, b.corridor.skeleton(bestSwaps)), 0, skeletonEffort)
		}
	}
	effort := firstEffort << min(3*s.round, 40)
	s.searchSteps(b, min(s.round, 1)*effort/2, effort)
	s.round++
}

func (s *stretch) span() int64 { return s.hull[len(s.hull)-1].g2 - s.hull[0].g2 }

func (s *stretch) brancher(ctx context.Context, c *corridor) *brancher {
	return &brancher{
		finder: newFinder(c.graph(), c.classes, s.part.longest), ctx: ctx, corridor: c,
		archive: &s.archive, floor: &s.floor, frames: make([]frame, 1),
	}
}

// raiseFloor works from the best swaps at the stretch's start, and marks their links.
func (s *stretch) raiseFloor(b *brancher) (marked []bool) {
	var swaps []totals
	var path []int32
	marked = make([]bool, len(b.corridor.links))
	for to, change := range b.all() {
		if s.rate.loss(change) <= b.corridor.width {
			swaps, path = append(swaps, change), b.trace(to, path).path
			for _, arc := range path {
				marked[b.LinkOf[arc]] = true
			}
		}
	}
	s.floor.raise(s.hull[0].totals, s.span(), s.rate, swaps, b.corridor.width)
	return marked
}

// searchSteps takes the brancher along the stretch. At each open step it first
// searches locally, and then branches, each for some number of searches.
func (s *stretch) searchSteps(b *brancher, polishing, branching int) {
	for i, step := range b.corridor.steps {
		hullSwap := b.corridor.swapOf(step, b.Graph)
		if !s.stepOpen(i) {
			b.make(hullSwap)
			continue
		}
		if polishing > 0 {
			b.start(s.hull[i], polishing)
			b.polish(map[totals]bool{})
		}
		b.start(s.hull[i], branching)
		b.split(hullSwap, s.unproven[i])
		if !b.gaveUp && s.stepWidth(i) <= b.corridor.width {
			s.unproven[i] = noBudgets
		}
	}
}
