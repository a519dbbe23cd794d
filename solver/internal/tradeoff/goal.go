package tradeoff

import (
	"math"

	"allot/model"
)

// Goal limits a search to the question whether one point can be reached. A nil
// Goal asks for the whole frontier.
type Goal struct{ G2, G3 model.Number }

func (g *Goal) scaled(p *part) totals {
	return totals{int64((g.G2 - p.base) / p.scale2), int64(g.G3 / p.scale3)}
}

// budgetsAbove gives the limits on G2 to search above the line of a hull edge.
func (g *Goal) budgetsAbove(p *part, rate slope, onEdge totals) budgets {
	switch {
	case g == nil:
		return budgets{0, math.MaxInt64}
	case rate.sign(g.scaled(p).minus(onEdge)) < 0:
		return noBudgets
	}
	return budgets{g.scaled(p).g2, g.scaled(p).g2}
}

func (g *Goal) passedBy(p *part, at point) bool { return g != nil && at.g2 >= g.scaled(p).g2 }
