package screen

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"allot/ui/internal/report"
)

var formatNames = map[report.Format]string{
	report.CSV:    "a table for any spreadsheet (CSV)",
	report.JSON:   "data for other programs (JSON)",
	report.XLSX:   "a workbook with rosters (XLSX)",
	report.HTML:   "a printable report for the committee (HTML)",
	report.Moodle: "Moodle's user upload (CSV)",
}

// export is what the user asked for.
type export struct {
	path   string
	format report.Format
	course string // in Moodle
}

func (d *desk) askExport() {
	if !d.fresh || !d.blocked() || d.blockageAccepted() {
		d.askExportPath()
		return
	}
	diagnosis := d.shown.verdict.Diagnosis
	d.ask(sentence(shortfall(d.Problem, diagnosis.Unassigned, diagnosis.Unfilled))+" Accept that, and export the others, with the best wishes whatever the cost?",
		replyOn("accept and export", func() { d.acceptBlockage(); d.askExportPath() }, "y"),
		replyOn("go back", nil, "n", "esc"))
}

// askExportPath takes the format from the name's ending, which tab changes.
func (d *desk) askExportPath() {
	p := &prompt{value: d.Document.Stem() + "-assignment.csv", verb: "export", tabHint: "next format"}
	p.typed = func(path string) {
		p.label = "Export to a .csv, .json, .xlsx, .html or .moodle.csv file"
		if format, err := report.FormatOf(path); err == nil {
			p.label = "Export as " + formatNames[format]
		}
	}
	p.tab = func() {
		p.fill(inNextFormat(p.input.Value()))
		p.typed(p.input.Value())
	}
	p.submit = func(typed string) error {
		path, err := typedPath(typed)
		if err != nil {
			return err
		}
		if filepath.Ext(path) == "" {
			path += report.CSV.Extension()
		}
		format, err := report.FormatOf(path)
		if err == nil {
			d.orderExport(export{path: path, format: format})
		}
		return err
	}
	p.typed(p.value)
	d.prompt(p)
}

func inNextFormat(path string) string {
	format, _ := report.FormatOf(path)
	stem := strings.TrimSuffix(path, format.Extension())
	if stem == path {
		stem = strings.TrimSuffix(path, filepath.Ext(path))
	}
	return stem + report.Formats[(slices.Index(report.Formats, format)+1)%len(report.Formats)].Extension()
}

func (d *desk) orderExport(e export) {
	order := func(course string) error {
		e.course = strings.TrimSpace(course)
		d.deliver(func(o option) { d.writeExport(e, o, false) })
		return nil
	}
	if e.format != report.Moodle {
		d.report(order(""))
		return
	}
	d.prompt(&prompt{
		label: d.inWords("If the {units} are groups of one Moodle course, type its short name. Leave this empty if each {unit} is a course."),
		verb:  "export", submit: order,
	})
}

func (d *desk) writeExport(e export, o option, replace bool) {
	if o.outcome == nil {
		d.delivery = nil
		d.say(bad, "Nothing was exported, as there is no complete assignment to write.")
		return
	}
	r := report.Report{
		Problem: o.situation.Problem, Threshold: o.situation.Threshold, Assignment: o.outcome.Assignment,
		Partial: o.partial, MoodleCourse: e.course,
	}
	if !o.partial {
		r.Frontier = o.verdict.Frontier
	}
	writeFile(d, e.path, func() (struct{}, error) { return struct{}{}, r.Save(e.path, e.format, replace) }, func(_ struct{}, err error) {
		switch {
		case errors.Is(err, fs.ErrExist) && !replace:
			d.ask(e.path+" exists already. Replace it?",
				replyOn("replace", func() { d.writeExport(e, o, true) }, "y"),
				replyOn("choose another name", d.askExportPath, "n"), replyOn("cancel", nil, "esc"))
		case err != nil:
			d.say(bad, "Not exported. "+sentence(err.Error())+" Press e to try again.")
		default:
			d.say(good, fmt.Sprintf("Exported to %s.%s", e.path, caveat(o)))
		}
	})
}
