package timetables

import (
	"slices"

	"allot/solver/internal/lottery"
	"allot/solver/internal/timetables/simplex"
)

// master is the linear programme over the columns found so far. It keeps the
// rows in integers beside the floating point of the simplex method.
type master struct {
	*program
	lp       *simplex.LP
	rows     []row     // the programme's, then the cuts
	rowsOf   [][]cell  // by option
	variable []int32   // by amount
	columns  [][]int32 // by variable: the options of a column, rising
	places   int
	aim      aim
	sums     []int64 // scratch, by row
}

// aim is the objective: the goal, with a trace of a guide and of noise to settle ties.
type aim struct {
	goal, guide measure
	trace       float64 // the weight of the guide, all of which is worth less than a step of the goal
	noise       float64
}

func newMaster(p *program) *master {
	m := &master{program: p, lp: simplex.New(len(p.blocks)), rowsOf: make([][]cell, len(p.Options))}
	for _, a := range p.amounts {
		m.variable = append(m.variable, m.lp.AddVariable(float64(a.upper)))
	}
	m.places = p.places()
	m.reserveCells()
	for _, r := range p.rows {
		m.addRow(r)
	}
	return m
}

// reserveCells gives the options their lists of rows in one allocation.
func (m *master) reserveCells() {
	counts, total := make([]int, len(m.Options)), 0
	for _, r := range m.program.rows {
		total += len(r.options)
		for _, c := range r.options {
			counts[c.index]++
		}
	}
	cells := make([]cell, total)
	for o, count := range counts {
		m.rowsOf[o], cells = cells[:0:count], cells[count:]
	}
}

func (m *master) addRow(r row) {
	index := int32(len(m.rows))
	var entries []simplex.Entry
	for _, c := range r.amounts {
		entries = append(entries, simplex.Entry{Index: m.variable[c.index], Value: float64(c.times) * r.scale})
	}
	at := map[int32]int{} // by variable: its entry
	for _, c := range r.options {
		m.rowsOf[c.index] = append(m.rowsOf[c.index], cell{index, c.times})
		for _, j := range m.lp.Columns(int(m.blockOf[c.index])) {
			if !slices.Contains(m.columns[j], c.index) {
				continue
			}
			if _, known := at[j]; !known {
				at[j] = len(entries)
				entries = append(entries, simplex.Entry{Index: j})
			}
			entries[at[j]].Value += float64(c.times) * r.scale
		}
	}
	m.rows = append(m.rows, r)
	m.sums = append(m.sums, 0)
	m.lp.AddRow(float64(r.lower)*r.scale, float64(r.upper)*r.scale, entries)
}

// addColumn reports whether the column is new.
func (m *master) addColumn(b int, options []int32) bool {
	for _, j := range m.lp.Columns(b) {
		if slices.Equal(m.columns[j], options) {
			return false
		}
	}
	count := 0
	for _, o := range options {
		for _, c := range m.rowsOf[o] {
			if m.sums[c.index] == 0 {
				count++
			}
			m.sums[c.index] += c.times
		}
	}
	entries := make([]simplex.Entry, 0, count)
	for _, o := range options {
		for _, c := range m.rowsOf[o] {
			if sum := m.sums[c.index]; sum != 0 {
				entries = append(entries, simplex.Entry{Index: c.index, Value: float64(sum) * m.rows[c.index].scale})
				m.sums[c.index] = 0
			}
		}
	}
	cost, noise := m.costOf(options)
	j := int(m.lp.AddColumn(b, cost, noise, entries))
	if j >= len(m.columns) {
		m.columns = append(m.columns, make([][]int32, j+1-len(m.columns))...)
	}
	m.columns[j] = append(m.columns[j][:0], options...)
	return true
}

// noiseOfMove lets the fewer moves win a tie, where they are not a criterion.
const noiseOfMove = 8

func (m *master) costOf(options []int32) (cost, noise float64) {
	var hash uint64
	for _, o := range options {
		hash = lottery.Mix(hash + uint64(o))
		noise += fraction(lottery.Mix(uint64(o)))
		for _, c := range m.rowsOf[o] {
			if c.index >= measures {
				break
			}
			cost += m.aim.weight(measure(c.index)) * float64(c.times)
			if measure(c.index) == moves && !m.MovesFirst {
				noise += noiseOfMove * float64(c.times)
			}
		}
	}
	return cost, m.aim.noise * (noise + fraction(hash)/20)
}

func (a aim) weight(m measure) float64 {
	switch m {
	case a.goal:
		return 1
	case a.guide:
		return a.trace
	}
	return 0
}

func (m *master) setAim(goal measure) {
	if m.aim.goal == goal && m.aim.trace > 0 {
		return
	}
	guide := goal.guide()
	trace := 0.1 / float64(max(1, m.gauges[guide].top))
	noise := max(min(1e-6, trace*m.rows[guide].typical()/100), 1e-10*m.rows[goal].typical())
	m.aim = aim{goal, guide, trace, noise}
	m.lp.SetNoise(noise)
	for a, j := range m.variable {
		steps := float64(m.amounts[a].price / m.gauges[cost].step)
		m.lp.SetCost(j, m.aim.weight(cost)*steps, noise*fraction(lottery.Mix(^uint64(a))))
	}
	for b := range m.blocks {
		for _, j := range m.lp.Columns(b) {
			cost, noise := m.costOf(m.columns[j])
			m.lp.SetCost(j, cost, noise)
		}
	}
}

// costAt is the most that a solution within the caps can cost in the master if its goal is at a level.
func (m *master) costAt(level int64, caps levels) float64 {
	const rounding = 1e-3
	noise := m.aim.noise * float64(int64(m.places)*simplex.MostNoise+noiseOfMove*m.gauges[moves].top)
	return float64(level) + m.aim.trace*float64(caps[m.aim.guide]) + noise + rounding
}

// keyColumn gives the options of a block's key.
func (m *master) keyColumn(b int) []int32 { return m.columns[m.lp.Key(b)] }

// allowedColumn gives a block's key or, if that is banned, another column.
func (m *master) allowedColumn(b int) int32 {
	j := m.lp.Key(b)
	for i := 0; !m.lp.Allowed(j); i++ {
		j = m.lp.Columns(b)[i]
	}
	return j
}

func fraction(hash uint64) float64 { return float64(hash>>11) / (1 << 53) }
