package simplex

// This file keeps the nonbasic variables at the bounds that their reduced costs
// favour, and the residual in step with them.

// shift books a change in the value of a variable outside the working basis.
func (lp *LP) shift(j int32, by float64) {
	if by == 0 {
		return
	}
	v := &lp.variables[j]
	lp.settled += by * (v.cost + v.noise)
	for _, e := range v.entries {
		lp.residual[e.Index] -= by * e.Value
	}
}

// raise moves a nonbasic variable to its upper bound, or back.
func (lp *LP) raise(j int32, raised bool) {
	v := &lp.variables[j]
	if v.raised == raised {
		return
	}
	before := v.level()
	v.raised = raised
	by := v.level() - before
	lp.shift(j, by)
	if v.block != noBlock {
		lp.blocks[v.block].raised += int32(by)
		lp.shift(lp.blocks[v.block].key, -by)
	}
}

func (lp *LP) place(j int32, reducedCost float64) {
	if reducedCost < -lp.tolerance {
		lp.raise(j, true)
	} else if reducedCost > lp.tolerance {
		lp.raise(j, false)
	}
}

// setKey makes a column that is not raised the key of its block.
func (lp *LP) setKey(b, j int32) {
	rest := lp.rest(b)
	lp.shift(lp.blocks[b].key, -rest)
	lp.blocks[b].key = j
	lp.shift(j, rest)
}

// mend makes a block dual feasible. One that is not split simply takes its best column.
func (lp *LP) mend(b int32) {
	owner := &lp.blocks[b]
	if lp.Allowed(owner.key) || owner.basics > 0 {
		for _, j := range owner.columns {
			if lead := lp.worth[owner.key] - lp.worth[j]; lead > lp.tolerance {
				lp.absorb(j, lead)
			}
		}
	}
	if owner.basics > 0 {
		for _, j := range owner.columns {
			if v := &lp.variables[j]; v.position == nonbasic && v.upper > 0 && j != owner.key {
				lp.place(j, lp.worth[j]-lp.worth[owner.key])
			}
		}
		return
	}
	best := owner.key
	for _, j := range owner.columns {
		lp.raise(j, false)
		better := lp.variables[best].upper == 0 || lp.worth[j] < lp.worth[best]-lp.tolerance
		if better && lp.variables[j].upper > 0 {
			best = j
		}
	}
	if best != owner.key {
		lp.setKey(b, best)
	}
}

// MostNoise is how many times its usual size the noise of a column can grow.
const MostNoise = 20

// absorb adds to the noise of an idle column that leads its key by noise alone. That saves the pivots of a change that gains nothing.
func (lp *LP) absorb(j int32, lead float64) {
	v := &lp.variables[j]
	if v.position != nonbasic || v.upper == 0 || v.raised {
		return
	}
	const prime = 1009 // spreads the columns, so that no new tie arises
	more := lead + lp.noise*float64(1+int64(j)*int64(j)%prime)/(2*prime)
	if 2*lead < MostNoise*lp.noise && v.noise+more < MostNoise*lp.noise {
		v.noise += more
		lp.worth[j] += more
	}
}

func (lp *LP) mendChanged() {
	for _, b := range lp.changed {
		lp.blocks[b].changed = false
		lp.mend(b)
	}
	lp.changed = lp.changed[:0]
}

// reprice computes afresh all that the pivots update, and so clears their rounding errors.
func (lp *LP) reprice() {
	lp.solvePrices(lp.prices, func(v *variable) float64 { return v.cost + v.noise })
	clear(lp.residual)
	lp.settled = 0
	for j := range lp.variables {
		v := &lp.variables[j]
		lp.worth[j] = lp.worthOf(v)
		if v.position == nonbasic {
			lp.shift(int32(j), v.level())
		}
	}
	for b := range lp.blocks {
		lp.shift(lp.blocks[b].key, lp.rest(int32(b)))
		lp.mend(int32(b))
	}
	for j := range lp.variables {
		if v := &lp.variables[j]; v.block == noBlock && v.position == nonbasic {
			lp.place(int32(j), lp.worth[j])
		}
	}
	lp.needsPrices = false
}

// solvePrices finds the prices at which no basic variable has a reduced cost.
func (lp *LP) solvePrices(prices []float64, cost func(*variable) float64) {
	for _, p := range lp.active {
		v := &lp.variables[lp.head[p]]
		prices[p] = -cost(v)
		if v.block != noBlock {
			prices[p] += cost(&lp.variables[lp.blocks[v.block].key])
		}
	}
	lp.inverse.solveTransposed(prices)
}
