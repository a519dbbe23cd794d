package timetables

import (
	"context"
	"slices"

	"allot/solver/internal/timetables/simplex"
)

// relaxation bounds the goal at one node after another.
type relaxation struct {
	*master
	ctx      context.Context
	domain   *domain
	pricer   pricer
	unfit    []int32 // blocks whose columns have not been held against the domain
	listed   []bool  // by block: it is among them
	solution solution
	basis    *simplex.Basis // of the solution; nil if the master is no longer at an optimum
}

func newRelaxation(ctx context.Context, p *program) *relaxation {
	r := &relaxation{master: newMaster(p), ctx: ctx, domain: newDomain(p), listed: make([]bool, len(p.blocks))}
	r.solution.taken = make([]float64, len(p.Options))
	for _, row := range p.rows {
		r.domain.bounds = append(r.domain.bounds, interval{row.lower, row.upper})
	}
	r.pricer = pricer{
		master: r.master, domain: r.domain, chooser: chooser{ctx: ctx},
		options: make([]int64, len(p.Options)), amounts: make([]int64, len(p.amounts)),
	}
	for _, c := range p.rows[dissatisfaction].options {
		r.pricer.options[c.index] = c.times
	}
	for b := range p.blocks {
		r.seed(b)
		r.noteUnfit(int32(b))
	}
	return r
}

// seed gives a block its best column, and the best without each option of that.
func (r *relaxation) seed(b int) {
	if !r.addCheapest(b) {
		return
	}
	for _, o := range r.keyColumn(b) {
		if bounds := &r.domain.bounds[o]; bounds.lower == 0 {
			bounds.upper = 0
			r.addCheapest(b)
			bounds.upper = 1
		}
	}
}

// addCheapest adds a block's best column at the last prices. It reports false if the domain leaves it none.
func (r *relaxation) addCheapest(b int) bool {
	chooser := &r.pricer.chooser
	if !chooser.cheapest(&r.blocks[b], r.pricer.options, r.domain, unlimited) {
		return false
	}
	r.addColumn(b, chooser.best)
	return true
}

// nothing is the plane of a node that holds no choice.
var nothing = plane{bound: 1}

// relax solves the master at a node whose floor is known. Unless that floor cannot
// be raised, it gives a plane that holds for all choices in the node. It stops
// early once the plane excludes the caps.
func (r *relaxation) relax(n *node, caps levels, floor int64) (proof plane, proven bool) {
	r.basis = nil
	proof, proven = nothing, true
	if r.moveTo(n) {
		r.setCaps(caps)
		proof, proven = r.generate(caps, floor)
	}
	if r.ctx.Err() != nil { // the search for columns may have been cut short
		r.basis = nil
		return plane{}, false
	}
	return proof, proven
}

// restore makes the next solution start from a basis, if there is one.
func (r *relaxation) restore(basis *simplex.Basis) {
	if basis != nil && basis != r.basis {
		r.lp.Restore(basis)
		r.basis = nil
	}
}

// trial gives a function that tries both sides of a fork of the node that was just solved, with few pivots and no new columns.
func (r *relaxation) trial(caps levels) func(fork) rises {
	const pivots = 20
	at, basis, before := r.domain.at, r.basis, r.lp.Cost()
	cutoff := r.costAt(caps[r.aim.goal], caps)
	rise := func(q quantity, within interval) float64 {
		r.basis = nil
		defer r.lp.Restore(basis)
		if !r.moveTo(at.child(q, within)) || r.lp.Solve(cutoff, pivots) == simplex.CutOff {
			return cutoff - before
		}
		return r.lp.Cost() - before
	}
	return func(f fork) rises {
		down, up := f.sides()
		return rises{rise(f.quantity, down), rise(f.quantity, up)}
	}
}

func (r *relaxation) setCaps(caps levels) {
	for m, level := range caps {
		if measure(m) == r.aim.goal {
			level = r.gauges[m].top // its cap is the cutoff instead
		}
		r.lp.SetRowBounds(m, 0, float64(level)*r.rows[m].scale)
	}
}

// generate adds columns and cuts until the master is optimal among all columns, or the caps are excluded.
func (r *relaxation) generate(caps levels, floor int64) (proof plane, proven bool) {
	goal := r.aim.goal
	for r.ctx.Err() == nil {
		status := r.solve(r.costAt(caps[goal], caps))
		added, excluded := 0, false
		if status != simplex.Optimal || r.worthPricing(caps, floor) {
			proof, added = r.pricer.price()
			proven, excluded = true, proof.floor(goal, caps) > caps[goal]
		}
		if added > 0 && !excluded && status != simplex.Unfinished {
			continue
		}
		if status != simplex.Optimal || added > 0 {
			break
		}
		r.solution.read(r.master)
		if excluded || !r.addCuts() {
			r.basis = r.lp.Save()
			break
		}
	}
	return proof, proven
}

// worthPricing reports whether more columns could matter. They only lower the goal,
// so at the known floor there is nothing to prove. At the root they may still lower the guide.
func (r *relaxation) worthPricing(caps levels, floor int64) bool {
	guideIsFree := r.domain.at == nil && floor != unlimited && r.level(r.aim.guide) < float64(caps[r.aim.guide]-1)
	return guideIsFree || r.level(r.aim.goal) > float64(floor)+whole
}

func (r *relaxation) level(m measure) float64 { return r.lp.Activity(int(m)) / r.rows[m].scale }

// solve gives up on a master that seems to cycle. The search then branches blindly, and stays exact.
func (r *relaxation) solve(cutoff float64) simplex.Status {
	const pivotsToLook = 50
	status := simplex.Unfinished
	for left := 1000 + 50*(len(r.blocks)+len(r.rows)); left > 0 && status == simplex.Unfinished && r.ctx.Err() == nil; left -= pivotsToLook {
		status = r.lp.Solve(cutoff, pivotsToLook)
	}
	return status
}

// moveTo brings the master's bounds to a node. It reports false if some block has no column there.
func (r *relaxation) moveTo(n *node) bool {
	d := r.domain
	d.moveTo(n)
	for _, q := range d.changed {
		lower, upper := float64(d.bounds[q].lower), float64(d.bounds[q].upper)
		switch amount, row := int(q-r.amountQuantity(0)), int(q-r.rowQuantity(0)); {
		case row >= 0:
			r.lp.SetRowBounds(row, lower, upper)
		case amount >= 0:
			r.lp.SetBounds(r.variable[amount], lower, upper)
		default:
			r.noteUnfit(r.blockOf[q])
		}
	}
	d.changed = d.changed[:0]
	for last := len(r.unfit) - 1; last >= 0; last-- {
		b := r.unfit[last]
		if !r.refit(int(b)) {
			return false
		}
		r.listed[b] = false
		r.unfit = r.unfit[:last]
	}
	return true
}

func (r *relaxation) noteUnfit(b int32) {
	if !r.listed[b] {
		r.listed[b] = true
		r.unfit = append(r.unfit, b)
	}
}

// refit bans the columns of a block that the domain rules out, and sees that one is left.
func (r *relaxation) refit(b int) bool {
	forced := r.domain.forcedIn(&r.blocks[b])
	for _, j := range r.lp.Columns(b) {
		r.lp.Allow(j, r.domain.allows(r.columns[j], forced))
	}
	return slices.ContainsFunc(r.lp.Columns(b), r.lp.Allowed) || r.addCheapest(b)
}
