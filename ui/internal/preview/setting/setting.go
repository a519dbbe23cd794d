// Package setting lists what can be said about an import. The one list gives
// both the rows of the preview and the flags of "allot import".
package setting

import (
	"strconv"

	"allot/model"
	"allot/model/sheet"
)

// Kind says how a setting is given.
type Kind int

// The kinds of setting.
const (
	Typed Kind = iota
	Word       // one of Choices
	Worksheet
	Column
	Columns
	File
	PerCourse // NAME=N, once for each course
)

// Choice is one of a setting's words.
type Choice struct{ Word, Meaning string }

// Setting is one thing that can be said.
type Setting struct {
	Flag, Value string // as in --count N
	Label       string
	Help        string
	Unset       string // what holds if it is not given
	Kind        Kind
	OfUnits     bool // it chooses within the course sheet
	Choices     []Choice

	// Get gives "" if it is not set, and Set takes "" to unset it.
	Get func(*sheet.Options) string
	Set func(*sheet.Options, string) error
}

// Wishes are the settings about the sheet of wishes.
var Wishes = []Setting{
	Setting{Flag: "worksheet", Value: "NAME", Label: "Worksheet", Kind: Worksheet,
		Help: "the worksheet that holds the wishes",
	}.text(func(o *sheet.Options) *string { return &o.Worksheet }),
	Setting{Flag: "layout", Label: "Layout", Kind: Word,
		Help: "how the wishes are set out",
		Choices: []Choice{
			{"per-course", "a column per course"}, {"per-rank", "a column per rank"},
			{"list", "a list in one cell"}, {"per-wish", "a row per wish"}, {"ticks", "ticked boxes, all wanted alike"},
		},
	}.text(func(o *sheet.Options) *string { return &o.Layout }),
	Setting{Flag: "columns", Value: "COLUMNS", Label: "Columns of wishes", Kind: Columns,
		Help: "the columns that hold the wishes; the first choice first",
	}.text(func(o *sheet.Options) *string { return &o.Columns }),
	Setting{Flag: "best", Label: "Best number", Kind: Word,
		Help:    "which numbers mark the most wanted course",
		Choices: []Choice{{"low", "low, as in ranks"}, {"high", "high, as in ratings"}},
	}.text(func(o *sheet.Options) *string { return &o.Best }),
	Setting{Flag: "zero", Label: `A 0 or a "no"`, Kind: Word,
		Help:    `what a 0 or a "no" says about a course`,
		Choices: []Choice{{"refusal", "never this course"}, {"acceptable", "still acceptable"}},
	}.text(func(o *sheet.Options) *string { return &o.Zero }),
	Setting{Flag: "ranks", Value: "LIST", Label: "Rank scale", Unset: "0, 1, 2 and so on",
		Help: "the dissatisfaction with a 1st, 2nd, 3rd choice, as in 0,2,5",
	}.rising(parseSteps, func(o *sheet.Options) *[]model.Number { return &o.Ranks }),
}

// Students are the settings about who is placed.
var Students = []Setting{
	Setting{Flag: "id", Value: "COLUMNS", Label: "Told apart by", Kind: Columns,
		Help: "the column that tells students apart, or several that do so together",
	}.text(func(o *sheet.Options) *string { return &o.ID }),
	Setting{Flag: "name", Value: "COLUMNS", Label: "Named in", Kind: Columns,
		Help: "the columns that make up a student's name",
	}.text(func(o *sheet.Options) *string { return &o.Name }),
	Setting{Flag: "keep", Value: "COLUMNS", Label: "Kept for exports", Kind: Columns,
		Help: "the columns to carry into the exports; an address, a username and a student number always go",
	}.text(func(o *sheet.Options) *string { return &o.Keep }),
	Setting{Flag: "count", Value: "N", Label: "Courses each", Unset: "1",
		Help: "how many different courses each student takes",
	}.whole(1, model.MaxUnits, func(o *sheet.Options) *int { return &o.Count }),
	Setting{Flag: "no-wishes", Label: "Without wishes", Kind: Word,
		Help: "what becomes of students who gave no wishes",
		Choices: []Choice{
			{"anywhere", "place wherever there is room"}, {"omit", "leave out"}, {"keep", "keep unplaced, to decide later"},
		},
	}.text(func(o *sheet.Options) *string { return &o.NoWishes }),
	Setting{Flag: "short-lists", Label: "Short lists", Kind: Word,
		Help:    "what the courses count as that someone left out who named fewer than were asked for",
		Choices: []Choice{{"keep", "the rest are impossible"}, {"next-rank", "the rest tie as the next choice"}},
	}.text(func(o *sheet.Options) *string { return &o.ShortLists }),
}

// Courses are the settings about the places.
var Courses = []Setting{
	Setting{Flag: "units", Value: "SHEET", Label: "Course sheet", Kind: File,
		Help: "a sheet that lists the courses and their capacities",
	}.text(func(o *sheet.Options) *string { return &o.Units }),
	Setting{Flag: "units-worksheet", Value: "NAME", Label: "  its worksheet", Kind: Worksheet, OfUnits: true,
		Help: "the worksheet that lists the courses",
	}.text(func(o *sheet.Options) *string { return &o.UnitsWorksheet }),
	Setting{Flag: "unit-id", Value: "COLUMN", Label: "  its ids", Kind: Column, OfUnits: true,
		Help: "the course sheet's column of ids",
	}.text(func(o *sheet.Options) *string { return &o.UnitID }),
	Setting{Flag: "unit-name", Value: "COLUMN", Label: "  its names", Kind: Column, OfUnits: true,
		Help: "the course sheet's column of names",
	}.text(func(o *sheet.Options) *string { return &o.UnitName }),
	Setting{Flag: "unit-capacity", Value: "COLUMN", Label: "  its capacities", Kind: Column, OfUnits: true,
		Help: "the course sheet's column of capacities",
	}.text(func(o *sheet.Options) *string { return &o.UnitCapacity }),
	{Flag: "capacity", Value: "N", Label: "Capacity of all", Get: getCapacity, Set: setCapacity,
		Help: "the places in each course for which no course sheet gives them"},
	Setting{Flag: "extra", Value: "N", Label: "Extra places", Unset: "none",
		Help: "further places that each course can add at a cost, unless the course sheet says",
	}.whole(0, model.MaxPlaces, func(o *sheet.Options) *int { return &o.Extra }),
	Setting{Flag: "extra-cost", Value: "LIST", Label: "Their cost", Unset: "1 each",
		Help: "what the 1st, 2nd, 3rd extra place costs, as in 5,10; the last repeats",
	}.rising(parseRising, func(o *sheet.Options) *[]model.Number { return &o.ExtraCost }).priced(),
	{Flag: "currency", Value: "TEXT", Label: "Currency", Get: func(o *sheet.Options) string { return o.Currency }, Set: setCurrency,
		Help: "what the costs are in, such as € or CHF"},
}

// EachCourse are the settings for single courses. In the preview they are the columns of one table.
var EachCourse = []Setting{CapacityOf, ExtraOf, ExtraCostOf, MinimumOf}

// The settings for single courses.
var (
	CapacityOf = perCourse(Setting{Flag: "capacity-of", Value: "NAME=N", Label: "Places",
		Help: "the places in one course, whatever else is given",
	}, func(o *sheet.Options) *map[string]int { return &o.Capacities }, parsePlaces, strconv.Itoa)
	ExtraOf = perCourse(Setting{Flag: "extra-of", Value: "NAME=N", Label: "Extra",
		Help: "the further places that one course can add at a cost",
	}, func(o *sheet.Options) *map[string]int { return &o.Extras }, parsePlaces, strconv.Itoa)
	ExtraCostOf = perCourse(Setting{Flag: "extra-cost-of", Value: "NAME=LIST", Label: "Their cost",
		Help: "what one course's 1st, 2nd, 3rd extra place costs, as in 5; 10",
	}, func(o *sheet.Options) *map[string][]model.Number { return &o.ExtraCosts }, parseRising, Numbers).priced()
	MinimumOf = perCourse(Setting{Flag: "minimum-of", Value: "NAME=N", Label: "Minimum",
		Help: "the fewest students that one course must have",
	}, func(o *sheet.Options) *map[string]int { return &o.Minimums }, parsePlaces, strconv.Itoa)
)

// Rules are the settings about the rules beyond the paper.
var Rules = []Setting{
	Setting{Flag: "rules", Label: "Columns of rules", Kind: Word,
		Help:    "the columns of times, sections, supervisors, weights and teams",
		Choices: []Choice{{"read", "read them"}, {"ignore", "leave them unread"}},
	}.text(func(o *sheet.Options) *string { return &o.Rules }),
	Setting{Flag: "weight", Value: "COLUMN", Label: "Weights in", Kind: Column,
		Help: "the column of each student's weight, or none",
	}.text(func(o *sheet.Options) *string { return &o.Weight }),
	Setting{Flag: "team", Value: "COLUMN", Label: "Teams in", Kind: Column,
		Help: "the column that names the teams that stay together, or none",
	}.text(func(o *sheet.Options) *string { return &o.Team }),
	Setting{Flag: "supervisor-limit", Value: "N", Label: "Per supervisor", Unset: "no common limit",
		Help: "the most students for each supervisor, unless the course sheet says",
	}.whole(1, model.MaxPlaces, func(o *sheet.Options) *int { return &o.SupervisorLimit }),
}

// Scenario are the settings about the new file.
var Scenario = []Setting{
	Setting{Flag: "title", Value: "TEXT", Label: "Title",
		Help: "the title on the screen and in the reports",
	}.text(func(o *sheet.Options) *string { return &o.Title }),
}
