package chain

import (
	"context"

	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Ties gives a board with only the arcs that can lie on a chain without any
// effect, on which thousands of wishes are quick to try. It gives nil if some
// chain is a gain, or places one more: then no lottery accounts for it.
//
// Label each node with the least burden of a chain to it from anywhere. Around a
// cycle the labels cancel, so it has no effect only if each arc adds exactly
// the difference of its labels.
func (b *Board) Ties(ctx context.Context) (*Board, error) {
	placing, err := b.grow(ctx, route{start: b.unplaced, avoid: nobody})
	if err != nil || placing.reached(b.sink) && placing.labels[b.sink].purchase < newPlace {
		return nil, err
	}
	free := b.keeping(func(arc int32) bool {
		step := b.after(burden{}, arc)
		return step.purchase == 0 && step.aboveWorst == 0
	})
	t := free.newTree(route{start: nobody, avoid: nobody})
	for v := range int32(free.graph.Nodes()) {
		t.reach(v, burden{}, root)
	}
	if settled, err := t.settle(ctx); !settled {
		return nil, err
	}
	return free.keeping(func(arc int32) bool {
		along := free.after(t.labels[free.graph.From(arc)], arc)
		best := t.labels[free.graph.Arcs[arc].To]
		along.pairs = best.pairs
		return along == best
	}), nil
}

// keeping gives the board with only some of its open arcs.
func (b *Board) keeping(keep func(arc int32) bool) *Board {
	g := b.graph
	room := func(arc int32) int32 {
		if g.Arcs[arc].Room > 0 && keep(arc) {
			return g.Arcs[arc].Room
		}
		return 0
	}
	var links []flow.Link
	var roles []network.Role
	for l, arc := range g.Forward {
		link := flow.Link{From: g.From(arc), To: g.Arcs[arc].To, Room: room(arc), Back: room(g.Mate[arc])}
		if link.Room+link.Back > 0 {
			links = append(links, link)
			roles = append(roles, b.roles[l])
		}
	}
	narrow := *b
	narrow.setLinks(links, roles)
	return &narrow
}
