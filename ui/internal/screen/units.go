package screen

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// unitsPane has a row for each unit: its load, its extra places and their cost.
type unitsPane struct {
	list
	rows []int
	of   *answers.Outcome
	as   arrangement
}

func (p *unitsPane) title(d *desk) string { return text.Capital(d.Words.Units) }

func (p *unitsPane) shape(d *desk) shape {
	if d.blocked() {
		return alone
	}
	return besideWide
}

func (p *unitsPane) hints(d *desk) string {
	if d.blocked() {
		return "pane roster add_place minimum close undo export threshold save"
	}
	return "option threshold pane roster export save add_place bookmark undo"
}

// arrange sorts and filters again when the assignment changes, and keeps the cursor on its unit.
func (p *unitsPane) arrange(o option) {
	if p.of == o.outcome && p.as == p.arrangement {
		return
	}
	selected := none
	if p.as == p.arrangement && p.cursor < len(p.rows) {
		selected = p.rows[p.cursor]
	}
	p.of, p.as, p.rows = o.outcome, p.arrangement, nil
	query := session.ParseQuery(p.filter)
	for u, hits := range query.InEach(o.situation.Names.Units) {
		if query.MetBy(hits) {
			p.rows = append(p.rows, u)
		}
	}
	key := unitKey(o, p.sortBy)
	if slices.SortStableFunc(p.rows, func(a, b int) int { return cmp.Compare(key(a), key(b)) }); p.reversed {
		slices.Reverse(p.rows)
	}
	if at := slices.Index(p.rows, selected); at != none {
		p.cursor = at
	}
}

// unitKey puts names in the alphabet's order, and the highest figures first.
func unitKey(o option, sortBy string) func(u int) int64 {
	units, loads := o.situation.Units, o.outcome.Loads
	switch sortBy {
	case "name":
		return func(u int) int64 { return int64(o.situation.Names.Units.Position(u)) }
	case "load":
		return func(u int) int64 { return -int64(loads[u]) }
	case "extra places":
		return func(u int) int64 { return int64(units[u].Capacity - loads[u]) }
	case "cost":
		return func(u int) int64 { return -int64(units[u].Cost(loads[u])) }
	}
	return func(int) int64 { return 0 }
}

func (p *unitsPane) table(d *desk, area size) *table {
	o := d.shown
	if o.outcome == nil {
		return &table{}
	}
	p.arrange(o)
	s := o.situation
	largest, minimums := 1, false
	for u := range s.Units {
		largest, minimums = max(largest, s.Units[u].Capacity, o.outcome.Loads[u]), minimums || s.Units[u].Minimum > 0
	}
	digits := strconv.Itoa(largest)
	columns := []column{
		{title: text.Capital(s.Words.Unit), sortBy: "name"}, {},
		figures("Load", "closed", "load"), figures("Extra", "", "extra places"), figures("Cost", o.outcome.G3.String(), "cost"),
	}
	columns[2].width = max(columns[2].width, 2*len(digits)+1)
	roomy := area.width >= 60
	if roomy {
		columns[3].width = len("10 of 10")
	}
	if minimums {
		columns = append(columns, figures("Min", digits, ""))
	}
	spare := share(area.width, columns)
	columns[0].width = min(spare, max(widest(s.Names.Units.Labels), widest([]string{columns[0].title})))
	if spare-columns[0].width >= 4 {
		columns[1].width = min(spare-columns[0].width, 30, 4*largest)
	}
	columns[0].width = min(spare-columns[1].width, columns[0].width+slack)
	return &table{
		columns: columns, count: len(p.rows), filters: true, below: d.choices(area),
		subject: func(i int) subject { return subject{none, p.rows[i], true} },
		row: func(i int) row {
			r := unitRow(o, p.rows[i], largest, columns[1].width, roomy)
			r.cells = r.cells[:len(columns)]
			return r
		},
	}
}

func unitRow(o option, u, largest, barWidth int, roomy bool) row {
	unit, load := o.situation.Units[u], o.outcome.Loads[u]
	name := o.situation.Names.Units.Labels[u]
	if o.situation.Closed(u) {
		return row{[]string{name, "", "closed", "", "", ""}, muted}
	}
	extra, cost, minimum, t := "", "", "", plain
	used, offered := max(0, load-unit.Capacity), unit.Maximum()-unit.Capacity
	if used > 0 {
		extra, cost = "+"+strconv.Itoa(used), unit.Cost(load).String()
	}
	if roomy && offered > 0 && offered < 100 {
		extra = fmt.Sprintf("%d of %d", used, offered)
	}
	if unit.Minimum > 0 {
		minimum = strconv.Itoa(unit.Minimum)
	}
	if load < unit.Minimum {
		minimum, t = minimum+"!", warning
	}
	return row{[]string{name, loadBar(unit, load, largest, barWidth), fmt.Sprintf("%d/%d", load, unit.Capacity), extra, cost, minimum}, t}
}

// loadBar draws regular places taken, extra places taken and regular places free, with scale places to the width.
func loadBar(u model.Unit, load, scale, width int) string {
	if width == 0 {
		return ""
	}
	cells := func(places int) int { return min(width, (places*width+scale-1)/scale) }
	taken, extra := cells(min(load, u.Capacity)), 0
	if load > u.Capacity {
		extra = max(1, cells(load)-taken)
		taken = min(taken, width-extra)
	}
	free := 0
	if load < u.Capacity {
		free = max(1, cells(u.Capacity)-taken)
		taken = min(taken, cells(u.Capacity)-free)
	}
	return strings.Repeat("█", taken) + strings.Repeat("+", extra) + strings.Repeat("·", free)
}

func (d *desk) openRoster() { d.push(&tasksPane{unit: d.subject().unit}) }
