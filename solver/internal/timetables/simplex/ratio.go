package simplex

import (
	"math"
	"slices"
)

// farthest stands for an endless step. It is finite, so that it can be multiplied by 0.
const farthest = 1e100

// breakpoint is the length of step at which a variable's reduced cost changes sign.
type breakpoint struct {
	length   float64
	rate     float64 // at which its reduced cost falls
	variable int32
	against  int32 // the column that its reduced cost is measured from, or -1
}

// longestStep is the ratio test. Passing a breakpoint moves a variable to its
// other bound, or a block to another column, and so mends part of the excess. The
// variable that would mend the rest enters the basis.
func (lp *LP) longestStep(excess float64) (entering breakpoint, found bool) {
	p := &lp.pivoting
	lp.findBreakpoints(excess)
	p.passed = p.passed[:0]
	for len(p.heap) > 0 {
		next := p.popNearest()
		v := &lp.variables[next.variable]
		if v.block != noBlock && p.leaders[v.block] != next.against {
			if later, ok := lp.breakpointOf(next.variable, p.leaders[v.block]); ok && later.length <= p.horizon {
				p.pushBreakpoint(later)
			}
			continue
		}
		p.passed = append(p.passed, next)
		excess -= math.Abs(next.rate) * (v.upper - v.lower)
		inSplitBlock := v.block != noBlock && lp.blocks[v.block].basics > 0
		if excess <= feasibility || inSplitBlock && !v.raised {
			break
		}
		if v.block != noBlock && !inSplitBlock {
			p.leaders[v.block] = next.variable
		}
	}
	if len(p.passed) == 0 {
		return breakpoint{}, false
	}
	last := len(p.passed) - 1
	for _, passed := range p.passed[:last] {
		if v := &lp.variables[passed.variable]; v.block == noBlock || v.raised {
			lp.raise(passed.variable, !v.raised)
		} else {
			lp.setKey(v.block, passed.variable)
		}
	}
	return p.passed[last], true
}

// findBreakpoints makes a heap of those up to the horizon, which is the nearest that would mend the whole excess.
func (lp *LP) findBreakpoints(excess float64) {
	p := &lp.pivoting
	p.heap, p.horizon = p.heap[:0], farthest
	consider := func(j, against int32) {
		point, ok := lp.breakpointOf(j, against)
		if !ok || point.length > p.horizon {
			return
		}
		p.heap = append(p.heap, point)
		if v := &lp.variables[j]; math.Abs(point.rate)*(v.upper-v.lower) >= excess-feasibility {
			p.horizon = point.length
		}
	}
	for _, j := range p.singles {
		consider(j, -1)
	}
	rates, worth := p.rates, lp.worth
	for _, b := range p.blocks {
		owner := &lp.blocks[b]
		if len(owner.columns) == 1 {
			continue
		}
		p.leaders[b] = owner.key
		keyRate, keyWorth := rates[owner.key], worth[owner.key]
		for _, j := range owner.columns {
			// Most columns fail this first test, which one multiplication decides.
			if owner.basics > 0 || worth[j]-keyWorth <= p.horizon*(rates[j]-keyRate) {
				consider(j, owner.key)
			}
		}
	}
	p.heap = slices.DeleteFunc(p.heap, func(point breakpoint) bool { return point.length > p.horizon })
	for i := len(p.heap)/2 - 1; i >= 0; i-- {
		p.sink(i)
	}
}

func (lp *LP) breakpointOf(j, against int32) (breakpoint, bool) {
	rate, reducedCost := lp.pivoting.rates[j], lp.worth[j]
	if against >= 0 {
		rate -= lp.pivoting.rates[against]
		reducedCost -= lp.worth[against]
	}
	v := &lp.variables[j]
	if math.Abs(rate) <= smallestPivot || v.raised != (rate < 0) || v.position != nonbasic || v.lower == v.upper {
		return breakpoint{}, false
	}
	return breakpoint{max(0, reducedCost/rate), rate, j, against}, true
}

// before prefers, at equal lengths, the larger rate, which is the safer pivot.
func (a *breakpoint) before(b *breakpoint) bool {
	return a.length < b.length || a.length == b.length && math.Abs(a.rate) > math.Abs(b.rate)
}

func (p *pivoting) popNearest() breakpoint {
	nearest, last := p.heap[0], len(p.heap)-1
	p.heap[0] = p.heap[last]
	p.heap = p.heap[:last]
	p.sink(0)
	return nearest
}

func (p *pivoting) pushBreakpoint(point breakpoint) {
	p.heap = append(p.heap, point)
	for i := len(p.heap) - 1; i > 0 && p.heap[i].before(&p.heap[(i-1)/2]); i = (i - 1) / 2 {
		p.heap[i], p.heap[(i-1)/2] = p.heap[(i-1)/2], p.heap[i]
	}
}

func (p *pivoting) sink(i int) {
	for child := 2*i + 1; child < len(p.heap); child = 2*i + 1 {
		if child+1 < len(p.heap) && p.heap[child+1].before(&p.heap[child]) {
			child++
		}
		if !p.heap[child].before(&p.heap[i]) {
			return
		}
		p.heap[i], p.heap[child] = p.heap[child], p.heap[i]
		i = child
	}
}
