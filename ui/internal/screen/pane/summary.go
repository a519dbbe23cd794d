package pane

import (
	"fmt"
	"slices"
	"strconv"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

type tally struct {
	label string
	tone  theme.Tone
	count int
}

const mostTallies = 6

// tallies count the places by choice. Their number does not depend on the option, so the layout holds still.
func tallies(o scene.Option) []tally {
	say := o.Situation.Book
	var rows []tally
	if worst, unranked := say.WorstRank(model.NoLimit); say.Ranked() {
		for rank := 1; rank <= worst; rank++ {
			if rank <= mostTallies {
				rows = append(rows, tally{text.Choice(rank), theme.Choice(rank), 0})
			} else {
				rows[mostTallies-1].label = text.Ordinal(mostTallies) + " or lower"
			}
			rows[len(rows)-1].count += o.Outcome.Count(rank)
		}
		if unranked {
			rows = append(rows, tally{text.Choice(0), theme.Choice(0), o.Outcome.Count(0)})
		}
	} else {
		rows = []tally{{"at their best", theme.Choice(1), o.Outcome.Count(1)}, {"elsewhere", theme.Choice(2), o.Outcome.Placed() - o.Outcome.Count(1)}}
	}
	if o.Partial {
		rows = append(rows, tally{"not placed", theme.Bad, o.Outcome.Unplaced})
	}
	return rows
}

// Summary draws how many get their first, second and later choices, with the paper's three criteria.
func Summary(v *scene.View, width int) widget.Panel {
	o := v.Shown
	s, say := o.Situation, o.Situation.Book
	panel := widget.Panel{
		Title:   widget.Text(theme.Strong, optionName(o)),
		Aside:   widget.Text(theme.Money, say.Money(o.Outcome.G3)),
		Caption: widget.Muted(fmt.Sprintf("G1 %s · G2 %s · G3 %s", o.Outcome.G1, o.Outcome.G2, o.Outcome.G3)),
	}
	const labelWidth = 14
	digits := len(strconv.Itoa(s.Places()))
	for _, row := range tallies(o) {
		panel.Body = append(panel.Body, widget.Join(
			widget.Plain(row.label).Fit(labelWidth), count(theme.Plain, row.count).Right(digits), widget.Space(1),
			countBar(row.tone, row.count, s.Places(), width-labelWidth-digits-1),
		))
	}
	if len(s.Rules()) > 0 {
		panel.Body = append(panel.Body, widget.Muted("It pays for "+say.Costs(choice.CostsOf(s.Problem, o.Outcome))+"."))
	}
	return panel
}

func optionName(o scene.Option) string {
	switch {
	case o.Point != scene.None:
		return fmt.Sprintf("Option %d of %d", o.Point+1, len(o.Points()))
	case o.Saved:
		return "Saved decision"
	case o.Blocked():
		return "With the most placed"
	}
	return "As it was kept"
}

// NextStep lists the moves that one step along the options makes.
func NextStep(v *scene.View, inside widget.Size) widget.Panel {
	here, there := v.Shown, v.Neighbour
	panel := widget.Panel{Title: widget.Text(theme.Strong, "One step right")}
	switch {
	case there.Outcome == nil:
		panel.Body = widget.Wrap(theme.Muted, outlook(v), inside.Width)
		return panel
	case there.Point < here.Point:
		panel.Title = widget.Text(theme.Strong, "One step left")
	}
	s := here.Situation
	movers := choice.Movers(here.Outcome.Assignment, there.Outcome.Assignment)
	panel.Aside = widget.Muted("moves " + s.Book.People(choice.PeopleAmong(s.Problem, movers)))
	nameWidth := min(s.Names.Tasks.Widest, inside.Width/2)
	panel.Body = widget.Columns(len(movers), func(i int) widget.Line {
		t := movers[i]
		line := widget.Plain(s.Names.Tasks.Labels[t]).CutName(nameWidth).Fit(nameWidth).Add(theme.Muted, " → ")
		for _, u := range there.Outcome.Assignment[t] {
			if w, _ := s.Wish(t, u); !slices.Contains(here.Outcome.Assignment[t], u) {
				line = widget.Join(line, shortWish(s, w), widget.Plain(" "+s.Names.Units.Labels[u]+" "))
			}
		}
		return line.Cut(inside.Width)
	}, inside.Width, inside)
	return panel
}
