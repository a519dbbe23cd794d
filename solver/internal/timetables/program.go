package timetables

import "math"

// program is a problem as an integer programme over blocks. It is immutable.
type program struct {
	*Problem
	gauges    [measures]gauge
	blocks    []block
	blockOf   []int32 // by option
	barred    []bool  // by option: it breaks a limit on its own
	amounts   []amount
	rows      []row // the measures first
	shared    []int // the limits that are not a block's own
	knapsacks []int // those of them that cutKnapsack can strengthen
	tallies   []tally
	// impossible is set if some need or limit cannot be met, whatever else is chosen.
	impossible bool
}

// amount is a whole number that follows from the loads: the places bought in a
// tier, or a switch, which is 1 if a limit has any load.
type amount struct {
	upper    int64
	price    int64
	isSwitch bool
	limit    int
}

// row bounds a weighted sum of options and amounts.
type row struct {
	options, amounts []cell
	lower, upper     int64
	reach            float64 // no sum of its terms, and neither bound, is larger in size
	scale            float64 // a power of two that brings its coefficients near 1
}

// cell is a coefficient. Its index is a row, an option or an amount, by where it is kept.
type cell struct {
	index int32
	times int64
}

// tally is a row that only counts amounts of one kind, so that a search can branch on their sum.
type tally struct {
	row    int
	kind   forkKind
	weight float64 // among the tallies of its kind
}

// newRow bounds a row no more widely than its terms can reach.
func (p *program) newRow(options, amounts []cell, lower, upper int64) row {
	var least, most int64
	for _, c := range options {
		most += c.times
	}
	for _, c := range amounts {
		extreme := c.times * p.amounts[c.index].upper
		least += min(0, extreme)
		most += max(0, extreme)
	}
	return row{options, amounts, max(lower, least), min(upper, most), float64(most - least), 1}
}

// clamp lowers caps to the tops, where they mean the same.
func (p *program) clamp(caps levels) levels {
	for m := range caps {
		caps[m] = min(caps[m], p.gauges[m].top)
	}
	return caps
}

func (p *program) levelsOf(t Totals) levels {
	return levels{p.gauges[moves].level(int64(t.Moves)), p.gauges[dissatisfaction].level(t.G2), p.gauges[cost].level(t.G3)}
}

// typical is the mean coefficient of a row, and at least 1.
func (r *row) typical() float64 {
	sum := 0.0
	for _, cells := range [2][]cell{r.options, r.amounts} {
		for _, c := range cells {
			sum += math.Abs(float64(c.times))
		}
	}
	return max(1, sum/float64(max(1, len(r.options)+len(r.amounts))))
}

// totals measures, in integers and from the problem as given, a choice that keeps
// the blocks' own rules. It reports false if a shared limit is broken.
func (p *program) totals(choice Choice) (Totals, bool) {
	t := Totals{Moves: p.Told}
	taken := make([]bool, len(p.Options))
	for _, o := range choice {
		option := &p.Options[o]
		taken[o] = true
		t.Moves -= option.Kept
		t.G1 = max(t.G1, option.Worst)
		t.G2 += option.Dissatisfaction
	}
	loadOf := func(limit int) int {
		load := 0
		for _, term := range p.Limits[limit].Terms {
			if taken[term.Option] {
				load += term.Times
			}
		}
		return load
	}
	for _, i := range p.shared {
		limit, load := &p.Limits[i], loadOf(i)
		tooFew := load < limit.Minimum && (limit.LapsesWith == Never || loadOf(limit.LapsesWith) > 0)
		if tooFew || load > limit.Maximum() {
			return t, false
		}
		t.G3 += limit.Cost(load)
	}
	return t, true
}
