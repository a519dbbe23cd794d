package tradeoff

import (
	"slices"

	"allot/model"
)

// sum is a point of the whole problem: one point from each part.
type sum struct {
	totals
	worst model.Number
	picks *pick
}

// pick lists the parts that are not at their first point. Sums share their lists.
type pick struct {
	part    int32
	trail   *trail
	earlier *pick
}

// term is a point of one part, in thousandths.
type term struct {
	totals
	worst  model.Number
	trail  *trail
	proven bool
}

func (s sum) with(part int, terms []term, i int) sum {
	s.totals, s.worst = s.plus(terms[i].totals), max(s.worst, terms[i].worst)
	if i > 0 {
		s.picks = &pick{int32(part), terms[i].trail, s.picks}
	}
	return s
}

// addFrontiers gives the non-dominated sums of one term from each part, by
// dynamic programming (Nemhauser and Ullmann). It stops if it cannot afford more work.
func addFrontiers(parts [][]term, afford func(additions int) bool) ([]sum, bool) {
	sums := []sum{{}}
	var best, spare []candidate
	for part, terms := range parts {
		best = best[:0]
		for t := range terms {
			if !afford(len(sums) + len(best)) {
				return nil, false
			}
			best, spare = mergeShifted(spare[:0], best, sums, terms[t].totals, int32(t)), best
		}
		next := make([]sum, len(best))
		for i, c := range best {
			next[i] = sums[c.sum].with(part, terms, int(c.term))
		}
		sums = next
	}
	return sums, true
}

type candidate struct {
	totals
	sum, term int32
}

// mergeShifted appends the non-dominated ones among known and the sums shifted by one term.
func mergeShifted(merged, known []candidate, sums []sum, shift totals, term int32) []candidate {
	keep := func(c candidate) {
		if len(merged) == 0 || c.g3 < merged[len(merged)-1].g3 {
			merged = append(merged, c)
		}
	}
	for i := range sums {
		shifted := candidate{sums[i].plus(shift), int32(i), term}
		for len(known) > 0 && (known[0].g2 < shifted.g2 || known[0].g2 == shifted.g2 && known[0].g3 <= shifted.g3) {
			keep(known[0])
			known = known[1:]
		}
		keep(shifted)
	}
	for _, c := range known {
		keep(c)
	}
	return merged
}

// addHulls gives the sums along the convex hull alone, which is quick at any size.
func addHulls(parts [][]term) []sum {
	type edge struct{ part, from, to int }
	var edges []edge
	var at sum
	for part, terms := range parts {
		at = at.with(part, terms, 0)
		from := 0
		for i, supported := range onHull(len(terms), func(i int) totals { return terms[i].totals }) {
			if supported && i > 0 {
				edges, from = append(edges, edge{part, from, i}), i
			}
		}
	}
	change := func(e edge) totals { return parts[e.part][e.to].minus(parts[e.part][e.from].totals) }
	slices.SortStableFunc(edges, func(a, b edge) int { return slopeOf(change(a)).compare(slopeOf(change(b))) })

	worst := make([]model.Number, len(parts))
	for part, terms := range parts {
		worst[part] = terms[0].worst
	}
	sums := []sum{at}
	for _, e := range edges {
		next := parts[e.part][e.to]
		worst[e.part] = next.worst
		at = sum{at.plus(change(e)), slices.Max(worst), &pick{int32(e.part), next.trail, at.picks}}
		sums = append(sums, at)
	}
	return sums
}
