package timetables

import (
	"maps"
	"math"
	"slices"

	"allot/solver/internal/network"
)

// compile sorts the limits into the blocks' own rules and the shared rows.
func compile(problem *Problem) *program {
	p := &program{Problem: problem, rows: make([]row, measures), barred: make([]bool, len(problem.Options))}
	p.formBlocks()
	switches := p.addSwitches()
	own := make([][]*Limit, len(p.blocks))
	for i := range p.Limits {
		limit := &p.Limits[i]
		p.bar(limit)
		_, switched := switches[i]
		switch b, isOwn := p.ownerOf(limit); {
		case switched:
			p.share(i, switches)
		case limit.Minimum == 0 && (limit.potential() <= limit.Capacity || limit.Maximum() == 0):
		case isOwn:
			own[b] = append(own[b], limit)
		default:
			p.share(i, switches)
		}
	}
	local := make([]int32, len(p.Options))
	for b := range p.blocks {
		p.blocks[b].adopt(own[b], local)
	}
	p.measureOptions(moves, int64(p.Told), func(o *Option) int64 { return -int64(o.Kept) })
	p.measureOptions(dissatisfaction, 0, func(o *Option) int64 { return o.Dissatisfaction })
	p.measureCost()
	p.addTallies()
	for r := range p.rows {
		p.impossible = p.impossible || p.rows[r].lower > p.rows[r].upper
	}
	return p
}

func (p *program) formBlocks() {
	blockOfOwner := map[int]int{}
	blockOfNeed, slotOfNeed := make([]int, len(p.Needs)), make([]int, len(p.Needs))
	for n, need := range p.Needs {
		b, known := blockOfOwner[need.Owner]
		if !known {
			b = len(p.blocks)
			blockOfOwner[need.Owner] = b
			p.blocks = append(p.blocks, block{})
		}
		owner := &p.blocks[b]
		blockOfNeed[n], slotOfNeed[n] = b, len(owner.counts)
		owner.counts = append(owner.counts, need.Count)
		owner.places += need.Count
	}
	p.blockOf = make([]int32, len(p.Options))
	for o, option := range p.Options {
		b := blockOfNeed[option.Need]
		p.blockOf[o] = int32(b)
		p.blocks[b].members = append(p.blocks[b].members, member{option: int32(o), slot: int32(slotOfNeed[option.Need])})
	}
}

// addSwitches gives a switch to each limit whose being empty matters, and lists them by limit.
func (p *program) addSwitches() map[int]int32 {
	switches := map[int]int32{}
	add := func(i int) {
		if _, known := switches[i]; !known {
			limit := &p.Limits[i]
			switches[i] = int32(len(p.amounts))
			p.amounts = append(p.amounts, amount{upper: 1, price: limit.RunningCost, isSwitch: true, limit: i})
		}
	}
	for i := range p.Limits {
		limit := &p.Limits[i]
		if limit.RunningCost > 0 {
			add(i)
		}
		if limit.Minimum > 0 && limit.LapsesWith != Never {
			add(limit.LapsesWith)
		}
	}
	return switches
}

func (p *program) bar(limit *Limit) {
	maximum := limit.Maximum()
	for _, term := range limit.Terms {
		if term.Times > maximum {
			p.barred[term.Option] = true
			p.impossible = p.impossible || p.Options[term.Option].Pinned
		}
	}
}

// ownerOf finds the one block that a limit concerns, if it has no price and depends on no other limit.
func (p *program) ownerOf(limit *Limit) (b int32, found bool) {
	priced := slices.ContainsFunc(limit.Extra, func(t Tier) bool { return t.Cost > 0 })
	if priced || len(limit.Terms) == 0 || limit.Minimum > 0 && limit.LapsesWith != Never {
		return 0, false
	}
	b = p.blockOf[limit.Terms[0].Option]
	return b, !slices.ContainsFunc(limit.Terms, func(t Term) bool { return p.blockOf[t.Option] != b })
}

// share adds the rows and the tiers of a limit.
func (p *program) share(i int, switches map[int]int32) {
	limit := &p.Limits[i]
	p.shared = append(p.shared, i)
	if limit.isKnapsack() {
		p.knapsacks = append(p.knapsacks, i)
	}
	load := make([]cell, len(limit.Terms))
	for k, term := range limit.Terms {
		load[k] = cell{int32(term.Option), int64(term.Times)}
	}
	free, tiers := p.addTiers(i)
	least := int64(limit.Minimum)
	own, switched := switches[i]
	switch {
	case switched:
		for _, tier := range tiers {
			p.addRow(nil, []cell{{tier.index, 1}, {own, -p.amounts[tier.index].upper}}, -unlimited, 0)
		}
		p.addRow(load, append(tiers, cell{own, -free}), -unlimited, 0)
	case limit.LapsesWith == Never && least <= free:
		p.addRow(load, tiers, least, free)
		return
	default:
		p.addRow(load, tiers, 0, free)
	}
	if least > 0 && limit.LapsesWith == Never {
		p.addRow(load, nil, least, unlimited)
	} else if least > 0 {
		p.addRow(load, []cell{{switches[limit.LapsesWith], -least}}, 0, unlimited)
	}
}

// addTiers adds an amount for each priced tier that can be reached. It gives the
// load that costs nothing, and the cells that take the amounts off the load.
func (p *program) addTiers(i int) (free int64, tiers []cell) {
	limit := &p.Limits[i]
	left := limit.potential()
	free = int64(min(left, limit.Capacity))
	left -= int(free)
	for _, tier := range limit.Extra {
		places := min(left, tier.Places)
		left -= places
		if tier.Cost == 0 {
			free += int64(places)
		} else if places > 0 {
			tiers = append(tiers, cell{int32(len(p.amounts)), -1})
			p.amounts = append(p.amounts, amount{upper: int64(places), price: tier.Cost, limit: i})
		}
	}
	return free, tiers
}

func (p *program) addRow(options, amounts []cell, lower, upper int64) {
	amounts = slices.DeleteFunc(amounts, func(c cell) bool { return c.times == 0 })
	p.rows = append(p.rows, p.newRow(options, amounts, lower, upper))
}

// measureOptions makes the row of a measure that the options add to. Each need
// takes a fixed number of options, so its least value goes into the base.
func (p *program) measureOptions(m measure, base int64, value func(*Option) int64) {
	least, most := slices.Repeat([]int64{unlimited}, len(p.Needs)), make([]int64, len(p.Needs))
	for o := range p.Options {
		option := &p.Options[o]
		least[option.Need] = min(least[option.Need], value(option))
	}
	g := gauge{base: base}
	var cells []cell
	for o := range p.Options {
		option := &p.Options[o]
		if above := value(option) - least[option.Need]; above > 0 {
			cells = append(cells, cell{int32(o), above})
			most[option.Need] = max(most[option.Need], above)
			g.step = network.GCD(above, g.step)
		}
	}
	for n, need := range p.Needs {
		if least[n] != unlimited {
			g.base += int64(need.Count) * least[n]
			g.top += int64(need.Count) * most[n]
		}
	}
	p.setMeasure(m, g, row{options: cells})
}

func (p *program) measureCost() {
	var g gauge
	var cells []cell
	for a, amount := range p.amounts {
		if amount.price > 0 {
			cells = append(cells, cell{int32(a), amount.price})
			g.step = network.GCD(amount.price, g.step)
			g.top += min(amount.price*amount.upper, unlimited/2-g.top)
		}
	}
	p.setMeasure(cost, g, row{amounts: cells})
}

// setMeasure divides a measure's row and its top by its step.
func (p *program) setMeasure(m measure, g gauge, r row) {
	g.step = max(1, g.step)
	g.top /= g.step
	for _, cells := range [2][]cell{r.options, r.amounts} {
		for i := range cells {
			cells[i].times /= g.step
		}
	}
	r.upper, r.reach = g.top, float64(g.top)
	for _, c := range r.amounts {
		r.reach += float64(c.times) * float64(p.amounts[c.index].upper)
	}
	r.scale = math.Ldexp(1, -math.Ilogb(r.typical()))
	p.gauges[m], p.rows[m] = g, r
}

// addTallies counts the switches, and the places bought: those at each price, and those at or above it.
func (p *program) addTallies() {
	switchesAt, placesAt := map[int64][]cell{}, map[int64][]cell{}
	for a, amount := range p.amounts {
		at := placesAt
		if amount.isSwitch {
			at = switchesAt
		}
		at[amount.price] = append(at[amount.price], cell{int32(a), 1})
	}
	p.tallyByPrice(switchesAt, onSwitchesOn)
	p.tallyByPrice(placesAt, onPlacesBought)
}

func (p *program) tallyByPrice(amountsAt map[int64][]cell, kind forkKind) {
	prices := slices.Sorted(maps.Keys(amountsAt))
	add := func(cells []cell, isSum bool, weight float64) {
		if isSum {
			weight *= float64(1 + prices[len(prices)-1]) // the widest sum first, and all before a single price
		}
		p.tallies = append(p.tallies, tally{len(p.rows), kind, weight})
		p.addRow(nil, slices.Clone(cells), 0, unlimited)
	}
	// With many prices the sums are few, or their rows would grow as the square.
	const mostSums = 16
	stride := 1 + len(prices)/mostSums
	var dearer []cell
	for i, price := range slices.Backward(prices) {
		alone := len(dearer) == 0
		dearer = append(dearer, amountsAt[price]...)
		if i%stride == 0 && !alone {
			add(dearer, true, float64(len(dearer)))
		}
		add(amountsAt[price], false, float64(1+price))
	}
}
