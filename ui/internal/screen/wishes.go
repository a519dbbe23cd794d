package screen

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// wishesPane is a task's detail: its wishes, and then the units that it did not ask for.
type wishesPane struct {
	list
	task  int
	toPin bool // it was opened to choose a unit to pin to
}

func (d *desk) openWishes() { d.push(d.wishesOf(d.subject())) }

// wishesOf starts with the cursor on the unit that the task has.
func (d *desk) wishesOf(s subject) *wishesPane {
	p := &wishesPane{task: s.task}
	p.cursor = max(0, slices.Index(p.units(d.shown.situation), s.unit))
	return p
}

func (p *wishesPane) shape(*desk) shape { return alone }

func (p *wishesPane) hints(*desk) string {
	if p.toPin {
		return "move pin_here filter"
	}
	return "move pin forbid why option add_place undo"
}

func (p *wishesPane) units(s session.Situation) []int {
	query := session.ParseQuery(p.filter)
	hits, listed := query.InEach(s.Names.Units), make([]bool, len(s.Units))
	var units []int
	add := func(u int) {
		if !listed[u] && query.MetBy(hits[u]) {
			units, listed[u] = append(units, u), true
		}
	}
	for _, w := range s.Tasks[p.task].Wishes {
		add(w.Unit)
	}
	for u := range s.Units {
		add(u)
	}
	return units
}

func (p *wishesPane) table(d *desk, area size) *table {
	o := d.shown
	s := o.situation
	units := p.units(s)
	columns := []column{
		{title: text.Capital(s.Words.Unit), names: true}, figures("Wish", "other", ""), figures("Dissatisfaction", "", ""),
		figures("Load", "1000/1000", ""), {width: len("  has it, pinned")},
	}
	columns[0].width = share(area.width, columns)
	title := s.Names.Tasks.Labels[p.task]
	if p.toPin {
		title = d.inWords("Pin " + title + " to which {unit}?")
	}
	return &table{
		above:   []string{d.paint(strong, cut(title, area.width)), d.paint(muted, cut(p.particulars(s), area.width))},
		columns: columns, count: len(units), filters: true,
		subject: func(i int) subject { return subject{p.task, units[i], true} },
		row:     func(i int) row { return p.row(o, units[i]) },
	}
}

func (p *wishesPane) particulars(s session.Situation) string {
	task := s.Tasks[p.task]
	parts := []string{"id " + task.ID, "takes " + s.Words.CountUnits(task.Count)}
	if others := slices.DeleteFunc(slices.Clone(s.Siblings(p.task)), func(t int) bool { return t == p.task }); len(others) > 0 {
		parts = append(parts, "never with "+namesOf(s.Names.Tasks, others, 2))
	}
	for _, field := range slices.Sorted(maps.Keys(task.Info)) {
		parts = append(parts, field+" "+task.Info[field])
	}
	return strings.Join(parts, " · ")
}

func (p *wishesPane) row(o option, u int) row {
	s := o.situation
	w, wished := s.Wish(p.task, u)
	rank, dissatisfaction := "", ""
	if wished {
		rank, dissatisfaction = rankLabel(w.Rank), w.Dissatisfaction.String()
	}
	var state []string
	t := muted
	switch {
	case slices.Contains(o.outcome.Assignment[p.task], u):
		state, t = []string{"has it"}, good
	case s.Closed(u):
		state = []string{"closed"}
	case s.Forbidden(p.task, u):
		state = []string{"kept out"}
	case !wished:
		state = []string{"not asked for"}
	case w.Dissatisfaction > s.Threshold:
		state = []string{"over the limit"}
	default:
		t = plain
	}
	if s.Pinned(p.task, u) {
		state = append(state, "pinned")
	}
	load := fmt.Sprintf("%d/%d", o.outcome.Loads[u], s.Units[u].Capacity)
	return row{[]string{s.Names.Units.Labels[u], rank, dissatisfaction, load, "  " + strings.Join(state, ", ")}, t}
}
