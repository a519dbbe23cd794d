package simplex

// Basis is a saved basis. It stays usable whatever is added to the programme, but see [LP.Tidy].
type Basis struct {
	rows   []int32
	basics []savedVariable // as many as rows
}

type savedVariable struct {
	variable, key int32
	weight        float32
}

// Save gives the basis of an optimal solution.
func (lp *LP) Save() *Basis {
	saved := &Basis{rows: make([]int32, 0, len(lp.active)), basics: make([]savedVariable, 0, len(lp.active))}
	for _, r := range lp.active {
		if !lp.isLoose(r) {
			saved.rows = append(saved.rows, r)
		}
		j := lp.head[r]
		v := &lp.variables[j]
		if lp.isSlack(j) && lp.isLoose(v.entries[0].Index) {
			continue
		}
		basic := savedVariable{variable: j, key: j, weight: float32(v.weight)}
		if v.block != noBlock {
			basic.key = lp.blocks[v.block].key
		}
		saved.basics = append(saved.basics, basic)
	}
	return saved
}

func (b *Basis) mark(variables []bool) {
	if b == nil {
		return
	}
	for _, basic := range b.basics {
		variables[basic.variable], variables[basic.key] = true, true
	}
}

// isLoose reports whether an active row is too far from its bounds to be worth keeping so.
func (lp *LP) isLoose(r int32) bool {
	slack := &lp.variables[lp.rows[r].slack]
	if slack.position == nonbasic {
		return false
	}
	const near = 0.1 // of its range
	value := lp.values[slack.position]
	return min(value-slack.lower, slack.upper-value) > near*(slack.upper-slack.lower)
}

func (lp *LP) isSlack(j int32) bool {
	entries := lp.variables[j].entries
	return len(entries) == 1 && lp.rows[entries[0].Index].slack == j
}

// Restore makes the next solution start from a saved basis.
func (lp *LP) Restore(saved *Basis) {
	for _, r := range lp.active {
		v := &lp.variables[lp.head[r]]
		v.position = nonbasic
		if v.block != noBlock {
			lp.blocks[v.block].basics = 0
		}
	}
	for _, r := range lp.active {
		lp.rows[r].active, lp.prices[r] = false, 0
		lp.variables[lp.rows[r].slack].raised = false
		lp.seat(lp.rows[r].slack, r)
	}
	lp.active = append(lp.active[:0], saved.rows...)
	for _, r := range lp.active {
		lp.rows[r].active = true
		lp.variables[lp.rows[r].slack].position = nonbasic
	}
	for i, basic := range saved.basics {
		lp.seat(basic.variable, lp.active[i])
		v := &lp.variables[basic.variable]
		v.weight = float64(basic.weight)
		lp.raise(basic.variable, false)
		if v.block != noBlock {
			lp.blocks[v.block].key = basic.key
			lp.blocks[v.block].basics++
			lp.raise(basic.key, false)
		}
	}
	lp.needsPrices = true // which also puts the residual right
}
