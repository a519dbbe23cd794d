package paper

import "slices"

// entries gives an entry of a square matrix, or false where it is infinite.
type entries func(row, column int) (wide, bool)

const vacant = -1

// matching is a state of the Hungarian method. No entry is below the sum of its
// row's and its column's dual variables, and each chosen entry equals that sum.
type matching struct {
	rowDual, columnDual []wide
	rowIn               []int // by column
}

func newMatching(order int) matching {
	return matching{make([]wide, order), make([]wide, order), slices.Repeat([]int{vacant}, order)}
}

// solved gives the cheapest complete matching in a matrix that differs from m's
// only by further infinite entries. The duals stay valid, so only the rows that
// lost their entry are placed again.
func (m matching) solved(matrix entries, cancelled func() bool) (matching, bool) {
	m = matching{slices.Clone(m.rowDual), slices.Clone(m.columnDual), slices.Clone(m.rowIn)}
	placed := make([]bool, len(m.rowIn))
	for column, row := range m.rowIn {
		if row == vacant {
			continue
		}
		if _, finite := matrix(row, column); finite {
			placed[row] = true
		} else {
			m.rowIn[column] = vacant
		}
	}
	for row := range placed {
		if placed[row] {
			continue
		}
		if cancelled() {
			return m, false
		}
		if seated := m.place(row, matrix); !seated {
			return m, false
		}
	}
	return m, true
}

// place seats a row along the alternating path of least reduced cost.
func (m matching) place(start int, matrix entries) bool {
	order := len(m.rowIn)
	distance, settled := slices.Repeat([]wide{huge}, order), make([]bool, order)
	before := make([]int, order) // the column whose row moves into this one
	row, last, reach := start, vacant, wide{}
	for row != vacant {
		nearest, offset := vacant, reach.minus(m.rowDual[row])
		for column := range order {
			if settled[column] {
				continue
			}
			if entry, finite := matrix(row, column); finite {
				if through := entry.plus(offset).minus(m.columnDual[column]); through.less(distance[column]) {
					distance[column], before[column] = through, last
				}
			}
			if nearest == vacant || distance[column].less(distance[nearest]) {
				nearest = column
			}
		}
		if distance[nearest] == huge {
			return false
		}
		settled[nearest] = true
		row, last, reach = m.rowIn[nearest], nearest, distance[nearest]
	}
	m.rowDual[start] = m.rowDual[start].plus(reach)
	for column, row := range m.rowIn {
		if settled[column] && row != vacant {
			gain := reach.minus(distance[column])
			m.rowDual[row] = m.rowDual[row].plus(gain)
			m.columnDual[column] = m.columnDual[column].minus(gain)
		}
	}
	for ; before[last] != vacant; last = before[last] {
		m.rowIn[last] = m.rowIn[before[last]]
	}
	m.rowIn[last] = start
	return true
}
