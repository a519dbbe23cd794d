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
