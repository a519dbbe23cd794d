package timetables

// quantity is something to branch on. The options come first, then the amounts, then the rows.
type quantity int32

type interval struct{ lower, upper int64 }

// node is a set of choices: those of its parent in which a quantity lies in an interval. The root is nil.
type node struct {
	parent   *node
	depth    int
	quantity quantity
	interval
}

func (n *node) child(q quantity, within interval) *node {
	return &node{n, n.height() + 1, q, within}
}

func (n *node) height() int {
	if n == nil {
		return 0
	}
	return n.depth
}

// domain holds the bounds of every quantity at one node.
type domain struct {
	program *program
	bounds  []interval // by quantity
	at      *node
	trail   []undo
	changed []quantity // since the relaxation last looked
}

// undo restores what a node of some depth has narrowed.
type undo struct {
	depth    int
	quantity quantity
	before   interval
}

func newDomain(p *program) *domain {
	d := &domain{program: p, bounds: make([]interval, len(p.Options), len(p.Options)+len(p.amounts)+len(p.rows))}
	for o, option := range p.Options {
		if option.Pinned {
			d.bounds[o].lower = 1
		}
		if !p.barred[o] {
			d.bounds[o].upper = 1
		}
	}
	for _, a := range p.amounts {
		d.bounds = append(d.bounds, interval{0, a.upper})
	}
	return d
}

func (p *program) amountQuantity(a int) quantity { return quantity(len(p.Options) + a) }
func (p *program) rowQuantity(r int) quantity    { return p.amountQuantity(len(p.amounts) + r) }

// moveTo undoes the nodes up to the common ancestor, and applies those below it.
func (d *domain) moveTo(target *node) {
	var below []*node
	from, to := d.at, target
	for from != to {
		if from.height() > to.height() {
			from = from.parent
		} else {
			below = append(below, to)
			to = to.parent
		}
	}
	for last := len(d.trail) - 1; last >= 0 && d.trail[last].depth > from.height(); last-- {
		u := d.trail[last]
		d.bounds[u.quantity] = u.before
		d.changed = append(d.changed, u.quantity)
		d.trail = d.trail[:last]
	}
	for i := len(below) - 1; i >= 0; i-- {
		d.apply(below[i])
	}
	d.at = target
}

func (d *domain) apply(n *node) {
	d.narrow(n.depth, n.quantity, n.interval)
	p := d.program
	if a := int(n.quantity) - len(p.Options); 0 <= a && a < len(p.amounts) && p.amounts[a].isSwitch && n.upper == 0 {
		for _, term := range p.Limits[p.amounts[a].limit].Terms { // a switch that is off takes its options with it
			d.narrow(n.depth, quantity(term.Option), interval{0, 0})
		}
	}
}

func (d *domain) narrow(depth int, q quantity, within interval) {
	before := d.bounds[q]
	d.trail = append(d.trail, undo{depth, q, before})
	d.bounds[q] = interval{max(before.lower, within.lower), min(before.upper, within.upper)}
	d.changed = append(d.changed, q)
}

// allows reports whether a column has none of its block's banned options, and all the forced ones.
func (d *domain) allows(options []int32, forced int64) bool {
	for _, o := range options {
		if d.bounds[o].upper == 0 {
			return false
		}
		forced -= d.bounds[o].lower
	}
	return forced == 0
}

func (d *domain) forcedIn(b *block) int64 {
	var forced int64
	for i := range b.members {
		forced += d.bounds[b.members[i].option].lower
	}
	return forced
}
