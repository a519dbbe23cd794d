package text

import (
	"cmp"
	"slices"
)

// Apportion divides a whole among counts in proportion, rounding the largest
// remainders up so that the parts add up to it. With no total, all parts are 0.
func Apportion(counts []int, whole int) []int {
	total := 0
	for _, count := range counts {
		total += count
	}
	parts := make([]int, len(counts))
	if total == 0 {
		return parts
	}
	left := whole
	order := make([]int, len(counts))
	for i, count := range counts {
		parts[i] = whole * count / total
		left -= parts[i]
		order[i] = i
	}
	remainder := func(i int) int { return whole * counts[i] % total }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(remainder(b), remainder(a)) })
	for _, i := range order[:left] {
		parts[i]++
	}
	return parts
}
