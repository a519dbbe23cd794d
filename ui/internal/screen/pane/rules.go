package pane

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Rules has a row for each rule of the programme, with how close it is to binding.
type Rules struct {
	listed
	of     scene.Option // the last one whose rules are known
	rules  []choice.Rule
	widest int // of their names
}

// HasRules reports whether the Rules tab would have any rows.
func HasRules(v *scene.View) bool {
	p := v.Shown.Situation.Problem
	return len(p.Quotas)+len(p.Teams)+len(p.Groups) > 0 ||
		slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Optional || u.Course != "" || len(u.Meets) > 0 })
}

// Shape implements [Pane].
func (p *Rules) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane]. The last rows stay until the next are known.
func (p *Rules) Content(v *scene.View, width int) *Content {
	answer := answers.Rules(v.Shown.Situation, v.Shown.Outcome).Ask(v.Answers)
	if answer.Known {
		p.show(v.Shown, answer.Value)
	}
	of, rules := p.of, p.rules
	if query := session.ParseQuery(p.list.Filter); len(query) > 0 {
		rules = slices.DeleteFunc(slices.Clone(rules), func(r choice.Rule) bool { return !query.MetBy(query.In(of.Situation.Book.RuleName(r))) })
	}
	c := &Content{
		Table: widget.Table{Columns: gaugeColumns("Rule", p.widest, width), Count: len(rules), Filters: true, Empty: "Working…"},
		Hints: "option edit new open remove pane filter undo", Pending: !answer.Known || !v.Fresh,
		Select: func(i int) Selection { return ruleSelection(v, of, rules[i]) },
	}
	if p.list.SortBy != "" {
		rules = slices.Clone(rules)
		slices.SortStableFunc(rules, func(a, b choice.Rule) int { return b.HeldBack - a.HeldBack })
	}
	c.Columns[1].Hidden = !slices.ContainsFunc(rules, func(r choice.Rule) bool { return len(r.Gauges) > 0 })
	c.Columns[2].SortBy = "people held back"
	c.Row = func(i int) []widget.Line {
		r, say := rules[i], of.Situation.Book
		state := widget.Muted(say.RuleState(r))
		if r.Binding() {
			state = state.In(theme.Moved)
		}
		var bar widget.Line
		if len(r.Gauges) > 0 {
			bar = gaugeBar(r.Gauges[0], c.Width(1))
		}
		return cells(widget.Plain(say.RuleName(r)), bar, state)
	}
	return c
}

func (p *Rules) show(o scene.Option, rules []choice.Rule) {
	if p.of.Situation.Version != o.Situation.Version {
		p.widest = 0
		for _, r := range rules {
			p.widest = max(p.widest, widget.Plain(o.Situation.Book.RuleName(r)).Width())
		}
	}
	p.of, p.rules = o, rules
}

func gaugeColumns(title string, widest, width int) []widget.Column {
	return []widget.Column{{Title: title, Width: min(widest, width*2/5), Names: true}, {Width: 7}, {Title: "How it stands", Most: width}}
}

// gaugeBar is full at the capacity, or at the minimum where there is no upper bound.
func gaugeBar(g choice.Gauge, width int) widget.Line {
	if g.Level == choice.Idle {
		return nil
	}
	if g.Capacity == model.Unbounded {
		return loadBar(model.Unit{Capacity: max(1, g.Minimum, g.Load), Minimum: g.Minimum}, g.Load, width)
	}
	return loadBar(model.Unit{Capacity: g.Capacity, Minimum: g.Minimum}, g.Load, width)
}

func ruleSelection(v *scene.View, of scene.Option, r choice.Rule) Selection {
	s := of.Situation
	selection := Selection{Detail: func(inside widget.Size) widget.Panel { return ruleDetail(v, of, r, inside) }}
	switch r.Kind {
	case choice.Quota:
		id := s.Quotas[r.Index].ID
		selection.Verb, selection.Open = "each count", opens(intent.ShowCounts{Quota: id})
		selection.Edit = func() intent.Intent { return steer.EditQuota(v, id) }
		selection.Remove = func() intent.Intent { return steer.DropQuota(v, id) }
	case choice.Optional:
		id := s.Units[r.Index].ID
		selection.Subject = scene.Subject{Unit: id, OfUnit: true}
		selection.Verb, selection.Open = "roster", opens(intent.ShowRoster{Unit: id})
		selection.Remove = func() intent.Intent { return steer.MustRun(v, id) }
	case choice.Team:
		selection.Edit = func() intent.Intent { return steer.EditTeam(v, r.Index) }
		selection.Remove = func() intent.Intent { return steer.Disband(v, r.Index) }
	case choice.Group:
		selection.Edit = func() intent.Intent { return steer.EditGroup(v, r.Index) }
		selection.Remove = selection.Edit
	case choice.Times, choice.Sections:
		selection.Edit = func() intent.Intent { return steer.AskUnitToEdit(v) }
	}
	return selection
}

// ruleDetail says a rule in full, and lists what it is about.
func ruleDetail(v *scene.View, of scene.Option, r choice.Rule, inside widget.Size) widget.Panel {
	s := of.Situation
	meaning, items := ruleInFull(v, of, r)
	panel := widget.Panel{Title: widget.Text(theme.Strong, s.Book.RuleName(r)), Body: widget.Wrap(theme.Plain, meaning, inside.Width)}
	widest := 0
	for _, item := range items {
		widest = max(widest, item.Width())
	}
	inside.Height -= len(panel.Body)
	panel.Body = append(panel.Body, widget.Columns(len(items), func(i int) widget.Line { return items[i] }, widest, inside)...)
	return panel
}

// mostInDetail is more items than any window has room for.
const mostInDetail = 300

func ruleInFull(v *scene.View, of scene.Option, r choice.Rule) (meaning string, items []widget.Line) {
	s := of.Situation
	add := func(name, remark string) {
		if remark != "" && len(items) < mostInDetail {
			items = append(items, widget.Plain(name+" ").Add(theme.Muted, remark))
		}
	}
	members := func(tasks []int) {
		for _, t := range tasks {
			add(s.Names.Tasks.Labels[t], cmp.Or(namesOf(s.Names.Units, of.Outcome.Assignment[t], 2), "not placed"))
		}
	}
	switch r.Kind {
	case choice.Times:
		for u, unit := range s.Units {
			add(s.Names.Units.Labels[u], phrase.Meets(unit))
		}
		return v.Fill("Nobody takes two {units} whose times overlap, or one while she is busy."), items
	case choice.Sections:
		for u, unit := range s.Units {
			add(s.Names.Units.Labels[u], unit.Course)
		}
		return "Nobody takes two sections of one course.", items
	case choice.Quota:
		for _, g := range r.Gauges[:min(len(r.Gauges), mostInDetail)] {
			add(countName(s, g), s.Book.Gauge(g))
		}
		return steer.QuotaInWords(v, s.Problem, r.Index), items
	case choice.Team:
		members(s.Teams[r.Index].Tasks)
		return v.Fill("They take the same {units}, a place each."), items
	case choice.Group:
		members(s.Groups[r.Index].Tasks)
		if u := s.Groups[r.Index].Unit; u != model.EveryUnit {
			return "At most one of them is in " + s.Names.Units.Labels[u] + ".", items
		}
		return v.Fill("No two of them are in one {unit}."), items
	case choice.Optional:
	}
	return placesOf(of, r.Index), nil
}
