package tradeoff

// polish is a Pareto local search: it tries every single swap from the present
// point, and goes on from each result that is among the best so far. It proves
// nothing, but in a hard gap it finds good points long before branching does.
func (b *brancher) polish(visited map[totals]bool) {
	visited[b.at] = true
	var promising []swap
	for to, change := range b.all() {
		if next := b.at.plus(change); !visited[next] && (b.archive.wants(next) || b.archive.holds(next)) {
			promising = append(promising, b.trace(to, nil))
		}
	}
	depth := b.depth
	for _, s := range promising {
		b.enter(s)
		b.leaveTo(depth)
	}
	for _, s := range promising {
		if next := b.at.plus(s.change); !visited[next] && b.archive.holds(next) && !b.exhausted() {
			b.enter(s)
			b.polish(visited)
			b.leaveTo(depth)
		}
	}
}
