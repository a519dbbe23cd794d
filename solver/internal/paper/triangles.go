package paper

import "slices"

// triangle is section 5.4 for two neighbouring supported points, r and t.
type triangle struct {
	*search
	r, t    *solution
	weights weights
	columns []column
	d       [][]int64 // D, with the entries that Explore NS has made infinite
}

type column struct{ unit, copy int }

func (s *search) searchTriangle(r, t *solution) {
	tr := &triangle{search: s, r: r, t: t, weights: between(r, t), d: s.d}
	for j, costs := range s.c {
		for k := range costs {
			tr.columns = append(tr.columns, column{j, k})
		}
	}
	if s.withinCLUB(r, t, tr.weights.of(r.g2, r.g3)) {
		tr.explore(s.whole, newMatching(len(tr.columns)))
	}
}

// matrix is DCλ. The dummy rows that make it square take the copies that stay
// empty, so a lower limit on a load is a few infinite entries of theirs.
func (tr *triangle) matrix(within limits) entries {
	return func(h, i int) (wide, bool) {
		j, k := tr.columns[i].unit, tr.columns[i].copy
		switch {
		case h >= len(tr.d):
			return wide{}, k >= within.least[j]
		case k >= within.most[j] || tr.d[h][j] == never:
			return wide{}, false
		}
		return tr.weights.of(tr.d[h][j], tr.c[j][k]), true
	}
}

// explore searches one subproblem, depth first. Its optimum without the groups
// is a lower bound (step 5), which must stay within CLUB (steps 7 and 8).
func (tr *triangle) explore(within limits, start matching) {
	best, feasible := start.solved(tr.matrix(within), func() bool { return tr.ctx.Err() != nil })
	if !feasible {
		return
	}
	unitOf := make([]int, len(tr.d))
	for i, h := range best.rowIn {
		if h < len(unitOf) {
			unitOf[h] = tr.columns[i].unit
		}
	}
	x := tr.measure(unitOf)
	bound := tr.weights.of(x.g2, x.g3)
	if !tr.withinCLUB(tr.r, tr.t, bound) {
		return
	}
	if h, violated := tr.violation(x); violated {
		tr.exploreNS(h, unitOf[h], within, best)
		return
	}
	tr.offer(x)
	for sub := range within.others(x, tr.c) {
		if !tr.withinCLUB(tr.r, tr.t, bound) {
			return
		}
		tr.explore(sub, best)
	}
}

// violation is step 3: it gives a row of the group that is violated least.
func (tr *triangle) violation(x *solution) (row int, violated bool) {
	seated := make([]int, tr.groups)
	for h, j := range x.unitOf {
		seated[tr.group[h][j]]++
	}
	least := 0
	for h, j := range x.unitOf {
		if k := seated[tr.group[h][j]]; k > 1 && (least == 0 || k < least) {
			row, least = h, k
		}
	}
	return row, least > 0
}

// exploreNS is step 4. The paper's k subproblems each forbid one member, and
// overlap; two that do not overlap cover as much. Either the member leaves all
// copies of the unit, or it stays and the rest of its group leaves.
func (tr *triangle) exploreNS(member, unit int, within limits, start matching) {
	original := tr.d
	defer func() { tr.d = original }()
	forbid := func(h int) {
		tr.d[h] = slices.Clone(tr.d[h])
		tr.d[h][unit] = never
	}

	tr.d = slices.Clone(original)
	forbid(member)
	tr.explore(within, start)

	tr.d[member] = slices.Repeat([]int64{never}, len(tr.c))
	for h := range tr.d {
		if tr.d[h][unit] != never && tr.group[h][unit] == tr.group[member][unit] {
			forbid(h)
		}
	}
	tr.d[member][unit] = original[member][unit]
	tr.explore(within, start)
}
