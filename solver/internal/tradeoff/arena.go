package tradeoff

import "slices"

// arena is the network that a brancher searches, in the state at the start of a stretch.
type arena struct {
	finder  *finder
	steps   []swap  // along the stretch
	width   float64 // every swap that loses no more lies inside
	pairsOn func(path []int32) []int32
}

// bestSwaps lists the best between each two classes, as far as they are within the
// width. It marks their links, unless the list is nil.
func (a arena) bestSwaps(edge rate, marked []bool) (swaps []totals) {
	var path []int32
	for to, change := range a.finder.bestSwaps() {
		if edge.loss(change) > a.width {
			continue
		}
		swaps = append(swaps, change)
		if marked != nil {
			path = a.finder.trace(to, path).path
			for _, arc := range path {
				marked[a.finder.graph.LinkOf[arc]] = true
			}
		}
	}
	return swaps
}

// markBestAtEnd marks the links of the swaps that are best once all steps are made.
func (a arena) markBestAtEnd(edge rate, marked []bool) {
	for _, s := range a.steps {
		a.finder.apply(s)
	}
	a.bestSwaps(edge, marked)
	for _, s := range slices.Backward(a.steps) {
		a.finder.undo(s)
	}
}
