package tradeoff

import (
	"math"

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
