package impasse

import (
	"context"
	"math"
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// FewestPlaces finds the fewest new places, by unit, that assign as many as places
// can, with minimums waived. Locked and closed units get none. Among those it
// spends a bounded effort on the cheapest. It also gives the places that stay
// unassigned, and the tasks that lack them in its assignment.
func FewestPlaces(ctx context.Context, p *model.Problem, threshold model.Number) (raises []int, unassigned int, unhelped []int, err error) {
	t := timetables.Translate(p, threshold)
	each := offering(p, t, func(int) int64 { return 1 })
	short := timetables.LeaveOut(ctx, each, timetables.Exhaustive)
	choice, _ := timetables.Cheapest(ctx, each.Partial(short.Places), math.MaxInt64, timetables.Exhaustive)
	if ctx.Err() != nil {
		return nil, 0, nil, ctx.Err()
	}
	a := t.Assignment(choice)
	raises, places := raisesFor(p, a)
	if prices, weight := placePrices(p, places); places > 0 {
		priced := offering(p, t, func(u int) int64 { return weight + prices[u] })
		known := weight * int64(places)
		for u, count := range raises {
			known += prices[u] * int64(count)
		}
		if cheaper, _ := timetables.Cheapest(ctx, priced.Partial(short.Places), known-1, timetables.Quick); cheaper != nil {
			a = t.Assignment(cheaper)
			raises, _ = raisesFor(p, a)
		}
	}
	for task, units := range a {
		if len(units) < p.Tasks[task].Count {
			unhelped = append(unhelped, task)
		}
	}
	return raises, short.Places, unhelped, ctx.Err()
}

// offering is the problem in which all present places are free, and each unit that may grow has any number more at a price.
func offering(p *model.Problem, t *timetables.Translation, price func(unit int) int64) *timetables.Problem {
	offered := *t.Problem
	offered.Limits = make([]timetables.Limit, len(t.Limits))
	for i, origin := range t.Origins {
		offered.Limits[i] = t.Limits[i].Unpriced()
		if origin.Kind == timetables.UnitSize && !p.Units[origin.Unit].Locked {
			offered.Limits[i].Extra = []timetables.Tier{{Places: len(p.Tasks), Cost: price(origin.Unit)}}
		}
	}
	return &offered
}

func raisesFor(p *model.Problem, a model.Assignment) (raises []int, places int) {
	raises = p.Loads(a)
	for u, load := range raises {
		raises[u] = max(0, load-p.Units[u].Maximum())
		places += raises[u]
	}
	return raises, places
}

// placePrices gives, by unit, a small number that follows the price of a new place:
// exactly if the prices have a large common step, and else by their rank. The weight
// is more than those of so many places together.
func placePrices(p *model.Problem, places int) (prices []int64, weight int64) {
	prices = make([]int64, len(p.Units))
	var step int64
	for u := range prices {
		prices[u] = int64(p.DefaultCost(u))
		for rest := prices[u]; rest != 0; {
			step, rest = rest, step%rest
		}
	}
	const mostSteps = 1000
	ranked := slices.Compact(slices.Sorted(slices.Values(prices)))
	for u, price := range prices {
		rank, _ := slices.BinarySearch(ranked, price)
		prices[u] = int64(rank)
		if step > 0 && ranked[len(ranked)-1]/step <= mostSteps {
			prices[u] = price / step
		}
		weight = max(weight, prices[u]*int64(places)+1)
	}
	return prices, weight
}
