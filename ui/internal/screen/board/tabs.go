package board

import (
	"slices"

	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// tab is a pane with a name in the frame.
type tab struct {
	title string // with the scenario's nouns to fill in
	pane  pane.Pane
	shown func(*scene.View) bool // nil for always
}

func whileBlocked(v *scene.View) bool  { return v.Shown.Blocked() }
func oncePublished(v *scene.View) bool { return v.Shown.Situation.Published != nil }

// tabs knows which pane is in front.
type tabs struct {
	all   []tab
	ways  *pane.Ways
	units *pane.Units
	tasks *pane.Tasks
	rules *pane.Rules

	stack      []pane.Pane // a tab, and what was opened from it
	parked     []pane.Pane // the stack to return to when a blockage ends
	wasBlocked bool
	accepted   bool
	toRules    bool // she has made a rule, which the picture may not have yet
}

func newTabs() tabs {
	t := tabs{ways: &pane.Ways{}, units: &pane.Units{}, tasks: &pane.Tasks{}, rules: &pane.Rules{}}
	t.all = []tab{
		{"Ways out", t.ways, whileBlocked}, {"Blockage", &pane.Blockage{}, whileBlocked},
		{"{Units}", t.units, nil}, {"{Tasks}", t.tasks, nil}, {"Moves", &pane.Moves{}, oncePublished}, {"Rules", t.rules, pane.HasRules},
		{"Compare", &pane.Compare{}, nil}, {"Limits", &pane.Limits{}, nil}, {"Changes", &pane.Changes{}, nil},
	}
	t.show(t.units)
	return t
}

func (t *tabs) front() pane.Pane      { return t.stack[len(t.stack)-1] }
func (t *tabs) show(chosen pane.Pane) { t.stack = []pane.Pane{chosen} }
func (t *tabs) push(p pane.Pane)      { t.stack = append(t.stack, p) }
func (t *tabs) pop()                  { t.stack = t.stack[:max(1, len(t.stack)-1)] }

// visible gives the tabs of a view, and which of them is in front, or None.
func (t *tabs) visible(v *scene.View) (shown []tab, front int) {
	shown = slices.DeleteFunc(slices.Clone(t.all), func(each tab) bool { return each.shown != nil && !each.shown(v) })
	return shown, slices.IndexFunc(shown, func(each tab) bool { return each.pane == t.stack[0] })
}

func (t *tabs) bar(v *scene.View) widget.Tabs {
	const longest = 14
	shown, front := t.visible(v)
	bar := widget.Tabs{Front: front}
	for _, each := range shown {
		bar.Names = append(bar.Names, widget.Plain(v.Fill(each.title)).Cut(longest).String())
	}
	return bar
}

func (t *tabs) turn(v *scene.View, by int) {
	shown, front := t.visible(v)
	t.show(shown[(front+by+len(shown))%len(shown)].pane)
}

// follow brings up the ways out when a blockage begins, shows who is left out once it is accepted, and
// goes back when it ends.
func (t *tabs) follow(v *scene.View) {
	blocked := v.Shown.Blocked()
	accepted := blocked && (v.Target.Accepted || v.Shown.Saved || v.Shown.HasOptions())
	if t.toRules && v.Fresh {
		t.toRules = false
		if t.stack[0] != t.rules && !blocked {
			t.show(t.rules)
		}
	}
	begins, root := blocked && !t.wasBlocked, t.stack[0]
	if begins {
		t.parked = t.stack
		*t.ways.List() = widget.List{}
	}
	switch _, front := t.visible(v); {
	case accepted && !t.accepted:
		t.tasks.Rewind()
		t.show(t.tasks)
	case begins && (root == t.units || root == t.tasks), blocked && t.accepted && !accepted:
		t.show(t.ways)
	case front == scene.None && t.wasBlocked && !blocked:
		t.stack = t.parked
	}
	if _, front := t.visible(v); front == scene.None {
		t.show(t.units)
	}
	t.wasBlocked, t.accepted = blocked, accepted
}

// open puts a pane on top of the one in front, or goes to a row of a main table.
func (t *tabs) open(i intent.OnBoard) {
	switch i := i.(type) {
	case intent.ShowRoster:
		t.push(&pane.Tasks{Unit: i.Unit})
	case intent.ShowWishes:
		t.push(&pane.Wishes{Task: i.Task, Seek: i.Unit, ToPin: i.ToPin})
	case intent.ShowWeek:
		t.push(&pane.Week{Task: i.Task})
	case intent.ShowCounts:
		t.push(&pane.Counts{Quota: i.Quota})
	case intent.ShowRules:
		t.toRules = true
	case intent.ShowActions:
		t.push(&pane.Actions{Way: i.Way, Filter: i.Filter})
	case intent.ShowWhy:
		if _, open := t.front().(*pane.Why); open {
			t.pop()
		} else {
			t.push(&pane.Why{Task: i.Task})
		}
	case intent.ShowRow:
		t.tasks.Seek, t.units.Seek = i.Task, i.Unit
		t.show(t.units)
		if i.Task != "" {
			t.show(t.tasks)
		}
		t.front().List().Filter = ""
	}
}
