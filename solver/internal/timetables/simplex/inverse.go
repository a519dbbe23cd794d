package simplex

import "math"

// negligible is the size below which a computed coefficient is rounding error.
const negligible = 1e-13

// inverse is the inverse of the working basis, as a product of elementary matrices.
type inverse struct {
	factors []factor
	entries []Entry
}

// factor is the inverse of an identity matrix with one column, or one row, replaced.
type factor struct {
	position int32
	from, to int32 // its entries off the diagonal
	isRow    bool
	scale    float64 // one over its diagonal entry
}

func (m *inverse) reset() {
	m.factors, m.entries = m.factors[:0], m.entries[:0]
}

func (m *inverse) push(position int32, diagonal float64, others []Entry, isRow bool) {
	if diagonal == 1 && len(others) == 0 {
		return
	}
	from := int32(len(m.entries))
	m.entries = append(m.entries, others...)
	m.factors = append(m.factors, factor{position, from, int32(len(m.entries)), isRow, 1 / diagonal})
}

// solve turns a vector over the rows into one over the positions.
func (m *inverse) solve(x []float64) {
	for i := range m.factors {
		if f := &m.factors[i]; f.isRow {
			m.gather(f, x)
		} else if x[f.position] != 0 {
			m.scatter(f, x)
		}
	}
}

// solveTransposed turns a vector over the positions into one over the rows.
func (m *inverse) solveTransposed(x []float64) {
	for i := len(m.factors) - 1; i >= 0; i-- {
		if f := &m.factors[i]; f.isRow {
			m.scatter(f, x)
		} else {
			m.gather(f, x)
		}
	}
}

func (m *inverse) scatter(f *factor, x []float64) {
	pivot := x[f.position] * f.scale
	if math.Abs(pivot) < negligible {
		x[f.position] = 0
		return
	}
	x[f.position] = pivot
	for _, e := range m.entries[f.from:f.to] {
		x[e.Index] -= pivot * e.Value
	}
}

func (m *inverse) gather(f *factor, x []float64) {
	sum := x[f.position]
	for _, e := range m.entries[f.from:f.to] {
		sum -= x[e.Index] * e.Value
	}
	x[f.position] = sum * f.scale
}
