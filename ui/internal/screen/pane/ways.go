package pane

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Ways ranks the ways out of a blockage: first the broad ones, and then a row for each unit to raise and
// for each task to ask.
type Ways struct {
	listed
	of     scene.Option // that the groups are of
	passed string       // the filter that they passed
	groups answers.Answer[[]solver.Way]
}

// way is a row of [Ways] or of [Actions].
type way struct {
	text  string
	terms widget.Line
	Selection
}

const waysHints = "open add_places set_value pane limit accept undo filter"

// Shape implements [Pane].
func (p *Ways) Shape(*scene.View) Shape { return Under }

// Content implements [Pane]. The last rows stay until the next are known.
func (p *Ways) Content(v *scene.View, _ int) *Content {
	o := v.Shown
	answer := answers.Ways(o.Situation, o.Verdict.Diagnosis, p.list.Filter).Ask(v.Answers)
	broad := broadWays(v, session.ParseQuery(p.list.Filter))
	if answer.Final && (p.of.Verdict == nil || p.of.Verdict.Diagnosis != o.Verdict.Diagnosis || p.passed != p.list.Filter) {
		p.of, p.passed, p.groups = o, p.list.Filter, answer
		p.list.Cursor, p.list.Top = p.start(len(broad)), 0
	}
	c := wayTable(len(broad)+len(p.groups.Value), func(i int) way {
		if i < len(broad) {
			return broad[i]
		}
		return p.groupWay(v, p.groups.Value[i-len(broad)])
	})
	c.Pending, c.Filters = !answer.Final || !v.Fresh, true
	total := len(broad)
	for _, group := range p.groups.Value {
		total += group.Count
	}
	c.Note = text.Count(total, "way") + " out"
	switch {
	case p.groups.Err != nil:
		c.Empty = widget.Sentence(p.groups.Err.Error())
	case p.groups.Known:
		c.Empty = "No single step helps. Press A to accept the blockage, or edit the scenario."
	}
	return c
}

// start is the row to offer: the first new place, unless her own change is a cause. Failing that it
// is the top, where taking back and raising the limit stand before any pair that was not asked for.
func (p *Ways) start(broad int) int {
	place := slices.IndexFunc(p.groups.Value, func(w solver.Way) bool { return len(w.Best.Changes) == 1 && w.Best.Changes[0].Do == model.Raise })
	if place == scene.None || len(p.of.Verdict.Diagnosis.Causes) > 0 {
		return 0
	}
	return broad + place
}

func wayTable(count int, at func(i int) way) *Content {
	c := &Content{Table: widget.Table{Count: count, Empty: "Working…"}, Hints: waysHints, Brief: true}
	c.Columns = []widget.Column{{Width: 1, Most: 200, Names: true}, widget.Figures("", "counted as a 2nd choice")}
	c.Select = func(i int) Selection { return at(i).Selection }
	c.Row = func(i int) []widget.Line {
		w := at(i)
		return cells(widget.Plain(w.text), w.terms)
	}
	return c
}

// broadWays take back a change of hers, let people move, or raise the limit.
func broadWays(v *scene.View, query session.Query) []way {
	const mostCauses = 2
	s, diagnosis := v.Shown.Situation, v.Shown.Verdict.Diagnosis
	var ways []way
	add := func(label, terms, outlook string, open func() intent.Intent) {
		if query.MetBy(query.In(label)) {
			ways = append(ways, way{label, widget.Text(theme.Good, terms), Selection{Verb: "apply", Open: open, Outlook: outlook, Detail: wayDetail(label, outlook)}})
		}
	}
	if diagnosis.CausesTogether {
		add("Take back "+text.Count(len(diagnosis.Causes), "change")+" together", "your changes", "No one of them helps alone.",
			func() intent.Intent { return steer.RemoveAll(v, diagnosis.Causes) })
	} else {
		for _, i := range diagnosis.Causes[max(0, len(diagnosis.Causes)-mostCauses):] {
			add("Take back: "+s.Describe(s.Changes[i]), "your change", "This change of yours is a cause of the blockage.",
				func() intent.Intent { return steer.Remove(v, scene.Run{First: i, Length: 1}) })
		}
	}
	if waiver := diagnosis.Upward; waiver != nil {
		add("Let some be worse off, with the fewest moves", reliefTerms(solver.Relief{Placed: waiver.Placed, Filled: waiver.Filled}, diagnosis),
			waiver.Text, opens(intent.Rule{To: model.FewestMoves}))
	}
	for i, relief := range diagnosis.Reliefs {
		if i == 0 || i == len(diagnosis.Reliefs)-1 {
			label := "Raise the limit to " + s.Book.Limit(relief.Threshold)
			add(label, reliefTerms(relief, diagnosis), "This allows worse places, and changes nothing in the scenario.",
				func() intent.Intent { return steer.Relieve(v, label, relief.Threshold) })
		}
	}
	return ways
}

func reliefTerms(r solver.Relief, diagnosis *solver.Diagnosis) string {
	switch {
	case r.Placed == diagnosis.Unassigned && r.Filled == diagnosis.Unfilled:
		return "everyone fits"
	case r.Placed > 0:
		return fmt.Sprintf("places %d more", r.Placed)
	}
	return fmt.Sprintf("fills %d more", r.Filled)
}

// groupWay is the group's only action, or a row that opens the group.
func (p *Ways) groupWay(v *scene.View, group solver.Way) way {
	of := p.of
	if group.Count == 1 {
		return actionWay(v, of, group.Best, group.Remedy)
	}
	s := of.Situation
	label := group.Best.Text + ", or the like"
	if group.Task != scene.None && group.Best.Question {
		label = "Find another " + s.Words.Unit + " for " + choice.PersonName(s.Problem, group.Task)
	}
	outlook := fmt.Sprintf("Enter lists the %d ways. The first: %s.", group.Count, group.Best.Text)
	return way{label, widget.Muted(fmt.Sprintf("%d ways ›", group.Count)), Selection{
		Verb: "list them", Open: opens(intent.ShowActions{Way: group, Filter: p.passed}), Outlook: outlook, Detail: wayDetail(label, outlook),
	}}
}
