package pane

import (
	"fmt"
	"slices"

	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Tasks has a row for each place: who has it, and how low a choice it is. For one unit it is the roster.
type Tasks struct {
	listed
	Unit string // the id of the roster's unit, or "" for all
	Seek string // the id of a task to put the cursor on, once it is shown

	rows []place
	of   scene.Option
	as   widget.Arrangement
}

// The marks before a name.
const (
	PinMark   = "•"
	MovedMark = "~"
	LateMark  = "+"
)

const noWishes = "gave no wishes"

// Shape implements [Pane].
func (p *Tasks) Shape(v *scene.View) Shape { return besideUnlessBlocked(v) }

// arrange sorts and filters again when the assignment changes, and keeps the cursor on its task.
func (p *Tasks) arrange(o scene.Option, unit int) {
	if p.of.Outcome == o.Outcome && p.as == p.list.Arrangement && p.Seek == "" {
		return
	}
	selected := place{scene.None, scene.None}
	if p.as == p.list.Arrangement && p.list.Cursor < len(p.rows) {
		before := p.rows[p.list.Cursor]
		if t, stays := o.Situation.TaskIndex(p.of.Situation.Tasks[before.task].ID); stays {
			selected = place{int32(t), before.unit}
		}
	}
	if t, shown := o.Situation.TaskIndex(p.Seek); shown {
		selected.task, p.Seek = int32(t), ""
	}
	p.of, p.as = o, p.list.Arrangement
	p.rows = arrangePlaces(p.rows, o, unit, p.as)
	at := slices.Index(p.rows, selected)
	if at == scene.None {
		at = slices.IndexFunc(p.rows, func(r place) bool { return r.task == selected.task })
	}
	if at != scene.None {
		p.list.Follow(at)
	}
}

// Content implements [Pane].
func (p *Tasks) Content(v *scene.View, _ int) *Content {
	o := v.Shown
	s := o.Situation
	unit, isRoster := s.UnitIndex(p.Unit)
	switch {
	case p.Unit == "":
		unit = scene.None
	case !isRoster:
		return nil
	}
	p.arrange(o, unit)
	c := &Content{
		Table:  widget.Table{Columns: p.columns(v), Count: len(p.rows), Filters: true, Empty: "Nobody is here in this option."},
		Hints:  "option why week pin edit filter pane new withdraw export save undo",
		Select: func(i int) Selection { return p.selection(v, p.rows[i]) },
	}
	c.Row = func(i int) []widget.Line { return placeRow(o, int(p.rows[i].task), int(p.rows[i].unit)) }
	switch {
	case isRoster:
		c.Title, c.Hints = s.Names.Units.Labels[unit], "option why pin pin_all forbid add_place export save undo"
		c.Above = []widget.Line{widget.Muted("Holds " + fullness(s.Units[unit], o.Outcome.Loads[unit]) + ", " + s.Book.For(s.Units[unit].Cost(o.Outcome.Loads[unit])))}
	case s.Published != nil:
		c.Hints = "option edit new withdraw filter why week pane rule export publish undo"
	}
	return c
}

func (p *Tasks) columns(v *scene.View) []widget.Column {
	s := v.Shown.Situation
	columns := []widget.Column{
		nameColumn(v.Fill("{Task}"), s.Names.Tasks.Widest+len(" ·")).Sorted(byName),
		nameColumn(v.Fill("{Unit}"), max(s.Names.Units.Widest, len(noWishes))).Sorted(s.Words.Unit),
		wishColumn(s).Sorted(byChoice),
		nameColumn("Was told", s.Names.Units.Widest).IfRoom(),
		{Title: "All together", Most: 24, Spare: p.list.SortBy != bySchedule, Hidden: s.Book.OnePlaceEach()},
	}
	if !s.Book.OnePlaceEach() {
		columns[4].SortBy = bySchedule
	}
	columns[1].Hidden, columns[3].Hidden = p.Unit != "", s.Published == nil
	if s.Published != nil {
		columns[3].SortBy = byMove
	}
	return columns
}

func (p *Tasks) selection(v *scene.View, at place) Selection {
	s := v.Shown.Situation
	subject := scene.Subject{Task: s.Tasks[at.task].ID, OfUnit: p.Unit != "", Places: p.places}
	if at.unit != scene.None {
		subject.Unit = s.Units[at.unit].ID
	}
	return Selection{
		Subject: subject, Verb: "wishes", Open: opens(intent.ShowWishes{Task: subject.Task, Unit: subject.Unit}),
		Detail: func(inside widget.Size) widget.Panel { return taskDetail(v, int(at.task), inside) },
	}
}

// places lists all that the table holds.
func (p *Tasks) places() (places []scene.Place, name string) {
	s := p.of.Situation
	for _, r := range p.rows {
		if r.unit != scene.None {
			places = append(places, scene.Place{Task: s.Tasks[r.task].ID, Unit: s.Units[r.unit].ID})
		}
	}
	name = s.Book.Everybody()
	if p.Unit != "" {
		name = "the roster of " + s.UnitLabel(p.Unit)
	}
	if p.as.Filter != "" {
		name += " under the filter “" + p.as.Filter + "”"
	}
	return places, name
}

func placeRow(o scene.Option, t, u int) []widget.Line {
	s := o.Situation
	name := s.Names.Tasks.Labels[t]
	lacking := s.Tasks[t].Count - len(o.Outcome.Assignment[t])
	switch {
	case u == scene.None && s.CountPossible(t) == 0:
		return cells(widget.Text(theme.Warning, name), widget.Text(theme.Warning, noWishes))
	case u == scene.None && s.Tasks[t].Count > 1:
		return cells(widget.Text(theme.Bad, name), widget.Text(theme.Bad, fmt.Sprintf("%d not placed", lacking)))
	case u == scene.None:
		return cells(widget.Text(theme.Bad, name), widget.Text(theme.Bad, "not placed"), nil, formerUnits(o, t))
	}
	w, _ := s.Wish(t, u)
	row := cells(widget.Plain(name), widget.Plain(s.Names.Units.Labels[u]), shortWish(s, w), nil, scheduleInBrief(o, t))
	switch noveltyOf(s, t, u) {
	case moved:
		row[0], row[3] = widget.Text(theme.Moved, MovedMark+" "+name), formerUnits(o, t)
	case late:
		row[0], row[3] = widget.Text(theme.Moved, LateMark+" "+name), widget.Text(theme.Moved, "new")
	case asTold:
	}
	if s.Pinned(t, u) {
		row[0] = widget.Join(widget.Text(theme.Accent, PinMark+" "), row[0])
	}
	return row
}

// scheduleInBrief gives all the choices that a task's person has, or else their total.
func scheduleInBrief(o scene.Option, t int) widget.Line {
	s := o.Situation
	schedule := choice.ScheduleOf(s.Problem, o.Outcome.Assignment, t)
	if !s.Book.Ranked() {
		return widget.Plain(s.Book.Score(schedule.Total))
	}
	var line widget.Line
	for i, w := range schedule.Wishes {
		line = widget.Join(line, widget.Space(min(i, 1)), shortWish(s, w))
	}
	return line
}

// formerUnits names the units that a task was told, and does not have.
func formerUnits(o scene.Option, t int) widget.Line {
	s := o.Situation
	lost := slices.DeleteFunc(slices.Clone(s.PublishedUnits(t)), func(u int) bool { return slices.Contains(o.Outcome.Assignment[t], u) })
	return widget.Text(theme.Moved, namesOf(s.Names.Units, lost, 2))
}

// Rewind goes back to the first row of the unfiltered table, where those without a place stand.
func (p *Tasks) Rewind() { *p = Tasks{Unit: p.Unit} }

// WorstOff gives a table that starts with those who have the worst places, all together.
func WorstOff() *Tasks {
	p := &Tasks{}
	p.list.SortBy = bySchedule
	return p
}
