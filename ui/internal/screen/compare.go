package screen

import (
	"fmt"
	"slices"
	"strconv"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// comparePane sets the option shown beside the bookmarks, or beside the next option if there are none.
type comparePane struct {
	list
	sides  []bookmark // the first is the option shown
	moved  []int      // by side: tasks that are elsewhere than in the first
	units  []int      // whose load differs
	movers []int      // tasks that are not in the same place in all
}

const (
	compareLabelWidth = 22
	widestLabel       = 32
	leastSideWidth    = 10
)

func (p *comparePane) title(*desk) string { return "Compare" }

// shape takes the plot's room too, if the names need it.
func (p *comparePane) shape(d *desk) shape {
	needed := cursorWidth + max(compareLabelWidth, min(widestLabel, d.Names.Tasks.Widest)) + max(2, len(d.marks)+1)*(d.Names.Units.Widest+1)
	if needed > arrange(d.window, alone).pane.width {
		return whole
	}
	return alone
}

func (p *comparePane) hints(*desk) string {
	return "option bookmark go_to_bookmark move pane limit export save"
}

// choose takes the latest bookmarks that fit, and says how many do not.
func (p *comparePane) choose(d *desk, width int) (hidden int) {
	others := slices.DeleteFunc(slices.Clone(d.marks), func(b bookmark) bool { return b.is(d.shown) })
	if len(others) == 0 && d.neighbour.outcome != nil {
		others = bookmarks{{option: d.neighbour}}
	}
	hidden = max(0, len(others)+1-(width-cursorWidth-compareLabelWidth)/(leastSideWidth+1))
	sides := append([]bookmark{{letter: '@', option: d.shown}}, others[hidden:]...)
	same := slices.EqualFunc(sides, p.sides, func(a, b bookmark) bool { return a.outcome == b.outcome })
	if p.sides = sides; !same {
		p.findDifferences()
	}
	return hidden
}

func (p *comparePane) findDifferences() {
	first := p.sides[0].outcome
	var others []model.Assignment
	p.moved, p.units = []int{0}, nil
	for _, side := range p.sides[1:] {
		others = append(others, side.outcome.Assignment)
		p.moved = append(p.moved, len(answers.Movers(first.Assignment, side.outcome.Assignment)))
	}
	p.movers = answers.Movers(first.Assignment, others...)
	for u, load := range first.Loads {
		if slices.ContainsFunc(p.sides, func(b bookmark) bool { return b.outcome.Loads[u] != load }) {
			p.units = append(p.units, u)
		}
	}
}

func (p *comparePane) table(d *desk, area size) *table {
	if d.shown.outcome == nil {
		return &table{}
	}
	hidden := p.choose(d, area.width)
	each := min(max(24, d.Names.Units.Widest), (area.width-cursorWidth-compareLabelWidth)/len(p.sides)-1)
	columns := []column{{title: " ", names: true}}
	for _, side := range p.sides {
		columns = append(columns, column{title: p.heading(d, side), width: each, names: true})
	}
	columns[0].width = min(widestLabel, share(area.width, columns))
	t := &table{columns: columns, reading: true}
	switch {
	case hidden > 0:
		t.below = []string{d.paint(muted, fmt.Sprintf("A wider window would show %s.", text.Count(hidden, "more bookmark")))}
	case slices.ContainsFunc(p.sides, func(b bookmark) bool { return b.outdated }):
		t.below = []string{d.paint(muted, "(old): chosen before the reload, and measured on the new data.")}
	case len(d.marks) == 0:
		t.below = []string{d.paint(muted, "Press b to bookmark options, at any limit, and see them here.")}
	}
	p.fill(t, d.shown.situation.Names)
	return t
}

func (p *comparePane) heading(d *desk, side bookmark) string {
	switch mark := d.marks.find(side.option); {
	case side.letter == '@' && mark != none:
		return "@ this (" + string(d.marks[mark].letter) + ")"
	case side.letter == '@':
		return "@ this"
	case side.outdated:
		return string(side.letter) + " (old)"
	case side.letter == savedLetter:
		return "S saved"
	case side.letter != 0:
		return string(side.letter)
	case side.point < d.shown.point:
		return "one step left"
	}
	return "one step right"
}

// across makes a row with a cell for each side.
func (p *comparePane) across(label string, cell func(side int) string) row {
	cells := []string{label}
	for side := range p.sides {
		cells = append(cells, cell(side))
	}
	return row{cells: cells}
}

// fill lays out the figures, who moves, and the loads that differ.
func (p *comparePane) fill(t *table, names *session.Names) {
	section := func(title string, n int) []row {
		if n == 0 {
			return nil
		}
		return []row{{cells: []string{""}}, {[]string{title}, strong}}
	}
	head, middle := append(p.figures(), section("Who moves", len(p.movers))...), section("Loads that differ", len(p.units))
	t.count = len(head) + len(p.movers) + len(middle) + len(p.units)
	t.row = func(i int) row {
		switch mover := i - len(head); {
		case mover < 0:
			return head[i]
		case mover < len(p.movers):
			return p.moverRow(names, p.movers[mover])
		case mover-len(p.movers) < len(middle):
			return middle[mover-len(p.movers)]
		}
		u := p.units[len(p.units)-(t.count-i)]
		return p.across(names.Units.Labels[u], func(side int) string { return strconv.Itoa(p.sides[side].outcome.Loads[u]) })
	}
}

// moverRow leaves out the units that the task has on every side.
func (p *comparePane) moverRow(names *session.Names, task int) row {
	everywhere := slices.DeleteFunc(slices.Clone(p.sides[0].outcome.Assignment[task]), func(u int) bool {
		return slices.ContainsFunc(p.sides, func(b bookmark) bool { return !slices.Contains(b.outcome.Assignment[task], u) })
	})
	return p.across(names.Tasks.Labels[task], func(side int) string {
		return unitsOnlyIn(names, p.sides[side].outcome.Assignment[task], everywhere)
	})
}

func unitsOnlyIn(names *session.Names, units, others []int) string {
	only := slices.DeleteFunc(slices.Clone(units), func(u int) bool { return slices.Contains(others, u) })
	if len(only) == 0 {
		return "not placed"
	}
	return namesOf(names.Units, only, 3)
}

func (p *comparePane) figures() []row {
	var rows []row
	add := func(label string, figure func(o option) any) {
		rows = append(rows, p.across(label, func(side int) string { return fmt.Sprint(figure(p.sides[side].option)) }))
	}
	unlessZero := func(label string, count func(o option) int) {
		if slices.ContainsFunc(p.sides, func(b bookmark) bool { return count(b.option) > 0 }) {
			add(label, func(o option) any { return count(o) })
		}
	}
	add("Limit (Ḡ1)", func(o option) any {
		scale := o.situation.Scale()
		return scale.Stops[scale.At]
	})
	add("Worst (G1)", func(o option) any { return o.outcome.G1 })
	add("Total (G2)", func(o option) any { return o.outcome.G2 })
	add("Cost (G3)", func(o option) any { return o.outcome.G3 })
	if slices.ContainsFunc(p.sides, func(b bookmark) bool { return !b.proven() }) {
		add("Proven", func(o option) any { return map[bool]string{true: "yes", false: "no"}[o.proven()] })
	}
	if slices.ContainsFunc(p.sides, func(b bookmark) bool { return !slices.Equal(b.situation.Changes, p.sides[0].situation.Changes) }) {
		add("Changes", func(o option) any { return len(o.situation.Changes) })
	}
	ranks := 0
	for _, side := range p.sides {
		ranks = max(ranks, len(side.outcome.Choices)-1)
	}
	for rank := 1; rank <= ranks; rank++ {
		add(text.Choice(rank), func(o option) any { return o.outcome.Count(rank) })
	}
	unlessZero("Not ranked", func(o option) int { return o.outcome.Count(0) })
	unlessZero("Not placed", func(o option) int { return o.outcome.Unplaced })
	return append(rows, p.across("Moved from @", func(side int) string { return strconv.Itoa(p.moved[side]) }))
}
