package tradeoff

import (
	"slices"

	"allot/solver/internal/flow"
)

// bundler is a part's residual graph without its tasks. Where thousands of tasks
// choose among a few units, most chains differ only in who moves. So all the moves
// from one unit to another are one arc, a bundle, which costs as much as the best
// of them. A search then takes units² steps, whatever the number of tasks.
//
// A task that is left out is a star. Its arcs lead straight to the ends of bundles.
// Any other node stays as it is.
type bundler struct {
	whole  *flow.Graph
	chains *labeller // on the small graph
	shape  *bundling

	smallArc []int32 // by link of whole: the small arc along it, or none at a star
	wholeArc []int32 // by small arc, or none for a bundle
	bundleAt []int32 // by two ends: the small arc

	heaps moveHeaps // by small arc
	stars []star    // by node
}

// star keeps a row of places in the heaps for each unit that it can leave.
type star struct {
	firstCell int32
	rows      []int32 // the arc by which it is entered from that unit, or none
}

// bundling says which nodes of a part are stars, and which are ends.
type bundling struct {
	small []int32 // by node: its number in the small graph, where the ends come first; or none for a star
	ends  int
	nodes int
	arcs  int
}

// bundlingGain is how much smaller the graph must get. Bundles make each move dearer.
const bundlingGain = 10

// bundling gives nil unless it makes the graph so many times smaller.
func (p *part) bundling(gain int) *bundling {
	isStar := p.stars()
	b := &bundling{small: slices.Repeat([]int32{none}, len(isStar))}
	number := func(v int32) {
		if b.small[v] == none {
			b.small[v] = int32(b.nodes)
			b.nodes++
		}
	}
	inner := p.network.Edges[:p.innerEdges()]
	for _, edge := range inner {
		if isStar[edge.From] {
			number(edge.To)
		} else {
			b.arcs += 2
		}
	}
	b.ends = b.nodes
	b.arcs += b.ends * b.ends
	for v, star := range isStar {
		if !star {
			number(int32(v))
		}
	}
	if gain*b.arcs > 2*len(inner) {
		return nil
	}
	return b
}

// stars marks the sources whose edges are all pairs that lead to an outlet or to the hub.
func (p *part) stars() []bool {
	isStar := make([]bool, len(p.network.Supply)-1)
	for _, edge := range p.network.Edges[:len(p.pairs)] {
		isStar[edge.From] = p.network.Supply[edge.From] > 0
	}
	for e, edge := range p.network.Edges[:p.innerEdges()] {
		isStar[edge.To] = false
		if e >= len(p.pairs) || p.gated[edge.To] || edge.Capacity == 0 {
			isStar[edge.From] = false
		}
	}
	return isStar
}

func newBundledFinder(g *flow.Graph, p *part) *finder {
	b := &bundler{whole: g, shape: p.bundles}
	classes := slices.Clone(p.classes)
	for k := range classes {
		classes[k].node = b.shape.small[classes[k].node]
	}
	b.chains = newLabeller(b.smallGraph(), classes, p.longest)
	b.fillHeaps(p.network.Supply)
	return finderOn(g, b, b.chains)
}

// smallGraph has the links that are at no star, and then an empty one between each two ends.
func (b *bundler) smallGraph() *flow.Graph {
	g, small, ends := b.whole, b.shape.small, int32(b.shape.ends)
	var links []flow.Link
	var origins []int32
	for _, arc := range g.Forward {
		if from := small[g.From(arc)]; from != none {
			out := g.Arcs[arc]
			links = append(links, flow.Link{From: from, To: small[out.To], Room: out.Room, Back: g.Arcs[g.Mate[arc]].Room, Cost: out.Cost})
			origins = append(origins, arc)
		}
	}
	for from := range ends {
		for to := range from {
			links = append(links, flow.Link{From: from, To: to})
		}
	}
	graph := flow.NewGraph(b.shape.nodes, len(links), func(i int) flow.Link { return links[i] })
	b.smallArc = slices.Repeat([]int32{none}, len(g.Forward))
	b.wholeArc = slices.Repeat([]int32{none}, len(graph.Arcs))
	b.bundleAt = slices.Repeat([]int32{none}, int(ends*ends))
	for i, arc := range graph.Forward {
		back := graph.Mate[arc]
		if i < len(origins) {
			b.smallArc[g.LinkOf[origins[i]]] = arc
			b.wholeArc[arc], b.wholeArc[back] = origins[i], g.Mate[origins[i]]
		} else {
			b.bundleAt[links[i].From*ends+links[i].To], b.bundleAt[links[i].To*ends+links[i].From] = arc, back
		}
	}
	return graph
}

func (b *bundler) fillHeaps(supply []int32) {
	g := b.whole
	b.stars = make([]star, g.Nodes())
	var cells int32
	for v, small := range b.shape.small {
		if small == none {
			rows := supply[v] + 1 // in the middle of a move it holds one unit more
			b.stars[v] = star{cells, slices.Repeat([]int32{none}, int(rows))}
			cells += rows * (g.First[v+1] - g.First[v])
		}
	}
	b.heaps = moveHeaps{moves: make([][]move, len(b.wholeArc)), places: make([]int32, cells)}
	for v, small := range b.shape.small {
		for out := g.First[v]; small == none && out < g.First[v+1]; out++ {
			if g.Arcs[out].Room == 0 {
				b.openRow(int32(v), g.Mate[out])
			}
		}
	}
}

// send pushes one place along an arc of the whole graph.
func (b *bundler) send(arc int32) {
	g := b.whole
	link := g.LinkOf[arc]
	switch small := b.smallArc[link]; {
	case small == none && g.Forward[link] == arc:
		b.enterUnit(g.From(arc), arc)
	case small == none:
		b.leaveUnit(g.Arcs[arc].To, arc)
	case g.Forward[link] == arc:
		g.Push(arc, 1)
		b.chains.send(small)
	default:
		g.Push(arc, 1)
		b.chains.send(b.chains.graph.Mate[small])
	}
}

func (b *bundler) enterUnit(v, out int32) {
	for row, in := range b.stars[v].rows {
		if in != none {
			b.drop(v, row, out)
		}
	}
	b.whole.Push(out, 1)
	b.openRow(v, b.whole.Mate[out])
}

func (b *bundler) leaveUnit(v, in int32) {
	g, rows := b.whole, b.stars[v].rows
	row := slices.Index(rows, in)
	for out := g.First[v]; out < g.First[v+1]; out++ {
		if g.Arcs[out].Room > 0 {
			b.drop(v, row, out)
		}
	}
	rows[row] = none
	g.Push(in, 1)
	for row, other := range rows {
		if other != none {
			b.offer(v, row, g.Mate[in])
		}
	}
}

// openRow offers every move of a star out of a unit that it has entered.
func (b *bundler) openRow(v, in int32) {
	g, rows := b.whole, b.stars[v].rows
	row := slices.Index(rows, none)
	rows[row] = in
	for out := g.First[v]; out < g.First[v+1]; out++ {
		if g.Arcs[out].Room > 0 {
			b.offer(v, row, out)
		}
	}
}

// moveOf gives a move and its bundle. There is none between two pairs that lead to one end.
func (b *bundler) moveOf(v int32, row int, out int32) (m move, bundle int32) {
	g, small, s := b.whole, b.shape.small, &b.stars[v]
	in, first := s.rows[row], g.First[v]
	back := g.Arcs[g.Mate[in]]
	m = move{cost: g.Arcs[out].Cost - back.Cost, out: out, cell: s.firstCell + int32(row)*(g.First[v+1]-first) + out - first}
	return m, b.bundleAt[int(small[back.To])*b.shape.ends+int(small[g.Arcs[out].To])]
}

func (b *bundler) offer(v int32, row int, out int32) {
	if m, bundle := b.moveOf(v, row, out); bundle != none && b.heaps.add(bundle, m) {
		b.chains.reprice(bundle, m.cost, true)
	}
}

func (b *bundler) drop(v int32, row int, out int32) {
	if m, bundle := b.moveOf(v, row, out); bundle != none && b.heaps.remove(bundle, m.cell) {
		best, open := b.heaps.best(bundle)
		b.chains.reprice(bundle, best.cost, open)
	}
}

// appendArcs gives the arcs of the whole graph that a small one stands for now, the last first.
func (b *bundler) appendArcs(path []int32, small int32) []int32 {
	if arc := b.wholeArc[small]; arc != none {
		return append(path, arc)
	}
	g := b.whole
	m, _ := b.heaps.best(small)
	v := g.From(m.out)
	row := (m.cell - b.stars[v].firstCell) / (g.First[v+1] - g.First[v])
	return append(path, m.out, b.stars[v].rows[row])
}
