package simplex

import (
	"math"
	"slices"
)

// Entry is a coefficient. Its Index is a row or a variable, whichever does not hold it.
type Entry struct {
	Index int32
	Value float64
}

const (
	noBlock  = -1
	nonbasic = -1 // as a position; a key has it too
)

type variable struct {
	entries      []Entry
	cost, noise  float64 // the noise only breaks ties
	lower, upper float64
	weight       float64 // while basic: the squared length of its row of the inverse
	block        int32
	position     int32
	raised       bool // nonbasic, at its upper bound
}

// level is the value of a nonbasic variable.
func (v *variable) level() float64 {
	if v.raised {
		return v.upper
	}
	return v.lower
}

type block struct {
	columns []int32
	key     int32
	basics  int32 // how many of its columns are in the working basis
	raised  int32 // how many are nonbasic at 1
	changed bool  // it is listed in LP.changed
}

type row struct {
	entries []Entry
	slack   int32 // the variable that is minus the activity
	active  bool
}

// LP is a linear programme with its present basis.
type LP struct {
	variables []variable
	worth     []float64 // by variable
	unused    []int32   // variables that were dropped
	bought    []int32   // the variables that are neither columns nor slacks
	blocks    []block
	rows      []row
	active    []int32

	// The positions of the working basis are named after the active rows.
	head     []int32   // by position: the basic variable
	values   []float64 // by position
	prices   []float64 // by row
	residual []float64 // by row: minus the activity of the nonbasic variables and of the keys at 1
	settled  float64   // the cost of those
	inverse  inverse

	changed      []int32 // blocks whose columns may be at the wrong bounds
	needsFactors bool
	needsPrices  bool
	noise        float64
	tolerance    float64 // reduced costs below it count as zero

	cost       float64
	activities []float64 // by row, of the last solution
	pivoting   pivoting
	factoring  factoring

	// Pivots counts the pivots so far.
	Pivots int
}

// New makes a programme without rows. Each block needs a column that is not
// banned whenever the programme is solved.
func New(blocks int) *LP {
	lp := &LP{blocks: make([]block, blocks), needsPrices: true}
	for b := range lp.blocks {
		lp.blocks[b].key = -1
	}
	lp.pivoting.shares = make([]share, blocks)
	lp.pivoting.leaders = make([]int32, blocks)
	lp.pivoting.touched = make([]bool, blocks+1)
	return lp
}

// AddRow adds a row over existing variables. Rows are numbered from 0.
func (lp *LP) AddRow(lower, upper float64, entries []Entry) {
	r := int32(len(lp.rows))
	residual := 0.0
	for _, e := range entries {
		v := &lp.variables[e.Index]
		v.entries = append(v.entries, Entry{r, e.Value})
		if lp.isKey(e.Index) {
			residual -= e.Value * lp.rest(v.block)
		} else if v.position == nonbasic {
			residual -= e.Value * v.level()
		}
	}
	lp.rows = append(lp.rows, row{entries: entries})
	lp.prices = append(lp.prices, 0)
	lp.values = append(lp.values, 0)
	lp.residual = append(lp.residual, residual)
	lp.activities = append(lp.activities, 0)
	lp.pivoting.addRow()
	slack := lp.add(variable{entries: []Entry{{r, 1}}, lower: -upper, upper: -lower, weight: 1, block: noBlock, position: r})
	lp.rows[r].slack = slack
	lp.head = append(lp.head, slack)
}

// AddVariable adds a variable outside the blocks, between 0 and upper.
func (lp *LP) AddVariable(upper float64) int32 {
	lp.needsPrices = true
	j := lp.add(variable{upper: upper, block: noBlock, position: nonbasic})
	lp.bought = append(lp.bought, j)
	return j
}

// AddColumn adds a column to a block.
func (lp *LP) AddColumn(b int, cost, noise float64, entries []Entry) int32 {
	j := lp.add(variable{entries: entries, cost: cost, noise: noise, upper: 1, block: int32(b), position: nonbasic})
	owner := &lp.blocks[b]
	owner.columns = append(owner.columns, j)
	if owner.key < 0 {
		owner.key = j
		lp.shift(j, 1)
	}
	lp.noteChange(int32(b))
	return j
}

func (lp *LP) add(v variable) int32 {
	var j int32
	if last := len(lp.unused) - 1; last >= 0 {
		j = lp.unused[last]
		lp.unused = lp.unused[:last]
	} else {
		j = int32(len(lp.variables))
		lp.variables = append(lp.variables, variable{})
		lp.worth = append(lp.worth, 0)
		lp.pivoting.rates = append(lp.pivoting.rates, 0)
		lp.pivoting.owners = append(lp.pivoting.owners, 0)
	}
	lp.variables[j] = v
	lp.worth[j] = lp.worthOf(&v)
	lp.pivoting.owners[j] = v.block + 1
	for _, e := range v.entries {
		lp.rows[e.Index].entries = append(lp.rows[e.Index].entries, Entry{j, e.Value})
	}
	return j
}

// SetCost changes the cost of a variable. Its noise breaks ties, which the method
// needs, but has no part in [LP.Prices].
func (lp *LP) SetCost(j int32, cost, noise float64) {
	lp.variables[j].cost, lp.variables[j].noise = cost, noise
	lp.needsPrices = true
}

// SetNoise gives the usual size of the noise.
func (lp *LP) SetNoise(size float64) { lp.noise, lp.tolerance = size, size/1000 }

// SetRowBounds bounds the activity of a row.
func (lp *LP) SetRowBounds(r int, lower, upper float64) {
	lp.SetBounds(lp.rows[r].slack, -upper, -lower)
}

// SetBounds bounds a variable outside the blocks.
func (lp *LP) SetBounds(j int32, lower, upper float64) {
	v := &lp.variables[j]
	before := v.level()
	v.lower, v.upper = lower, upper
	if v.position == nonbasic {
		lp.shift(j, v.level()-before)
		lp.place(j, lp.worth[j])
	}
}

// Allow lifts the ban on a column, or bans it.
func (lp *LP) Allow(j int32, allowed bool) {
	v := &lp.variables[j]
	if allowed == (v.upper > 0) {
		return
	}
	lp.raise(j, false)
	v.upper = 0
	if allowed {
		v.upper = 1
	}
	lp.noteChange(v.block)
}

// Allowed reports whether a column is not banned.
func (lp *LP) Allowed(j int32) bool { return lp.variables[j].upper > 0 }

// Tidy, after an optimal solution, drops the idle columns but for about so many
// of the least reduced costs, and makes the rows that do not bind inactive. The
// numbers of the dropped columns will be used again, so of the saved bases only
// those that it is given stay usable.
func (lp *LP) Tidy(keep int, wanted []*Basis) {
	limit, saved := lp.reducedCostAtRank(keep), make([]bool, len(lp.variables))
	for _, basis := range wanted {
		basis.mark(saved)
	}
	dropped := make([]bool, len(lp.variables))
	for b := range lp.blocks {
		owner := &lp.blocks[b]
		owner.columns = slices.DeleteFunc(owner.columns, func(j int32) bool {
			v := &lp.variables[j]
			if v.position != nonbasic || v.raised || saved[j] || lp.worth[j]-lp.worth[owner.key] <= limit {
				return false
			}
			*v = variable{block: noBlock, position: nonbasic}
			dropped[j] = true
			lp.unused = append(lp.unused, j)
			return true
		})
	}
	for r := range lp.rows {
		lp.rows[r].entries = slices.DeleteFunc(lp.rows[r].entries, func(e Entry) bool { return dropped[e.Index] })
	}
	lp.releaseRows()
}

func (lp *LP) reducedCostAtRank(rank int) float64 {
	var costs []float64
	for _, owner := range lp.blocks {
		for _, j := range owner.columns {
			if j != owner.key && lp.variables[j].position == nonbasic {
				costs = append(costs, lp.worth[j]-lp.worth[owner.key])
			}
		}
	}
	if rank >= len(costs) {
		return math.Inf(1)
	}
	slices.Sort(costs)
	return max(0, costs[rank])
}

// releaseRows makes the rows with a basic slack inactive.
func (lp *LP) releaseRows() {
	lp.factorise() // which puts each basic slack in the position of its own row
	lp.active = slices.DeleteFunc(lp.active, func(r int32) bool {
		if lp.head[r] != lp.rows[r].slack {
			return false
		}
		lp.rows[r].active = false
		lp.prices[r] = 0
		return true
	})
	lp.factorise()
	lp.solveValues() // the solution stays readable
}

func (lp *LP) isKey(j int32) bool {
	b := lp.variables[j].block
	return b != noBlock && lp.blocks[b].key == j
}

// rest is what the raised columns of a block leave to its basic ones.
func (lp *LP) rest(b int32) float64 { return float64(1 - lp.blocks[b].raised) }

func (lp *LP) worthOf(v *variable) float64 {
	worth := v.cost + v.noise
	for _, e := range v.entries {
		worth += lp.prices[e.Index] * e.Value
	}
	return worth
}

func (lp *LP) noteChange(b int32) {
	if !lp.blocks[b].changed {
		lp.blocks[b].changed = true
		lp.changed = append(lp.changed, b)
	}
}
