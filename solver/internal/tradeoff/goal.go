package tradeoff

import (
	"math"

	"allot/model"
)

// Goal limits a search to the question whether one point can be reached. A nil
// Goal asks for the whole frontier.
type Goal struct{ G2, G3 model.Number }

// budgets gives the limits on a part's G2 that have to be searched.
func (g *Goal) budgets(p *part) budgets {
	if g == nil {
		return budgets{0, math.MaxInt64}
	}
	budget := int64((g.G2 - p.base) / p.scale2)
	return budgets{budget, budget}
}

func (g *Goal) passedBy(p *part, at point) bool { return at.g2 >= g.budgets(p).high }
