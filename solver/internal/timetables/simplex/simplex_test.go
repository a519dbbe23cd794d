package simplex

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// mirror keeps a programme as it was given, to judge the solutions by duality.
type mirror struct {
	*LP
	random *rand.Rand
	bounds [][2]float64 // by row
	given  map[int32]*given
	bought []int32
}

type given struct {
	block              int
	cost, lower, upper float64
	entries            []Entry
}

const testNoise = 1e-7

func newMirror(seed uint64) *mirror {
	m := &mirror{random: rand.New(rand.NewPCG(seed, 0)), given: map[int32]*given{}}
	m.LP = New(10 + m.random.IntN(30))
	m.SetNoise(testNoise)
	for range 6 {
		j := m.AddVariable(3)
		m.given[j] = &given{block: noBlock, upper: 3}
		m.bought = append(m.bought, j)
		m.newCost(j)
	}
	for range 12 {
		m.addRow()
	}
	for i := range 3 * len(m.blocks) {
		m.addColumn(i % len(m.blocks))
	}
	return m
}

func (m *mirror) newCost(j int32) {
	m.given[j].cost = float64(m.random.IntN(6))
	m.SetCost(j, m.given[j].cost, testNoise*m.random.Float64())
}

func (m *mirror) addRow() {
	r := int32(len(m.bounds))
	entries := []Entry{{m.bought[m.random.IntN(len(m.bought))], -1}}
	for b := range m.blocks {
		for _, j := range m.Columns(b) {
			if m.random.IntN(8) == 0 {
				entries = append(entries, Entry{j, 1})
			}
		}
	}
	for _, e := range entries {
		m.given[e.Index].entries = append(m.given[e.Index].entries, Entry{r, e.Value})
	}
	m.bounds = append(m.bounds, m.drawBounds())
	m.AddRow(m.bounds[r][0], m.bounds[r][1], entries)
}

func (m *mirror) drawBounds() [2]float64 {
	return [2]float64{float64(m.random.IntN(4) - 2), float64(1 + len(m.blocks)/10 + m.random.IntN(3))}
}

func (m *mirror) addColumn(b int) {
	column := &given{block: b, cost: float64(m.random.IntN(6)), upper: 1}
	for _, r := range m.random.Perm(len(m.bounds))[:2] {
		column.entries = append(column.entries, Entry{int32(r), float64(1 + m.random.IntN(3)/2)})
	}
	m.given[m.AddColumn(b, column.cost, testNoise*m.random.Float64(), slices.Clone(column.entries))] = column
}

func (m *mirror) change() {
	b := m.random.IntN(len(m.blocks))
	j := m.Columns(b)[m.random.IntN(len(m.Columns(b)))]
	switch m.random.IntN(6) {
	case 0:
		m.addColumn(b)
	case 1:
		m.given[j].upper = 1 - m.given[j].upper
		m.Allow(j, m.given[j].upper > 0)
		if !slices.ContainsFunc(m.Columns(b), m.Allowed) {
			m.addColumn(b)
		}
	case 2:
		m.newCost(j)
	case 3:
		r := m.random.IntN(len(m.bounds))
		m.bounds[r] = m.drawBounds()
		m.SetRowBounds(r, m.bounds[r][0], m.bounds[r][1])
	case 4:
		j = m.bought[m.random.IntN(len(m.bought))]
		v := m.given[j]
		v.lower = float64(m.random.IntN(2))
		v.upper = v.lower + float64(m.random.IntN(3))
		m.SetBounds(j, v.lower, v.upper)
	case 5:
		m.addRow()
	}
}

// dualBound is the least cost that the prices prove.
func (m *mirror) dualBound() float64 {
	prices, bound := make([]float64, len(m.bounds)), 0.0
	for _, e := range m.Prices(nil) {
		prices[e.Index] = e.Value
		bound -= max(e.Value*m.bounds[e.Index][0], e.Value*m.bounds[e.Index][1])
	}
	worth := func(j int32) float64 {
		sum := m.given[j].cost
		for _, e := range m.given[j].entries {
			sum += prices[e.Index] * e.Value
		}
		return sum
	}
	for _, j := range m.bought {
		bound += min(worth(j)*m.given[j].lower, worth(j)*m.given[j].upper)
	}
	for b := range m.blocks {
		least := math.Inf(1)
		for _, j := range m.Columns(b) {
			if m.given[j].upper > 0 {
				least = min(least, worth(j))
			}
		}
		bound += least
	}
	return bound
}

// primalCost is the cost of the solution, or not a number if that is infeasible.
func (m *mirror) primalCost() float64 {
	const slip = 1e-6
	cost, feasible, activities := 0.0, true, make([]float64, len(m.bounds))
	take := func(j int32) float64 {
		v, value := m.given[j], m.Value(j)
		feasible = feasible && v.lower-slip < value && value < v.upper+slip
		cost += value * v.cost
		for _, e := range v.entries {
			activities[e.Index] += value * e.Value
		}
		return value
	}
	for _, j := range m.bought {
		take(j)
	}
	for b := range m.blocks {
		sum := 0.0
		for _, j := range m.Columns(b) {
			sum += take(j)
		}
		feasible = feasible && math.Abs(sum-1) < slip
	}
	for r, activity := range activities {
		feasible = feasible && m.bounds[r][0]-slip < activity && activity < m.bounds[r][1]+slip && math.Abs(activity-m.Activity(r)) < slip
	}
	if !feasible {
		return math.NaN()
	}
	return cost
}

// Each solution must come with prices that prove it, after any sequence of changes.
func TestSolutionsAreProvenByTheirPrices(t *testing.T) {
	const cutoff = 1000 // above any feasible cost
	ends := map[Status]int{}
	for seed := range uint64(150) {
		m := newMirror(seed)
		var saved *Basis
		for step := range 40 {
			status := m.Solve(cutoff, 2000)
			ends[status]++
			switch bound := m.dualBound(); {
			case status == Unfinished, status == CutOff && bound < cutoff-1:
				t.Fatalf("seed %d, step %d: status %d, with a bound of %g", seed, step, status, bound)
			case status == Optimal && !(math.Abs(m.primalCost()-bound) < 1e-3 && math.Abs(m.Cost()-bound) < 1e-3):
				t.Fatalf("seed %d, step %d: the cost is %g, said to be %g, and the bound %g", seed, step, m.primalCost(), m.Cost(), bound)
			case status == Optimal && step%7 == 0:
				saved = m.Save()
			case status == Optimal && step%7 == 3:
				m.Tidy(len(m.blocks), []*Basis{saved})
				if !(math.Abs(m.primalCost()-bound) < 1e-3) {
					t.Fatalf("seed %d, step %d: tidying spoilt the solution", seed, step)
				}
			case saved != nil && step%7 == 5:
				m.Restore(saved)
			}
			m.change()
		}
	}
	if ends[Optimal] < 1000 || ends[CutOff] < 200 {
		t.Errorf("the ends were too one-sided: %v", ends)
	}
}
