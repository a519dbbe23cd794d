package screen

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// tasksPane has a row for each place: who has it, and how low a choice it is. For one unit it is the roster.
type tasksPane struct {
	list
	unit int // none for all
	rows []place
	of   *answers.Outcome
	as   arrangement
}

const (
	noWishes = "gave no wishes"
	pinMark  = "• "
)

// place is a task's seat in a unit, or one that it lacks (unit none).
type place struct{ task, unit int32 }

func (p *tasksPane) title(d *desk) string { return text.Capital(d.Words.Tasks) }

func (p *tasksPane) shape(d *desk) shape {
	if d.blocked() {
		return alone
	} else if p.unit != none {
		return besideWide
	}
	return besideSlim
}

func (p *tasksPane) hints(d *desk) string {
	switch {
	case p.unit != none:
		return "option why pin forbid add_place export save undo"
	case d.blocked():
		return "pane why pin filter export save undo limit"
	}
	return "option pane why pin filter export save forbid limit undo"
}

// arrange sorts and filters again when the assignment changes, and keeps the cursor on its task.
func (p *tasksPane) arrange(o option) {
	if p.of == o.outcome && p.as == p.arrangement {
		return
	}
	selected := place{none, none}
	if p.as == p.arrangement && p.cursor < len(p.rows) {
		selected = p.rows[p.cursor]
	}
	p.of, p.as = o.outcome, p.arrangement
	p.rows = p.places(o, p.rows[:0])
	if key := placeKey(o, p.sortBy); key != nil {
		sortPlaces(p.rows, key)
	}
	if p.reversed {
		slices.Reverse(p.rows)
	}
	at := slices.Index(p.rows, selected)
	if at == none {
		at = slices.IndexFunc(p.rows, func(r place) bool { return r.task == selected.task })
	}
	if at != none {
		p.cursor, p.top = at, p.top+at-p.cursor
	}
}

func (p *tasksPane) places(o option, rows []place) []place {
	s, passes := o.situation, placeFilter(o.situation, p.filter)
	for t, units := range o.outcome.Assignment {
		for _, u := range units {
			if (p.unit == none || p.unit == u) && passes(t, u) {
				rows = append(rows, place{int32(t), int32(u)})
			}
		}
		if o.outcome.Unplaced > 0 && p.unit == none && len(units) < s.Tasks[t].Count && passes(t, none) {
			rows = append(rows, place{int32(t), none})
		}
	}
	return rows
}

// placeFilter matches the task's name, the unit's name, and the choice as in "3rd".
func placeFilter(s session.Situation, filter string) func(task, unit int) bool {
	query := session.ParseQuery(filter)
	if len(query) == 0 {
		return func(int, int) bool { return true }
	}
	tasks, units := query.InEach(s.Names.Tasks), query.InEach(s.Names.Units)
	var ranks []session.Hits
	return func(t, u int) bool {
		if u == none {
			return query.MetBy(tasks[t] | query.Among("not", "placed", "unplaced"))
		}
		w, _ := s.Wish(t, u)
		for len(ranks) <= w.Rank {
			ranks = append(ranks, query.Among(rankLabel(len(ranks)), "choice"))
		}
		return query.MetBy(tasks[t] | units[u] | ranks[w.Rank])
	}
}

// placeKey gives a key to sort by, or nil for the file's order. Except by name, the unplaced come
// first, those without wishes apart, and then the worst off.
func placeKey(o option, sortBy string) func(place) int {
	s := o.situation
	if sortBy == "name" {
		return func(p place) int { return s.Names.Tasks.Position(int(p.task)) }
	} else if sortBy == "" && o.outcome.Unplaced == 0 {
		return nil
	}
	return func(p place) int {
		switch {
		case p.unit == none && len(s.Tasks[p.task].Wishes) > 0:
			return 0
		case p.unit == none:
			return 1
		case sortBy == "":
			return 2
		case sortBy != "choice" && sortBy != "dissatisfaction":
			return 2 + s.Names.Units.Position(int(p.unit))
		}
		w, _ := s.Wish(int(p.task), int(p.unit))
		if sortBy == "dissatisfaction" {
			return math.MaxInt32 - int(w.Dissatisfaction)
		} else if w.Rank == 0 {
			return 2
		}
		return math.MaxInt32 - w.Rank
	}
}

// sortPlaces is stable. It sorts only the distinct keys, as it may run for every frame.
func sortPlaces(rows []place, key func(place) int) {
	buckets := map[int][]place{}
	for _, r := range rows {
		k := key(r)
		buckets[k] = append(buckets[k], r)
	}
	for _, k := range slices.Sorted(maps.Keys(buckets)) {
		rows = rows[copy(rows, buckets[k]):]
	}
}

func (p *tasksPane) table(d *desk, area size) *table {
	o := d.shown
	if o.outcome == nil {
		return &table{}
	}
	p.arrange(o)
	t := &table{
		columns: p.columns(o, area.width), count: len(p.rows), filters: true, empty: "Nobody is here in this option.",
		subject: func(i int) subject { return subject{int(p.rows[i].task), int(p.rows[i].unit), p.unit != none} },
		row: func(i int) row {
			r := placeRow(o, int(p.rows[i].task), int(p.rows[i].unit))
			if p.unit != none {
				r.cells = slices.Delete(r.cells, 1, 2)
			}
			return r
		},
	}
	if p.unit == none {
		t.below = d.choices(area)
		return t
	}
	unit, load := o.situation.Units[p.unit], o.outcome.Loads[p.unit]
	t.above = []string{
		d.paint(strong, cut(o.situation.Names.Units.Labels[p.unit], area.width)),
		d.paint(muted, fmt.Sprintf("holds %d of %d, at most %d · cost %s", load, unit.Capacity, unit.Maximum(), unit.Cost(load))),
	}
	return t
}

func (p *tasksPane) columns(o option, width int) []column {
	s := o.situation
	dissatisfaction := "Dis."
	if width >= 70 {
		dissatisfaction = "Dissatisfaction"
	}
	columns := []column{
		{title: text.Capital(s.Words.Task), sortBy: "name", names: true}, {title: text.Capital(s.Words.Unit), sortBy: s.Words.Unit + " name", names: true},
		figures("Wish", "", "choice"), figures(dissatisfaction, o.outcome.G1.String(), "dissatisfaction"),
	}
	if worst, unranked := s.WorstRank(); unranked || worst > 99 {
		columns[2].width = len(rankLabel(0))
	}
	tasks, units := s.Names.Tasks.Widest, max(s.Names.Units.Widest, len(noWishes))
	if s.Places() > len(s.Tasks) {
		tasks += len(" (1 of 2)")
	}
	if p.unit != none {
		columns = slices.Delete(columns, 1, 2)
		columns[0].width = min(share(width, columns), tasks+slack)
		return columns
	}
	spare := share(width, columns)
	columns[0].width = min(tasks+slack, max(min(tasks, spare*3/5), spare-units))
	columns[1].width = min(units+slack, spare-columns[0].width)
	return columns
}

func placeRow(o option, t, u int) row {
	s := o.situation
	name := s.Names.Tasks.Labels[t]
	switch {
	case u == none && len(s.Tasks[t].Wishes) == 0:
		return row{[]string{name, noWishes, "", ""}, warning}
	case u == none && s.Tasks[t].Count > 1:
		return row{[]string{name, fmt.Sprintf("%d not placed", s.Tasks[t].Count-len(o.outcome.Assignment[t])), "", ""}, bad}
	case u == none:
		return row{[]string{name, "not placed", "", ""}, bad}
	}
	w, _ := s.Wish(t, u)
	r := row{cells: []string{name, s.Names.Units.Labels[u], rankLabel(w.Rank), w.Dissatisfaction.String()}}
	if count := s.Tasks[t].Count; count > 1 {
		r.cells[0] += fmt.Sprintf(" (%d of %d)", slices.Index(o.outcome.Assignment[t], u)+1, count)
	}
	if s.Pinned(t, u) {
		r.cells[0], r.tone = pinMark+r.cells[0], good
	}
	return r
}
