package scale

import "slices"

// Usual gives the length of the usual list of wishes, and the length up to which one is unusually short.
func Usual(lengths []int) (usual, short int) {
	lengths = slices.DeleteFunc(slices.Clone(lengths), func(n int) bool { return n == 0 })
	if len(lengths) == 0 {
		return 0, 0
	}
	slices.Sort(lengths)
	usual = lengths[len(lengths)/2]
	return usual, min(usual-1, (usual+1)/2)
}

// OneOrder reports whether many lists all keep the same order, as those of tick boxes do.
func OneOrder(all [][]Entry) bool {
	const enough = 8
	follows := map[[2]int]bool{}
	lists := 0
	for _, entries := range all {
		lists += min(1, len(entries)/2)
		for i := 1; i < len(entries); i++ {
			a, b := entries[i-1].Unit, entries[i].Unit
			if follows[[2]int{b, a}] {
				return false
			}
			follows[[2]int{a, b}] = true
		}
	}
	return lists >= enough
}
