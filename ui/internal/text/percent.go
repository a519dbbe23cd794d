package text

import (
	"cmp"
	"slices"
)

// Percents gives each count's share of the total in whole percents that add up
// to 100: the largest remainders are rounded up. With no total, all are 0.
func Percents(counts []int) []int {
	total := 0
	for _, count := range counts {
		total += count
	}
	percents := make([]int, len(counts))
	if total == 0 {
		return percents
	}
	left := 100
	order := make([]int, len(counts))
	for i, count := range counts {
		percents[i] = 100 * count / total
		left -= percents[i]
		order[i] = i
	}
	remainder := func(i int) int { return 100 * counts[i] % total }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(remainder(b), remainder(a)) })
	for _, i := range order[:left] {
		percents[i]++
	}
	return percents
}
