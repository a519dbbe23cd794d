package pane

import (
	"slices"

	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// Wishes lists a task's wishes, and then the units that it did not ask for.
type Wishes struct {
	listed
	Task  string
	Seek  string // the id of the unit that the cursor starts on
	ToPin bool   // it was opened to choose a unit to pin to
}

// Shape implements [Pane].
func (p *Wishes) Shape(*scene.View) Shape { return Alone }

func (p *Wishes) units(s session.Situation, t int) []int {
	query := session.ParseQuery(p.list.Filter)
	hits, listed := query.InEach(s.Names.Units), make([]bool, len(s.Units))
	var units []int
	add := func(u int) {
		if !listed[u] && query.MetBy(hits[u]) {
			units, listed[u] = append(units, u), true
		}
	}
	for _, w := range s.Possible(t) {
		add(w.Unit)
	}
	for u := range s.Units {
		add(u)
	}
	return units
}

// Content implements [Pane].
func (p *Wishes) Content(v *scene.View, _ int) *Content {
	o := v.Shown
	s := o.Situation
	t, ok := s.TaskIndex(p.Task)
	if !ok {
		return nil
	}
	units := p.units(s, t)
	if p.Seek != "" {
		p.list.Cursor = slices.IndexFunc(units, func(u int) bool { return s.Units[u].ID == p.Seek })
		p.Seek = ""
	}
	c := &Content{
		Table: widget.Table{
			Above: []widget.Line{widget.Muted(particulars(s, t))}, Count: len(units), Filters: true,
			Columns: []widget.Column{
				nameColumn(v.Fill("{Unit}"), s.Names.Units.Widest), wishColumn(s), {Width: len("over the limit")},
				{Title: "Placed", Width: 8, Most: 16}, widget.Figures("", "100/100"), {Title: "Meets", Most: 24, Hidden: !choice.HasTimes(s.Problem)},
			},
		},
		Title: s.Names.Tasks.Labels[t], Hints: "move pin forbid edit why week option add_place undo",
		Select: func(i int) Selection { return p.selection(v, units[i]) },
	}
	if p.ToPin {
		c.Title, c.Hints = v.Fill("Pin to which {unit}? ")+c.Title, "move open filter"
	}
	c.Row = func(i int) []widget.Line {
		u := units[i]
		name, wish := widget.Muted(s.Names.Units.Labels[u]), widget.Line(nil)
		if w, wished := s.Wish(t, u); wished {
			name, wish = widget.Plain(s.Names.Units.Labels[u]), shortWish(s, w)
		}
		load := o.Outcome.Loads[u]
		return cells(name, wish, stateOf(o, t, u), loadBar(s.Units[u], load, c.Width(3)), loadFigures(s.Units[u], load), widget.Muted(phrase.Meets(s.Units[u])))
	}
	return c
}

func (p *Wishes) selection(v *scene.View, u int) Selection {
	place := scene.Place{Task: p.Task, Unit: v.Shown.Situation.Units[u].ID}
	selection := Selection{
		Subject: scene.Subject{Task: place.Task, Unit: place.Unit, OfUnit: true},
		Pin:     func() intent.Intent { return steer.TogglePin(v, place, nil) },
		Detail:  func(inside widget.Size) widget.Panel { return unitDetail(v, u, inside) },
	}
	if p.ToPin {
		selection.Pin = func() intent.Intent { return steer.TogglePin(v, place, intent.Back{}) }
		selection.Verb, selection.Open = "pin here", selection.Pin
	}
	return selection
}

// Why explains why a task did not get its better wishes in the option shown.
type Why struct {
	listed
	Task string
}

// Shape implements [Pane].
func (p *Why) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Why) Content(v *scene.View, width int) *Content {
	s := v.Shown.Situation
	t, ok := s.TaskIndex(p.Task)
	if !ok {
		return nil
	}
	const measure = 90
	return &Content{
		Table: *widget.Prose(denials(v, t, min(width-widget.CursorWidth, measure))),
		Title: "Why: " + s.Names.Tasks.Labels[t], Hints: "move option pin open export save",
		Select: func(int) Selection {
			return Selection{Subject: scene.Subject{Task: p.Task}, Verb: "wishes", Open: opens(intent.ShowWishes{Task: p.Task})}
		},
	}
}
