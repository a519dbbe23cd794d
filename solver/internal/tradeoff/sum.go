package tradeoff

import "slices"

// term is a point of one part, in the measures of the whole problem.
type term struct {
	totals
	worst  int32
	kept   int32
	proven bool
	trail  *trail
}

// sum is a point of the whole problem: one term from each part.
type sum struct {
	totals
	worst int32 // G1 fits, and so a sum takes only 32 bytes
	kept  int32
	picks *pick
}

// pick lists the parts that are not at their first term. Sums share their lists.
type pick struct {
	part    int32
	trail   *trail
	earlier *pick
}

// with adds term i of a part that the sum does not have yet.
func (s sum) with(part int, terms []term, i int) sum {
	s.totals = s.plus(terms[i].totals)
	s.worst = max(s.worst, terms[i].worst)
	s.kept += terms[i].kept
	if i > 0 {
		s.picks = &pick{int32(part), terms[i].trail, s.picks}
	}
	return s
}

// candidate is a sum so far with one more term, by their indices.
type candidate struct {
	totals
	sum, term int32
}

// addFrontiers gives the non-dominated sums of one term from each part, by
// dynamic programming (Nemhauser and Ullmann). After each pass, trim may drop
// some of the candidates; if it drops all, the result is empty.
func addFrontiers(parts [][]term, trim func([]candidate) []candidate) []sum {
	sums := []sum{{}}
	var best, spare []candidate // two buffers that take turns
	for part, terms := range parts {
		best = best[:0]
		for t := range terms {
			merged := mergeShifted(spare[:0], best, sums, terms[t].totals, int32(t))
			best, spare = trim(merged), best
			if len(best) == 0 {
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

// mergeShifted appends the non-dominated ones among known and the sums shifted by one term.
func mergeShifted(merged, known []candidate, sums []sum, shift totals, term int32) []candidate {
	keep := func(c candidate) {
		if len(merged) == 0 || c.g3 < merged[len(merged)-1].g3 {
			merged = append(merged, c)
		}
	}
	for i := range sums {
		shifted := candidate{sums[i].plus(shift), int32(i), term}
		for len(known) > 0 && !shifted.precedes(known[0].totals) {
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
	sample := addFrontiers(parts, func(best []candidate) []candidate { return thinned(best, most) })
	return nondominated(slices.Concat(hull, sample))
}

// thinned keeps both ends, and about so many candidates evenly spaced in G3.
func thinned(all []candidate, most int) []candidate {
	if len(all) <= most {
		return all
	}
	last := len(all) - 1
	spacing := (all[0].g3 - all[last].g3) / int64(most)
	kept := all[:1]
	for i := 1; i <= last; i++ {
		if kept[len(kept)-1].g3-all[i].g3 > spacing || i == last {
			kept = append(kept, all[i])
		}
	}
	return kept
}

// hullEdge joins two neighbouring terms on the hull of a part.
type hullEdge struct {
	part     int
	from, to *term
}

func (e hullEdge) change() totals { return e.to.minus(e.from.totals) }

// addHulls gives the sums along the convex hull alone, which is quick at any size:
// its edges are those of all the parts, by rising rate.
func addHulls(parts [][]term) []sum {
	var at sum
	var edges []hullEdge
	worst := make([]int32, len(parts))
	for part, terms := range parts {
		at = at.with(part, terms, 0)
		worst[part] = terms[0].worst
		edges = appendHullEdges(edges, part, terms)
	}
	slices.SortStableFunc(edges, func(a, b hullEdge) int { return rateOf(a.change()).compare(rateOf(b.change())) })
	sums := []sum{at}
	for _, e := range edges {
		worst[e.part] = e.to.worst
		at = sum{
			totals: at.plus(e.change()), worst: slices.Max(worst), kept: at.kept + e.to.kept - e.from.kept,
			picks: &pick{int32(e.part), e.to.trail, at.picks},
		}
		sums = append(sums, at)
	}
	return sums
}

func appendHullEdges(edges []hullEdge, part int, terms []term) []hullEdge {
	from := &terms[0]
	for i, supported := range onHull(terms) {
		if supported && i > 0 {
			edges = append(edges, hullEdge{part, from, &terms[i]})
			from = &terms[i]
		}
	}
	return edges
}
