package timetables

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// A rule is a feature of the drawn problems, as a bit.
type rule uint

const (
	clashes rule = 1 << iota
	persons
	optionalUnits
	runningCosts
	minimums
	quotas
	teams
	groups
	ownRanges
	pins
	published
	fineNumbers
	hugeNumbers
	endOfRules
)

// drawing makes a small problem. Its first limits are the units.
type drawing struct {
	*rand.Rand
	Problem
	rules  rule
	unitOf []int // by option
}

func draw(seed uint64, rules rule) *Problem {
	d := &drawing{Rand: rand.New(rand.NewPCG(seed, uint64(rules))), rules: rules}
	for range 3 + d.IntN(3) {
		d.addUnit()
	}
	units := len(d.Limits)
	for combinations := 1; combinations < 400 && len(d.Needs) < 8; {
		combinations *= d.addNeed(units)
	}
	d.addOwnRules(units)
	d.addSharedRules(units)
	d.MovesFirst = d.sometimes(published, 0.7)
	return &d.Problem
}

func (d *drawing) sometimes(r rule, chance float64) bool {
	return d.rules&r != 0 && d.Float64() < chance
}

func (d *drawing) number(most int64) int64 {
	switch {
	case d.rules&hugeNumbers != 0:
		return d.Int64N(most)*(1e9/most) + d.Int64N(3)
	case d.rules&fineNumbers != 0:
		return d.Int64N(1000 * most)
	}
	return 1000 * d.Int64N(most)
}

func (d *drawing) tiers(most int) []Tier {
	tiers := make([]Tier, d.IntN(most+1))
	for i := range tiers {
		tiers[i] = Tier{1 + d.IntN(3), d.number(25)}
	}
	slices.SortFunc(tiers, func(a, b Tier) int { return cmp.Compare(a.Cost, b.Cost) })
	return tiers
}

func (d *drawing) addUnit() {
	unit := Limit{Capacity: d.IntN(4), Extra: d.tiers(3), LapsesWith: Never}
	if d.sometimes(optionalUnits, 0.7) {
		unit.Minimum, unit.LapsesWith = unit.Capacity, len(d.Limits)
	} else if d.sometimes(minimums, 0.5) {
		unit.Minimum = d.IntN(unit.Capacity + 1)
	}
	if d.sometimes(runningCosts, 0.7) {
		unit.RunningCost = d.number(20)
	}
	d.Limits = append(d.Limits, unit)
}

// addNeed gives about how many ways there are to meet it.
func (d *drawing) addNeed(units int) int {
	n := len(d.Needs)
	need := Need{Owner: n, Count: 1, Size: 1}
	if d.sometimes(teams, 0.4) {
		need.Size = 2 + d.IntN(2)
	}
	if d.sometimes(clashes|ownRanges, 0.5) {
		need.Count = 2
	}
	if n > 0 && d.sometimes(persons, 0.5) {
		need.Owner = d.Needs[n-1].Owner
	}
	d.Needs = append(d.Needs, need)
	able := d.Perm(units)[:units-d.IntN(2)]
	for i, u := range able {
		worst := d.number(12)
		option := Option{Need: n, Worst: worst, Dissatisfaction: worst * int64(need.Size), Pinned: d.sometimes(pins, 0.05)}
		if i < need.Count && d.sometimes(published, 0.8) {
			option.Kept = 1 + d.IntN(need.Size)
			d.Told += option.Kept + d.IntN(2)
		}
		d.Limits[u].Terms = append(d.Limits[u].Terms, Term{len(d.Options), need.Size})
		d.Options, d.unitOf = append(d.Options, option), append(d.unitOf, u)
	}
	return len(able) * need.Count
}

// add counts the options of some needs in some units, a place for each task if bySize is set.
func (d *drawing) add(limit Limit, needs, units []int, bySize bool) {
	for o, option := range d.Options {
		if slices.Contains(needs, option.Need) && slices.Contains(units, d.unitOf[o]) {
			term := Term{o, 1}
			if bySize {
				term.Times = d.Needs[option.Need].Size
			}
			limit.Terms = append(limit.Terms, term)
		}
	}
	d.Limits = append(d.Limits, limit)
}

var atMostOne = Limit{Capacity: 1, LapsesWith: Never}

func (d *drawing) addOwnRules(units int) {
	var times [][]int
	for d.sometimes(clashes, 0.7) {
		times = append(times, d.Perm(units)[:2])
	}
	for owner := range d.Needs {
		var needs []int
		for n, need := range d.Needs {
			if need.Owner == owner {
				needs = append(needs, n)
			}
		}
		for u := range units {
			d.add(atMostOne, needs, []int{u}, false)
		}
		for _, together := range times {
			d.add(atMostOne, needs, together, false)
		}
		if len(needs) > 0 && d.sometimes(ownRanges, 0.4) {
			d.add(Limit{Minimum: d.IntN(2), Capacity: 1 + d.IntN(3), LapsesWith: Never}, needs, d.Perm(units)[:2], true)
		}
	}
}

func (d *drawing) addSharedRules(units int) {
	for d.sometimes(groups, 0.7) {
		members := d.Perm(len(d.Needs))[:2]
		for u := range units {
			d.add(atMostOne, members, []int{u}, false)
		}
	}
	for d.sometimes(quotas, 0.6) {
		quota := Limit{Minimum: d.IntN(2) * d.IntN(3), Capacity: 1 + d.IntN(4), Extra: d.tiers(2), LapsesWith: Never}
		within := d.Perm(units)[:1+d.IntN(3)]
		if len(within) == 1 {
			quota.LapsesWith = d.Limits[within[0]].LapsesWith
		}
		d.add(quota, d.Perm(len(d.Needs))[d.IntN(len(d.Needs)):], within, true)
	}
}

// judge measures a choice without any of the engine's code. A partial one waives counts, pins and minimums.
func judge(p *Problem, choice Choice, partial bool) (t Totals, empty int, valid bool) {
	taken, counts := make([]bool, len(p.Options)), make([]int, len(p.Needs))
	t.Moves = p.Told
	for _, o := range choice {
		if taken[o] {
			return t, 0, false
		}
		option := p.Options[o]
		taken[o] = true
		counts[option.Need]++
		t = Totals{t.Moves - option.Kept, max(t.G1, option.Worst), t.G2 + option.Dissatisfaction, 0}
	}
	valid = true
	for n, need := range p.Needs {
		empty += (need.Count - counts[n]) * need.Size
		valid = valid && (counts[n] == need.Count || partial && counts[n] < need.Count)
	}
	for o, option := range p.Options {
		valid = valid && (taken[o] || !option.Pinned || partial)
	}
	loads := make([]int, len(p.Limits))
	for i, limit := range p.Limits {
		for _, term := range limit.Terms {
			if taken[term.Option] {
				loads[i] += term.Times
			}
		}
	}
	for i, limit := range p.Limits {
		waived := partial || limit.LapsesWith != Never && loads[limit.LapsesWith] == 0
		over := loads[i] - limit.Capacity
		for _, tier := range limit.Extra {
			for range tier.Places {
				if over > 0 {
					t.G3 += tier.Cost
				}
				over--
			}
		}
		if loads[i] > 0 {
			t.G3 += limit.RunningCost
		}
		valid = valid && over <= 0 && (loads[i] >= limit.Minimum || waived)
	}
	return t, empty, valid
}

// exhaust visits every valid choice.
func exhaust(p *Problem, partial bool, visit func(t Totals, empty int)) {
	var extend func(o, inNeed int, choice Choice)
	extend = func(o, inNeed int, choice Choice) {
		if o > 0 && (o == len(p.Options) || p.Options[o].Need != p.Options[o-1].Need) {
			if inNeed < p.Needs[p.Options[o-1].Need].Count && !partial {
				return
			}
			inNeed = 0
		}
		if o == len(p.Options) {
			if t, empty, valid := judge(p, choice, partial); valid {
				visit(t, empty)
			}
			return
		}
		extend(o+1, inNeed, choice)
		if inNeed < p.Needs[p.Options[o].Need].Count {
			extend(o+1, inNeed+1, append(choice, o))
		}
	}
	extend(0, 0, nil)
}

// figures are the totals that a frontier is about.
func figures(p *Problem, t Totals) Totals {
	t.G1 = 0
	if !p.MovesFirst {
		t.Moves = 0
	}
	return t
}

func byFirstCriterion(a, b Totals) int { return cmp.Or(a.Moves-b.Moves, cmp.Compare(a.G2, b.G2)) }

func trueFrontier(p *Problem) []Totals {
	var all []Totals
	exhaust(p, false, func(t Totals, _ int) { all = append(all, figures(p, t)) })
	return nonDominated(all)
}

func nonDominated(all []Totals) []Totals {
	slices.SortFunc(all, func(a, b Totals) int { return cmp.Or(byFirstCriterion(a, b), cmp.Compare(a.G3, b.G3)) })
	var frontier []Totals
	for _, t := range all {
		if len(frontier) == 0 || t.G3 < frontier[len(frontier)-1].G3 {
			frontier = append(frontier, t)
		}
	}
	return frontier
}
