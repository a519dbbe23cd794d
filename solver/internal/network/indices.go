package network

import "slices"

// SortedSet sorts some indices in place, and gives each once.
func SortedSet(indices []int) []int {
	slices.Sort(indices)
	return slices.Compact(indices)
}
