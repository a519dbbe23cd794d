package flow

// nodeHeap is a binary min-heap. container/heap would box every entry, and this
// is the inner loop of Dijkstra's search.
type nodeHeap []heapEntry

type heapEntry struct {
	key  int64
	node int32
}

func (h *nodeHeap) push(key int64, node int32) {
	entries := append(*h, heapEntry{})
	i := len(entries) - 1
	for i > 0 {
		parent := (i - 1) / 2
		if entries[parent].key <= key {
			break
		}
		entries[i] = entries[parent]
		i = parent
	}
	entries[i] = heapEntry{key, node}
	*h = entries
}

func (h *nodeHeap) pop() heapEntry {
	entries := *h
	size := len(entries) - 1
	top, last := entries[0], entries[size]
	i := 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && entries[child+1].key < entries[child].key {
			child++
		}
		if entries[child].key >= last.key {
			break
		}
		entries[i] = entries[child]
		i = child
	}
	entries[i] = last
	*h = entries[:size]
	return top
}
