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

// eachCourse is one row for all the settings of single courses.
var eachCourse = setting.Setting{
	Flag: setting.CapacityOf.Flag, Label: "Each course", Unset: "type them into a table", Kind: setting.PerCourse,
	Help: "a table of each course's places, extra places, their cost and its minimum",
	Get: func(o *sheet.Options) (all string) {
		for _, s := range setting.EachCourse {
			all += s.Get(o)
		}
		return all
	},
	Set: func(o *sheet.Options, _ string) error {
		o.Capacities, o.Extras, o.ExtraCosts, o.Minimums = nil, nil, nil, nil
		return nil
	},
}

// rowOf gives the row that has a setting.
func rowOf(flag string) string {
	if slices.ContainsFunc(setting.EachCourse, func(s setting.Setting) bool { return s.Flag == flag }) {
		return eachCourse.Flag
	}
	return flag
}

var sections = []struct {
	title    string
	settings []setting.Setting
}{
	{"Wishes", setting.Wishes},
	{"Students", setting.Students},
	{"Courses", append(slices.Clone(setting.Courses), eachCourse)},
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
	case s.Kind == setting.PerCourse:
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
		return rowOf(f.Option) == flag || f.Option == "capacity" && flag == "units" && len(a.reading.Units.Columns) == 0
	})
}

// proposesFor reports whether there are readings to choose from, in answer to a setting.
func (a *attempt) proposesFor(flag string) bool {
	return len(a.reading.Proposals) > 0 && a.wanted() == flag
}

func (a *attempt) undecided() bool { return a.reading.Unwishing > 0 && a.options.NoWishes == "" }

// wanted gives the row that she should turn to next, or "" if only mending the sheet helps.
func (a *attempt) wanted() string {
	switch {
	case len(a.faults) > 0 && a.faults[0].Option == "capacity" && a.needs("units") && len(a.neighbours) > 0:
		return "units"
	case len(a.faults) > 0:
		return rowOf(a.faults[0].Option)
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
		o.UnitsWorksheet = ""
		_ = eachCourse.Set(&o, "")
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
	if s.Kind == setting.Columns { // the reading lists them one by one
		return cmp.Or(s.Get(&a.reading.Used), s.Get(&a.options))
	}
	return cmp.Or(s.Get(&a.options), s.Get(&a.reading.Used))
}

// hasParts reports the columns of several questions, such as a major and a minor, or in pairs.
func (a *attempt) hasParts(s setting.Setting) bool {
	return s.Flag == "columns" && strings.ContainsAny(a.current(s), ";+")
}

// describe puts a setting's value into words.
func (a *attempt) describe(s setting.Setting) string {
	if s.Flag == saveRow {
		return ""
	}
	value := a.current(s)
	switch {
	case value == "" || s.Kind == setting.PerCourse || a.proposesFor(s.Flag):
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
	case a.proposesFor(s.Flag):
		return text.Count(len(a.reading.Proposals), "reading") + " to choose from"
	case s.Flag == "no-wishes":
		return text.Count(a.reading.Unwishing, "student") + "; choose"
	case s.Flag == "units" && a.needs("capacity") && a.needs("units"):
		return "give this,"
	case s.Flag == "capacity" && a.needs("capacity") && a.needs("units"):
		return "or else this"
	case a.needs(s.Flag):
		return "needed"
	case s.Kind == setting.PerCourse && slices.ContainsFunc(units, func(u model.Unit) bool { return u.Capacity >= 0 }):
		var items []string
		for _, unit := range units[:min(len(units), 30)] {
			items = append(items, describeCapacity(unit))
		}
		return strings.Join(items, ", ") + " places"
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
