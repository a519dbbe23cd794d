package timetables

import "allot/solver/internal/timetables/simplex"

// region is a node that outlives a query, with what is known of it.
type region struct {
	node  *node
	proof plane
	basis *simplex.Basis
}

// partition is a list of regions that together hold every choice. Neighbouring
// budgets need much the same forks on what runs, so a query starts from the
// regions that the last one left, and their planes exclude most of them at once.
type partition struct {
	regions []*region
	whole   region // what is known of the root

	// The nodes that the last query from the root took, and those of the queries since.
	fresh, since, queries int
}

// reset goes back to the root.
func (p *partition) reset() {
	root := p.whole
	p.regions = append(p.regions[:0], &root)
}

// confine makes a node the root.
func (p *partition) confine(root *node) {
	p.whole = region{node: root, basis: p.whole.basis}
	p.reset()
}

// split narrows a region to one child, and adds the other.
func (p *partition) split(r *region, first, second *node) *region {
	other := *r
	r.node, other.node = first, second
	p.regions = append(p.regions, &other)
	return &other
}

// account notes the nodes of a query, and resets the regions when they have become more work than the root was.
func (p *partition) account(nodes int, fromRoot bool) {
	if fromRoot {
		p.fresh, p.since, p.queries = nodes, 0, 0
		return
	}
	p.since += nodes
	p.queries++
	const patience = 3 // queries
	if p.since > p.fresh*max(p.queries, patience) {
		p.reset()
	}
}
