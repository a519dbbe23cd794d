package tradeoff

import (
	"math"
	"sort"

	"allot/model"
)

// Goal limits a search to a few budgets: it is exact only for the points whose
// score lies from Least to Most, and that cost at most G3. A nil Goal asks for
// the whole frontier.
type Goal struct {
	Least, Most int64
	G3          model.Number
}

// budgets gives the goal's range of scores as limits on a part's G2.
func (g *Goal) budgets(p *part) budgets {
	return budgets{(g.Least - p.base) / p.scale2, (g.Most - p.base) / p.scale2}
}

// budgetsAbove gives the limits on G2 to search above the line of a hull edge.
func (g *Goal) budgetsAbove(p *part, edge rate, onEdge totals) budgets {
	if g == nil {
		return budgets{0, math.MaxInt64}
	}
	worst := totals{g.budgets(p).high, int64(g.G3) / p.scale3}
	if edge.sign(worst.minus(onEdge)) < 0 {
		return noBudgets // no assignment lies below the hull
	}
	return g.budgets(p)
}

// passedBy reports whether the walk along the hull can stop at a point.
func (g *Goal) passedBy(p *part, at point) bool { return g != nil && at.g2 >= g.budgets(p).high }

// CostRange is some limits on G3, both ends included.
type CostRange struct{ Low, High model.Number }

// costLimits are the limits on a part's G3 for which the least G2 is wanted, as
// falling ranges. Nil stands for all.
type costLimits []budgets

func (p *part) costLimits(ranges []CostRange) costLimits {
	limits := costLimits{}
	for _, r := range ranges {
		limits = append(limits, budgets{int64(r.Low) / p.scale3, int64(r.High) / p.scale3})
	}
	return limits
}

// atMost gives the highest wanted limit that does not exceed a cost, or -1.
func (c costLimits) atMost(g3 int64) int64 {
	if c == nil {
		return g3
	}
	i := sort.Search(len(c), func(i int) bool { return c[i].low <= g3 })
	if i == len(c) {
		return -1
	}
	return min(g3, c[i].high)
}

// passedBy reports whether the walk along the hull can stop at a point.
func (c costLimits) passedBy(at point) bool { return c.atMost(at.g3-1) < 0 }
