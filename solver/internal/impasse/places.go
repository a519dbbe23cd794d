package impasse

import (
	"context"
	"math"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
	"allot/solver/internal/timetables"
)

// FewestPlaces finds the fewest new places in units and quotas that assign as many as
// places can, with minimums waived, as one change for each. What is locked or closed gets
// none, nor does a quota on one party or one that admits nobody. Among those it
// spends a bounded effort on the cheapest. It also gives the places that stay
// unassigned, and the tasks that lack them in its assignment.
func FewestPlaces(ctx context.Context, p *model.Problem, threshold model.Number) (changes []model.Change, unassigned int, unhelped []int, err error) {
	e := newExaminer(ctx, p, threshold)
	offers := e.offers()
	each := e.offering(offers, slices.Repeat([]int64{1}, len(offers)))
	short := timetables.LeaveOut(ctx, each, timetables.Exhaustive)
	choice, _ := timetables.Cheapest(ctx, each.Partial(short.Places), math.MaxInt64, timetables.Exhaustive)
	if ctx.Err() != nil {
		return nil, 0, nil, ctx.Err()
	}
	a := e.stated.Assignment(choice)
	if taken := e.taken(offers, a); len(taken) > 0 {
		prices, known := placePrices(offers, len(taken)), int64(0)
		for _, k := range taken {
			known += prices[k]
		}
		if cheaper, _ := timetables.Cheapest(ctx, e.offering(offers, prices).Partial(short.Places), known-1, timetables.Quick); cheaper != nil {
			a = e.stated.Assignment(cheaper)
		}
	}
	for _, k := range e.taken(offers, a) {
		changes = append(changes, offers[k].raise)
	}
	for task, units := range a {
		if len(units) < p.Tasks[task].Count {
			unhelped = append(unhelped, task)
		}
	}
	return changes, short.Places, unhelped, ctx.Err()
}

// offer is a limit that may grow, and the change that adds a place to it.
type offer struct {
	limit int
	raise model.Change
}

// offers lists the units first, in the order of the file.
func (e *examiner) offers() []offer {
	s := e.stated
	var offers []offer
	for i, origin := range s.Origins {
		raise, possible := e.raiseOf(i)
		if possible && (origin.Kind == timetables.UnitSize || s.maximum(i) > 0 && e.maximumRule(origin).isShared()) {
			offers = append(offers, offer{i, raise})
		}
	}
	slices.SortFunc(offers, func(a, b offer) int {
		return e.maximumRule(s.Origins[a.limit]).compare(e.maximumRule(s.Origins[b.limit]))
	})
	return offers
}

// offering is the problem in which all present places are free, and each offer has any number more at its price.
func (e *examiner) offering(offers []offer, prices []int64) *timetables.Problem {
	offered := *e.stated.Problem
	offered.Limits = make([]timetables.Limit, len(offered.Limits))
	for i, limit := range e.stated.Limits {
		offered.Limits[i] = limit.Unpriced()
	}
	for k, o := range offers {
		offered.Limits[o.limit].Extra = []timetables.Tier{{Places: e.problem.Places(), Cost: prices[k]}}
	}
	return &offered
}

// taken lists the offer of each new place that an assignment needs.
func (e *examiner) taken(offers []offer, a model.Assignment) []int {
	var taken []int
	loads := e.stated.loads(a)
	for k, o := range offers {
		for range loads[o.limit] - e.stated.maximum(o.limit) {
			taken = append(taken, k)
		}
	}
	return taken
}

// placePrices gives each offer a price under which up to so many places cost less if they are
// fewer, and else if they are cheaper. To keep the numbers small, finely graded prices go by their rank.
func placePrices(offers []offer, places int) []int64 {
	prices := make([]int64, len(offers))
	var step int64
	for k, o := range offers {
		prices[k] = int64(o.raise.Cost)
		step = network.GCD(step, prices[k])
	}
	const mostSteps = 1000
	ranked := slices.Compact(slices.Sorted(slices.Values(prices)))
	for k, price := range prices {
		rank, _ := slices.BinarySearch(ranked, price)
		prices[k] = int64(rank)
		if step > 0 && ranked[len(ranked)-1]/step <= mostSteps {
			prices[k] = price / step
		}
	}
	perPlace := slices.Max(prices)*int64(places) + 1
	for k := range prices {
		prices[k] += perPlace
	}
	return prices
}
