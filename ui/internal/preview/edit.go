package preview

import (
	"path/filepath"
	"slices"
	"strings"

	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// answer offers the readings that would settle a setting, if there are any.
func (p *Preview) answer(s setting.Setting) {
	a := &p.attempt
	if p.busy || !a.proposesFor(s.Flag) {
		p.edit(s)
		return
	}
	p.dialogs.Open(&readings{
		question: a.questions()[0].text, proposals: a.reading.Proposals,
		pick: func(picked sheet.Proposal) { p.adopt(picked.Options) }, otherwise: func() { p.edit(s) },
	})
}

// edit opens the dialog that suits a setting.
func (p *Preview) edit(s setting.Setting) {
	switch {
	case s.Flag == saveRow:
		p.askName()
	case s.Kind == setting.Typed:
		p.prompt(strings.TrimSpace(s.Label), text.Capital(s.Help)+".", p.attempt.current(s), func(value string) error { return p.set(s, value) })
	case s.Kind == setting.PerCourse:
		p.editCourses()
	case p.attempt.hasParts(s):
		p.prompt(s.Label, "Give each question its name and its columns, with a semicolon between them. A + joins the halves of a course's name.", p.attempt.current(s),
			func(value string) error { return p.set(s, value) })
	case s.Kind == setting.Columns:
		p.editColumns(s)
	default:
		p.editOne(s)
	}
}

// set takes values for a setting, and reads the sheet again.
func (p *Preview) set(s setting.Setting, values ...string) error {
	err := p.attempt.set(s, values...)
	if err == nil {
		p.read()
	}
	return err
}

func (p *Preview) prompt(title, help, value string, submit func(string) error) {
	p.dialogs.Open(&widget.Form{
		Title: title, Verb: "done", Fields: []widget.Field{{Value: value, Help: help}},
		Submit: func(values []string) error { return submit(values[0]) },
	})
}

// anotherFile cannot be the name of one.
const anotherFile = "\x00"

// menuOf lists what a setting can be, and gives the value of each item.
func (a *attempt) menuOf(s setting.Setting) (menu *widget.Menu, values []string) {
	menu = &widget.Menu{Title: text.Capital(s.Help), Verb: "choose"}
	if questions := a.questions(); a.needs(s.Flag) && len(questions) > 0 {
		menu.Intro = questions[0].text
	}
	add := func(value, label, detail string) {
		values = append(values, value)
		menu.Items = append(menu.Items, widget.Item{Label: label, Detail: detail})
	}
	switch s.Kind {
	case setting.Word:
		for _, choice := range s.Choices {
			add(choice.Word, choice.Meaning, "")
		}
	case setting.Worksheet:
		for _, name := range a.source(s).Worksheets {
			add(name, name, "")
		}
	case setting.File:
		for _, path := range a.neighbours {
			add(path, filepath.Base(path), "")
		}
		add(anotherFile, "another file…", "")
		add("", "none", "")
	default:
		for _, c := range a.source(s).Columns {
			add(c.Name, text.Fit(strings.TrimPrefix(c.Name, "$"), 3)+c.Header, c.Sample)
		}
		if s.Flag == "weight" || s.Flag == "team" {
			add("none", "none", "")
		}
	}
	return menu, values
}

func (p *Preview) editOne(s setting.Setting) {
	menu, values := p.attempt.menuOf(s)
	if !p.attempt.needs(s.Flag) {
		menu.Start = max(0, slices.Index(values, p.attempt.current(s)))
	}
	menu.Pick = func(picked []int) error {
		if value := values[picked[0]]; value != anotherFile {
			return p.set(s, value)
		}
		p.prompt(s.Label, "Type the path of a CSV, XLSX or ODS file that lists the courses.", "", func(typed string) error {
			path, err := widget.TypedPath(typed)
			if err != nil {
				return err
			}
			return p.set(s, path)
		})
		return nil
	}
	p.open(menu)
}

func (p *Preview) editColumns(s setting.Setting) {
	menu, values := p.attempt.menuOf(s)
	menu.Many, menu.Verb = true, "done"
	for name := range strings.SplitSeq(p.attempt.current(s), ",") {
		if i := slices.Index(values, name); i >= 0 {
			menu.Ticked = append(menu.Ticked, i)
		}
	}
	if len(menu.Ticked) > 0 {
		menu.Start = menu.Ticked[0]
	}
	menu.Pick = func(ticked []int) error {
		var names []string
		for _, i := range ticked {
			names = append(names, values[i])
		}
		if len(names) == 0 && s.Flag == "keep" {
			names = []string{"none"}
		}
		return p.set(s, strings.Join(names, ","))
	}
	p.open(menu)
}

func (p *Preview) open(menu *widget.Menu) {
	if len(menu.Items) == 0 {
		p.message = "There is nothing to choose from; backspace clears the setting."
		return
	}
	p.dialogs.Open(menu)
}

func (p *Preview) editCourses() {
	units := p.attempt.reading.Scenario.Units
	if len(units) == 0 {
		p.message = "There are no courses yet; backspace clears their figures."
		return
	}
	p.dialogs.Open(&courseTable{units: units, firstChoices: p.attempt.firstChoices, options: p.attempt.options, done: p.adopt, typed: map[cell]string{}})
}

// adopt takes all settings at once.
func (p *Preview) adopt(o sheet.Options) {
	p.attempt.options, p.attempt.edited = o, true
	p.read()
}
