package paper

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"

	"allot/model"
)

// maxOrder bounds π, the number of rows and of columns of the matrices. Near it,
// only a coarse hull is within reach.
const maxOrder = 1200

// never is an infinite entry of D.
const never = -1

// matrices holds D and C of section 5.3. A row is a place to assign, so a task
// has as many as its count. A column is a copy of a unit. D is alike in all copies
// of a unit, and C in all rows, so neither is stored in full. Each is divided by
// the common factor of its entries, which makes 1 the least step of its total.
type matrices struct {
	d      [][]int64 // by row and unit
	c      [][]int64 // by unit and copy
	group  [][]int   // by row and unit: who else is in it may not share the unit
	groups int
	whole  limits // what the problem itself asks of the loads

	tasks  int
	taskOf []int // by row, the problem's index
	unitAt []int // by unit, the problem's index
}

func newMatrices(p *model.Problem, threshold model.Number) (*matrices, error) {
	if p.Places() > maxOrder {
		return nil, tooLarge(p.Places(), "places to assign")
	}
	m := &matrices{tasks: len(p.Tasks)}
	m.unitAt = shuffled(p.Seed, len(p.Units), func(u int) string { return p.Units[u].ID })
	for _, t := range shuffled(p.Seed, len(p.Tasks), func(t int) string { return p.Tasks[t].ID }) {
		for place := range p.Tasks[t].Count {
			m.addRow(p, t, place, threshold)
		}
	}
	order := 0
	for j, u := range m.unitAt {
		m.addColumns(j, p.Units[u])
		order += len(m.c[j])
	}
	if order > maxOrder {
		return nil, tooLarge(order, "places on offer")
	}
	m.numberGroups(p)
	reduce(m.d)
	reduce(m.c)
	return m, nil
}

func tooLarge(n int, what string) error {
	return fmt.Errorf("the paper's method takes at most %d %s, and this scenario has %d; use the fast method", maxOrder, what, n)
}

// shuffled orders indices by a hash of the seed and the id, so that the seed
// settles ties and the order of the file does not.
func shuffled(seed int64, n int, id func(int) string) []int {
	order, hashes := make([]int, n), make([][sha256.Size]byte, n)
	for i := range order {
		order[i] = i
		hashes[i] = sha256.Sum256(fmt.Appendf(nil, "%d %s", seed, id(i)))
	}
	slices.SortFunc(order, func(a, b int) int { return bytes.Compare(hashes[a][:], hashes[b][:]) })
	return order
}

// addRow gives each of a task's pins a row that can go nowhere else.
func (m *matrices) addRow(p *model.Problem, t, place int, threshold model.Number) {
	pins, row := p.Pins(t), make([]int64, len(m.unitAt))
	for j, u := range m.unitAt {
		w, possible := p.Wish(t, u)
		fitsPins := place < len(pins) && pins[place] == u || place >= len(pins) && !p.Pinned(t, u)
		row[j] = never
		if possible && fitsPins && w.Dissatisfaction <= threshold && !p.Forbidden(t, u) {
			row[j] = int64(w.Dissatisfaction)
		}
	}
	m.d = append(m.d, row)
	m.taskOf = append(m.taskOf, t)
}

// addColumns leaves out the copies that too few rows could ever fill.
func (m *matrices) addColumns(j int, unit model.Unit) {
	able := 0
	for _, row := range m.d {
		if row[j] != never {
			able++
		}
	}
	costs := make([]int64, min(able, unit.Maximum()))
	for k := range costs {
		costs[k] = int64(unit.Cost(k+1) - unit.Cost(k))
	}
	m.c = append(m.c, costs)
	m.whole.least = append(m.whole.least, unit.Minimum)
	m.whole.most = append(m.whole.most, len(costs))
}

// numberGroups treats the rows of one person as a group on every unit, unless a
// written group there holds them already.
func (m *matrices) numberGroups(p *model.Problem) {
	type holder struct {
		unit, group int
		person      string
	}
	numbers := map[holder]int{}
	for h, t := range m.taskOf {
		m.group = append(m.group, make([]int, len(m.unitAt)))
		for j, u := range m.unitAt {
			if m.d[h][j] == never {
				continue
			}
			key := holder{unit: u, group: p.GroupOf(t, u)}
			if key.group == model.NoGroup {
				key.person = p.Tasks[t].Person
			}
			if _, known := numbers[key]; !known {
				numbers[key] = len(numbers)
			}
			m.group[h][j] = numbers[key]
		}
	}
	m.groups = len(numbers)
}

// reduce divides the entries by their greatest common divisor.
func reduce(matrix [][]int64) {
	var factor int64
	for _, row := range matrix {
		for _, entry := range row {
			for entry > 0 {
				factor, entry = entry, factor%entry
			}
		}
	}
	for _, row := range matrix {
		for i := range row {
			if row[i] > 0 {
				row[i] /= factor
			}
		}
	}
}

func (m *matrices) measure(unitOf []int) *solution {
	x := &solution{unitOf: unitOf, loads: make([]int, len(m.c))}
	for h, j := range unitOf {
		x.g2 += m.d[h][j]
		x.g3 += m.c[j][x.loads[j]]
		x.loads[j]++
	}
	return x
}

func (m *matrices) assignment(x *solution) model.Assignment {
	a := make(model.Assignment, m.tasks)
	for h, j := range x.unitOf {
		t := m.taskOf[h]
		a[t] = append(a[t], m.unitAt[j])
		slices.Sort(a[t])
	}
	return a
}
