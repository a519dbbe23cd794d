package preview

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

// edit opens the dialog that suits a setting.
func (m *preview) edit(s setting.Setting) {
	switch {
	case s.Flag == saveRow:
		m.askName()
	case s.Kind == setting.Typed:
		m.dialog = newPrompt(strings.TrimSpace(s.Label), text.Capital(s.Help)+".", m.current(s),
			func(value string) (tea.Cmd, error) { return m.set(s, value) })
	case s.Kind == setting.Capacities:
		m.editCapacities(s)
	case s.Kind == setting.Columns:
		m.editColumns(s)
	default:
		m.editOne(s)
	}
}

// anotherFile cannot be the name of one.
const anotherFile = "\x00"

func (m *preview) editOne(s setting.Setting) {
	l := &list{title: text.Capital(s.Help), items: m.itemsOf(s)}
	l.cursor = max(0, slices.IndexFunc(l.items, func(i item) bool { return i.value == m.current(s) }))
	if m.needs(s.Flag) {
		l.cursor = 0
	}
	l.accept = func() (tea.Cmd, error) {
		if value := l.items[l.cursor].value; value != anotherFile {
			return m.set(s, value)
		}
		m.dialog = newPrompt(s.Label, "Type the path of a CSV or XLSX file that lists the courses.", "",
			func(path string) (tea.Cmd, error) { return m.set(s, expandHome(strings.Trim(path, `"'`))) })
		return nil, nil
	}
	m.open(l)
}

func (m *preview) itemsOf(s setting.Setting) []item {
	var items []item
	switch s.Kind {
	case setting.Word:
		for _, choice := range s.Choices {
			items = append(items, item{value: choice.Word, label: choice.Meaning})
		}
	case setting.Worksheet:
		for _, name := range m.source(s).Worksheets {
			items = append(items, item{value: name, label: name})
		}
	case setting.File:
		for _, path := range m.neighbours {
			items = append(items, item{value: path, label: filepath.Base(path)})
		}
		items = append(items, item{value: anotherFile, label: "another file…"}, item{label: "none"})
	default:
		for _, c := range m.source(s).Columns {
			items = append(items, item{value: c.Name, label: text.Fit(strings.TrimPrefix(c.Name, "$"), 3) + c.Header, detail: c.Sample})
		}
	}
	return items
}

func (m *preview) editColumns(s setting.Setting) {
	l := &list{title: text.Capital(s.Help), items: m.itemsOf(s), mode: tickMany}
	for _, name := range strings.Split(m.current(s), ",") {
		if i := slices.IndexFunc(l.items, func(i item) bool { return i.value == name }); i >= 0 {
			l.ticked = append(l.ticked, i)
		}
	}
	if len(l.ticked) > 0 {
		l.cursor = l.ticked[0]
	}
	l.accept = func() (tea.Cmd, error) {
		var names []string
		for _, i := range l.ticked {
			names = append(names, l.items[i].value)
		}
		if len(names) == 0 && s.Flag == "keep" {
			names = []string{"none"}
		}
		return m.set(s, strings.Join(names, ","))
	}
	m.open(l)
}

func (m *preview) editCapacities(s setting.Setting) {
	units := m.reading.Scenario.Units
	l := &list{title: "The places in each course", mode: typeFigures}
	for _, unit := range units {
		figure := ""
		if unit.Capacity >= 0 {
			figure = strconv.Itoa(unit.Capacity)
		}
		l.items = append(l.items, item{value: figure, label: unit.Label()})
	}
	l.accept = func() (tea.Cmd, error) {
		var changed []string
		for u, i := range l.items {
			if i.value != "" && i.value != strconv.Itoa(units[u].Capacity) {
				changed = append(changed, units[u].ID+"="+i.value)
			}
		}
		return m.set(s, changed...)
	}
	m.open(l)
}

func (m *preview) open(l *list) {
	if len(l.items) == 0 {
		m.message = "There is nothing to choose from; backspace clears the setting."
		return
	}
	m.dialog = l
}
