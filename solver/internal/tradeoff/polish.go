package tradeoff

// polish is a Pareto local search: it tries every single swap from the present
// point, and goes on from each result that is among the best so far. It proves
// nothing, but in a hard gap it finds good points long before branching does.
func (b *brancher) polish(visited map[totals]bool) {
	visited[b.at] = true
	var promising []swap
	for to, change := range b.finder.bestSwaps() {
		next := b.at.plus(change)
		if !visited[next] && (b.archive.wants(next) || b.archive.holds(next)) {
			promising = append(promising, b.finder.trace(to, nil))
		}
	}
	// The archive sees them all first, so that the search goes on only from those that survive.
	depth := b.depth
	for _, s := range promising {
		b.enter(s)
		b.leaveTo(depth)
	}
	for _, s := range promising {
		next := b.at.plus(s.change)
		if visited[next] || !b.archive.holds(next) || b.mustGiveUp() {
			continue
		}
		b.enter(s)
		b.polish(visited)
		b.leaveTo(depth)
	}
}
