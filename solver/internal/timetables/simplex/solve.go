package simplex

import "math"

// Status says why [LP.Solve] stopped.
type Status int

// The ends of a solution.
const (
	Optimal    Status = iota
	CutOff            // the least cost is above the cutoff, or nothing is feasible
	Unfinished        // the pivots ran out; solving again goes on from here
)

const (
	feasibility     = 1e-9 // by how much a bound may be broken
	pivotsToReprice = 500
)

// pivoting is the working memory of a pivot.
type pivoting struct {
	direction []float64 // by row: how the prices change
	column    []float64 // by position: how the values change
	product   []float64 // by position: for the weights
	others    []Entry
	shares    []share // by block
	split     []int32

	rates   []float64 // by variable: how its worth falls along the direction
	owners  []int32   // by variable: one more than its block, which keeps the inner loop free of branches
	touched []bool    // by owner: one of its variables has a rate
	blocks  []int32   // those blocks
	singles []int32   // the other variables with a rate
	leaders []int32   // by block: its best column at the present length of the step
	heap    []breakpoint
	horizon float64 // no step is longer
	passed  []breakpoint

	ray float64 // how far the direction leads beyond the cutoff, if it is unbounded
}

// share sums up the columns that a split block has in the working basis.
type share struct {
	value, weight float64
	position      int32 // of one of them
	listed        bool
}

func (p *pivoting) addRow() {
	p.direction = append(p.direction, 0)
	p.column = append(p.column, 0)
	p.product = append(p.product, 0)
}

// breach is a basic variable outside its bounds.
type breach struct {
	position int32
	excess   float64 // negative if it is too low
	isKey    bool    // it is the key of the column in that position
}

// Solve runs the dual simplex method for at most so many pivots.
func (lp *LP) Solve(cutoff float64, pivots int) Status {
	lp.pivoting.ray = 0
	for ; pivots > 0; pivots-- {
		lp.prepare()
		cost := lp.solveValues()
		lp.cost = cost
		if cost > cutoff {
			return CutOff
		}
		worst, found := lp.worstBreach()
		if !found {
			if !lp.activateBrokenRows() {
				return Optimal
			}
			continue
		}
		if !lp.pivot(worst) {
			// Twice as far as needed, since columns that are not here yet may lower the cost.
			lp.pivoting.ray = (2*(cutoff-cost) + 1) / math.Abs(worst.excess)
			return CutOff
		}
	}
	lp.prepare()
	return Unfinished
}

func (lp *LP) prepare() {
	grown := len(lp.inverse.entries)+len(lp.inverse.factors) > 2*lp.factoring.size+6*len(lp.active)+100
	if lp.needsFactors || lp.needsPrices || grown {
		lp.factorise()
	}
	if lp.needsPrices {
		lp.reprice()
	}
	lp.mendChanged()
}

// solveValues finds the values of the basic variables, and gives the cost, which only ever rises.
func (lp *LP) solveValues() float64 {
	for _, r := range lp.active {
		lp.values[r] = lp.residual[r]
	}
	lp.inverse.solve(lp.values)
	cost := lp.settled
	for _, r := range lp.active {
		cost -= lp.prices[r] * lp.residual[r]
	}
	return cost
}

// worstBreach picks by the steepest edge of the dual.
func (lp *LP) worstBreach() (worst breach, found bool) {
	p := &lp.pivoting
	steepest := 0.0
	consider := func(b breach, weight float64) {
		if b.excess*b.excess > steepest*weight {
			worst, steepest = b, b.excess*b.excess/weight
		}
	}
	for _, b := range p.split {
		p.shares[b] = share{}
	}
	p.split = p.split[:0]
	for _, position := range lp.active {
		v, value := &lp.variables[lp.head[position]], lp.values[position]
		// A column above 1 shows as another below 0.
		if value < v.lower-feasibility {
			consider(breach{position, value - v.lower, false}, v.weight)
		} else if value > v.upper+feasibility && (v.block == noBlock || v.upper == 0) {
			consider(breach{position, value - v.upper, false}, v.weight)
		}
		if v.block != noBlock {
			s := &p.shares[v.block]
			if !s.listed {
				p.split = append(p.split, v.block)
			}
			*s = share{s.value + value, s.weight + v.weight, position, true}
		}
	}
	for _, b := range p.split {
		s := p.shares[b]
		value := lp.rest(b) - s.value
		if value < -feasibility || value > feasibility && lp.variables[lp.blocks[b].key].upper == 0 {
			consider(breach{s.position, value, true}, s.weight)
		}
	}
	return worst, steepest > 0
}

// activateBrokenRows computes the activity of every row, and reports whether an inactive one is broken.
func (lp *LP) activateBrokenRows() bool {
	for r, residual := range lp.residual {
		lp.activities[r] = -residual
	}
	for _, position := range lp.active {
		j, value := lp.head[position], lp.values[position]
		for _, e := range lp.variables[j].entries {
			lp.activities[e.Index] += value * e.Value
		}
		for _, e := range lp.keyEntries(j) {
			lp.activities[e.Index] -= value * e.Value
		}
	}
	for r := range lp.rows {
		row := &lp.rows[r]
		slack := &lp.variables[row.slack]
		if row.active {
			lp.activities[r] -= lp.Value(row.slack)
		} else if value := -lp.activities[r]; value < slack.lower-feasibility || value > slack.upper+feasibility {
			row.active = true
			lp.active = append(lp.active, int32(r))
			lp.needsFactors = true
		}
	}
	return lp.needsFactors
}

// Cost is the cost that the last solution reached, noise included.
func (lp *LP) Cost() float64 { return lp.cost }

// Value is the value of a variable in an optimal solution.
func (lp *LP) Value(j int32) float64 {
	switch v := &lp.variables[j]; {
	case v.position != nonbasic:
		return lp.values[v.position]
	case lp.isKey(j):
		return lp.rest(v.block) - lp.pivoting.shares[v.block].value
	default:
		return v.level()
	}
}

// Activity is the activity of a row in an optimal solution.
func (lp *LP) Activity(r int) float64 { return lp.activities[r] }

// Split lists the blocks that an optimal solution may spread over several columns. The others take their key.
func (lp *LP) Split() []int32 { return lp.pivoting.split }

// Key gives the key of a block.
func (lp *LP) Key(b int) int32 { return lp.blocks[b].key }

// Columns lists the columns of a block.
func (lp *LP) Columns(b int) []int32 { return lp.blocks[b].columns }

// Prices appends what a unit of activity pays in each row, where that is not
// nothing. They are those of the last solution, and show why it ended as it did.
func (lp *LP) Prices(to []Entry) []Entry {
	p := &lp.pivoting
	lp.solvePrices(p.product, func(v *variable) float64 { return v.cost })
	for _, r := range lp.active {
		if price := p.product[r] - p.ray*p.direction[r]; math.Abs(price) > negligible {
			to = append(to, Entry{r, price})
		}
	}
	return to
}
