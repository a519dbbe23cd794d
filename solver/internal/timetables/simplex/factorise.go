package simplex

import (
	"math"
	"math/bits"
	"slices"
)

// The working basis is nearly a forest. Rows with one column left are peeled off
// without any fill, and only the cycles that remain, the core, need elimination.

const (
	smallestPivot = 1e-9
	pivotShare    = 0.02 // of the largest candidate, which a pivot in the core must reach
)

// factoring is the working memory of a factorisation.
type factoring struct {
	columns []basicColumn
	entries []Entry
	count   []int32 // by row: the columns in it that have no position yet
	sum     []int32 // by row: the sum of their numbers, which names the last one
	open    []bool  // by row: no variable has its position yet
	dense   []float64
	queue   []int32
	pattern []int32  // the rows where dense may not be zero
	listed  []bool   // by row: it is in the pattern
	step    []int32  // by row: the number of the core column that has its pivot there, or -1
	pending []uint64 // a bit for each step that has yet to be applied to dense
	steps   []factor // the lower triangle of the core
	lower   []Entry
	upper   inverse // the part of the core above the diagonal, in reverse
	size    int     // how many entries and factors the fresh inverse had
}

type basicColumn struct {
	variable int32
	from, to int32
	placed   bool
}

// factorise inverts the working basis afresh. A variable that depends on the
// others gives way to a slack.
func (lp *LP) factorise() {
	f := &lp.factoring
	lp.inverse.reset()
	lp.collectBasis()
	lp.peel()
	lp.eliminate()
	for _, r := range lp.active {
		if f.open[r] {
			lp.enter(lp.rows[r].slack, r)
			lp.needsPrices = true
		}
	}
	f.size = len(lp.inverse.entries) + len(lp.inverse.factors)
	lp.needsFactors = false
}

func (lp *LP) collectBasis() {
	f := &lp.factoring
	if missing := len(lp.rows) - len(f.count); missing > 0 {
		f.count = append(f.count, make([]int32, missing)...)
		f.sum = append(f.sum, make([]int32, missing)...)
		f.open = append(f.open, make([]bool, missing)...)
		f.listed = append(f.listed, make([]bool, missing)...)
		f.step = append(f.step, make([]int32, missing)...)
		f.dense = append(f.dense, make([]float64, missing)...)
	}
	f.columns, f.entries = f.columns[:0], f.entries[:0]
	for _, r := range lp.active {
		f.count[r], f.sum[r], f.step[r] = 0, 0, -1
		f.open[r] = lp.variables[lp.rows[r].slack].position == nonbasic
	}
	for _, p := range lp.active {
		j := lp.head[p]
		if lp.isSlack(j) {
			continue
		}
		from := len(f.entries)
		f.entries = lp.appendWorkingColumn(f.entries, j)
		for _, e := range f.entries[from:] {
			f.count[e.Index]++
			f.sum[e.Index] += int32(len(f.columns))
		}
		f.columns = append(f.columns, basicColumn{variable: j, from: int32(from), to: int32(len(f.entries))})
	}
	for _, r := range lp.active {
		if !f.open[r] {
			lp.seat(lp.rows[r].slack, r)
		}
	}
}

// appendWorkingColumn appends a variable's entries in the active rows, less those of its key.
func (lp *LP) appendWorkingColumn(to []Entry, j int32) []Entry {
	dense := lp.factoring.dense
	lp.spread(dense, j)
	for _, entries := range [2][]Entry{lp.variables[j].entries, lp.keyEntries(j)} {
		for _, e := range entries {
			if dense[e.Index] != 0 {
				to = append(to, Entry{e.Index, dense[e.Index]})
				dense[e.Index] = 0
			}
		}
	}
	return to
}

// spread adds a variable's working column to a vector over the active rows.
func (lp *LP) spread(dense []float64, j int32) {
	for _, e := range lp.variables[j].entries {
		if lp.rows[e.Index].active {
			dense[e.Index] += e.Value
		}
	}
	for _, e := range lp.keyEntries(j) {
		if lp.rows[e.Index].active {
			dense[e.Index] -= e.Value
		}
	}
}

func (lp *LP) keyEntries(j int32) []Entry {
	if b := lp.variables[j].block; b != noBlock {
		return lp.variables[lp.blocks[b].key].entries
	}
	return nil
}

func (lp *LP) seat(j, position int32) {
	lp.head[position] = j
	lp.variables[j].position = position
}

func (lp *LP) peel() {
	f := &lp.factoring
	f.queue = f.queue[:0]
	for _, r := range lp.active {
		if f.open[r] && f.count[r] == 1 {
			f.queue = append(f.queue, r)
		}
	}
	for next := 0; next < len(f.queue); next++ {
		r := f.queue[next]
		if f.count[r] != 1 {
			continue
		}
		c := f.sum[r]
		column := &f.columns[c]
		diagonal := 0.0
		f.lower = f.lower[:0]
		for _, e := range f.entries[column.from:column.to] {
			f.count[e.Index]--
			f.sum[e.Index] -= c
			if e.Index == r {
				diagonal = e.Value
				continue
			}
			f.lower = append(f.lower, e)
			if f.open[e.Index] && f.count[e.Index] == 1 {
				f.queue = append(f.queue, e.Index)
			}
		}
		lp.inverse.push(r, diagonal, f.lower, false)
		lp.seat(column.variable, r)
		column.placed, f.open[r] = true, false
	}
}

// eliminate factorises the core into a lower and an upper triangle, short columns first.
func (lp *LP) eliminate() {
	f := &lp.factoring
	core := slices.DeleteFunc(f.columns, func(c basicColumn) bool { return c.placed })
	slices.SortStableFunc(core, func(a, b basicColumn) int { return int((a.to - a.from) - (b.to - b.from)) })
	f.upper.reset()
	f.steps = f.steps[:0]
	f.pending = append(f.pending[:0], make([]uint64, len(core)/64+1)...)
	for _, column := range core {
		for _, e := range f.entries[column.from:column.to] {
			f.add(e.Index, e.Value)
			f.count[e.Index]--
		}
		f.applySteps(lp.inverse.entries)
		if r := f.choosePivot(); r >= 0 {
			lp.pushCoreColumn(r)
			lp.seat(column.variable, r)
		} else {
			lp.leave(column.variable, false)
		}
		for _, r := range f.pattern {
			f.dense[r], f.listed[r] = 0, false
		}
		f.pattern = f.pattern[:0]
	}
	for _, u := range slices.Backward(f.upper.factors) {
		lp.inverse.push(u.position, 1, f.upper.entries[u.from:u.to], false)
	}
}

func (f *factoring) add(r int32, value float64) {
	f.dense[r] += value
	if !f.listed[r] {
		f.listed[r] = true
		f.pattern = append(f.pattern, r)
		if step := f.step[r]; step >= 0 {
			f.pending[step/64] |= 1 << (step % 64)
		}
	}
}

// applySteps solves with the lower triangle so far, and visits only the steps that matter.
func (f *factoring) applySteps(entries []Entry) {
	for word := range f.pending {
		for f.pending[word] != 0 {
			step := &f.steps[64*word+bits.TrailingZeros64(f.pending[word])]
			f.pending[word] &= f.pending[word] - 1
			f.dense[step.position] *= step.scale
			if pivot := f.dense[step.position]; math.Abs(pivot) >= negligible {
				for _, e := range entries[step.from:step.to] {
					f.add(e.Index, -pivot*e.Value)
				}
			}
		}
	}
}

// choosePivot takes the sparsest open row among those with a large entry, or -1 if there is none.
func (f *factoring) choosePivot() int32 {
	largest := 0.0
	for _, r := range f.pattern {
		if size := math.Abs(f.dense[r]); size > largest && f.open[r] {
			largest = size
		}
	}
	least := max(smallestPivot, pivotShare*largest)
	best := int32(-1)
	for _, r := range f.pattern {
		if math.Abs(f.dense[r]) >= least && f.open[r] && (best < 0 || f.count[r] < f.count[best]) {
			best = r
		}
	}
	return best
}

func (lp *LP) pushCoreColumn(pivot int32) {
	f := &lp.factoring
	f.lower = f.lower[:0]
	from := int32(len(f.upper.entries))
	for _, r := range f.pattern {
		switch e := (Entry{r, f.dense[r]}); {
		case r == pivot || math.Abs(e.Value) < negligible:
		case f.step[r] >= 0:
			f.upper.entries = append(f.upper.entries, e)
		default:
			f.lower = append(f.lower, e)
		}
	}
	f.upper.factors = append(f.upper.factors, factor{position: pivot, from: from, to: int32(len(f.upper.entries))})
	from = int32(len(lp.inverse.entries))
	lp.inverse.push(pivot, f.dense[pivot], f.lower, false)
	f.open[pivot], f.step[pivot] = false, int32(len(f.steps))
	f.steps = append(f.steps, factor{position: pivot, from: from, to: int32(len(lp.inverse.entries)), scale: 1 / f.dense[pivot]})
}

// enter makes a nonbasic variable basic.
func (lp *LP) enter(j, position int32) {
	lp.raise(j, false)
	v := &lp.variables[j]
	lp.shift(j, -v.lower)
	if v.block != noBlock {
		lp.blocks[v.block].basics++
	}
	v.weight = 1
	lp.seat(j, position)
}

// leave makes a variable of the working basis nonbasic.
func (lp *LP) leave(j int32, raised bool) {
	v := &lp.variables[j]
	v.position = nonbasic
	lp.shift(j, v.lower)
	if v.block != noBlock {
		lp.blocks[v.block].basics--
	} else {
		lp.raise(j, raised)
	}
}
