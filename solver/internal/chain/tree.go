package chain

import (
	"context"
	"slices"
)

// route says where the chains of a tree start, and what they must avoid.
type route struct {
	start     int32
	avoid     int32 // a task whose pairs must stay as they are, or nobody
	keepsAll  bool  // nobody may lose a place
	placesOne bool  // chains may also start from an unassigned place
}

const (
	nobody    = -1
	unreached = -1 // in place of an arc
	root      = -2 // likewise, where a chain starts
)

// tree holds the chain of least burden to each node. It grows by correcting labels
// (Bellman, Ford and Moore), in O(nodes × arcs) at worst and mostly a few passes.
//
// A saved assignment need not be optimal any more, so a cycle may be negative. A
// careful tree never closes one, and so still has valid chains. That costs a walk
// for each correction, so it is done only once such a cycle has been seen.
type tree struct {
	board   *Board
	route   route
	careful bool
	labels  []burden // by node
	via     []int32  // by node: the last arc of its chain
	queued  []bool
	queue   []int32
}

func (b *Board) newTree(r route) *tree {
	nodes := b.graph.Nodes()
	return &tree{
		board: b, route: r, labels: make([]burden, nodes),
		via: slices.Repeat([]int32{unreached}, nodes), queued: make([]bool, nodes),
	}
}

func (b *Board) grow(ctx context.Context, r route) (*tree, error) {
	for careful := false; ; careful = true { // a careful tree always settles
		t := b.newTree(r)
		t.careful = careful
		t.reach(r.start, burden{}, root)
		if r.placesOne {
			t.reach(b.unplaced, burden{unassigned: -1}, root)
		}
		if settled, err := t.settle(ctx); settled || err != nil {
			return t, err
		}
	}
}

func (t *tree) reach(v int32, label burden, via int32) {
	t.labels[v], t.via[v] = label, via
	if !t.queued[v] {
		t.queued[v] = true
		t.queue = append(t.queue, v)
	}
}

func (t *tree) reached(v int32) bool { return t.via[v] != unreached }

// settle corrects labels until none improves. It gives up on seeing a negative cycle.
func (t *tree) settle(ctx context.Context) (settled bool, err error) {
	for scans := 1; len(t.queue) > 0; scans++ {
		u := t.queue[0]
		t.queue = t.queue[1:]
		t.queued[u] = false
		t.scan(u)
		if scans%len(t.via) != 0 {
			continue
		}
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if !t.careful && t.looped() {
			return false, nil
		}
	}
	return true, ctx.Err()
}

func (t *tree) scan(u int32) {
	g := t.board.graph
	for arc := g.First[u]; arc < g.First[u+1]; arc++ {
		v := g.Arcs[arc].To
		if g.Arcs[arc].Room == 0 || !t.mayEnter(v) {
			continue
		}
		label := t.board.after(t.labels[u], arc)
		if t.reached(v) && !label.below(t.labels[v]) {
			continue
		}
		if t.careful && t.passes(u, func(node int32) bool { return node == v }) {
			continue
		}
		t.reach(v, label, arc)
	}
}

func (t *tree) mayEnter(v int32) bool {
	switch v {
	case t.route.start:
		return false
	case t.board.unplaced:
		return !t.route.keepsAll
	default:
		return t.route.avoid == nobody || t.board.taskAt(v) != t.route.avoid
	}
}

// passes reports whether the chain to v has a node that matches.
func (t *tree) passes(v int32, matches func(node int32) bool) bool {
	for !matches(v) {
		if t.via[v] == root {
			return false
		}
		v = t.board.graph.From(t.via[v])
	}
	return true
}

// looped reports whether the chains have closed a cycle, which is then negative.
func (t *tree) looped() bool {
	walk := make([]int, len(t.via)) // by node: the number of the walk that passed it first
	for start := range t.via {
		v, number := int32(start), start+1
		for walk[v] == 0 && t.via[v] >= 0 {
			walk[v] = number
			v = t.board.graph.From(t.via[v])
		}
		if walk[v] == number {
			return true
		}
	}
	return false
}

// path lists the arcs of the chain to v.
func (t *tree) path(v int32) []int32 {
	var arcs []int32
	for ; t.via[v] != root; v = t.board.graph.From(t.via[v]) {
		arcs = append(arcs, t.via[v])
	}
	slices.Reverse(arcs)
	return arcs
}
