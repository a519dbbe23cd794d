package pane

import (
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// figures are the first rows of the comparison.
func (c comparison) figures() [][]widget.Line {
	say := c.shown.Situation.Book
	rows := [][]widget.Line{
		c.total("Cost (G3)", func(totals model.Criteria) widget.Line { return widget.Text(theme.Money, say.Money(totals.G3)) }),
		c.total("Total (G2)", func(totals model.Criteria) widget.Line { return widget.Plain(say.Score(totals.G2)) }),
		c.measured("Worst (G1)", func(s side) widget.Line { return widget.Plain(s.situation.Book.Worst(s.outcome)) }),
		c.measured("Limit (Ḡ1)", func(s side) widget.Line { return widget.Plain(s.situation.Book.Limit(s.situation.Threshold)) }),
	}
	if c.some(func(s side) bool { return !slices.Equal(s.situation.Changes, c.shown.Situation.Changes) }) {
		rows = append(rows, c.measured("Changes", func(s side) widget.Line { return count(theme.Plain, len(s.situation.Changes)) }))
	}
	rows = append(rows, c.choices()...)
	rows = append(rows, c.across(widget.Muted("Elsewhere than @"), func(s side) widget.Line { return count(theme.Moved, c.elsewhere(s)) }))
	if slices.ContainsFunc(c.sides, func(s side) bool { return s.outcome == nil && s.situation.Version != nil }) {
		rows = append(rows, c.across(widget.Muted("Still holds"), holds))
	}
	return rows
}

func holds(s side) widget.Line {
	switch {
	case s.outcome != nil:
		return widget.Plain("yes")
	case s.situation.Version != nil:
		return widget.Text(theme.Warning, "no")
	}
	return nil
}

// total falls back on the figures of the time, for a side that no longer holds.
func (c comparison) total(label string, cell func(model.Criteria) widget.Line) []widget.Line {
	return c.across(widget.Muted(label), func(s side) widget.Line {
		switch {
		case s.outcome != nil:
			return cell(s.outcome.Criteria)
		case s.kept != nil:
			return cell(*s.kept).In(theme.Muted).Add(theme.Muted, " then")
		}
		return nil
	})
}

// measured leaves the cell empty for a side that has no figures.
func (c comparison) measured(label string, cell func(side) widget.Line) []widget.Line {
	return c.across(widget.Muted(label), func(s side) widget.Line {
		if s.outcome == nil {
			return nil
		}
		return cell(s)
	})
}

func (c comparison) some(is func(side) bool) bool {
	return slices.ContainsFunc(c.sides, func(s side) bool { return s.outcome != nil && is(s) })
}

func (c comparison) choices() [][]widget.Line {
	var rows [][]widget.Line
	add := func(label string, tone theme.Tone, places func(*choice.Outcome) int) {
		if c.some(func(s side) bool { return places(s.outcome) > 0 }) {
			rows = append(rows, c.measured(label, func(s side) widget.Line { return count(tone, places(s.outcome)) }))
		}
	}
	if say := c.shown.Situation.Book; say.Ranked() {
		worst, _ := say.WorstRank(model.NoLimit)
		for rank := 1; rank <= worst; rank++ {
			add(text.Choice(rank), theme.Choice(rank), func(o *choice.Outcome) int { return o.Count(rank) })
		}
		add("Not ranked", theme.Choice(0), func(o *choice.Outcome) int { return o.Count(0) })
	}
	add("Not placed", theme.Bad, func(o *choice.Outcome) int { return o.Unplaced })
	return rows
}

// elsewhere counts the people who are on a side and in the option shown, but not in the same units.
func (c comparison) elsewhere(s side) int {
	p := c.shown.Situation.Problem
	movers := slices.DeleteFunc(choice.Movers(c.shown.Outcome.Assignment, s.assignment), func(t int) bool { return !s.has(p.Tasks[t].ID) })
	return choice.PeopleAmong(p, movers)
}
