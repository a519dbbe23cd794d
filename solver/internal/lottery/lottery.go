// Package lottery gives the order in which an engine lays out tasks or units.
// Every later step is deterministic, so tasks that differ only in their ids have
// equal chances, and the order in the file has no influence.
package lottery

import (
	"cmp"
	"slices"
)

// Result is the outcome of a draw.
type Result struct {
	Tickets []uint64 // by index
	Order   []int32  // the indices, by rising ticket
}

// Draw gives each id a ticket.
func Draw(seed int64, count int, id func(int) string) Result {
	tickets, order := make([]uint64, count), make([]int32, count)
	for i := range count {
		tickets[i] = ticket(seed, id(i))
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int {
		if tickets[a] != tickets[b] {
			return cmp.Compare(tickets[a], tickets[b])
		}
		return cmp.Compare(id(int(a)), id(int(b)))
	})
	return Result{tickets, order}
}

// ticket is written out here because it must be the same on every machine and Go version.
func ticket(seed int64, id string) uint64 {
	state := Mix(uint64(seed))
	for i := range len(id) {
		state = Mix(state ^ uint64(id[i]))
	}
	return state
}

// Mix is one step of the SplitMix64 generator.
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
