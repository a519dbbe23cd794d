package timetables

import (
	"math"

	"allot/solver/internal/timetables/simplex"
)

// pricer turns the prices of the simplex method into a proven plane. It rounds
// them to integers, lets each block and amount take what is cheapest for it, and
// credits each row with the most that its bounds let it collect. That is a valid
// bound whatever the prices are, so no error of the simplex method can make it false.
type pricer struct {
	master  *master
	domain  *domain
	chooser chooser

	prices  []simplex.Entry // by row, for a unit of the row as the programme has it
	options []int64         // by option: what it pays
	amounts []int64         // likewise
}

// price gives the plane, which holds within the domain. It adds to the master
// each block's cheapest column if that beats its key, and counts them.
func (p *pricer) price() (proof plane, added int) {
	m := p.master
	unit := p.readPrices()
	proof = p.charge(unit)
	for a, pays := range p.amounts {
		bounds := p.domain.bounds[m.amountQuantity(a)]
		proof.bound += min(pays*bounds.lower, pays*bounds.upper)
	}
	worthAdding := int64(unit * m.aim.noise / 10)
	for b := range m.blocks {
		known := p.bestKnown(b)
		if !p.chooser.cheapest(&m.blocks[b], p.options, p.domain, known) {
			proof.bound += known
			continue
		}
		proof.bound += p.chooser.value
		if p.chooser.value < known-worthAdding && m.addColumn(b, p.chooser.best) {
			added++
		}
	}
	return proof, added
}

// bestKnown is what the key of a block pays, or else another allowed column.
func (p *pricer) bestKnown(b int) int64 {
	var pays int64
	for _, o := range p.master.columns[p.master.allowedColumn(b)] {
		pays += p.options[o]
	}
	return pays
}

// readPrices lists the measures first. It gives the factor that makes the prices
// as large as they can be while no sum overflows.
func (p *pricer) readPrices() float64 {
	m := p.master
	p.prices = p.prices[:0]
	for r := range measure(measures) {
		p.prices = append(p.prices, simplex.Entry{Index: int32(r), Value: m.aim.weight(r)})
	}
	p.prices = m.lp.Prices(p.prices)
	for i := measures; i < len(p.prices); i++ {
		price := &p.prices[i]
		price.Value *= m.rows[price.Index].scale
		if price.Index < measures {
			measured := &p.prices[price.Index]
			measured.Value = max(0, measured.Value+price.Value)
			price.Value = 0
		}
	}
	size := 0.0
	for _, price := range p.prices {
		size += math.Abs(price.Value) * max(1, m.rows[price.Index].reach)
	}
	if !(0 < size && size <= math.MaxFloat64) { // not a number, too
		p.prices = p.prices[:0]
		return 0
	}
	return (1 << 60) / size
}

// charge works out what each option and amount pays, and starts a plane with the rows' credit.
func (p *pricer) charge(unit float64) plane {
	clear(p.options)
	clear(p.amounts)
	var proof plane
	for _, entry := range p.prices {
		r, price := int(entry.Index), int64(entry.Value*unit)
		if price == 0 {
			continue
		}
		row := &p.master.rows[r]
		for _, c := range row.options {
			p.options[c.index] += price * c.times
		}
		for _, c := range row.amounts {
			p.amounts[c.index] += price * c.times
		}
		if r < measures {
			proof.weights[r] = price
		} else {
			bounds := p.domain.bounds[p.master.rowQuantity(r)]
			proof.bound -= max(price*bounds.lower, price*bounds.upper)
		}
	}
	return proof
}
