package screen

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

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
		return "pane roster add_place minimum close undo export limit save"
	}
	return "option limit pane roster export save undo ends add_place bookmark"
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
	case "fullness":
		// In fine steps, with a unit of no capacity as full as can be once it is used.
		return func(u int) int64 { return -(int64(loads[u]) << 40) / max(1, int64(units[u].Capacity)<<20) }
	case "extra places":
		return func(u int) int64 { return int64(units[u].Capacity - loads[u]) }
	case "cost":
		return func(u int) int64 { return -int64(units[u].Cost(loads[u])) }
	}
	return func(int) int64 { return 0 }
}

// unitColumns is the layout of the table. A narrow one shows a minimum where no extra place is used.
type unitColumns struct {
	columns []column
	scale   int // the places that a full bar stands for
	roomy   bool
}

func newUnitColumns(o option, width int) unitColumns {
	s, c := o.situation, unitColumns{scale: 1, roomy: width >= 60}
	minimums, closed := false, ""
	for u, unit := range s.Units {
		// The bars keep their scale from option to option, unless a maximum is far out of reach.
		c.scale = max(c.scale, min(unit.Maximum(), 2*unit.Capacity), o.outcome.Loads[u])
		if minimums = minimums || unit.Minimum > 0; s.Closed(u) {
			closed = "closed"
		}
	}
	digits, extra := strconv.Itoa(c.scale), ""
	if c.roomy {
		extra = "10 of 10"
	} else if minimums {
		extra = "min " + digits
	}
	c.columns = []column{
		{title: text.Capital(s.Words.Unit), sortBy: "name", names: true}, {}, figures("Load", closed, "fullness"),
		figures("Extra", extra, "extra places"), figures("Cost", o.outcome.G3.String(), "cost"),
	}
	c.columns[2].width = max(c.columns[2].width, 2*len(digits)+1)
	if c.roomy && minimums {
		c.columns = append(c.columns, figures("Min", digits, ""))
	}
	spare, names := share(width, c.columns), max(s.Names.Units.Widest, ansi.StringWidth(s.Words.Unit))
	if spare-names >= 4 {
		c.columns[1].width = min(spare-names, 30, 4*c.scale)
	}
	c.columns[0].width = min(spare-c.columns[1].width, names+slack)
	return c
}

func (p *unitsPane) table(d *desk, area size) *table {
	o := d.shown
	if o.outcome == nil {
		return &table{}
	}
	p.arrange(o)
	c := newUnitColumns(o, area.width)
	return &table{
		columns: c.columns, count: len(p.rows), filters: true, below: d.choices(area),
		subject: func(i int) subject { return subject{none, p.rows[i], true} },
		row:     func(i int) row { return c.row(o, p.rows[i]) },
	}
}

func (c unitColumns) row(o option, u int) row {
	unit, load := o.situation.Units[u], o.outcome.Loads[u]
	name := o.situation.Names.Units.Labels[u]
	if o.situation.Closed(u) {
		return row{[]string{name, "", "closed"}, muted}
	}
	extra, cost, minimum, t := "", "", "", plain
	used, offered := max(0, load-unit.Capacity), unit.Maximum()-unit.Capacity
	if used > 0 {
		extra, cost = "+"+strconv.Itoa(used), unit.Cost(load).String()
	}
	if unit.Minimum > 0 {
		minimum = strconv.Itoa(unit.Minimum)
	}
	switch {
	case c.roomy && 0 < offered && offered < 100:
		extra = fmt.Sprintf("%d of %d", used, offered)
	case !c.roomy && used == 0 && minimum != "":
		extra = "min " + minimum
	}
	if load < unit.Minimum {
		t = warning
	}
	cells := []string{name, loadBar(unit, load, c.scale, c.columns[1].width), fmt.Sprintf("%d/%d", load, unit.Capacity), extra, cost, minimum}
	return row{cells[:len(c.columns)], t}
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
