package screen

import (
	"fmt"

	"allot/model"
	"allot/ui/internal/session"
)

func (d *desk) step(by int) {
	if d.shown.point == none {
		// From a saved decision that is not on the frontier, the first step is onto it.
		d.Aim.Goal = session.SameCost
		return
	}
	points := d.points()
	d.Aim = session.AimNear(points[max(0, min(d.shown.point+by, len(points)-1))].Criteria)
}

func (d *desk) leap(direction int) { d.step(direction * max(2, len(d.points())/10)) }

func (d *desk) jumpToEnd(direction int) {
	if d.Aim = (session.Aim{Goal: session.LeastG3}); direction < 0 {
		d.Aim.Goal = session.LeastG2
	}
}

func (d *desk) jumpToBalanced() { d.Aim = session.Aim{Goal: session.Balanced} }

func (d *desk) askBudget() {
	cheapest := d.points()[len(d.points())-1].G3
	label := fmt.Sprintf("The most you can spend on extra places (the options cost %s)", span(cheapest, d.points()[0].G3))
	d.askNumber(label, "find the best within it", d.shown.outcome.G3, func(budget model.Number) error {
		if budget < cheapest {
			return fmt.Errorf("no option costs less than %s", cheapest)
		}
		d.Aim = session.Aim{Goal: session.WithinG3, G3: budget}
		return nil
	})
}

func (d *desk) askTotal() {
	least := d.points()[0].G2
	label := fmt.Sprintf("The highest total dissatisfaction you accept (the options have %s)", span(least, d.points()[len(d.points())-1].G2))
	d.askNumber(label, "find the cheapest within it", d.shown.outcome.G2, func(total model.Number) error {
		if total < least {
			return fmt.Errorf("no option has a total below %s", least)
		}
		d.Aim = session.Aim{Goal: session.WithinG2, G2: total}
		return nil
	})
}
