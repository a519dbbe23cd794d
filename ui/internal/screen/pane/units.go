package pane

import (
	"cmp"
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Units has a row for each unit: how many wanted it, how full it is, and what that costs.
type Units struct {
	listed
	Seek string // the id of a unit to put the cursor on, once it is shown

	rows    []int
	of      scene.Option
	as      widget.Arrangement
	demands []choice.Demand
	traffic []traffic // by unit, if something is published
}

// traffic counts who comes and who goes, since the result was published.
type traffic struct{ in, out int }

// Shape implements [Pane].
func (p *Units) Shape(v *scene.View) Shape { return besideUnlessBlocked(v) }

// arrange sorts and filters again when the assignment changes, and keeps the cursor on its unit.
func (p *Units) arrange(o scene.Option) {
	if p.of.Outcome == o.Outcome && p.as == p.list.Arrangement && p.Seek == "" {
		return
	}
	s, selected := o.Situation, ""
	if p.as == p.list.Arrangement && p.list.Cursor < len(p.rows) {
		selected = p.of.Situation.Units[p.rows[p.list.Cursor]].ID
	}
	if _, shown := s.UnitIndex(p.Seek); shown {
		selected, p.Seek = p.Seek, ""
	}
	if p.of.Situation.Version != s.Version {
		p.demands = choice.Demands(s.Problem)
	}
	p.of, p.as, p.traffic = o, p.list.Arrangement, trafficOf(o)
	p.rows = p.sorted(o)
	if at := slices.IndexFunc(p.rows, func(u int) bool { return s.Units[u].ID == selected }); at != scene.None {
		p.list.Cursor = at
	}
}

func (p *Units) sorted(o scene.Option) []int {
	var rows []int
	query := session.ParseQuery(p.list.Filter)
	for u, hits := range query.InEach(o.Situation.Names.Units) {
		if query.MetBy(hits) {
			rows = append(rows, u)
		}
	}
	key := p.key(o)
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(key(a), key(b)) })
	if p.list.Reversed {
		slices.Reverse(rows)
	}
	return rows
}

// key puts names in the alphabet's order, and the highest figures first.
func (p *Units) key(o scene.Option) func(u int) float64 {
	units, loads := o.Situation.Units, o.Outcome.Loads
	switch p.list.SortBy {
	case "name":
		return func(u int) float64 { return float64(o.Situation.Names.Units.Position(u)) }
	case "demand":
		return func(u int) float64 { return -float64(p.demands[u].First) }
	case "fullness":
		// A unit with no regular place is as full as can be once it is used.
		return func(u int) float64 { return -float64(loads[u]) / max(1e-6, float64(units[u].Capacity)) }
	case "extra places":
		return func(u int) float64 { return float64(units[u].Capacity - loads[u]) }
	case "cost":
		return func(u int) float64 { return -units[u].Cost(loads[u]).Float() }
	}
	return func(int) float64 { return 0 }
}

func trafficOf(o scene.Option) []traffic {
	s := o.Situation
	if s.Published == nil {
		return nil
	}
	all := make([]traffic, len(s.Units))
	for t, units := range o.Outcome.Assignment {
		told := s.PublishedUnits(t)
		for _, u := range units {
			if !slices.Contains(told, u) {
				all[u].in++
			}
		}
		for _, u := range told {
			if !slices.Contains(units, u) {
				all[u].out++
			}
		}
	}
	return all
}

const barColumn = 2

const cancelled = "cancelled"

// Content implements [Pane].
func (p *Units) Content(v *scene.View, _ int) *Content {
	o := v.Shown
	p.arrange(o)
	c := &Content{
		Table: widget.Table{Columns: p.columns(v), Count: len(p.rows), Filters: true, Empty: v.Fill("There is no {unit} yet. Press N to add one.")},
		Hints: "option budget limit pane export edit save publish open undo add_place new",
	}
	switch {
	case !o.HasOptions():
		c.Hints = "pane open edit add_place minimum close undo export limit save"
	case o.Situation.Published == nil && o.Saved:
		c.Hints = "option export publish budget limit pane edit open undo add_place new"
	case o.Situation.Published != nil:
		c.Hints = "option rule edit pane export publish budget limit open new save undo"
	}
	c.Row = func(i int) []widget.Line { return p.row(o, p.rows[i], c.Width(barColumn)) }
	c.Select = func(i int) Selection {
		u := p.rows[i]
		id := o.Situation.Units[u].ID
		return Selection{
			Subject: scene.Subject{Unit: id, OfUnit: true, Places: func() ([]scene.Place, string) { return rosterPlaces(o, u) }},
			Verb:    "roster", Open: opens(intent.ShowRoster{Unit: id}),
			Detail: func(inside widget.Size) widget.Panel { return unitDetail(v, u, inside) },
		}
	}
	return c
}

func (p *Units) columns(v *scene.View) []widget.Column {
	s := v.Shown.Situation
	var fullest, times int
	var dearest model.Number
	var minimums, priced bool
	for u, unit := range s.Units {
		load := v.Shown.Outcome.Loads[u]
		fullest, dearest = max(fullest, load, unit.Capacity), max(dearest, unit.Cost(load))
		minimums, priced = minimums || unit.Minimum > 0, priced || len(unit.Extra) > 0
		times = max(times, len(phrase.Meets(unit)))
	}
	barWidth := 7
	if slices.ContainsFunc(s.Units, func(u model.Unit) bool { return u.Optional }) {
		barWidth = len(cancelled)
	}
	columns := []widget.Column{
		nameColumn(v.Fill("{Unit}"), s.Names.Units.Widest).Sorted("name"),
		widget.Figures("Wanted", "").Sorted("demand"),
		{Title: "Placed", Width: barWidth, Most: 28, SortBy: "fullness"},
		widget.Figures("", fmt.Sprint(fullest, "/", fullest)),
		widget.Figures("Cost", s.Book.Money(dearest)).Sorted("cost"),
		widget.Figures("In/out", "+10 −10").IfRoom(),
		widget.Column{Title: "Meets", Width: min(times, 22)}.IfRoom(),
		widget.Figures("Extra", "10 of 10").Sorted("extra places").IfRoom(),
		widget.Figures("Min", "").IfRoom(),
	}
	columns[5].Hidden, columns[6].Hidden, columns[7].Hidden, columns[8].Hidden = s.Published == nil, times == 0, !priced, !minimums
	return columns
}

func (p *Units) row(o scene.Option, u, barWidth int) []widget.Line {
	s := o.Situation
	unit, load, name := s.Units[u], o.Outcome.Loads[u], s.Names.Units.Labels[u]
	wanted := count(theme.Plain, p.demands[u].First)
	if p.demands[u].First > unit.Capacity {
		wanted = wanted.In(theme.Strong)
	}
	if s.Closed(u) {
		return cells(widget.Muted(name), wanted.In(theme.Muted), widget.Muted("closed"), nil, nil, p.trafficIn(u))
	}
	meets := widget.Muted(phrase.Meets(unit))
	if choice.Cancelled(s.Problem, o.Outcome, u) {
		return cells(widget.Muted(name), wanted, widget.Text(theme.Warning, cancelled), nil, nil, p.trafficIn(u), meets)
	}
	var cost, extra, minimum widget.Line
	if price := unit.Cost(load); price > 0 {
		cost = widget.Text(theme.Money, s.Book.Money(price))
	}
	if offered := unit.Maximum() - unit.Capacity; offered > 0 {
		extra = count(theme.Plain, max(0, load-unit.Capacity)).Add(theme.Muted, fmt.Sprint(" of ", offered))
	}
	if unit.Minimum > 0 {
		minimum = count(theme.Plain, unit.Minimum)
	}
	return cells(widget.Plain(name), wanted, loadBar(unit, load, barWidth), loadFigures(unit, load), cost, p.trafficIn(u), meets, extra, minimum)
}

func (p *Units) trafficIn(u int) widget.Line {
	var line widget.Line
	if p.traffic != nil && p.traffic[u].in > 0 {
		line = line.Add(theme.Moved, fmt.Sprint(" +", p.traffic[u].in))
	}
	if p.traffic != nil && p.traffic[u].out > 0 {
		line = line.Add(theme.Moved, fmt.Sprint(" −", p.traffic[u].out))
	}
	return line.Slice(1, line.Width())
}
