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
// dynamic programming (Nemhauser and Ullmann). After each pass, trim may drop
// some of the sums so far; if it drops all, the result is empty.
func addFrontiers(parts [][]term, trim func([]candidate) []candidate) []sum {
	sums := []sum{{}}
	var best, spare []candidate
	for part, terms := range parts {
		best = best[:0]
		for t := range terms {
			if best, spare = trim(mergeShifted(spare[:0], best, sums, terms[t].totals, int32(t))), best; len(best) == 0 {
				return nil
			}
		}
		next := make([]sum, len(best))
		for i, c := range best {
			next[i] = sums[c.sum].with(part, terms, int(c.term))
		}
		sums = next
	}
	return sums
}

const (
	// The number of points can double with each part, so memory sets a limit.
	maxSums = 2_000_000
	// An interrupted search, or a snapshot, spends about this many additions.
	quickAdditions = 2_000_000
	// The most points in a sample of a frontier that was not added up in full.
	sampleSums = 2000
)

// addExactly gives nothing if the frontier is too large, or if it takes more
// than a moment while hurried says so.
func addExactly(parts [][]term, hurried func() bool) []sum {
	overtime := 0
	return addFrontiers(parts, func(best []candidate) []candidate {
		if hurried() {
			overtime += len(best)
		}
		if len(best) > maxSums || overtime > quickAdditions {
			return nil
		}
		return best
	})
}

// addRoughly gives the hull, and between its points an even sample of good ones.
func addRoughly(parts [][]term, hull []sum) []sum {
	terms := 0
	for _, part := range parts {
		terms += len(part)
	}
	most := max(2, min(sampleSums, quickAdditions/terms))
	sample := addFrontiers(parts, func(best []candidate) []candidate {
		if len(best) <= most {
			return best
		}
		kept, spacing := best[:1], (best[0].g3-best[len(best)-1].g3)/int64(most)
		for i, c := range best[1:] {
			if kept[len(kept)-1].g3-c.g3 > spacing || i == len(best)-2 {
				kept = append(kept, c)
			}
		}
		return kept
	})
	return nondominated(slices.Concat(hull, sample))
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
		for i, supported := range onHull(terms) {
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
