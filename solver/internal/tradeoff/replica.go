package tradeoff

import (
	"runtime"
	"slices"
	"sync"
)

// replica is a copy of a part's whole flow, at some point of the hull. The walk has
// one, and a round borrows one where it needs more than a corridor holds.
type replica struct {
	*finder
	cutter *cutter // made when it is first needed
	walked []swap  // from the hull's first point
}

func (p *part) newReplica(bundled bool) *replica {
	g := p.residual(p.start)
	if bundled {
		return &replica{finder: newBundledFinder(g, p)}
	}
	return &replica{finder: newFinder(g, p.classes, p.longest)}
}

// moveTo puts the flow at the end of a walk. It forgets the labels, so that
// nothing that follows depends on where the replica has been.
func (r *replica) moveTo(walk []swap) {
	for i := len(r.walked) - 1; i >= len(walk); i-- {
		r.undo(r.walked[i])
	}
	for i := len(r.walked); i < len(walk); i++ {
		r.apply(walk[i])
	}
	r.walked = walk
	r.chains.forget()
}

func (r *replica) cutterOf(p *part) *cutter {
	if r.cutter == nil {
		r.cutter = newCutter(r.chains, p.pairListOf)
	}
	return r.cutter
}

// depot keeps a part's idle replicas.
type depot struct {
	mutex sync.Mutex
	idle  []*replica
	made  int
}

// borrow gives a replica at the end of a walk.
func (p *part) borrow(walk []swap) *replica {
	r := p.depot.takeNearest(len(walk), len(p.pairs))
	if r == nil {
		r = p.newReplica(p.bundles != nil)
	}
	r.moveTo(walk)
	return r
}

// takeNearest gives nil if a new one is better. Rounds spread to both sides of
// the focus, and one replica would spend its time going back and forth.
func (d *depot) takeNearest(step, pairs int) *replica {
	const pairsPerStep = 200 // a step costs about as much as copying so many
	d.mutex.Lock()
	defer d.mutex.Unlock()
	distance := func(r *replica) int { return max(len(r.walked)-step, step-len(r.walked)) }
	slices.SortFunc(d.idle, func(a, b *replica) int { return distance(b) - distance(a) })
	last := len(d.idle) - 1
	if last < 0 || distance(d.idle[last])*pairsPerStep > pairs && d.made < 2*runtime.GOMAXPROCS(0) {
		d.made++
		return nil
	}
	nearest := d.idle[last]
	d.idle = d.idle[:last]
	return nearest
}

func (d *depot) put(r *replica) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.idle = append(d.idle, r)
}
