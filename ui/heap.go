package ui

import (
	"runtime"
	"runtime/metrics"
)

// heapFloor is set aside and never touched, so it takes no real memory. It makes garbage
// collections rare while the heap is small, where they would double the time of a search.
const heapFloor = 32 << 20

// raiseHeapFloor holds the floor until the heap is as large itself. From then on it would only let more garbage pile up.
func raiseHeapFloor() { holdUntilNextCollection(make([]byte, heapFloor)) }

func holdUntilNextCollection(floor []byte) {
	runtime.AddCleanup(new([]byte), func(floor []byte) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		if metrics.Read(live); live[0].Value.Uint64() < 2*heapFloor {
			holdUntilNextCollection(floor)
		}
	}, floor)
}
