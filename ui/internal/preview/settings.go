package preview

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

const saveRow = "output"

// attempt is a sheet with her settings for it, and what came of the last reading.
type attempt struct {
	path    string
	options sheet.Options
	edited  bool
	result
}

// row is a setting, and the section that it opens, if any.
type row struct {
	setting.Setting
	opens string
}

var sections = []struct {
	title    string
	settings []setting.Setting
}{
	{"Wishes", setting.Wishes},
	{"Students", setting.Students},
	{"Courses", setting.Courses},
	{"Rules", setting.Rules},
	{"Scenario", append(slices.Clone(setting.Scenario),
		setting.Setting{Flag: saveRow, Label: "Save and go on", Help: "write the scenario to a file, and open it"})},
}

// rows lists the settings that matter for this sheet.
func (a *attempt) rows() []row {
	var rows []row
	for _, section := range sections {
		opens := section.title
		for _, s := range section.settings {
			if a.matters(s) {
				rows = append(rows, row{s, opens})
				opens = ""
			}
		}
	}
	return rows
}

func (a *attempt) matters(s setting.Setting) bool {
	switch source := a.source(s); {
	case s.Flag == saveRow || s.Get(&a.options) != "" || a.needs(s.Flag):
		return true
	case s.Flag == "supervisor-limit":
		return slices.ContainsFunc(a.reading.Scenario.Units, func(u model.Unit) bool { return u.Info["supervisor"] != "" })
	case s.Kind == setting.Worksheet:
		return len(source.Worksheets) > 1
	case s.Kind == setting.Column || s.Kind == setting.Columns || s.Flag == "layout":
		return len(source.Columns) > 0
	case s.Kind == setting.Capacities:
		return len(a.reading.Scenario.Units) > 0
	case s.Kind == setting.Word:
		return s.Get(&a.reading.Used) != ""
	}
	return true
}

func (a *attempt) source(s setting.Setting) sheet.Source {
	if s.OfUnits {
		return a.reading.Units
	}
	return a.reading.Wishes
}

// needs reports whether a setting stands between her and saving.
func (a *attempt) needs(flag string) bool {
	if flag == "no-wishes" && a.undecided() {
		return true
	}
	return slices.ContainsFunc(a.faults, func(f sheet.Note) bool {
		return f.Option == flag || f.Option == "capacity" && flag == "units" && len(a.reading.Units.Columns) == 0
	})
}

func (a *attempt) undecided() bool { return a.reading.Unwishing > 0 && a.options.NoWishes == "" }

// wanted gives the row that she should turn to next, or "" if only mending the sheet helps.
func (a *attempt) wanted() string {
	switch {
	case len(a.faults) > 0 && a.faults[0].Option == "capacity" && a.needs("units") && len(a.neighbours) > 0:
		return "units"
	case len(a.faults) > 0:
		return a.faults[0].Option
	case a.undecided():
		return "no-wishes"
	}
	return saveRow
}

// set takes one or more values for a setting, or none of them.
func (a *attempt) set(s setting.Setting, values ...string) error {
	o := a.options
	for _, value := range values {
		if err := s.Set(&o, value); err != nil {
			return err
		}
	}
	// What was chosen within one table means nothing in another.
	if o.Units != a.options.Units {
		o.UnitsWorksheet, o.Capacities = "", nil
	}
	if o.Units != a.options.Units || o.UnitsWorksheet != a.options.UnitsWorksheet {
		o.UnitID, o.UnitName, o.UnitCapacity = "", "", ""
	}
	if o.Worksheet != a.options.Worksheet {
		o.Layout, o.Columns, o.ID, o.Name, o.Keep = "", "", "", "", ""
		o.Weight, o.Team = "", ""
	}
	a.options, a.edited = o, true
	return nil
}

// current gives what she set, or else what was recognised.
func (a *attempt) current(s setting.Setting) string {
	return cmp.Or(s.Get(&a.options), s.Get(&a.reading.Used))
}

// hasParts reports the columns of several questions, such as a major and a minor.
func (a *attempt) hasParts(s setting.Setting) bool {
	return s.Flag == "columns" && strings.Contains(a.current(s), ";")
}

// describe puts a setting's value into words.
func (a *attempt) describe(s setting.Setting) string {
	if s.Flag == saveRow {
		return ""
	}
	value := a.current(s)
	switch {
	case value == "":
		return a.describeUnset(s)
	case s.Kind == setting.Word:
		return s.Choices[slices.Index(s.Words(), value)].Meaning
	case s.Kind == setting.File:
		return filepath.Base(value)
	case a.hasParts(s):
		return strings.ReplaceAll(value, ";", "; ")
	case s.Kind == setting.Column || s.Kind == setting.Columns:
		return describeColumns(strings.Split(value, ","), a.source(s).Columns)
	}
	return value
}

func (a *attempt) describeUnset(s setting.Setting) string {
	units, extra := a.reading.Scenario.Units, a.hasExtra()
	switch {
	case s.Flag == "no-wishes":
		return text.Count(a.reading.Unwishing, "student") + "; choose"
	case s.Flag == "units" && a.needs("capacity") && a.needs("units"):
		return "give this,"
	case s.Flag == "capacity" && a.needs("capacity") && a.needs("units"):
		return "or else this"
	case a.needs(s.Flag):
		return "needed"
	case s.Kind == setting.Capacities && units[0].Capacity >= 0:
		var items []string
		for _, unit := range units[:min(len(units), 30)] {
			items = append(items, describeCapacity(unit))
		}
		return strings.Join(items, ", ")
	case s.Flag == "extra" && extra && len(a.options.ExtraCost) > 0:
		return "one for each cost"
	case strings.HasPrefix(s.Flag, "extra") && extra && a.options.Extra == 0:
		return "as in the course sheet"
	case s.Flag == "units" && len(a.reading.Units.Columns) > 0:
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

func (a *attempt) hasExtra() bool {
	return slices.ContainsFunc(a.reading.Scenario.Units, func(u model.Unit) bool { return len(u.Extra) > 0 })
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
