package tradeoff

// floor is a lower bound on G3 for each budget of a stretch.
type floor struct {
	first int64 // the budget of least[0]
	least []int64
}

// excludes reports whether no assignment is as good as the corner.
func (f floor) excludes(corner totals) bool {
	return f.least != nil && corner.g3 < f.least[corner.g2-f.first]
}
