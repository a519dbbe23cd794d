package network

import (
	"cmp"
	"slices"
)

// The lottery is the order of the network. Every later step is deterministic,
// so tasks that differ only in their ids have equal chances, and the order in
// the file has no influence.

// draw gives each id a ticket and lists the indices by rising ticket.
func draw(seed int64, count int, id func(int) string) (tickets []uint64, order []int32) {
	tickets, order = make([]uint64, count), make([]int32, count)
	for i := range count {
		tickets[i], order[i] = ticket(seed, id(i)), int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int {
		if tickets[a] != tickets[b] {
			return cmp.Compare(tickets[a], tickets[b])
		}
		return cmp.Compare(id(int(a)), id(int(b)))
	})
	return tickets, order
}

// ticket is written out here because it must be the same on every machine and Go version.
func ticket(seed int64, id string) uint64 {
	state := mix(uint64(seed))
	for i := range len(id) {
		state = mix(state ^ uint64(id[i]))
	}
	return state
}

// mix is one step of the SplitMix64 generator.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
