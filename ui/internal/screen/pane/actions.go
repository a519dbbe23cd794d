package pane

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Actions lists one group of ways out. It closes as soon as the situation changes.
type Actions struct {
	listed
	Way    solver.Way
	Filter string // that holds besides its own

	of      *solver.Diagnosis
	actions []solver.Action
}

// Shape implements [Pane].
func (p *Actions) Shape(*scene.View) Shape { return Under }

// Content implements [Pane].
func (p *Actions) Content(v *scene.View, _ int) *Content {
	o := v.Shown
	if p.of != nil && p.of != o.Verdict.Diagnosis {
		return nil
	}
	p.of = o.Verdict.Diagnosis
	answer := answers.ActionsOf(o.Situation, o.Verdict.Diagnosis, p.Way, p.Filter+" "+p.list.Filter).Ask(v.Answers)
	if answer.Final {
		p.actions = answer.Value
	}
	c := wayTable(len(p.actions), func(i int) way { return actionWay(v, o, p.actions[i], p.Way.Remedy) })
	c.Title, c.Pending, c.Filters = "Ways out", !answer.Final || !v.Fresh, true
	if p.Way.Task != scene.None {
		c.Title = choice.PersonName(o.Situation.Problem, p.Way.Task)
	}
	return c
}

func actionWay(v *scene.View, of scene.Option, action solver.Action, remedy bool) way {
	outlook := outlookOf(of, action, remedy)
	w := way{text: action.Text, terms: termsOf(of, action), Selection: Selection{
		Verb: "apply", Open: func() intent.Intent { return steer.Apply(v, action) }, Outlook: outlook,
		Detail: wayDetail(action.Text, outlook, typeOf(v, action)),
	}}
	if steer.HasValue(action.Changes) {
		w.Values = func() intent.Intent { return steer.ApplyWithValues(v, action) }
	}
	return w
}

// termsOf gives the values that an action proposes.
func termsOf(of scene.Option, action solver.Action) widget.Line {
	var line widget.Line
	if action.Refused {
		line = line.Add(theme.Bad, "refused")
	}
	for _, c := range action.Changes {
		terms, tone := of.Situation.Book.Terms(c), theme.Money
		switch c.Do {
		case model.SetMinimum:
			terms, tone = fmt.Sprint("to ", c.Value), theme.Plain
		case model.Allow:
			terms, tone = strings.TrimPrefix(terms, "counted "), theme.Plain
		}
		if line != nil && terms != "" {
			line = line.Add(theme.Muted, ", ")
		}
		line = line.Add(tone, terms)
	}
	return line
}

func outlookOf(of scene.Option, action solver.Action, remedy bool) string {
	s, left := of.Situation, of.Verdict.Diagnosis.Unassigned-1
	if i := slices.IndexFunc(action.Changes, func(c model.Change) bool { return c.Do == model.Allow }); i != scene.None {
		allow := action.Changes[i]
		answer := "never asked for"
		if action.Refused {
			answer = "refused"
		}
		return fmt.Sprintf("%s %s %s. Enter records a yes.", s.TaskLabel(allow.Task), answer, s.UnitLabel(allow.Unit))
	}
	switch {
	case remedy:
		return "This eases the minimum sizes."
	case left > 0 && action.Type == 0:
		return "Enter places at least one more."
	case left > 0:
		return fmt.Sprintf("Enter places one more, and leaves %d without a place.", left)
	}
	return "Enter places the last one."
}

// actionTypes are those of section 3.4 of the paper.
var actionTypes = [...]string{
	1: "it adds a place to a crowded {unit}",
	2: "it allows a {unit} that has room, and was not asked for",
	3: "it lets a group share a {unit}",
	4: "it allows a pair, and adds the place for it",
	5: "it allows a pair, while others move aside",
	6: "it opens a full {unit} to one more, while others move aside",
}

func typeOf(v *scene.View, action solver.Action) string {
	if action.Type < 1 || action.Type >= len(actionTypes) {
		return ""
	}
	return fmt.Sprintf("In the paper, this is an action of type %d: %s.", action.Type, v.Fill(actionTypes[action.Type]))
}

func wayDetail(title, outlook string, asides ...string) func(widget.Size) widget.Panel {
	return func(inside widget.Size) widget.Panel {
		return widget.Panel{
			Title: widget.Text(theme.Strong, "This way out"),
			Body: slices.Concat(widget.Wrap(theme.Plain, title+". "+outlook, inside.Width),
				widget.Wrap(theme.Muted, strings.Join(asides, "\n"), inside.Width)),
		}
	}
}
