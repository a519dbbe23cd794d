package tradeoff

import (
	"context"
	"math"
)

// A stretch is searched in rounds of growing effort. That keeps a hard step from
// starving the others, and the points of each round narrow the corridor of the
// next. These figures were tuned on the benchmark families; none affects exactness.
const (
	firstEffort     = 32     // searches for each step; eight times more each round
	firstSpareLinks = 64     // links that lose something; four times more each round
	leastCut        = 2048   // such links that are cut out at once, as cutting again takes a pass over the part
	skeletonEffort  = 64     // searches for each step
	skeletonLinks   = 400    // a smaller corridor is as quick as its skeleton
	polishedLinks   = 20_000 // in a larger corridor the local search starts late, as ties mostly make it needless
	floorClasses    = 16     // with more, swaps are so varied that the floor excludes little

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

// spareLinks is how many links that lose something a round's corridor may have.
func spareLinks(round, lossless int) int {
	const mostDoublings = 24
	return max(firstSpareLinks, 2*lossless) << min(2*round, mostDoublings)
}

// searchRound does the next round.
func (s *stretch) searchRound(ctx context.Context) {
	if s.corridor == nil {
		s.searchWhole(ctx)
	} else {
		s.searchCorridor(ctx)
	}
	s.round++
}

// searchWhole is for a bundled part, which is smaller than its corridors.
func (s *stretch) searchWhole(ctx context.Context) {
	p := s.part
	whole := s.borrow()
	pairsOn := func(path []int32) []int32 { return p.pairsOn(whole.graph, path) }
	b := s.brancher(ctx, arena{whole.finder, s.steps(), math.Inf(1), pairsOn})
	s.raiseFloor(b, nil)
	s.searchSteps(b, s.effort())
	whole.walked = s.walk
	p.depot.put(whole)
}

func (s *stretch) searchCorridor(ctx context.Context) {
	narrow := s.narrowCorridor()
	b := s.brancher(ctx, narrow.arena(s.part))
	best := make([]bool, len(narrow.links))
	if s.raiseFloor(b, best) && len(narrow.links) > skeletonLinks {
		s.searchSkeleton(ctx, narrow, best)
		if s.open() { // the steps have used up the best swaps of the start
			b.markBestAtEnd(s.rate, best)
			s.searchSkeleton(ctx, narrow, best)
		}
	}
	e := s.effort()
	if len(narrow.links) > polishedLinks && s.round < narrowedPolishRound {
		e.polishing = 0
	}
	s.searchSteps(b, e)
	if needed := s.width(); s.open() && 2*needed < s.corridor.width { // thousands may wait for their next round
		s.corridor, s.firstStep = s.narrowed(needed), 0
	}
}

func (s *stretch) searchSkeleton(ctx context.Context, c *corridor, marked []bool) {
	s.searchSteps(s.brancher(ctx, c.skeleton(marked).arena(s.part)), effort{branching: skeletonEffort})
}

// narrowCorridor gives that of this round. If it would be all that was cut, and still too narrow, it cuts again.
func (s *stretch) narrowCorridor() *corridor {
	needed, spare := s.width(), 0
	widthFor := func() float64 {
		return s.corridor.widthFor(min(needed, s.corridor.width), func(lossless int) int {
			spare = spareLinks(s.round, lossless)
			return spare
		})
	}
	width := widthFor()
	if s.round > 0 && width == s.corridor.width && width < needed {
		s.cutAgain(needed, 4*max(spare, leastCut))
		width = widthFor()
	}
	return s.narrowed(width).contracted()
}

func (s *stretch) narrowed(width float64) *corridor {
	return s.corridor.narrowed(width, s.firstStep, s.firstStep+len(s.unproven))
}

func (s *stretch) cutAgain(needed float64, spare int) {
	whole := s.borrow()
	defer s.part.depot.put(whole)
	whole.chains.search(s.rate, whole.mayGive)
	cutter := whole.cutterOf(s.part)
	s.corridor, s.firstStep = cutter.withSteps(cutter.cut(cutter.widthFor(needed, spare)), s.steps()), 0
}

// borrow gives a replica at the stretch's start.
func (s *stretch) borrow() *replica { return s.part.borrow(s.walk[:len(s.walk)-len(s.unproven)]) }

func (s *stretch) brancher(ctx context.Context, a arena) *brancher {
	return &brancher{ctx: ctx, arena: a, archive: &s.archive, floor: &s.floor, wanted: s.part.wanted, frames: make([]frame, 1)}
}

// raiseFloor works from the best swaps at the stretch's start, and marks their links if it is given a list.
func (s *stretch) raiseFloor(b *brancher, marked []bool) (raised bool) {
	if len(b.finder.mayGive) > floorClasses || min(s.span().g2, -s.span().g3) >= maxFloorBudgets {
		return false
	}
	s.floor.raise(s.first(), s.span(), s.rate, b.bestSwaps(s.rate, marked), b.width)
	return true
}

// searchSteps takes the brancher along the stretch, and searches under each open step.
func (s *stretch) searchSteps(b *brancher, e effort) {
	for i, hullSwap := range b.steps {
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
		// A finished tree is a proof only if its arena had room for every point that could be missing.
		if !b.gaveUp && s.stepWidth(i) <= b.width {
			s.unproven[i] = noBudgets
		}
	}
}
