package preview

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

const saveRow = "output"

var sections = []struct {
	title    string
	settings []setting.Setting
}{
	{"Wishes", setting.Wishes},
	{"Students", setting.Students},
	{"Courses", setting.Courses},
	{"Scenario", append(slices.Clone(setting.Scenario),
		setting.Setting{Flag: saveRow, Label: "Save and go on", Help: "write the scenario to a file, and open it"})},
}

// rows lists the settings that matter for this sheet.
func (m *preview) rows() []setting.Setting {
	var rows []setting.Setting
	for _, section := range sections {
		rows = append(rows, m.relevant(section.settings)...)
	}
	return rows
}

func (m *preview) relevant(settings []setting.Setting) []setting.Setting {
	return slices.DeleteFunc(slices.Clone(settings), func(s setting.Setting) bool { return !m.matters(s) })
}

func (m *preview) matters(s setting.Setting) bool {
	switch source := m.source(s); {
	case s.Flag == saveRow || s.Get(&m.options) != "" || m.needs(s.Flag):
		return true
	case s.Kind == setting.Worksheet:
		return len(source.Worksheets) > 1
	case s.Kind == setting.Column || s.Kind == setting.Columns || s.Flag == "layout":
		return len(source.Columns) > 0
	case s.Kind == setting.Capacities:
		return len(m.reading.Scenario.Units) > 0
	case s.Kind == setting.Word:
		return s.Get(&m.reading.Used) != ""
	}
	return true
}

func (m *preview) source(s setting.Setting) sheet.Source {
	if s.OfUnits {
		return m.reading.Units
	}
	return m.reading.Wishes
}

// needs reports whether a setting stands between her and saving.
func (m *preview) needs(flag string) bool {
	if flag == "no-wishes" && m.undecided() {
		return true
	}
	return slices.ContainsFunc(m.faults, func(f sheet.Note) bool {
		return f.Option == flag || f.Option == "capacity" && flag == "units" && len(m.reading.Units.Columns) == 0
	})
}

func (m *preview) undecided() bool { return m.reading.Unwishing > 0 && m.options.NoWishes == "" }

// wanted gives the row that she should turn to next, or "" if only mending the sheet helps.
func (m *preview) wanted() string {
	switch {
	case len(m.faults) > 0 && m.faults[0].Option == "capacity" && m.needs("units") && len(m.neighbours) > 0:
		return "units"
	case len(m.faults) > 0:
		return m.faults[0].Option
	case m.undecided():
		return "no-wishes"
	}
	return saveRow
}

// lead moves the cursor when there is a new question, and leaves it alone otherwise.
func (m *preview) lead() {
	if wanted := m.wanted(); wanted != m.asked {
		m.cursor, m.asked = cmp.Or(wanted, m.cursor), wanted
	}
}

func (m *preview) selected(rows []setting.Setting) int {
	return max(0, slices.IndexFunc(rows, func(s setting.Setting) bool { return s.Flag == m.cursor }))
}

func (m *preview) rowKey(key tea.KeyMsg) tea.Cmd {
	rows := m.rows()
	row := rows[moved(key, m.selected(rows), len(rows), m.bodyHeight()/2)]
	m.cursor = row.Flag
	switch key.Type {
	case tea.KeyEnter, tea.KeySpace:
		m.edit(row)
	case tea.KeyBackspace, tea.KeyDelete:
		if row.Flag != saveRow && row.Get(&m.options) != "" {
			cmd, _ := m.set(row, "") // any setting can be unset
			return cmd
		}
	}
	return nil
}

// set takes one or more values for a setting, or none of them, and reads the sheet again.
func (m *preview) set(s setting.Setting, values ...string) (tea.Cmd, error) {
	o := m.options
	for _, value := range values {
		if err := s.Set(&o, value); err != nil {
			return nil, err
		}
	}
	// What was chosen within one table means nothing in another.
	if o.Units != m.options.Units {
		o.UnitsWorksheet, o.Capacities = "", nil
	}
	if o.Units != m.options.Units || o.UnitsWorksheet != m.options.UnitsWorksheet {
		o.UnitID, o.UnitName, o.UnitCapacity = "", "", ""
	}
	if o.Worksheet != m.options.Worksheet {
		o.Layout, o.Columns, o.ID, o.Name, o.Keep = "", "", "", "", ""
	}
	m.options, m.edited = o, true
	return m.read(), nil
}

// current gives what she set, or else what was recognised.
func (m *preview) current(s setting.Setting) string {
	return cmp.Or(s.Get(&m.options), s.Get(&m.reading.Used))
}

// describe puts a setting's value into words.
func (m *preview) describe(s setting.Setting) string {
	if s.Flag == saveRow {
		return ""
	}
	value := m.current(s)
	switch {
	case value == "":
		return m.describeUnset(s)
	case s.Kind == setting.Word:
		return s.Choices[slices.Index(s.Words(), value)].Meaning
	case s.Kind == setting.File:
		return filepath.Base(value)
	case s.Kind == setting.Column || s.Kind == setting.Columns:
		return describeColumns(strings.Split(value, ","), m.source(s).Columns)
	}
	return value
}

func (m *preview) describeUnset(s setting.Setting) string {
	units, extra := m.reading.Scenario.Units, m.hasExtra()
	switch {
	case s.Flag == "no-wishes":
		return text.Count(m.reading.Unwishing, "student") + "; choose"
	case s.Flag == "units" && m.needs("capacity") && m.needs("units"):
		return "give this,"
	case s.Flag == "capacity" && m.needs("capacity") && m.needs("units"):
		return "or else this"
	case m.needs(s.Flag):
		return "needed"
	case s.Kind == setting.Capacities && units[0].Capacity >= 0:
		var items []string
		for _, unit := range units[:min(len(units), 30)] {
			items = append(items, describeCapacity(unit))
		}
		return strings.Join(items, ", ")
	case s.Flag == "extra" && extra && len(m.options.ExtraCost) > 0:
		return "one for each cost"
	case strings.HasPrefix(s.Flag, "extra") && extra && m.options.Extra == 0:
		return "as in the course sheet"
	case s.Flag == "units" && len(m.reading.Units.Columns) > 0:
		return "this workbook"
	}
	return cmp.Or(s.Unset, "none")
}

func describeCapacity(unit model.Unit) string {
	if unit.Capacity < 0 {
		return "?"
	}
	return fmt.Sprint(unit.Capacity)
}

func (m *preview) hasExtra() bool {
	return slices.ContainsFunc(m.reading.Scenario.Units, func(u model.Unit) bool { return len(u.Extra) > 0 })
}

func describeColumns(names []string, columns []sheet.Column) string {
	described := func(name string) string {
		if i := slices.IndexFunc(columns, func(c sheet.Column) bool { return c.Name == name }); i >= 0 {
			return strings.TrimPrefix(name, "$") + " " + columns[i].Header
		}
		return name
	}
	switch len(names) {
	case 1:
		return described(names[0])
	case 2:
		return described(names[0]) + ", " + described(names[1])
	}
	return strings.ReplaceAll(strings.Join(names, ", "), "$", "")
}
