package tradeoff

// move is a star leaving one unit for another.
type move struct {
	cost int64
	out  int32 // the arc by which it enters the other; it orders equal moves as the lottery does
	cell int32 // where its place in its heap is kept
}

func (m move) before(other move) bool {
	return m.cost < other.cost || m.cost == other.cost && m.out < other.out
}

// moveHeaps has a binary heap for each bundle, from which any move can be taken.
type moveHeaps struct {
	moves  [][]move
	places []int32 // by cell
}

func (h *moveHeaps) best(bundle int32) (m move, found bool) {
	if len(h.moves[bundle]) == 0 {
		return move{}, false
	}
	return h.moves[bundle][0], true
}

// add reports whether the move is the best of its bundle.
func (h *moveHeaps) add(bundle int32, m move) (isBest bool) {
	h.moves[bundle] = append(h.moves[bundle], m)
	heap := h.moves[bundle]
	h.settle(heap, len(heap)-1, m)
	return h.places[m.cell] == 0
}

// remove reports whether the move was the best of its bundle.
func (h *moveHeaps) remove(bundle, cell int32) (wasBest bool) {
	at, last := int(h.places[cell]), len(h.moves[bundle])-1
	heap, filler := h.moves[bundle][:last], h.moves[bundle][last]
	h.moves[bundle] = heap
	if at < last {
		h.settle(heap, at, filler)
	}
	return at == 0
}

// settle puts a move into a hole, which first goes up or down to where the move belongs.
func (h *moveHeaps) settle(heap []move, hole int, m move) {
	fill := func(m move) {
		heap[hole] = m
		h.places[m.cell] = int32(hole)
	}
	for hole > 0 && m.before(heap[(hole-1)/2]) {
		fill(heap[(hole-1)/2])
		hole = (hole - 1) / 2
	}
	for child := 2*hole + 1; child < len(heap); child = 2*hole + 1 {
		if child+1 < len(heap) && heap[child+1].before(heap[child]) {
			child++
		}
		if !heap[child].before(m) {
			break
		}
		fill(heap[child])
		hole = child
	}
	fill(m)
}
