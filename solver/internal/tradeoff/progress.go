package tradeoff

import (
	"slices"
	"sync"
)

// findings are what a stretch has to show after a round.
type findings struct {
	points []point
	gap    int64 // the most by which a missing point is cheaper than a known one
	steps  int
	open   []budgets // by open step: the limits on G3 that it spans
}

// progress gathers what is known about a part while several goroutines work on it.
type progress struct {
	mutex     sync.Mutex
	hull      []point
	walk      []swap // between the points of the hull
	hullDone  bool
	previews  []point // supported points beyond the walk; the first is the least G3
	stretches []*findings
}

// extendHull adds points together with the gaps between them, so that no
// snapshot sees a step whose gap is not accounted for.
func (p *progress) extendHull(points []point, walk []swap, gaps []*stretch) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.hull, p.walk = append(p.hull, points...), walk
	for _, s := range gaps {
		p.stretches = append(p.stretches, s.published)
	}
}

// finishHull keeps the far end if the walk has stopped at a spot before it.
func (p *progress) finishHull(atSpot bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.hullDone = true
	if !atSpot {
		p.previews = nil
	}
}

func (p *progress) addPreview(preview point) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if !p.hullDone {
		p.previews = append(p.previews, preview)
	}
}

func (p *progress) publish(slot *findings, found findings) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	*slot = found
}

// known is a snapshot of a part.
type known struct {
	points   archive // empty before the first end is found
	hull     []point
	walk     []swap
	hullDone bool
	complete bool
	gap      int64
	open     []budgets // as in findings
	done     float64
}

func (p *progress) snapshot() known {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.hull) == 0 {
		return known{}
	}
	k := known{hull: p.hull, walk: p.walk, hullDone: p.hullDone}
	points := slices.Concat(p.hull, p.previews)
	steps := 0
	for _, found := range p.stretches {
		points = append(points, found.points...)
		k.gap = max(k.gap, found.gap)
		steps += found.steps
		k.open = append(k.open, found.open...)
	}
	k.points = nondominated(points)
	k.complete = p.hullDone && len(k.open) == 0
	if !p.hullDone {
		k.gap = max(k.gap, p.gapBeyondWalk(k.points))
	}
	const gapShare = 0.8 // of the work; a guess that only moves the progress bar
	k.done = p.shareWalked() * (1 - gapShare*float64(len(k.open))/float64(max(steps, 1)))
	return k
}

// gapBeyondWalk bounds the saving of a missing point where the hull is not walked yet.
func (p *progress) gapBeyondWalk(points archive) int64 {
	front := p.hull[len(p.hull)-1]
	if len(p.previews) == 0 {
		return front.g3 // the far end is unknown, and might cost nothing
	}
	return largestDrop(points[points.within(front.g2):])
}

func (p *progress) shareWalked() float64 {
	if p.hullDone {
		return 1
	}
	first, front := p.hull[0], p.hull[len(p.hull)-1]
	return 1 - float64(front.g3+1)/float64(first.g3+1)
}
