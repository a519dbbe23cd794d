package screen

import (
	"fmt"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// thresholdsPane shows all three criteria: a line for each threshold, filled in as it is worked out.
type thresholdsPane struct{ list }

func (p *thresholdsPane) title(*desk) string { return "Limits" }
func (p *thresholdsPane) shape(*desk) shape  { return alone }
func (p *thresholdsPane) hints(*desk) string { return "move use pane fairest option export save" }

// questions covers the lines in view and the one after, with which the last is compared.
func (p *thresholdsPane) questions(d *desk) (lane answers.Lane) {
	scale := d.Scale()
	for stop := p.top; stop < min(len(scale.Stops), p.top+d.layout.pane.height); stop++ {
		lane = append(lane, answers.Survey(d.At(scale.Threshold(stop))).Job)
	}
	return lane
}

func (d *desk) outline(scale session.Scale, stop int) answers.Answer[solver.Outline] {
	return answers.Survey(d.At(scale.Threshold(stop))).From(d.worker)
}

func (p *thresholdsPane) table(d *desk, area size) *table {
	_, slider, _ := d.slider()
	scale := slider.Scale
	digits := 0
	p.cursor = max(0, min(p.cursor, len(scale.Stops)-1))
	for _, stop := range scale.Stops[max(0, p.cursor-area.height):min(len(scale.Stops), p.cursor+area.height)] {
		digits = max(digits, len(stop.String()))
	}
	columns := []column{
		{title: "Limit", width: max(len("Limit"), digits+len("[*]"))},
		{title: "Wishes", width: 7}, {title: "Who fits", width: 13},
		{title: "Total (G2)", right: true}, {title: "Cost (G3)", right: true}, {title: "Price of fairness", right: true},
	}
	columns[5].width = max(len("total +10, cost +100"), share(area.width, columns)/3)
	each := share(area.width, columns) / 2
	columns[3].width, columns[4].width = each, each
	return &table{
		columns: columns, count: len(scale.Stops),
		below: append(block(d.prose(plain, d.priceInWords(scale, p.cursor), area.width), 2), ""),
		row:   func(stop int) row { return d.thresholdRow(slider, stop) },
	}
}

func (d *desk) thresholdRow(s *slider, stop int) row {
	scale, label := s.Scale, s.label(stop)
	if stop != scale.At {
		label = " " + label
	}
	rank, unranked := d.At(scale.Threshold(stop)).WorstRank()
	cells := []string{label, "to " + text.Ordinal(rank)}
	switch {
	case unranked:
		cells[1] = "any"
	case rank <= 1:
		cells[1] = text.Ordinal(1)
	}
	answer := d.outline(scale, stop)
	switch o := answer.Value; {
	case answer.Err != nil:
		return row{append(cells, "failed"), bad}
	case !answer.Known:
		return row{append(cells, "working…"), muted}
	case o.Unassigned > 0:
		return row{append(cells, fmt.Sprintf("all but %d", o.Unassigned)), muted}
	case o.Blocked():
		return row{append(cells, "minimum unmet"), muted}
	default:
		cells = append(cells, "all fit", span(o.LeastG2.G2, o.LeastG3.G2), span(o.LeastG3.G3, o.LeastG2.G3))
	}
	if total, cost, known := d.price(scale, stop); known && total+cost == 0 {
		cells = append(cells, "none")
	} else if known {
		cells = append(cells, fmt.Sprintf("total +%s, cost +%s", total, cost))
	}
	return row{cells: cells}
}

// price is how much the best total and the best cost rise on coming down to a stop from the next.
func (d *desk) price(scale session.Scale, stop int) (total, cost model.Number, known bool) {
	if stop == len(scale.Stops)-1 {
		return 0, 0, false
	}
	here, above := d.outline(scale, stop), d.outline(scale, stop+1)
	known = here.Known && above.Known && !here.Value.Blocked()
	return here.Value.LeastG2.G2 - above.Value.LeastG2.G2, here.Value.LeastG3.G3 - above.Value.LeastG3.G3, known
}

func (d *desk) priceInWords(scale session.Scale, stop int) string {
	answer := d.outline(scale, stop)
	total, cost, known := d.price(scale, stop)
	switch o := answer.Value; {
	case answer.Err != nil:
		return sentence(answer.Err.Error())
	case o.Blocked():
		return fmt.Sprintf("At a limit of %s, %s.", scale.Stops[stop], shortfall(d.Problem, o.Unassigned, o.Unfilled))
	case known:
		return fmt.Sprintf("The price of fairness: lowering the limit from %s to %s adds %s to the best total dissatisfaction and %s to the lowest cost.",
			scale.Stops[stop+1], scale.Stops[stop], total, cost)
	case stop == len(scale.Stops)-1:
		return "Here every wish may be used. Each line above is fairer to the worst off, and shows what that step costs."
	}
	return ""
}

func (d *desk) useThreshold() { d.setThreshold(d.Scale().Threshold(d.thresholds.cursor)) }
