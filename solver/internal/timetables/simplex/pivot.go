package simplex

import "math"

// pivot takes a variable that is out of bounds out of the basis. It reports
// false if nothing can replace it, which means that the programme is infeasible.
func (lp *LP) pivot(b breach) bool {
	p := &lp.pivoting
	if b.isKey {
		lp.exchangeKey(b.position)
	}
	sign := math.Copysign(1, b.excess)
	for _, r := range lp.active {
		p.direction[r] = 0
	}
	p.direction[b.position] = sign
	lp.inverse.solveTransposed(p.direction)
	lp.findRates()
	entering, found := lp.longestStep(math.Abs(b.excess))
	lp.step(entering.length)
	if !found {
		return false
	}
	lp.replace(b.position, entering, sign)
	lp.Pivots++
	if lp.Pivots%pivotsToReprice == 0 {
		lp.needsPrices = true
	}
	return true
}

// exchangeKey swaps the column in a position with the key of its block.
func (lp *LP) exchangeKey(position int32) {
	p := &lp.pivoting
	j := lp.head[position]
	b := lp.variables[j].block
	key := lp.blocks[b].key
	p.others = p.others[:0]
	for _, other := range lp.blocks[b].columns {
		if at := lp.variables[other].position; at != nonbasic && other != j {
			p.others = append(p.others, Entry{at, -1})
		}
	}
	lp.inverse.push(position, -1, p.others, true)
	lp.variables[j].position = nonbasic
	lp.setKey(b, j)
	lp.seat(key, position)
	lp.variables[key].weight = p.shares[b].weight
}

func (lp *LP) findRates() {
	p := &lp.pivoting
	p.blocks, p.singles = p.blocks[:0], p.singles[:0]
	rates, owners, touched := p.rates, p.owners, p.touched
	for _, r := range lp.active {
		change := p.direction[r]
		if math.Abs(change) < negligible {
			p.direction[r] = 0
			continue
		}
		for _, e := range lp.rows[r].entries {
			rates[e.Index] += change * e.Value
			touched[owners[e.Index]] = true
		}
	}
	for b := range lp.blocks {
		if touched[b+1] {
			touched[b+1] = false
			p.blocks = append(p.blocks, int32(b))
		}
	}
	for _, j := range lp.bought {
		if rates[j] != 0 {
			p.singles = append(p.singles, j)
		}
	}
	for _, r := range lp.active {
		if p.direction[r] != 0 {
			p.singles = append(p.singles, lp.rows[r].slack)
		}
	}
}

// step moves the prices along the direction, and clears the rates.
func (lp *LP) step(length float64) {
	p := &lp.pivoting
	for _, r := range lp.active {
		lp.prices[r] -= length * p.direction[r]
	}
	for _, j := range p.singles {
		lp.worth[j] -= length * p.rates[j]
		p.rates[j] = 0
	}
	for _, b := range p.blocks {
		for _, j := range lp.blocks[b].columns {
			lp.worth[j] -= length * p.rates[j]
			p.rates[j] = 0
		}
	}
}

// replace puts the entering variable in a position. The sign says at which bound the other leaves.
func (lp *LP) replace(position int32, entering breakpoint, sign float64) {
	p := &lp.pivoting
	squares := 0.0
	for _, r := range lp.active {
		p.column[r] = 0
		p.product[r] = sign * p.direction[r]
		squares += p.direction[r] * p.direction[r]
	}
	lp.spread(p.column, entering.variable)
	lp.inverse.solve(p.column)
	lp.inverse.solve(p.product)
	diagonal := p.column[position]
	const drift = 1e-6
	if math.Abs(sign*diagonal-entering.rate) > drift*math.Abs(entering.rate) {
		lp.needsPrices = true // the row and the column disagree, so the inverse is worn
		return
	}
	p.others = p.others[:0]
	for _, r := range lp.active {
		if r == position || math.Abs(p.column[r]) < negligible {
			continue
		}
		p.others = append(p.others, Entry{r, p.column[r]})
		const leastWeight = 1e-4
		v, ratio := &lp.variables[lp.head[r]], p.column[r]/diagonal
		v.weight = max(leastWeight, v.weight+ratio*(ratio*squares-2*p.product[r]))
	}
	lp.inverse.push(position, diagonal, p.others, false)
	leaving := lp.head[position]
	lp.leave(leaving, sign > 0)
	lp.enter(entering.variable, position)
	lp.variables[entering.variable].weight = squares / (diagonal * diagonal)
	if b := lp.variables[leaving].block; b != noBlock && lp.blocks[b].basics == 0 {
		lp.mend(b)
	}
}
