package chain

import (
	"context"
	"slices"
)

// ending is a way for a chain to finish once it has made room for the wanted pair.
type ending struct {
	node    int32 // where the chain must lead
	givesUp int32 // the pair that the task leaves, or nobody
}

// Grant finds the best chain that gives a task a unit, in exchange for a worse
// one or for an unassigned place. The task's own move comes first.
//
// Wishes for the same unit share their search, so ask for them in a row.
func (b *Board) Grant(ctx context.Context, task, unit int) (Chain, bool, error) {
	wanted, usable := b.pairOf(task, unit)
	if !usable {
		return Chain{}, false, nil
	}
	start := b.pastEmptyGates(b.Edges[wanted].To)
	keeping, exchanges := route{start: start, keepsAll: true}, b.exchanges(wanted)
	endings := exchanges // of a chain in which nobody loses a place
	if b.LeftOut(b.Pairs[wanted].Demand) > 0 && b.gatesAdmit(wanted, nobody) {
		// Nobody should lose a place while one within the maximums would do.
		placing := ending{b.sink, nobody}
		c, found, err := b.best(ctx, wanted, keeping, []ending{placing})
		if err != nil || found && c.Place.Kind != NewPlace {
			return c, found, err
		}
		endings = []ending{placing}
		if !found {
			endings = exchanges
		}
		exchanges = append(exchanges, ending{b.unplaced, nobody})
	}
	c, found, err := b.best(ctx, wanted, route{start: start}, exchanges)
	if err != nil || found && !c.Place.Bought() {
		return c, found, err
	}
	// If a place has to be bought anyway, it should take nothing from anyone.
	if harmless, ok, err := b.best(ctx, wanted, keeping, endings); ok || err != nil {
		return harmless, ok, err
	}
	return c, found, nil
}

func (b *Board) pairOf(task, unit int) (pair int32, usable bool) {
	for d := b.demandOf[task]; int(d) < len(b.Demands) && int(b.Demands[d].Task) == task; d++ {
		for pair, end := b.PairsOf(d); pair < end; pair++ {
			if int(b.Pairs[pair].Unit) == unit {
				return pair, true
			}
		}
	}
	return nobody, false
}

// pastEmptyGates skips the gates that a chain can only pass straight through.
func (b *Board) pastEmptyGates(node int32) int32 {
	for g := range b.GatesBeyond(node) {
		if b.Gates[g].Capacity == 0 || b.Loads[node] > 0 {
			break
		}
		node = b.Gates[g].Outer
	}
	return node
}

// exchanges lists the endings in which the task gives up something worse than the wanted pair.
func (b *Board) exchanges(wanted int32) []ending {
	var endings []ending
	for pair, end := b.PairsOf(b.Pairs[wanted].Demand); pair < end; pair++ {
		worse := b.Pairs[pair].Dissatisfaction > b.Pairs[wanted].Dissatisfaction
		if worse && b.Used(int(pair)) && b.gatesAdmit(wanted, pair) {
			endings = append(endings, ending{b.Edges[pair].To, pair})
		}
	}
	return endings
}

// gatesAdmit reports whether the task's own gates have room for a pair once another is given up.
func (b *Board) gatesAdmit(wanted, givenUp int32) bool {
	var freed []int
	if givenUp != nobody {
		freed = slices.Collect(b.GatesBeyond(b.Edges[givenUp].From))
	}
	for g := range b.GatesBeyond(b.Edges[wanted].From) {
		if gate := b.Gates[g]; b.Loads[gate.Node] >= gate.Capacity && !slices.Contains(freed, g) {
			return false
		}
	}
	return true
}

// best tries the tree that all tasks share first. Only if its best chain happens
// to move the task itself does it grow one that avoids the task.
func (b *Board) best(ctx context.Context, wanted int32, r route, endings []ending) (Chain, bool, error) {
	if len(endings) == 0 {
		return Chain{}, false, nil
	}
	demand := b.Pairs[wanted].Demand
	task := b.Demands[demand].Task
	t, err := b.sharedTree(ctx, r)
	if err != nil {
		return Chain{}, false, err
	}
	end, found := t.bestEnding(endings)
	if found && t.passes(end.node, func(node int32) bool { return b.taskAt(node) == task }) {
		r.avoid = task
		if t, err = b.grow(ctx, r); err != nil {
			return Chain{}, false, err
		}
		end, found = t.bestEnding(endings)
	}
	if !found {
		return Chain{}, false, nil
	}
	d := &draft{board: b}
	d.move(demand, end.givesUp, wanted)
	d.follow(t.path(end.node))
	return d.finish(), true, nil
}

// sharedTrees is how many are remembered. Each takes memory for every node.
const sharedTrees = 8

func (b *Board) sharedTree(ctx context.Context, r route) (*tree, error) {
	r.avoid = nobody
	if t := b.shared[r]; t != nil {
		return t, nil
	}
	t, err := b.grow(ctx, r)
	if err != nil {
		return nil, err
	}
	if len(b.shared) == sharedTrees {
		clear(b.shared)
	}
	b.shared[r] = t
	return t, nil
}

func (t *tree) bestEnding(endings []ending) (best ending, found bool) {
	var least burden
	for _, end := range endings {
		if !t.reached(end.node) {
			continue
		}
		total := t.labels[end.node]
		if end.givesUp != nobody {
			total = t.board.afterPair(total, int(end.givesUp), false)
		}
		if !found || total.below(least) {
			best, least, found = end, total, true
		}
	}
	return best, found
}
