package pane

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Compare sets the option shown beside the bookmarks, the saved decision and the published result.
type Compare struct {
	listed
	translator translator
}

const (
	compareLabelWidth = 20
	leastSideWidth    = 11
)

// Shape implements [Pane]. It takes the plot's room too, if the names need it.
func (p *Compare) Shape(v *scene.View) Shape {
	const besidePlot = 76
	if sides := 1 + len(v.Marks.Lettered()); compareLabelWidth+sides*(v.Live.Names.Units.Widest+1) > besidePlot {
		return Whole
	}
	return Alone
}

// Content implements [Pane]. It takes the latest sides that fit.
func (p *Compare) Content(v *scene.View, width int) *Content {
	s, sides := v.Shown.Situation, p.translator.sidesOf(v)
	hidden := max(0, len(sides)-(width-widget.CursorWidth-compareLabelWidth)/(leastSideWidth+1))
	table := comparison{v.Shown, slices.Delete(sides, 1, 1+hidden)}
	c := &Content{Table: table.rows(), Hints: "option bookmark next_mark marks move pane limit export save"}
	c.Columns = []widget.Column{{Width: max(compareLabelWidth, s.Names.Tasks.Widest), Least: compareLabelWidth, Names: true}}
	for _, side := range table.sides {
		c.Columns = append(c.Columns, widget.Column{Title: side.heading, Width: max(14, s.Names.Units.Widest), Least: leastSideWidth, Most: 28, Names: true})
	}
	c.Heading = func(column int) intent.Intent { return table.sides[max(0, column-1)].visit }
	switch {
	case hidden > 0:
		c.Note = "a wider window would show " + text.Count(hidden, "more bookmark")
	case len(v.Marks) == 0:
		c.Note = "b bookmarks an option, to see it here"
	}
	return c
}

// comparison is the table in one frame.
type comparison struct {
	shown scene.Option
	sides []side
}

// section is some rows under a title. They are made only when they are in view.
type section struct {
	title string
	count int
	row   func(i int) []widget.Line
}

func (c comparison) rows() widget.Table {
	figures, movers, gone, units := c.figures(), c.movers(), c.gone(), c.unevenUnits()
	sections := []section{
		{"", len(figures), func(i int) []widget.Line { return figures[i] }},
		{"Who differs", len(movers), func(i int) []widget.Line { return c.moverRow(movers[i]) }},
		{"No longer here", len(gone), func(i int) []widget.Line { return c.goneRow(gone[i]) }},
		{"Loads that differ", len(units), func(i int) []widget.Line { return c.loadRow(units[i]) }},
	}
	table := widget.Table{Reading: true}
	for i, s := range sections {
		if s.title != "" && s.count > 0 {
			sections[i] = s.titled()
		}
		table.Count += sections[i].count
	}
	table.Row = func(i int) []widget.Line {
		for _, s := range sections {
			if i < s.count {
				return s.row(i)
			}
			i -= s.count
		}
		return nil
	}
	return table
}

func (s section) titled() section {
	above := []widget.Line{nil, widget.Text(theme.Strong, s.title)}
	return section{s.title, s.count + len(above), func(i int) []widget.Line {
		if i < len(above) {
			return above[i : i+1]
		}
		return s.row(i - len(above))
	}}
}

// across makes a row with a cell for each side.
func (c comparison) across(label widget.Line, cell func(side) widget.Line) []widget.Line {
	row := cells(label)
	for _, s := range c.sides {
		row = append(row, cell(s))
	}
	return row
}

func (c comparison) movers() []int {
	var others []model.Assignment
	for _, s := range c.sides[1:] {
		others = append(others, s.assignment)
	}
	return choice.Movers(c.sides[0].assignment, others...)
}

func (c comparison) gone() []string {
	var ids []string
	for _, s := range c.sides {
		ids = append(ids, s.gone...)
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func (c comparison) unevenUnits() []int {
	var units []int
	for u, load := range c.sides[0].loads {
		if slices.ContainsFunc(c.sides, func(s side) bool { return s.loads[u] != load }) {
			units = append(units, u)
		}
	}
	return units
}

// moverRow leaves out the units that the task has on every side.
func (c comparison) moverRow(t int) []widget.Line {
	situation := c.shown.Situation
	everywhere := func(u int) bool {
		return !slices.ContainsFunc(c.sides, func(s side) bool { return !slices.Contains(s.assignment[t], u) })
	}
	return c.across(widget.Plain(situation.Names.Tasks.Labels[t]), func(s side) widget.Line {
		switch only := slices.DeleteFunc(slices.Clone(s.assignment[t]), everywhere); {
		case !s.has(situation.Tasks[t].ID):
			return widget.Muted("not there")
		case len(only) == 0:
			return widget.Text(theme.Bad, "not placed")
		default:
			w, _ := situation.Wish(t, only[0])
			return widget.Text(wishTone(situation, w), namesOf(situation.Names.Units, only, 3))
		}
	})
}

func (c comparison) goneRow(id string) []widget.Line {
	situation := c.shown.Situation
	return c.across(widget.Plain(situation.TaskLabel(id)), func(s side) widget.Line {
		units, named := s.byID[id]
		if !named {
			return widget.Muted("not there")
		}
		return widget.Plain(text.List(len(units), 3, func(i int) string { return situation.UnitLabel(units[i]) }))
	})
}

func (c comparison) loadRow(u int) []widget.Line {
	return c.across(widget.Plain(c.shown.Situation.Names.Units.Labels[u]), func(s side) widget.Line { return widget.Plain(fmt.Sprint(s.loads[u])) })
}
