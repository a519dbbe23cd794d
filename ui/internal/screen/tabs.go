package screen

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/answers"
)

// pane is a table that keys can act on. It is a tab, or is opened on top of one.
type pane interface {
	state() *list
	shape(d *desk) shape
	table(d *desk, area size) *table
	// hints names the commands for the footer, the most useful first.
	hints(d *desk) string
}

// tab is a pane with a name in the bar.
type tab interface {
	pane
	title(d *desk) string
}

// inquirer is a pane that needs answers of its own while it is in front.
type inquirer interface{ questions(d *desk) answers.Lane }

type tabs struct {
	actions    *actionsPane
	blockage   *blockagePane
	units      *unitsPane
	tasks      *tasksPane
	compare    *comparePane
	thresholds *thresholdsPane
	changes    *changesPane

	stack      []pane // a tab, and what was opened from it
	parked     []pane // the stack to return to when a blockage ends
	wasBlocked bool
}

func newTabs() tabs {
	t := tabs{
		actions: &actionsPane{}, blockage: &blockagePane{}, units: &unitsPane{}, tasks: &tasksPane{unit: none},
		compare: &comparePane{}, thresholds: &thresholdsPane{}, changes: &changesPane{},
	}
	t.show(t.units)
	return t
}

func (t *tabs) front() pane     { return t.stack[len(t.stack)-1] }
func (t *tabs) show(chosen tab) { t.stack = []pane{chosen} }
func (t *tabs) push(p pane)     { t.stack = append(t.stack, p) }
func (t *tabs) pop()            { t.stack = t.stack[:len(t.stack)-1] }

func (d *desk) visibleTabs() []tab {
	always := []tab{d.units, d.tasks, d.compare, d.thresholds, d.changes}
	if d.blocked() {
		return append([]tab{d.actions, d.blockage}, always...)
	}
	return always
}

func (d *desk) turnTab(by int) {
	visible := d.visibleTabs()
	at := slices.IndexFunc(visible, func(t tab) bool { return t == d.stack[0] })
	d.selectTab(visible[(at+by+len(visible))%len(visible)])
}

func (d *desk) selectTab(chosen tab) {
	if d.show(chosen); chosen == d.thresholds {
		d.thresholds.cursor = d.Scale().At
	}
}

// followVerdict brings up the ways out when a blockage begins, and goes back when it ends.
func (d *desk) followVerdict() {
	if d.blocked() {
		d.actions.refresh(d)
	}
	if d.blocked() == d.wasBlocked {
		return
	}
	d.wasBlocked = d.blocked()
	switch root := d.stack[0]; {
	case d.blocked():
		if d.parked = d.stack; d.blockageAccepted() {
			d.show(d.tasks)
		} else if root == d.units || root == d.tasks {
			d.show(d.actions)
		}
	case root == d.actions || root == d.blockage:
		d.stack, d.actions.list = d.parked, list{}
	}
}

// tabLabels gives the text of each visible tab. Brackets mark the one in front.
func (d *desk) tabLabels() []string {
	var labels []string
	for _, t := range d.visibleTabs() {
		if title := cut(t.title(d), d.window.inner()/7+1); t == d.stack[0] {
			labels = append(labels, "["+title+"]")
		} else {
			labels = append(labels, " "+title+" ")
		}
	}
	return labels
}

// tabsStart is the column of the first tab: above the pane if there is room, and the same for every pane.
func (d *desk) tabsStart(labels []string) int {
	width := ansi.StringWidth(strings.Join(labels, ""))
	return max(margin, min(arrange(d.window, besideWide).pane.x, margin+d.window.inner()-width))
}

func (d *desk) tabBar() string {
	labels := d.tabLabels()
	bar := d.paint(muted, strings.Repeat("─", d.tabsStart(labels)-margin))
	for _, label := range labels {
		if label[0] == '[' {
			label = d.paint(accent, label)
		}
		bar += label
	}
	return bar + d.paint(muted, strings.Repeat("─", max(0, d.window.inner()-ansi.StringWidth(bar))))
}

func (d *desk) clickTab(x int) {
	labels := d.tabLabels()
	x -= d.tabsStart(labels)
	for i, label := range labels {
		if width := ansi.StringWidth(label); 0 <= x && x < width {
			d.selectTab(d.visibleTabs()[i])
		}
		x -= ansi.StringWidth(label)
	}
}

// back gives up a waiting export, or else the filter, the pane opened last, or an acceptance just made.
func (d *desk) back() {
	switch l := d.front().state(); {
	case d.delivery != nil && !d.delivery.writing:
		d.delivery = nil
		d.say(plain, "Cancelled. Nothing was written.")
	case l.filter != "":
		l.filter = ""
	case len(d.stack) > 1:
		d.pop()
	case d.last == "accept" && d.canWithdraw():
		d.withdrawAcceptance()
	}
}

func (d *desk) askFilter() {
	l := d.front().state()
	set := func(filter string) { l.filter, l.cursor = strings.TrimSpace(filter), 0 }
	d.prompt(&prompt{
		label: "Show only the rows with these words", verb: "keep the filter", value: l.filter,
		typed: set, cancel: func() { set("") }, submit: func(string) error { return nil },
	})
}

// orders lists the ways to sort the table in front, the file's own first.
func (d *desk) orders() []string {
	orders := []string{""}
	for _, c := range d.grid.columns {
		if !slices.Contains(orders, c.sortBy) {
			orders = append(orders, c.sortBy)
		}
	}
	return orders
}

func (d *desk) nextOrder() {
	orders := d.orders()
	d.sortBy(orders[(slices.Index(orders, d.front().state().sortBy)+1)%len(orders)], false)
}

func (d *desk) reverseOrder() { d.sortBy(d.front().state().sortBy, !d.front().state().reversed) }

func (d *desk) sortBy(order string, reversed bool) {
	l := d.front().state()
	l.sortBy, l.reversed, l.cursor = order, reversed, 0
}

// subject is what the row under the cursor stands for.
func (d *desk) subject() subject {
	if d.grid.subject == nil || d.grid.count == 0 {
		return subject{task: none, unit: none}
	}
	return d.grid.subject(d.front().state().cursor)
}
