package pane

import (
	"fmt"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Limits shows all three criteria: a line for each threshold, filled in as it is worked out.
type Limits struct {
	listed
	at *model.Number // the threshold that the cursor last followed
}

// Shape implements [Pane].
func (p *Limits) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Limits) Content(v *scene.View, _ int) *Content {
	scale := v.Live.Scale()
	if p.at == nil || *p.at != v.Live.Threshold {
		p.at, p.list.Cursor = new(v.Live.Threshold), scale.At
	}
	wide := func(title string) widget.Column { return widget.Column{Title: title, Width: 12, Most: 24, Right: true} }
	return &Content{
		Table: widget.Table{
			Columns: []widget.Column{
				{Title: "Limit", Width: 9}, {Title: "Who fits", Width: len("all but 1000"), Most: 14}, wide("Cost (G3)"), wide("Total (G2)"), wide("Price of fairness").IfRoom(),
			},
			Count: len(scale.Stops), Row: func(stop int) []widget.Line { return limitRow(v, scale, stop) },
		},
		Hints: "move open pane fairest option export save", Brief: true,
		Select: func(stop int) Selection {
			return Selection{
				Verb: "use", Open: opens(intent.Limit{To: scale.Threshold(stop)}),
				Detail: func(inside widget.Size) widget.Panel {
					return widget.Panel{
						Title: widget.Text(theme.Strong, "Limit: "+v.Say().Limit(scale.Stops[stop])),
						Body:  widget.Wrap(theme.Plain, priceInWords(v, scale, stop), inside.Width),
					}
				},
			}
		},
	}
}

func outline(v *scene.View, scale session.Scale, stop int) answers.Answer[solver.Outline] {
	return answers.Survey(v.Live.At(scale.Threshold(stop))).Ask(v.Answers)
}

func limitRow(v *scene.View, scale session.Scale, stop int) []widget.Line {
	label := widget.Plain(" " + v.Say().ShortLimit(scale.Stops[stop]))
	if stop == scale.At {
		label = widget.Text(theme.Accent, "["+v.Say().ShortLimit(scale.Stops[stop])+"]")
	}
	answer := outline(v, scale, stop)
	o := answer.Value
	switch {
	case answer.Err != nil:
		return cells(label, widget.Text(theme.Bad, "failed"))
	case !answer.Known:
		return cells(label, widget.Muted("working…"))
	case o.Unassigned > 0:
		return cells(label, widget.Text(theme.Bad, fmt.Sprintf("all but %d", o.Unassigned)))
	case o.Blocked():
		return cells(label, widget.Text(theme.Bad, "too few"))
	}
	var price widget.Line
	if total, cost, known := priceOf(v, scale, stop); known && total == 0 && cost == 0 {
		price = widget.Muted("none")
	} else if known {
		price = widget.Text(theme.Money, "+"+v.Say().Money(cost)).Add(theme.Plain, fmt.Sprintf(", total %+g", total.Float()))
	}
	return cells(label, widget.Text(theme.Good, "all fit"), widget.Text(theme.Money, steer.Span(v.Say().Money, o.LeastG3.G3, o.LeastG2.G3)),
		widget.Plain(steer.Span(phrase.Number, o.LeastG2.G2, o.LeastG3.G2)), price)
}

// priceOf is how much the best total and the best cost rise on coming down to a stop from the next.
func priceOf(v *scene.View, scale session.Scale, stop int) (total, cost model.Number, known bool) {
	if stop == len(scale.Stops)-1 {
		return 0, 0, false
	}
	here, above := outline(v, scale, stop), outline(v, scale, stop+1)
	known = here.Known && above.Known && !here.Value.Blocked()
	return here.Value.LeastG2.G2 - above.Value.LeastG2.G2, here.Value.LeastG3.G3 - above.Value.LeastG3.G3, known
}

func priceInWords(v *scene.View, scale session.Scale, stop int) string {
	say, answer := v.Say(), outline(v, scale, stop)
	total, cost, known := priceOf(v, scale, stop)
	switch o := answer.Value; {
	case answer.Err != nil:
		return widget.Sentence(answer.Err.Error())
	case o.Blocked():
		return fmt.Sprintf("If %s, %s.", say.Within(scale.Stops[stop]), say.Shortfall(o.Unassigned, o.Unfilled))
	case known:
		return fmt.Sprintf("Making sure that %s adds %s to the cheapest option, and %s to the best total.", say.Within(scale.Stops[stop]), say.Money(cost), say.Score(total))
	case stop == len(scale.Stops)-1:
		return "Here every wish may be used. Each line above is fairer to the worst off, and shows what that step costs."
	}
	return ""
}
